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
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Target;
import io.polarshape.api.support.OperatingPoint;
import io.polarshape.api.support.Pairing;
import io.polarshape.api.support.RealSymbols;
import io.polarshape.api.support.SavedState;
import io.polarshape.api.support.TargetRule;
import io.polarshape.shapers.ccdm.CcdmMatcher;
import io.polarshape.shapers.roles.Fit;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * Polar-coded probabilistic amplitude shaping (Prinz et al. 2017): a matcher picks the amplitudes, and the signs carry
 * the rest of the payload and the parity.
 */
public final class PasShaper implements Shaper, AmplitudeShaper {
    private static final String SEED_KEY = "matcher-seed";
    private static final String MATCHER_PREFIX = "matcher.";

    /** How far rounding may put a listed probability from the nearest that PAS can send. */
    private static final double LISTED_TOLERANCE = 0.002;

    /**
     * The share of the signs that it pays to freeze beyond what a code needs at least. With one frozen bit an index,
     * more parity cannot reach the later levels' worst bits; a narrower target spreads the points apart and helps them.
     * Fitted to simulations of 4- to 16-ASK and 4-PAM at lengths from 64 to 1024.
     */
    private static final double USEFUL_SPARE_SIGNS = 0.15;

    /** With less than this share of the redundancy that a code needs, its error rate is tens of times the best. */
    private static final double LEAST_PARITY = 0.4;

    /** In bits a real symbol. */
    private static final double[] ENTROPY_STEPS = {0.05, 0.11, 0.19, 0.3, 0.45, 0.7, 1.1};

    /** The shaper's keys. */
    public record Settings(
            @Setting(value = "The matcher that picks the amplitudes", fallback = "ccdm")
            Matcher.Factory matcher,

            @Setting(
                    value = "The receiver rejects a candidate whose amplitudes the matcher cannot have produced",
                    fallback = "true")
            boolean typeCheck,

            Target target) {}

    private final Settings settings;
    private final FrameFormat format;
    private final DesignSnr designSnr;
    private final RealSymbols axis;
    private final Pairing pairing;
    private final TargetRule targets;
    private final double neededInformation;

    /** The real symbols of a frame. */
    private final int length;

    /** Works out from the points and their labels how PAS applies, or why it cannot. */
    public PasShaper(
            Settings settings,
            FrameFormat format,
            Mapping mapping,
            Constellation constellation,
            Channel channel,
            Information information,
            DesignSnr designSnr) {
        this.settings = settings;
        this.designSnr = designSnr;
        this.format = format;
        axis = RealSymbols.of(constellation, mapping);
        pairing = Pairing.of(axis);
        length = format.length() * axis.mapping().parts();
        targets = new TargetRule(
                settings.target(), information, channel.hasSnr(), pairing.pointCosts(), pairing.pointClasses());
        neededInformation = OperatingPoint.neededInformation(format, constellation);
        if (format.dynamicFrozen()) {
            throw new SettingException(
                    "frozen",
                    "PC-PAS has no dynamic frozen bits, since one sign changes several levels at once;"
                            + " write \"frozen: zero\" in this scheme");
        }
        Fit.requireRoom(format, mapping.levels() * format.length(), "the code");
        settings.target().requireOrder(mapping.order());
        settings.target().distribution().flatMap(Target.Given::probabilities).ifPresent(this::requireReachable);
    }

    private void requireReachable(double[] listed) {
        double[] nearest = pairing.pointDistribution(pairing.amplitudeDistribution(listed));
        for (int point = 0; point < listed.length; point++) {
            if (Math.abs(listed[point] - nearest[point]) > LISTED_TOLERANCE) {
                throw new SettingException(
                        "distribution",
                        String.format(
                                Locale.ROOT,
                                "PAS sends both points of a pair equally often%s, so point %d would have the"
                                        + " probability %.4f, not %.4f; write such a distribution, or use the shaper hy",
                                pairing.mapping().parts() > 1 ? " and both axes alike" : "",
                                point,
                                nearest[point],
                                listed[point]));
            }
        }
    }

    @Override
    public Optional<Wish> amplitudes() {
        // One amplitude leaves nothing to shape.
        return pairing.count() == 1
                ? Optional.empty()
                : Optional.of(new Wish(settings.matcher(), settings.target(), designSnr, settings.typeCheck()));
    }

    @Override
    public Design design(DesignContext context) {
        long seed = context.random().nextLong();
        double neededBits = Math.max(format.payloadBits(), neededInformation * format.length());
        ToIntFunction<double[]> carried =
                tried -> matcher(tried, seed, Map.of()).bits() + length;
        double[] wanted = targets.resolve(
                context,
                tried -> carried.applyAsInt(tried) >= neededBits,
                tried -> carried.applyAsInt(tried) >= neededBits + USEFUL_SPARE_SIGNS * length);
        double[] target = pairing.pointDistribution(pairing.amplitudeDistribution(wanted));
        Matcher matcher = matcher(target, seed, Map.of());
        int frozenBits = frozenBits(matcher);
        Map<String, String> state = new TreeMap<>();
        state.put(SEED_KEY, Long.toString(seed));
        matcher.state().forEach((key, value) -> state.put(MATCHER_PREFIX + key, value));
        explain(context, matcher, frozenBits);
        Layout layout = context.givenLayout()
                .map(given -> SignLayout.checked(given, pairing, length, frozenBits))
                .orElseGet(() -> SignLayout.of(
                        context.bitChannels(pairing.mapping(), target),
                        pairing,
                        context.rateMatching(length),
                        frozenBits));
        if (targets.choosesNu()) {
            suggestOtherTargets(context, Distributions.entropy(wanted));
        }
        return new Design(pairing.mapping(), layout, target, Collections.unmodifiableMap(state));
    }

    /** The best target lies in a narrow band, so they are dense near the first guess, and reach both ends of the range. */
    private void suggestOtherTargets(DesignContext context, double entropy) {
        for (double step : ENTROPY_STEPS) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double nu =
                        targets.nuOf(entropy + sign * step * pairing.mapping().parts());
                context.suggest(Map.of("nu", nu), context.designSnrDb());
            }
        }
    }

    private void explain(DesignContext context, Matcher matcher, int frozenBits) {
        if (axis.relabeled()) {
            context.note("PC-PAS sends square QAM as two ASK symbols, each set-partitioned");
        }
        if (!axis.alternates()) {
            context.warn("PC-PAS is meant for set-partition labels; with these it protects neighbouring points poorly");
        }
        if (pairing.count() == 1) {
            context.note("there is only one amplitude, so PC-PAS has nothing to shape");
        } else if (matcher.bits() == 0) {
            context.warn("the target is at the end of its range: the matcher takes no bits, so nothing is shaped;"
                    + " a smaller constellation without shaping does the same");
        } else if (matcher.bits() > format.payloadBits()) {
            context.warn("the matcher takes " + matcher.bits() + " bits, more than the " + format.payloadBits()
                    + " of a frame; a narrower target would send less energy");
        } else if (frozenBits < LEAST_PARITY * (neededInformation - format.rate()) * format.length()) {
            context.warn("the matcher takes only " + matcher.bits() + " bits, which leaves " + frozenBits + " of the "
                    + length + " signs for parity; widen the target, or lower the rate");
        }
    }

    /** Returns the signs left for parity. */
    int frozenBits(Matcher matcher) {
        int spare = matcher.bits() + length - format.payloadBits();
        if (spare < 0) {
            throw new SettingException(
                    "rate",
                    Fit.payload(format) + " are " + -spare + " more than PAS carries with this target, which is "
                            + matcher.bits() + " bits in the amplitudes and " + length
                            + " in the signs; lower the rate, or widen the target");
        }
        return Math.min(spare, length);
    }

    Matcher matcher(double[] target, long seed, Map<String, String> state) {
        Matcher.Goal goal = pairing.goal(format.length(), target, seed, state);
        // One amplitude makes one sequence, which spares every other matcher that case.
        return pairing.count() == 1 ? new CcdmMatcher(goal) : settings.matcher().create(goal);
    }

    private Matcher matcher(Design design) {
        Map<String, String> state = new TreeMap<>();
        design.state().forEach((key, value) -> {
            if (key.startsWith(MATCHER_PREFIX)) {
                state.put(key.substring(MATCHER_PREFIX.length()), value);
            }
        });
        return matcher(design.target(), SavedState.read(design.state(), SEED_KEY, Long::parseLong), state);
    }

    @Override
    public Coder open(Design design) {
        Matcher matcher = matcher(design);
        Layout layout = SignLayout.checked(design.layout(), pairing, length, frozenBits(matcher));
        return new PasCoder(pairing, layout, matcher, format.payloadBits(), settings.typeCheck());
    }

    /** The last index enters every sign, so all are fair if it carries data. Then the matcher has no padding either. */
    @Override
    public Optional<double[]> realized(Design design) {
        int lastSign = (Integer.numberOfTrailingZeros(pairing.flip()) + 1)
                        * design.layout().length()
                - 1;
        return design.layout().use(lastSign) == Layout.Use.DATA
                ? matcher(design).realized().map(pairing::pointDistribution)
                : Optional.empty();
    }

    @Override
    public boolean takesAnyLength() {
        return true;
    }

    @Override
    public boolean checksCandidates() {
        return settings.typeCheck() && pairing.count() > 1;
    }

    /** Announces the shaper. */
    public static final class Provider extends Plugin {
        /** For the service loader. */
        public Provider() {
            super(
                    "pas",
                    "Probabilistic amplitude shaping with any matcher: PC-PAS, or PAS with the scheme's code",
                    PasShaper.class);
        }
    }
}
