package io.polarshape.engine.config;

import com.google.common.collect.Maps;
import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.RateMatching;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads one scheme whose defaults, overrides and swept values are in place. */
final class SchemeReader {
    private final ChoiceReader choices;

    SchemeReader(ChoiceReader choices) {
        this.choices = choices;
    }

    /** A scheme's or an experiment's name. */
    static String name(Node node) {
        String name = Values.text(node, Keys.NAME).replaceAll("\\p{Cc}+", " ").strip();
        if (name.isEmpty() || name.length() > InputLimits.NAME_CHARACTERS) {
            throw node.place().fault("a name must have 1 to " + InputLimits.NAME_CHARACTERS + " characters");
        }
        return name;
    }

    static long seed(Node.Mapping owner, String key) {
        return owner.get(key)
                .map(node -> Values.whole(node, key, Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(Keys.DEFAULT_SEED);
    }

    /** The plugin of a kind as the scheme has it, or its default. */
    static Optional<Node> plugin(Node.Mapping scheme, Kind kind, ChoiceReader choices) {
        return scheme.get(kind.key())
                .or(() -> Optional.ofNullable(Keys.DEFAULTS_WITH_CODE.get(kind))
                        .filter(name -> usesCode(scheme, choices))
                        .or(() -> Optional.ofNullable(Keys.DEFAULT_PLUGINS.get(kind)))
                        .filter(name -> !Keys.isReplaced(kind.key(), scheme))
                        .map(name -> Node.of(name, scheme.place())));
    }

    private static boolean usesCode(Node.Mapping scheme, ChoiceReader choices) {
        return scheme.get(Kind.CODE.key()).isPresent()
                && !Keys.isReplaced(Kind.MODEM.key(), scheme)
                && scheme.get(Kind.MODEM.key())
                        .map(modem -> choices.typeOf(Kind.MODEM, modem).needs().contains(Code.class))
                        .orElse(true);
    }

    /** Passes over the keys that the scheme has no use for, and over the swept values of such keys. */
    Scheme read(Node.Mapping scheme, List<Edit> swept) {
        UsedKeys used = new UsedKeys(scheme, choices);
        Map<String, String> sweep = new LinkedHashMap<>();
        scheme.get(Keys.SWEPT)
                .ifPresent(node -> Values.mapping(node, Keys.SWEPT, "{length: 64}")
                        .entries()
                        .forEach((key, entry) -> sweep.put(key, entry.value().written())));
        swept.stream()
                .filter(edit -> used.keys().contains(edit.path().get(0)))
                .forEach(edit -> sweep.put(edit.key(), Sweep.text(edit.value())));
        return build(scheme, sweep, used.plugins(), used.keys(), Places.of(scheme));
    }

    /** See {@link Scheme#with}. The plugins are not read again, since their tables may be large. */
    Scheme changed(Scheme scheme, Map<String, ?> changes) {
        Map<String, Object> plain = ExperimentWriter.plain(scheme);
        scheme.plugins().forEach((kind, choice) -> plain.put(kind.key(), choice.type()));
        Map<Kind, Choice> plugins = new EnumMap<>(scheme.plugins());
        changes.forEach((key, value) -> {
            String[] path = key.split("\\.", 2);
            Optional<Kind> kind = Kind.withKey(path[0]).filter(scheme::has);
            if (kind.isPresent() && path.length == 2) {
                Place place = scheme.places().refusedBy(kind.get(), path[1]);
                plugins.compute(kind.get(), (owner, choice) -> choices.with(owner, choice, path[1], value, place));
            } else if (Keys.CHANGEABLE.contains(key) && scheme.usedKeys().contains(key)) {
                plain.put(key, value);
            } else {
                throw scheme.places()
                        .of(key)
                        .fault("a design cannot change the key " + Suggestions.quote(key)
                                + " of this scheme; a setting is written with its kind, as in modem." + key);
            }
        });
        Node.Mapping keys = (Node.Mapping) Node.of(plain, scheme.places().of(Keys.NAME));
        return build(keys, scheme.sweep(), plugins, scheme.usedKeys(), scheme.places());
    }

    private Scheme build(
            Node.Mapping written,
            Map<String, String> sweep,
            Map<Kind, Choice> plugins,
            Set<String> used,
            Places places) {
        Node.Mapping scheme = new Node.Mapping(Maps.filterKeys(written.entries(), used::contains), written.place());
        boolean matches = plugins.containsKey(Kind.MATCHER);
        String name = scheme.get(Keys.NAME)
                .map(SchemeReader::name)
                .orElseGet(() -> Objects.requireNonNull(plugins.get(Scheme.namesake(plugins)))
                        .type());
        String owner = scheme.get(Keys.NAME).isPresent() ? "the scheme \"" + name + "\"" : "the experiment";
        scheme.require(Kind.CONSTELLATION.key(), owner);
        int length = length(
                scheme.require(Keys.LENGTH, owner),
                matches || (used.contains(Keys.FROZEN) && !used.contains(RateMatching.KEY)));
        Crc crc = scheme.get(Keys.CRC).map(Crcs::read).orElse(Crc.NONE);
        double rate = dataBitsOfCode(scheme, plugins, crc)
                .map(bits -> (double) bits / length)
                .orElseGet(() -> rate(scheme, owner, length, matches));
        PolarOptions polar = PolarOptions.read(scheme);
        FrameFormat format = new FrameFormat(
                length, (int) (matches ? rate * length : Math.rint(rate * length)), crc.width(), polar.dynamicFrozen());
        return new Scheme(
                name,
                sweep,
                plugins,
                used,
                format,
                crc,
                scheme.get(Keys.DESIGN_SNR)
                        .map(node -> OptionalDouble.of(SnrReader.decibels(node, Keys.DESIGN_SNR)))
                        .orElse(OptionalDouble.empty()),
                seed(scheme, Keys.DESIGN_SEED),
                scheme.get(Keys.ROLES)
                        .map(node -> Roles.read(node, RoleCode.of(format, plugins), choices))
                        .orElse(GivenRoles.NONE),
                polar,
                rate,
                places);
    }

    private static int length(Node node, boolean needsPowerOfTwo) {
        int length = (int) Values.whole(node, Keys.LENGTH, 1, InputLimits.LENGTH);
        int below = Integer.highestOneBit(length);
        if (needsPowerOfTwo && below != length) {
            boolean nearerBelow = length - below < 2 * below - length;
            throw node.place()
                    .fault("length must be a power of two, not " + length + "; the nearest is "
                            + (nearerBelow ? below + ", then " + 2 * below : 2 * below + ", then " + below));
        }
        return length;
    }

    /** What a code of one size carries, if the scheme names no rate. A shaper with a target leaves the rate open. */
    private Optional<Integer> dataBitsOfCode(Node.Mapping scheme, Map<Kind, Choice> plugins, Crc crc) {
        if (scheme.get(Keys.RATE).or(() -> scheme.get(Keys.DATA_BITS)).isPresent()) {
            return Optional.empty();
        }
        Optional<Integer> inputs = Optional.ofNullable(plugins.get(Kind.CODE))
                .flatMap(code -> choices.settings(Kind.CODE, code))
                .filter(Code.OfOneSize.class::isInstance)
                .map(settings -> ((Code.OfOneSize) settings).inputs());
        Choice shaper = plugins.get(Kind.SHAPER);
        if (inputs.isPresent() && shaper != null && !shaper.type().equals(Keys.DEFAULT_PLUGINS.get(Kind.SHAPER))) {
            throw scheme.place()
                    .fault("with the shaper " + Suggestions.quote(shaper.type())
                            + " the rate depends on the distribution"
                            + " as well as on the code; give the key \"rate\" or \"data-bits\"");
        }
        // A CRC that leaves no room is refused with its own place once the constellation is known.
        return inputs.map(bits -> Math.max(1, bits - crc.width()));
    }

    /** A rate gives whole bits if dividing those by the length gives it back, as 1/3 does for 100 of 300. */
    private static double rate(Node.Mapping scheme, String owner, int length, boolean isEntropy) {
        Optional<Node> bits = scheme.get(Keys.DATA_BITS);
        if (bits.isPresent()) {
            return (double) Values.whole(bits.get(), Keys.DATA_BITS, 1, Integer.MAX_VALUE) / length;
        }
        Node node = scheme.get(Keys.RATE)
                .orElseThrow(() -> scheme.place().fault(owner + " needs the key \"rate\" or \"data-bits\""));
        double rate = Values.real(node, Keys.RATE, -Double.MAX_VALUE, Double.MAX_VALUE);
        double dataBits = rate * length;
        if (rate <= 0) {
            throw node.place()
                    .fault("rate must be above 0, not " + node.written() + "; the least is "
                            + NumberText.exact(1.0 / length));
        } else if (dataBits > Integer.MAX_VALUE) {
            throw node.place().fault("rate must be at most " + InputLimits.SYMBOL_BITS + ", not " + node.written());
        } else if (!isEntropy && Math.rint(dataBits) / length != rate) {
            double nearest = Math.max(1, Math.rint(dataBits));
            double other = nearest > dataBits && nearest > 1 ? nearest - 1 : nearest + 1;
            throw node.place()
                    .fault("rate " + node.written() + " times length " + length + " is "
                            + NumberText.rounded(dataBits, 15)
                            + " data bits, not a whole number; the nearest is rate: "
                            + NumberText.exact(nearest / length)
                            + " (data-bits: " + NumberText.exact(nearest) + "), then "
                            + NumberText.exact(other / length));
        }
        return rate;
    }
}
