package io.polarshape.engine.modem.bicm;

import io.polarshape.api.DesignSnr;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Matcher;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.SettingException;
import io.polarshape.api.Target;
import io.polarshape.api.support.OperatingPoint;
import io.polarshape.api.support.Pairing;
import io.polarshape.api.support.TargetRule;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Chooses the distribution of PAS, and with it the code's rate. A narrower distribution saves energy, but its matcher
 * takes fewer bits, so more signs carry data and fewer carry parity.
 */
record AmplitudeDesign(BicmModem modem, Shaping shaping, long seed, ModemContext context) {
    private static final String NU = "shaper.nu";

    /** A long LDPC code works about so far from its limit, where it uses all but this share of its parity. */
    private static final double CODE_GAP_DB = 0.6;

    private static final double WASTED_PARITY = 0.18;

    /** In bits of entropy a real symbol. */
    private static final double GUESS_STEP = 0.02;

    /** The first guess keeps this many times the parity that an ideal code would need. */
    private static final double AMPLE_PARITY = 2;

    /** With less than this share of the parity that an ideal code needs, the error rate is tens of times the best. */
    private static final double LEAST_PARITY = 0.4;

    /** Unused bits of the matcher beyond this share of the amplitudes cost about 0.1 dB. */
    private static final double MOST_PADDING = 0.02;

    /** The other targets that are raced, in bits of entropy a real symbol. */
    private static final double[] ENTROPY_STEPS = {0.04, 0.09, 0.16, 0.25, 0.4, 0.7};

    ModemDesign design() {
        return design(
                shaping.wish().target().isAutomatic() ? automaticTarget() : rule().given(this::designSnrDb), true);
    }

    /** A design that takes no analysis: with the user's target if that needs no SNR, and else with the widest. */
    ModemDesign sketch() {
        Target target = shaping.wish().target();
        boolean known = target.nu().isPresent()
                || target.distribution().flatMap(Target.Given::probabilities).isPresent();
        return design(
                known
                        ? rule().given(() -> 0)
                        : Distributions.uniform(modem.mapping().order()),
                known);
    }

    private ModemDesign design(double[] wanted, boolean judged) {
        double[] target = shaping.pairing().pointDistribution(shaping.pairing().amplitudeDistribution(wanted));
        Matcher matcher = shaping.matcher(target, seed, Map.of());
        int inputs = inputs(matcher.bits());
        if (judged) {
            judge(matcher.bits(), inputs);
        }
        return ModemDesign.of(target, new BicmState(inputs, seed, matcher.state()).fields());
    }

    /** The fewest inputs with which the code takes all that the matcher leaves, and has room for the amplitudes. */
    private int inputs(int matcherBits) {
        OptionalInt fixed = modem.code().fixedInputs(modem.codeBits());
        int most = Math.min(modem.codeBits(), fixed.orElse(modem.codeBits()));
        int needed = Math.max(shaping.amplitudeBits(), shaping.counterpart(matcherBits));
        if (most < shaping.amplitudeBits()) {
            modem.code().systematicBits(shaping.shape(most));
            throw shaping.tooFewCarriers(most);
        } else if (needed > most) {
            throw new SettingException(
                    "rate",
                    "the data and the CRC are " + (needed - most)
                            + " bits more than PAS carries with this target, which is "
                            + matcherBits + " bits in the amplitudes and " + (most - shaping.amplitudeBits())
                            + " in the code's other inputs; lower the rate, or widen the target");
        }
        int inputs = fixed.isPresent() ? most : needed;
        for (int carriers = carriers(inputs); carriers < shaping.amplitudeBits(); carriers = carriers(inputs)) {
            inputs += shaping.amplitudeBits() - carriers;
            if (inputs > most) {
                throw shaping.tooFewCarriers(carriers);
            }
        }
        if (shaping.counterpart(inputs) < 0) {
            throw new SettingException(
                    "rate",
                    "beside the amplitudes' bits the code takes " + (inputs - shaping.amplitudeBits())
                            + ", which is more than the " + modem.format().payloadBits()
                            + " bits of data and CRC; raise the rate, or take the shaper uniform");
        }
        return inputs;
    }

    private int carriers(int inputs) {
        return shaping.carriers(modem.code().systematicBits(shaping.shape(inputs)))
                .cardinality();
    }

    private void judge(int matcherBits, int inputs) {
        int matched = shaping.counterpart(inputs);
        int parity = modem.codeBits() - inputs;
        int slack = (int) Math.max(2, MOST_PADDING * shaping.amplitudes());
        boolean anyRate = modem.code().fixedInputs(modem.codeBits()).isEmpty();
        if (anyRate && inputs - slack > shaping.amplitudeBits() && carriers(inputs - slack) < shaping.amplitudeBits()) {
            context.warn(String.format(
                    Locale.ROOT,
                    "the code leaves %d of its inputs unsent, so under PAS its rate cannot fall much below %.3f on these"
                            + " points; the design is at that limit, and may lose to the code without shaping",
                    inputs - carriers(inputs),
                    (double) inputs / modem.codeBits()));
        }
        if (matcherBits == 0) {
            context.warn("the target is at the end of its range: the matcher takes no bits, so nothing is shaped;"
                    + " a smaller constellation without shaping does the same");
        } else if (matcherBits - matched > slack) {
            context.warn("the matcher could take " + matcherBits + " bits, but the code leaves it only " + matched
                    + "; a narrower target would send less energy with the same code");
        } else if (parity < LEAST_PARITY * neededParity() && anyRate) {
            context.warn("the matcher takes only " + matcherBits + " bits, which leaves " + parity + " of the "
                    + shaping.amplitudes() + " signs for parity; widen the target, or lower the rate");
        }
    }

    private double[] automaticTarget() {
        TargetRule rule = rule();
        OptionalInt fixed = modem.code().fixedInputs(modem.codeBits());
        if (!modem.channel().hasSnr() && fixed.isEmpty()) {
            context.settle("shaper.distribution", "optimal");
            return rule.given(() -> 0);
        }
        double nu;
        if (fixed.isPresent()) {
            nu = rule.greatestNu(target -> matcherBits(target) >= shaping.counterpart(fixed.getAsInt()));
            context.settle(NU, nu);
        } else {
            nu = firstNu(rule);
            context.choose(NU, nu);
            suggestAround(rule, Distributions.entropy(Distributions.boltzmann(rule.costs(), nu)));
        }
        return Distributions.boltzmann(rule.costs(), nu);
    }

    /** The ν that suits a real code best, unless it leaves the code too little parity, or more than the code can use. */
    private double firstNu(TargetRule rule) {
        double snrDb = shaping.wish().designSnr().db().orElseGet(this::operatingSnrDb);
        double best = context.remember(
                List.of(NU, modem.information(), snrDb),
                Double.class,
                () -> bestNuForRealCode(rule, snrDb + CODE_GAP_DB));
        int strongest = shaping.counterpart(
                inputs(matcherBits(Distributions.uniform(modem.mapping().order()))));
        double ample = Math.min(strongest, shaping.counterpart(modem.codeBits()) + AMPLE_PARITY * neededParity());
        double narrowest = rule.greatestNu(target -> matcherBits(target) >= ample);
        double widest = rule.greatestNu(target -> matcherBits(target) >= strongest);
        return Math.max(widest, Math.min(narrowest, best));
    }

    /** Each bit of entropy beyond the rate is a bit of parity, of which a real code wastes a share. */
    private double bestNuForRealCode(TargetRule rule, double snrDb) {
        double nu = Math.max(0, modem.information().bestNu(rule.costs(), snrDb));
        double widest = Distributions.entropy(Distributions.boltzmann(rule.costs(), nu));
        double step = GUESS_STEP * shaping.pairing().mapping().parts();
        double most = Double.NEGATIVE_INFINITY;
        for (int steps = 0; ; steps++) {
            double next = rule.nuOf(widest - steps * step);
            double[] target = Distributions.boltzmann(rule.costs(), next);
            double carried = modem.information().mutualInformation(target, snrDb)
                    - WASTED_PARITY * Distributions.entropy(target);
            if (!(carried > most)) {
                return nu;
            }
            most = carried;
            nu = next;
        }
    }

    private void suggestAround(TargetRule rule, double entropy) {
        int parts = shaping.pairing().mapping().parts();
        for (double step : ENTROPY_STEPS) {
            context.suggest(Map.of(NU, rule.nuOf(entropy - step * parts)));
            context.suggest(Map.of(NU, rule.nuOf(entropy + step * parts)));
        }
    }

    private int matcherBits(double[] target) {
        return shaping.matcher(target, seed, Map.of()).bits();
    }

    /** The parity bits of an ideal code of this length, by the normal approximation. */
    private double neededParity() {
        FrameFormat format = modem.format();
        return (OperatingPoint.neededInformation(format, modem.constellation()) - format.rate()) * format.length();
    }

    private double designSnrDb() {
        return shaping.wish().designSnr().db().orElseGet(() -> {
            double snrDb = operatingSnrDb();
            context.settle(DesignSnr.KEY, snrDb);
            return snrDb;
        });
    }

    private double operatingSnrDb() {
        double bits = OperatingPoint.neededInformation(modem.format(), modem.constellation());
        return context.remember(
                List.of(AmplitudeDesign.class, modem.information(), bits),
                Double.class,
                () -> Math.round(OperatingPoint.snrDb(rule(), bits) * 10) / 10.0);
    }

    private TargetRule rule() {
        Pairing pairing = shaping.pairing();
        return new TargetRule(
                shaping.wish().target(),
                modem.information(),
                modem.channel().hasSnr(),
                pairing.pointCosts(),
                pairing.pointClasses());
    }
}
