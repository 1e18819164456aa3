package io.polarshape.engine.run;

import io.polarshape.engine.Counts;
import io.polarshape.engine.run.simulation.Tally;
import io.polarshape.engine.theory.Interval;
import java.util.OptionalDouble;

/**
 * A row of {@code results.csv}. The SNR and Eb/N0 are absent where the channel has none.
 *
 * @param interval the exact 95 % interval of the frame error rate
 */
public record PointResult(
        OptionalDouble snrDb,
        OptionalDouble ebn0Db,
        Counts counts,
        Interval interval,
        double ber,
        double seconds,
        long resumedFrames) {
    /** The rates and the interval of at least one frame of {@code dataBits} bits. */
    public static PointResult of(
            OptionalDouble snrDb, OptionalDouble ebn0Db, Tally tally, int dataBits, long resumedFrames) {
        Counts counts = tally.counts();
        Interval interval = Interval.exact(counts.frameErrors(), counts.frames());

        double ber = counts.bitErrors() / ((double) counts.frames() * Math.max(1, dataBits));
        return new PointResult(snrDb, ebn0Db, counts, interval, ber, tally.seconds(), resumedFrames);
    }

    public double fer() {
        return counts.fer();
    }
}
