package io.polarshape.engine.theory;

import static io.polarshape.engine.theory.Subjects.fer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.theory.information.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetaConverseTest {
    private static double tail(double x) {
        return Erf.erfc(x / Math.sqrt(2)) / 2;
    }

    private static void assertShare(double least, double most, double bound, double exact) {
        assertTrue(bound >= least * exact && bound <= most * exact, bound + " against " + exact);
    }

    /** The rows come from the toolboxes barryu9/PAC-codes and yp-mit/spectre. At rate 1/2, Eb/N0 is the SNR. */
    @ParameterizedTest
    @CsvSource({
        "NORMAL, 128, 1e-2, 1.892",
        "NORMAL, 128, 1e-6, 3.577",
        "NORMAL, 1000, 1e-4, 1.331",
        "CONVERSE, 1000, 1e-2, 0.863",
        "CONVERSE, 1000, 1e-4, 1.280",
        "CONVERSE, 1000, 1e-6, 1.575"
    })
    void bpskHasThePublishedLimits(Bound bound, int length, double fer, double snrDb) {
        Bound.Subject code = Subjects.of("bpsk", "awgn", length, length / 2);
        assertTrue(fer(bound, code, snrDb - 0.005) > fer && fer(bound, code, snrDb + 0.005) < fer);
    }

    /** At best, each codeword owns the 2^(N − K) outputs nearest to it. Hamming's and Golay's codes do. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 1, 1",
        "0.01, 7, 4",
        "1e-5, 23, 12",
        "0.11, 128, 40",
        "0.2, 128, 64",
        "0.01, 1024, 700",
        "0.11, 65536, 31000"
    })
    void onTheBscItIsTheSpherePackingBound(double crossover, int length, int dataBits) {
        BinomialDistribution flips = new BinomialDistribution(length, crossover);
        double room = 1;
        double exact = 0;
        double logShell = (dataBits - length) * Math.log(2);
        for (int t = 0; t <= length; t++) {
            double owned = room > 0 ? Math.min(1, room / Math.exp(logShell)) : 0;
            exact += flips.probability(t) * (1 - owned);
            room -= Math.exp(logShell);
            logShell += Math.log((length - t) / (t + 1.0));
        }
        Bound.Subject code = Subjects.of("bpsk", "{type: bsc, crossover: " + crossover + "}", length, dataBits);
        assertShare(0.999, 1.001, fer(Bound.CONVERSE, code, 0), exact);
    }

    /** With t erasures, at most 2^(N − t) codewords can be told apart. */
    @ParameterizedTest
    @CsvSource({"0.5, 1, 1", "0.5, 128, 48", "0.3, 1024, 600", "0.6, 64, 32", "0.5, 65536, 32000"})
    void onTheBecItIsTheCountOfOutputs(double erasure, int length, int dataBits) {
        BinomialDistribution erasures = new BinomialDistribution(length, erasure);
        double exact = IntStream.rangeClosed(length - dataBits, length)
                .mapToDouble(t -> erasures.probability(t) * (1 - Math.pow(2, length - t - dataBits)))
                .sum();
        Bound.Subject code = Subjects.of("bpsk", "{type: bec, erasure: " + erasure + "}", length, dataBits);
        assertShare(0.999, 1.001, fer(Bound.CONVERSE, code, 0), exact);
    }

    /** Two opposite codewords are the best that there are. */
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 10", "1, 15", "1, 18", "2, 10", "16, 6", "64, -3", "65536, -30.2"})
    void oneBitDoesNoBetterThanByRepetition(int length, double snrDb) {
        double exact = tail(Math.sqrt(length * Math.pow(10, snrDb / 10)));
        assertShare(0.9, 1.001, fer(Bound.CONVERSE, Subjects.of("bpsk", "awgn", length, 1), snrDb), exact);
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "1, 20", "1, 25", "4, 15", "64, 20", "65536, 22"})
    void uncodedAskDoesNotBeatIt(int length, double snrDb) {
        double symbolErrors = 1.5 * tail(Math.sqrt(Math.pow(10, snrDb / 10) / 5));
        double exact = -Math.expm1(length * Math.log1p(-symbolErrors));
        Bound.Subject code = Subjects.of("{type: ask, order: 4}", "awgn", length, 2 * length);
        assertShare(0, 1, fer(Bound.CONVERSE, code, snrDb), exact);
    }

    @Test
    void noCodeOfFourWordsBeatsItOnTheZChannel() {
        int length = 4;
        double[] best = new double[4 * length + 1];
        Arrays.fill(best, 1);
        CombinatoricsUtils.combinationsIterator(1 << length, 4).forEachRemaining(words -> {
            double right = IntStream.range(0, 1 << length)
                    .mapToDouble(y -> Arrays.stream(words)
                            .filter(x -> (y & ~x) == 0)
                            .mapToDouble(
                                    x -> Math.pow(0.9, Integer.bitCount(y)) * Math.pow(0.1, Integer.bitCount(x ^ y)))
                            .max()
                            .orElse(0))
                    .sum();
            int ones = Arrays.stream(words).map(Integer::bitCount).sum();
            best[ones] = Math.min(best[ones], 1 - right / 4);
        });
        for (int ones = 3; ones <= 13; ones++) {
            double share = ones / (4.0 * length);
            Bound.Subject code = Subjects.of("bpsk", "{type: z, crossover: 0.1}", length, 2, 1 - share, share);
            assertShare(0, 1.001, fer(Bound.CONVERSE, code, 0), best[ones]);
        }
    }

    /** Type classes achieve the RCU bound, and belong to the codes that the converse covers. */
    @ParameterizedTest
    @CsvSource({"128, 80", "1000, 650"})
    void onTheZChannelItIsNearWhatATypeClassAchieves(int length, int dataBits) {
        String channel = "{type: z, crossover: 0.1}";
        int ones = length * 29 / 64;
        Bound.Subject type = Subjects.ofType("bpsk", channel, dataBits, new int[] {0, 1}, length - ones, ones);
        Bound.Subject any =
                Subjects.of("bpsk", channel, length, dataBits, type.design().realized());
        assertShare(0.01, 1, fer(Bound.CONVERSE, any, 0), fer(Bound.RCU, type, 0));
    }

    @ParameterizedTest
    @CsvSource({"8, 14, 12", "64, 112, 12", "64, 112, 15", "1024, 1792, 11"})
    void forShapedAskItLiesBelowRandomCodesByLessThanADecibelOrTwo(int length, int dataBits, double snrDb) {
        double[] shaped = {.0252, .0828, .1673, .2247, .2247, .1673, .0828, .0252};
        Bound.Subject code = Subjects.of(Signals.ASK_8, "awgn", length, dataBits, shaped);
        double achieved = fer(Bound.RCU, code, snrDb);
        assertTrue(fer(Bound.CONVERSE, code, snrDb) < achieved);
        assertTrue(fer(Bound.CONVERSE, code, snrDb - 20 / Math.sqrt(length)) > achieved);
    }

    @ParameterizedTest
    @CsvSource({"awgn, 1, 1", "awgn, 65536, 1", "awgn, 65536, 131072", "rayleigh, 1, 1", "rayleigh, 4096, 4096"})
    void theFarEndsAreErrorRatesThatFall(String channel, int length, int dataBits) {
        Bound.Subject code = Subjects.of(Signals.PAM_4, channel, length, dataBits, 0.4, 0.3, 0.3, 0);
        for (Bound bound : List.of(Bound.NORMAL, Bound.CONVERSE)) {
            double before = 1;
            for (double snrDb : new double[] {-340, -40, 10, 60, 340}) {
                double fer = fer(bound, code, snrDb);
                assertTrue(fer > 0 && fer <= before * 1.001, bound + " is " + fer + " at " + snrDb);
                before = fer;
            }
        }
    }

    @Test
    void onTheBscTheNormalApproximationHasItsClosedForm() {
        double p = 0.11;
        double information = Math.log(2) + p * Math.log(p) + (1 - p) * Math.log(1 - p);
        double deviation = Math.sqrt(1000 * p * (1 - p)) * Math.log((1 - p) / p);
        double exact = tail((1000 * information + Math.log(1000) / 2 - 260 * Math.log(2)) / deviation);
        Bound.Subject code = Subjects.of("bpsk", "{type: bsc, crossover: 0.11}", 1000, 260);
        assertEquals(1, fer(Bound.NORMAL, code, 0) / exact, 1e-6);
    }
}
