package io.polarshape.engine.theory.contract;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.Axes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Chooses the SNRs at which a channel is tried. A sample shows nothing where the points are all told apart or all lost,
 * and only the channel knows where that is. So small samples look for two SNRs at which the receiver is in doubt. The
 * third is the Shannon limit of the scheme's rate, near which its capacity is computed.
 */
final class ProbeSnrs {
    private static final double STEP_DB = 3;
    private static final int MOST_STEPS = 20;
    private static final int SYMBOLS = 128;
    private static final double LEAST_RATE = 0.01;
    private static final double MUCH_DOUBT = 0.5;
    private static final double LITTLE_DOUBT = 0.15;

    /** Doubts that differ by less count as equal, so that one that has a floor leads to no extreme SNR. */
    private static final double ALIKE = 0.05;

    /** A doubt is 0 if the point sent is always certain, and 1 if the outputs tell nothing. */
    private record Sighting(double snrDb, double doubt) {}

    private ProbeSnrs() {}

    static double[] of(Channel channel, Constellation points, FrameFormat format, long seed) {
        if (!channel.hasSnr()) {
            return new double[] {0};
        }
        double startDb =
                Math.rint(Snr.shannonLimitDb(Math.max(LEAST_RATE, format.rate()), new Axes(points).isComplex()));
        List<Sighting> seen = new ArrayList<>();
        for (int direction : new int[] {1, -1}) {
            for (int step = 0; step <= MOST_STEPS; step++) {
                double snrDb = startDb + direction * step * STEP_DB;
                double doubt = doubt(new Probe(channel, points, SYMBOLS, snrDb, seed, SYMBOLS));
                if (!Double.isNaN(doubt)) {
                    seen.add(new Sighting(snrDb, doubt));
                }
                if (direction > 0 ? doubt < LITTLE_DOUBT : doubt > MUCH_DOUBT) {
                    break;
                }
            }
        }
        if (seen.isEmpty()) {
            return new double[] {startDb};
        }
        return DoubleStream.of(
                        nearest(seen, LITTLE_DOUBT),
                        nearest(seen, MUCH_DOUBT),
                        seen.get(0).snrDb())
                .distinct()
                .toArray();
    }

    private static double nearest(List<Sighting> seen, double doubt) {
        double least = seen.stream()
                .mapToDouble(sighting -> Math.abs(sighting.doubt() - doubt))
                .min()
                .orElseThrow();
        return seen.stream()
                .filter(sighting -> Math.abs(sighting.doubt() - doubt) <= least + ALIKE)
                .findFirst()
                .orElseThrow()
                .snrDb();
    }

    /** NaN where the channel does not work, as one made from a table may not outside that table's SNRs. */
    private static double doubt(Probe probe) {
        int[] sent = probe.draw(SYMBOLS);
        double[] logs = new double[probe.order()];
        double[] posterior = new double[probe.order()];
        double sum = 0;
        try {
            OutputMetrics metrics = probe.metrics(probe.sendSymbols(sent));
            for (int position = 0; position < sent.length; position++) {
                metrics.at(position, logs);
                OutputMetrics.posterior(logs, posterior);
                sum += 1 - posterior[sent[position]];
            }
        } catch (RuntimeException outOfItsRange) {
            return Double.NaN;
        }
        return sum / sent.length / (1 - 1.0 / probe.order());
    }
}
