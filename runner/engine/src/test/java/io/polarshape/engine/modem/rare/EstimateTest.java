package io.polarshape.engine.modem.rare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.engine.Counts;
import io.polarshape.engine.theory.Interval;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static final long FRAMES = 1_000_000;
    private static final Start START = new Start(2, 0.01, new Counts(10_000, 0, 0), 20_000);

    /** A replica with 2,000 first failures, of which the first few end with a weight. */
    private static Replicas replica(int families, double weight, Counts check) {
        double[] weights = new double[2000];
        Arrays.fill(weights, 0, families, weight);
        return Replicas.one(FRAMES, FRAMES, weights, 3 * families * weight, check);
    }

    private static Replicas replica(int families, double weight) {
        return replica(families, weight, Counts.ZERO);
    }

    /** The limits for a Poisson count of 50 are from Garwood (1936). */
    @Test
    void equalFamiliesHaveTheIntervalOfAPoissonCount() {
        Estimate estimate = Estimate.of(START, replica(25, 1e-6).plus(replica(25, 1e-6)));

        assertEquals(Estimate.Verdict.SOUND, estimate.verdict());
        assertEquals(50, estimate.worth(), 1e-9);
        assertEquals(37.11, estimate.interval().low() * 2e12, 0.01);
        assertEquals(65.92, estimate.interval().high() * 2e12, 0.01);
        assertEquals(3 * estimate.fer(), estimate.wrongBits(), 1e-20);
    }

    @Test
    void replicasThatDisagreeWidenTheInterval() {
        Replicas sums = replica(1000, 1e-6).plus(replica(1200, 1e-6)).plus(replica(1400, 1e-6));

        // The mean of 1000, 1200 and 1400 has a variance of 200² / 3, where 3,600 families alone would be worth 3,600.
        assertEquals(1200.0 * 1200 * 3 / (200 * 200), Estimate.of(START, sums).worth(), 1e-6);
    }

    @Test
    void aFewFamiliesGiveOnlyTheLimitOfTheCountedFrames() {
        Estimate estimate = Estimate.of(START, replica(3, 1e-6).plus(replica(3, 1e-6)));

        assertEquals(Estimate.Verdict.THIN, estimate.verdict());
        assertEquals(0, estimate.interval().low());
        assertEquals(3.689e-4, estimate.interval().high(), 1e-7);
    }

    @Test
    void anErrorInTheProbeIsNoFloorBeforeTheFirstReplica() {
        Start start = new Start(2, 0.01, new Counts(10_000, 1, 1), 20_000);

        assertEquals(Estimate.Verdict.THIN, Estimate.of(start, Replicas.NONE).verdict());
    }

    @Test
    void oneCountedErrorOverrulesAnEstimateThatCouldNotHaveIt() {
        Counts check = new Counts(90_000, 1, 4);

        Estimate deep = Estimate.of(START, replica(500, 1e-9, check));
        Estimate shallow = Estimate.of(START, replica(500, 1e-3, check));

        assertEquals(Estimate.Verdict.CONTRADICTED, deep.verdict());
        assertEquals(1e-5, deep.fer(), 1e-15);
        assertEquals(Estimate.Verdict.SOUND, shallow.verdict());
    }

    /** The normal law needs (1.96 / p)² errors, and the exact interval about 1 / p more. */
    @Test
    void aPrecisionAsksForAsManyCountedErrorsAsThePoissonLawDoes() {
        assertEquals(47, Interval.errorsFor(0.3), 1);
        assertEquals(3.84e6, Interval.errorsFor(0.001), 1e4);
    }
}
