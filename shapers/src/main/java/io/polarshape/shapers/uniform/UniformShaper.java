package io.polarshape.shapers.uniform;

import io.polarshape.api.AmplitudeShaper;
import io.polarshape.api.BitRole;
import io.polarshape.api.Crc;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Plugin;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Systematic;
import io.polarshape.api.support.FrozenBits;
import io.polarshape.api.support.LinearCoder;
import io.polarshape.shapers.roles.Fit;
import java.util.Optional;

/** Multilevel polar coding with no shaping (Seidl et al. 2013): the most reliable bits of all levels carry the data. */
public final class UniformShaper implements Shaper, AmplitudeShaper {
    private final FrameFormat format;
    private final Crc crc;
    private final Mapping mapping;
    private final Systematic systematic;

    /** Checks that the payload fits. */
    public UniformShaper(FrameFormat format, Crc crc, Mapping mapping, Systematic systematic) {
        Fit.requireRoom(format, mapping.levels() * format.length(), "the code");
        this.format = format;
        this.crc = crc;
        this.mapping = mapping;
        this.systematic = systematic;
        if (systematic == Systematic.YES && format.dynamicFrozen()) {
            InformationSet.requireSize(format);
        }
    }

    @Override
    public Optional<Wish> amplitudes() {
        return Optional.empty();
    }

    @Override
    public Design design(DesignContext context) {
        double[] target = Distributions.uniform(mapping.order());
        Layout layout = context.givenLayout()
                .map(this::checked)
                .orElseGet(() -> Layout.of(
                        context.bitChannels(mapping, target),
                        context.rateMatching(format.length()),
                        format.payloadBits(),
                        0));
        return new Design(mapping, layout, target, FrozenBits.state(format, context));
    }

    private Layout checked(Layout given) {
        if (given.bits(Layout.Use.SHAPING).length > 0) {
            throw new SettingException(
                    "roles", "a uniform code has no shaping bits; list them under frozen, or use the shaper hy");
        }
        Fit.requirePayload(given, mapping.levels(), format);
        return given;
    }

    @Override
    public Coder open(Design design) {
        return systematic == Systematic.YES ? new SystematicCoder(design, format) : new LinearCoder(design);
    }

    @Override
    public DecodingTask receiverTask(Design design, double[] prior, int listSize) {
        return FrozenBits.task(design, BitRole.FREE, BitRole.FREE, prior, listSize);
    }

    @Override
    public Optional<double[]> realized(Design design) {
        return Optional.of(WordSpans.realized(design, open(design), format, crc));
    }

    @Override
    public boolean takesAnyLength() {
        return true;
    }

    @Override
    public boolean checksCandidates() {
        return false;
    }

    /** Announces the shaper. */
    public static final class Provider extends Plugin {
        /** For the service loader. */
        public Provider() {
            super(
                    "uniform",
                    "No shaping: multilevel polar coding, or BICM with the scheme's code",
                    UniformShaper.class);
        }
    }
}
