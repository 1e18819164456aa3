package io.polarshape.engine.experiment;

import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.ChoiceReader;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.text.Limits;
import io.polarshape.engine.text.Node;
import io.polarshape.engine.text.Numbers;
import io.polarshape.engine.text.Values;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads one scheme whose defaults, overrides and swept values are in place. */
final class SchemeReader {
    private static final int MAX_LEVELS = Integer.numberOfTrailingZeros(Limits.ORDER);

    private final ChoiceReader choices;

    SchemeReader(ChoiceReader choices) {
        this.choices = choices;
    }

    /** A scheme's or an experiment's name. */
    static String name(Node node) {
        String name = Values.text(node, Keys.NAME).replaceAll("\\p{Cc}+", " ").strip();
        if (name.isEmpty() || name.length() > Limits.NAME_CHARACTERS) {
            throw node.place().fault("a name must have 1 to " + Limits.NAME_CHARACTERS + " characters");
        }
        return name;
    }

    static long seed(Node.Mapping owner, String key) {
        return owner.get(key)
                .map(node -> Values.whole(node, key, Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(Keys.DEFAULT_SEED);
    }

    /** The plugin of a kind as the scheme has it, or its default. */
    static Optional<Node> plugin(Node.Mapping scheme, Kind kind) {
        boolean replaced = Keys.alternative(kind.key()).flatMap(scheme::get).isPresent();
        return scheme.get(kind.key())
                .or(() -> Optional.ofNullable(Keys.DEFAULT_PLUGINS.get(kind))
                        .filter(name -> !replaced)
                        .map(name -> Node.of(name, scheme.place())));
    }

    Scheme read(Node.Mapping scheme, Map<String, String> sweep) {
        Map<Kind, Choice> plugins = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            plugin(scheme, kind).ifPresent(node -> plugins.put(kind, choices.read(kind, node)));
        }
        boolean matches = plugins.containsKey(Kind.MATCHER);
        String name = scheme.get(Keys.NAME)
                .map(SchemeReader::name)
                .orElseGet(() -> Objects.requireNonNull(plugins.get(matches ? Kind.MATCHER : Kind.SHAPER))
                        .type());
        String owner = scheme.get(Keys.NAME).isPresent() ? "the scheme \"" + name + "\"" : "the experiment";
        scheme.require(Kind.CONSTELLATION.key(), owner);
        int length = length(scheme.require(Keys.LENGTH, owner));
        double rate = rate(scheme, owner, length, matches);
        Crc crc = scheme.get(Keys.CRC).map(Crcs::read).orElse(Crc.NONE);
        boolean dynamic = scheme.get(Keys.FROZEN)
                .map(node -> Keys.FROZEN_NAMES.indexOf(Values.oneOf(node, Keys.FROZEN, Keys.FROZEN_NAMES)) > 0)
                .orElse(false);
        return new Scheme(
                name,
                swept(scheme, sweep),
                plugins,
                new FrameFormat(length, (int) (rate * length), crc.width(), dynamic),
                crc,
                scheme.get(Keys.DESIGN_SNR)
                        .map(node -> OptionalDouble.of(SnrReader.decibels(node, Keys.DESIGN_SNR)))
                        .orElse(OptionalDouble.empty()),
                seed(scheme, Keys.DESIGN_SEED),
                scheme.get(Keys.ROLES).map(Roles::read),
                rate,
                Places.of(scheme));
    }

    private static int length(Node node) {
        int length = (int) Values.whole(node, Keys.LENGTH, 1, Limits.LENGTH);
        int below = Integer.highestOneBit(length);
        if (below != length) {
            boolean nearerBelow = length - below < 2 * below - length;
            throw node.place()
                    .fault("length must be a power of two, not " + length + "; the nearest is "
                            + (nearerBelow ? below + ", then " + 2 * below : 2 * below + ", then " + below));
        }
        return length;
    }

    // The length is a power of two, so these products and quotients are exact.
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
                            + Numbers.text(1.0 / length));
        } else if (dataBits > Integer.MAX_VALUE) {
            throw node.place().fault("rate must be at most " + MAX_LEVELS + ", not " + node.written());
        } else if (!isEntropy && dataBits != Math.rint(dataBits)) {
            double nearest = Math.max(1, Math.rint(dataBits));
            double other = nearest > dataBits && nearest > 1 ? nearest - 1 : nearest + 1;
            throw node.place()
                    .fault("rate " + node.written() + " times length " + length + " is " + Numbers.text(dataBits)
                            + " data bits, not a whole number; the nearest is rate: " + Numbers.text(nearest / length)
                            + " (data-bits: " + Numbers.text(nearest) + "), then " + Numbers.text(other / length));
        }
        return rate;
    }

    private static Map<String, String> swept(Node.Mapping scheme, Map<String, String> sweep) {
        Map<String, String> swept = new LinkedHashMap<>();
        scheme.get(Keys.SWEPT)
                .ifPresent(node -> Values.mapping(node, Keys.SWEPT, "{length: 64}")
                        .entries()
                        .forEach((key, entry) -> swept.put(key, entry.value().written())));
        swept.putAll(sweep);
        return swept;
    }
}
