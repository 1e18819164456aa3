package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.DesignSummary;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Information;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.api.PolarKeys;
import io.polarshape.api.Precision;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Tuning;
import io.polarshape.api.support.FrozenBits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Multilevel polar coding. The scheme's shaper makes it MLHY, PC-PAS or uniform coding. */
public record MultilevelModem(
        FrameFormat format,
        Crc crc,
        DesignSnr designSnr,
        GivenRoles roles,
        PolarKeys keys,
        Constellation constellation,
        Mapping mapping,
        Channel channel,
        Information information,
        Construction construction,
        Shaper shaper,
        Decoder decoder)
        implements Modem {
    /** A word that the measurement never saw may still be sent, so the receiver must not rule it out. */
    private static final double LEAST_PRIOR = 1e-6;

    private static final int MOST_CHEAP_COMPLEX_POINTS = 64;

    public MultilevelModem {
        int length = RateMatching.codeLength(format.length());
        if (length != format.length() && !shaper.takesAnyLength()) {
            throw new SettingException(
                    "length",
                    "the shaper takes only a length that is a power of two, such as " + length / 2 + " or " + length
                            + ", and not " + format.length());
        }
        if (keys.precoder().isPresent() && !decoder.followsFeedback()) {
            throw new SettingException(
                    "frozen", "the decoder does not say that it can decode a PAC code; write \"frozen: dynamic\"");
        }
        int bits = mapping.levels() * length;
        int given = MultilevelState.layout(roles).map(Layout::size).orElse(bits);
        if (given != bits) {
            throw new SettingException(
                    GivenRoles.KEY,
                    "the roles cover " + given + " bits, but the code has " + mapping.levels() + " levels of "
                            + length + "; give each level a list of its own, even an empty one, with indices from 0 to "
                            + (length * mapping.parts() - 1));
        }
    }

    @Override
    public ModemDesign design(ModemContext context) {
        // Given roles leave a search nothing to gain.
        BiConsumer<String, Object> report = roles.isPresent() ? context::settle : context::choose;
        if (needsRule()) {
            RateMatching.Rule rule = RuleGuess.of(this);
            report.accept(RateMatching.KEY, rule.key());
            return with(rule).design(context);
        }
        double snrDb = designSnr.db().orElseGet(() -> FirstGuess.designSnrDb(this, context));
        ShaperContext shaping = new ShaperContext(this, context, () -> snrDb, new Ranking(this, context, snrDb)::of);
        Design design = shaping.design();

        if (designSnr.db().isEmpty() && shaping.ranking().isPresent()) {
            report.accept(DesignSnr.KEY, snrDb);
        } else if (designSnr.db().isEmpty()) {
            context.settle(DesignSnr.KEY, snrDb);
        }
        shaping.choices().forEach((key, value) -> report.accept("shaper." + key, value));
        shaping.tell();
        warn(context);

        ModemDesign saved =
                ModemDesign.of(design.target(), MultilevelState.of(design, roles.isPresent(), shaping.ranking()));
        Optional<double[]> realized = shaper.realized(design);
        realized.ifPresent(distribution -> shaping.requireDistribution("realized", distribution));
        return realized.map(saved::withRealized).orElse(saved);
    }

    @Override
    public void check(ModemContext context) {
        DryRun.of(needsRule() && roles.isPresent() ? with(RuleGuess.of(this)) : this, context);
        warn(context);
    }

    private boolean needsRule() {
        return keys.rateMatching().isEmpty() && !rateMatching(mapping).isWhole();
    }

    MultilevelModem with(RateMatching.Rule rule) {
        return new MultilevelModem(
                format,
                crc,
                designSnr,
                roles,
                new PolarKeys(Optional.of(rule), keys.precoder()),
                constellation,
                mapping,
                channel,
                information,
                construction,
                shaper,
                decoder);
    }

    /** Which positions are sent of the code that a shaper makes with this mapping. */
    RateMatching rateMatching(Mapping shapers) {
        return rateMatching(format.length() * shapers.parts());
    }

    RateMatching rateMatching(int sent) {
        return new RateMatching(keys.rateMatching().orElse(RateMatching.Rule.SHORTEN), sent);
    }

    private void warn(ModemContext context) {
        if (!rateMatching(mapping).shortens() && !roles.isPresent() && !construction.followsRateMatching()) {
            context.warn("the construction does not allow for punctured positions, so the code may be very poor;"
                    + " unless its order was made for them, write \"rate-matching: shorten\"");
        }
        boolean coded = format.payloadBits() < mapping.levels() * format.length();
        if (coded && decoder.usesCrc() && decoder.hasAlternatives() && crc.width() == 0 && !shaper.checksCandidates()) {
            context.warn("the decoder has nothing to check, so it always takes its first candidate;"
                    + " add a crc, or name a decoder that uses none, such as scl");
        }
    }

    @Override
    public Transmitter transmitter(ModemDesign design) {
        return new MultilevelTransmitter(this, shapersDesign(design));
    }

    @Override
    public Receiver receiver(ModemDesign design) {
        return new MultilevelReceiver(this, shapersDesign(design), design.realized(), design.precision());
    }

    @Override
    public SoftReceiver softReceiver(ModemDesign design) {
        return new MultilevelSoftReceiver(this, shapersDesign(design), design.realized());
    }

    @Override
    public List<Precision> precisions(ModemDesign design) {
        return decoder.precisions(receiverTask(shapersDesign(design), design.realized()));
    }

    @Override
    public int parallelFrames() {
        return decoder.parallelFrames();
    }

    @Override
    public DesignSummary summary(ModemDesign design) {
        return MultilevelSummary.of(design.state());
    }

    @Override
    public Tuning tuning() {
        return new MultilevelTuning(this);
    }

    /** The design as its shaper made it. */
    public Design shapersDesign(ModemDesign design) {
        Design shaped = MultilevelState.design(design.state(), design.target());
        misfit(shaped).ifPresent(fault -> {
            throw new SettingException("levels", fault);
        });
        return shaped;
    }

    /** What the decoder searches, with the distribution that is really sent for a prior. */
    public DecodingTask receiverTask(Design design, double[] realized) {
        double[] words = design.mapping().wordDistribution(realized);
        double[] varying = format.dynamicFrozen() ? words : FixedPositions.leftOut(words, design.layout());
        double[] prior = Distributions.normalized(Arrays.stream(varying)
                .map(probability -> Math.max(probability, LEAST_PRIOR))
                .toArray());
        return shaper.receiverTask(design, prior, decoder.listSize());
    }

    /** Whether mutual information is so slow to integrate that a shaper takes seconds to find each target. */
    boolean hasCostlyTargets() {
        return constellation.isComplex() && constellation.order() > MOST_CHEAP_COMPLEX_POINTS;
    }

    /** Why a design, from a shaper or from a file, does not fit the scheme. */
    Optional<String> misfit(Design design) {
        Layout layout = design.layout();
        int levels = design.mapping().levels();
        RateMatching matching = rateMatching(design.mapping());
        int length = matching.length();
        if (layout.levels() != levels || layout.length() != length) {
            return Optional.of("the bit roles fill " + layout.levels() + " levels of " + layout.length()
                    + ", but the code has " + levels + " levels of " + length);
        }
        if (!layout.rateMatching().equals(matching)) {
            return Optional.of("the bit roles do not leave out the positions that the length and " + RateMatching.KEY
                    + " call for");
        }
        if (keys.precoder().isPresent() != FrozenBits.isPrecoded(design)) {
            return Optional.of("the design does not follow the key frozen, as to whether it is a PAC code");
        }
        int free = layout.size() - layout.bits(Layout.Use.FROZEN).length;
        return free < format.payloadBits()
                ? Optional.of("only " + free + " bits are not frozen, too few for " + format.payloadBits()
                        + " of data and CRC")
                : misfit(design.mapping());
    }

    Optional<String> misfit(Mapping other) {
        return other.order() == mapping.order()
                ? Optional.empty()
                : Optional.of(
                        "the mapping has " + other.order() + " points, but the constellation has " + mapping.order());
    }

    /** Announces the modem. */
    public static final class Provider extends Plugin {
        public Provider() {
            super("multilevel", "Multilevel polar coding with the scheme's shaper and decoder", MultilevelModem.class);
        }
    }
}
