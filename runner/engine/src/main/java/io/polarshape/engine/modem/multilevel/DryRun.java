package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.ModemContext;
import io.polarshape.api.MultilevelChannel;
import java.util.random.RandomGenerator;

/**
 * Lets the shaper design until it needs something costly: the channel, or a design SNR that is not given. Whatever the
 * shaper and the construction refuse before that, a real design refuses too.
 */
final class DryRun implements MultilevelChannel {
    private DryRun() {}

    static void of(MultilevelModem modem, ModemContext context) {
        ShaperContext shaping = new ShaperContext(
                modem,
                context,
                () -> designSnrDb(modem),
                (mapping, target) -> modem.construction()
                        .rank(new DryRun(), modem.rateMatching(mapping).length(), context.random(0)));
        try {
            shaping.design();
        } catch (TooCostly expected) {
            // All that was cheap to know has been tried.
        }
        shaping.tell();
    }

    private static double designSnrDb(MultilevelModem modem) {
        if (modem.designSnr().db().isEmpty() || modem.hasCostlyTargets()) {
            throw new TooCostly();
        }
        return modem.designSnr().db().getAsDouble();
    }

    @Override
    public double[] prior() {
        throw new TooCostly();
    }

    @Override
    public double equivocation(int level) {
        throw new TooCostly();
    }

    @Override
    public void sample(RandomGenerator random, int[] words, float[][] logLikelihoods) {
        throw new TooCostly();
    }

    private static final class TooCostly extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
