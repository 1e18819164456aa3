package io.polarshape.engine.design;

import io.polarshape.api.Distributions;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.link.Traffic;
import io.polarshape.engine.link.Transmitter;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Counts the points that a code really sends, until their mean energy is known well enough to place a curve. */
final class Census {
    /** The standard error of the energy: 0.005 dB, so that 0.01 dB holds 19 times in 20. */
    private static final double RELATIVE_ERROR = 0.00115;

    private static final int LEAST_FRAMES = 8;
    private static final long LEAST_SYMBOLS = 1 << 15;
    private static final long MOST_SYMBOLS = 1 << 20;
    /** Fixed, unlike a transmitter's batch, which may depend on the machine. */
    private static final int SYMBOLS_A_ROUND = 1 << 12;

    private Census() {}

    static double[] of(Code code) {
        int length = code.format().length();
        int round = Math.max(1, SYMBOLS_A_ROUND / length);
        long seed = DesignSeed.REALIZED.of(code.parts().scheme());
        double[] energies = code.parts().constellation().energies();
        double[] counts = new double[energies.length];
        Traffic traffic = new Traffic(code, new Transmitter(code), round);
        SummaryStatistics frameEnergies = new SummaryStatistics();
        while (!isEnough(frameEnergies, length, code.parts().channel().hasSnr())) {
            traffic.encode(seed, frameEnergies.getN(), round);
            for (int frame = 0; frame < round; frame++) {
                double energy = 0;
                for (int position = 0; position < length; position++) {
                    int point = traffic.point(frame, position);
                    counts[point]++;
                    energy += energies[point];
                }
                frameEnergies.addValue(energy);
            }
        }
        return Distributions.normalized(counts);
    }

    private static boolean isEnough(SummaryStatistics frameEnergies, int length, boolean energyMatters) {
        long frames = frameEnergies.getN();
        if (frames < LEAST_FRAMES || frames * length < LEAST_SYMBOLS) {
            return false;
        }
        double standardError = Math.sqrt(frameEnergies.getVariance() / frames);
        return !energyMatters
                || frames * length >= MOST_SYMBOLS
                || standardError <= RELATIVE_ERROR * frameEnergies.getMean();
    }
}
