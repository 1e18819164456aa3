package io.polarshape.engine.run;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.run.simulation.RareTally;
import io.polarshape.engine.run.simulation.Tally;
import io.polarshape.engine.theory.Interval;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A row of {@code results.csv}. The SNR and Eb/N0 are absent where the channel has none.
 *
 * @param counts of an estimated point, its decodes and no errors
 * @param interval the 95 % interval of the frame error rate, which is exact for a counted point
 * @param estimate that of the rare estimator, unless the point was counted
 */
public record PointResult(
        OptionalDouble snrDb,
        OptionalDouble ebn0Db,
        Counts counts,
        Interval interval,
        double ber,
        double seconds,
        long resumedFrames,
        Optional<Estimate> estimate) {
    /** An estimated point. */
    public static PointResult of(
            OptionalDouble snrDb, OptionalDouble ebn0Db, RareTally tally, int dataBits, long resumedDecodes) {
        Estimate estimate = tally.estimate();
        return new PointResult(
                snrDb,
                ebn0Db,
                new Counts(tally.decodes(), 0, 0),
                estimate.interval(),
                estimate.wrongBits() / Math.max(1, dataBits),
                tally.seconds(),
                resumedDecodes,
                Optional.of(estimate));
    }

    /** The rates and the interval of at least one frame of {@code dataBits} bits. */
    public static PointResult of(
            OptionalDouble snrDb, OptionalDouble ebn0Db, Tally tally, int dataBits, long resumedFrames) {
        Counts counts = tally.counts();
        Interval interval = Interval.exact(counts.frameErrors(), counts.frames());

        double ber = counts.bitErrors() / ((double) counts.frames() * Math.max(1, dataBits));
        return new PointResult(snrDb, ebn0Db, counts, interval, ber, tally.seconds(), resumedFrames, Optional.empty());
    }

    public double fer() {
        return estimate.map(Estimate::fer).orElseGet(counts::fer);
    }

    /** A rate that the FER is very likely below. */
    double likelyLimit() {
        return estimate.map(Estimate::likelyLimit).orElseGet(interval::high);
    }

    /** Whether it is an estimate that rests on too little, so that only its interval means anything. */
    public boolean isThin() {
        return estimate.filter(known -> known.verdict() == Estimate.Verdict.THIN)
                .isPresent();
    }
}
