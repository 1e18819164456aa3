package io.polarshape.shapers.pas;

import io.polarshape.api.AmplitudeShaper;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;
import io.polarshape.api.Mapping;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Target;
import io.polarshape.api.support.Pairing;
import io.polarshape.api.support.RealSymbols;
import io.polarshape.shapers.ccdm.CcdmMatcher;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** PC-PAS with the CCDM matcher, whose target may also be written as a composition. */
public final class CcdmShaper implements Shaper, AmplitudeShaper {
    /** The shaper's keys. */
    public record Settings(
            @Setting(
                    value = "How often each amplitude (for PAM, each pair of points) occurs in a frame, lowest first",
                    min = 0)
            Optional<int[]> composition,

            @Setting(
                    value = "The receiver rejects a candidate whose counts of the amplitudes are not the composition",
                    fallback = "true")
            boolean typeCheck,

            Target target) {}

    private final PasShaper pas;

    /** Checks all that does not depend on the design SNR. */
    public CcdmShaper(
            Settings settings,
            FrameFormat format,
            Mapping mapping,
            Constellation constellation,
            Channel channel,
            Information information,
            DesignSnr designSnr) {
        Pairing pairing = Pairing.of(RealSymbols.of(constellation, mapping));
        if (settings.composition().isPresent() && !settings.target().isAutomatic()) {
            throw new SettingException(
                    "composition", "composition, kappa, nu and distribution each set the target; keep one of them");
        }
        Target target = settings.composition()
                .map(counts -> target(counts, pairing, format))
                .orElse(settings.target());
        pas = new PasShaper(
                new PasShaper.Settings(CcdmMatcher::new, settings.typeCheck(), target),
                format,
                mapping,
                constellation,
                channel,
                information,
                designSnr);
        Optional<double[]> known = target.nu().isPresent()
                ? Optional.of(Distributions.boltzmann(
                        pairing.pointCosts(), target.nu().getAsDouble()))
                : target.distribution().flatMap(Target.Given::probabilities);
        // No target carries more than the uniform one.
        pas.frozenBits(pas.matcher(known.orElseGet(() -> Distributions.uniform(mapping.order())), 0, Map.of()));
    }

    private static Target target(int[] counts, Pairing pairing, FrameFormat format) {
        if (counts.length != pairing.count()) {
            throw new SettingException(
                    "composition",
                    "the composition has " + counts.length + " counts; give one for each of " + pairing.count()
                            + " amplitudes (for PAM, pairs of points)");
        }
        int length = format.length() * pairing.mapping().parts();
        long sum = Arrays.stream(counts).asLongStream().sum();
        if (sum != length) {
            throw new SettingException(
                    "composition",
                    "the counts sum to " + sum + "; they must sum to the " + length + " amplitudes of a frame");
        }
        double[] shares =
                Distributions.normalized(Arrays.stream(counts).asDoubleStream().toArray());
        return new Target(
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.of(Target.Given.of(pairing.pointDistribution(shares))));
    }

    @Override
    public Optional<Wish> amplitudes() {
        return pas.amplitudes();
    }

    @Override
    public Design design(DesignContext context) {
        return pas.design(context);
    }

    @Override
    public Coder open(Design design) {
        return pas.open(design);
    }

    @Override
    public Optional<double[]> realized(Design design) {
        return pas.realized(design);
    }

    @Override
    public boolean takesAnyLength() {
        return true;
    }

    @Override
    public boolean checksCandidates() {
        return pas.checksCandidates();
    }

    /** Announces the shaper. */
    public static final class Provider extends Plugin {
        /** For the service loader. */
        public Provider() {
            super(
                    "ccdm",
                    "Probabilistic amplitude shaping (PAS) with the constant-composition matcher",
                    CcdmShaper.class);
        }
    }
}
