package io.polarshape.engine.search;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.rare.Descent;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.modem.rare.Replicas;
import io.polarshape.engine.modem.rare.Start;
import io.polarshape.engine.theory.Interval;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known so far of one code's error rate at one SNR: the replicas of the rare estimator, or plain counts if its
 * errors turn out to be common. {@link DeepBench} fills it, and only the search's own thread changes it.
 */
final class DeepTally {
    /** Stands in for an estimate of 0, so that every rate has a logarithm. */
    private static final double LEAST_FER = 1e-60;

    private final DesignedScheme code;
    private final double snrDb;
    private final long seed;
    private @Nullable Start start;
    private Replicas replicas = Replicas.NONE;
    private Counts counts = Counts.ZERO;
    private long nextReplica;
    private long nextFrame;

    DeepTally(DesignedScheme code, double snrDb, long seed) {
        this.code = code;
        this.snrDb = snrDb;
        this.seed = seed;
    }

    /** A tally that only ever counts, and so suits any channel. */
    static DeepTally counting(DesignedScheme code, double snrDb, long seed) {
        DeepTally tally = new DeepTally(code, snrDb, seed);
        tally.begin(new Start(1, 1, Counts.ZERO, 0));
        return tally;
    }

    /** An empty tally of the same code, which needs no search for its start. A higher first number means larger replicas. */
    DeepTally afresh(long otherSeed, long firstReplica) {
        DeepTally tally = new DeepTally(code, snrDb, otherSeed);
        tally.start = start;
        tally.nextReplica = firstReplica;
        return tally;
    }

    DesignedScheme code() {
        return code;
    }

    double snrDb() {
        return snrDb;
    }

    long seed() {
        return seed;
    }

    boolean hasBegun() {
        return start != null;
    }

    void begin(Start found) {
        start = found;
    }

    boolean countsPlainly() {
        return start != null && start.countsPlainly();
    }

    /** The work of the next replica, which any thread may do. */
    Function<Descent, Replicas> claimReplica() {
        Start from = Objects.requireNonNull(start);
        long number = nextReplica++;
        return descent -> descent.replica(from, seed, number);
    }

    /** The number of the first of so many frames that no earlier claim has had. */
    long claimFrames(long frames) {
        nextFrame += frames;
        return nextFrame - frames;
    }

    void add(Replicas more) {
        replicas = replicas.plus(more);
    }

    void add(Counts more) {
        counts = counts.plus(more);
    }

    /** Takes in what a tally from {@link #afresh} has seen. */
    void add(DeepTally other) {
        add(other.replicas);
        add(other.counts);
    }

    /** Without those of the search for the start. */
    long decodes() {
        return replicas.decodes() + counts.frames();
    }

    /** Whether so many first failures were followed down. Counting misses no kind of error, and needs none. */
    boolean hasFollowed(long ancestors) {
        return countsPlainly() || replicas.ancestors() >= ancestors;
    }

    Estimate estimate() {
        if (start != null && !start.countsPlainly()) {
            return Estimate.of(start, replicas);
        }
        double frames = Math.max(1, counts.frames());
        return new Estimate(
                counts.frameErrors() / frames,
                Interval.exact(counts.frameErrors(), counts.frames()),
                counts.bitErrors() / frames,
                (double) counts.frameErrors(),
                counts,
                Estimate.Verdict.SOUND);
    }

    /** Whether the estimate is worth so many counted errors and can be trusted, or no more work could improve it. */
    boolean isWorth(double errors) {
        Estimate estimate = estimate();
        return estimate.verdict() == Estimate.Verdict.TOO_DEEP
                || (estimate.verdict() != Estimate.Verdict.THIN && estimate.worth() >= errors);
    }

    double logFer() {
        return StrictMath.log(
                countsPlainly()
                        ? counts.smoothedFer()
                        : Math.max(LEAST_FER, estimate().fer()));
    }

    /** About the variance of {@link #logFer}. */
    double logVariance() {
        return 1 / Math.max(1, estimate().worth());
    }

    /** By how many standard deviations this code is better than another. Ratios are compared, since estimates are skewed. */
    double leadOver(DeepTally other) {
        return decodes() == 0 || other.decodes() == 0
                ? 0
                : (other.logFer() - logFer()) / Math.sqrt(logVariance() + other.logVariance());
    }

    Measurement.Estimated measurement() {
        return new Measurement.Estimated(estimate(), decodes());
    }
}
