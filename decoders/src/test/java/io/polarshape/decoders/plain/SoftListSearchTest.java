package io.polarshape.decoders.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import io.polarshape.api.Batch;
import io.polarshape.api.Beliefs;
import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftListSearchTest {
    private static final int LENGTH = 4;
    private static final int SIZE = 2 * LENGTH;
    private static final double[] PRIOR = {0.1, 0.4, 0.3, 0.2};

    /** With no frozen bit after a free one, what a dropped path stands for is known exactly. */
    @ParameterizedTest
    @CsvSource({"2, 0", "2, 2", "3, 1", "4, 3", "7, 0", "16, 1"})
    void theListAndWhatItLeftOutMakeUpAllWords(int listSize, int frozen) {
        BitRole[] roles = new BitRole[SIZE];
        Arrays.setAll(roles, bit -> bit < frozen ? BitRole.KNOWN : BitRole.FREE);
        DecodingTask task = new DecodingTask(LENGTH, roles, PRIOR, listSize);
        Batch batch = Batch.received(task, 1);
        Random random = new Random(listSize);
        for (float[] row : batch.logLikelihoods()) {
            for (int position = 0; position < LENGTH; position++) {
                row[position] = (float) random.nextGaussian();
            }
        }
        Report report = new Report();
        SoftListSearch.of(task).run(batch, report);

        assertEquals(listSize, report.candidates.size());
        long some = report.candidates.keySet().iterator().next();
        double factor = probability(batch, some) / report.candidates.get(some);
        double[] leftOutByFirstBit = new double[2];
        for (long u = 0; u < 1 << SIZE; u += 1 << frozen) {
            if (report.candidates.containsKey(u)) {
                assertEquals(1, factor * report.candidates.get(u) / probability(batch, u), 1e-6);
            } else {
                leftOutByFirstBit[(int) (u >> frozen) & 1] += probability(batch, u);
            }
        }
        assertEquals(1, factor * report.leftOut / (leftOutByFirstBit[0] + leftOutByFirstBit[1]), 1e-6);
        assertEquals(Math.log(leftOutByFirstBit[0] / leftOutByFirstBit[1]), report.leftOutLlrs[frozen], 1e-6);
    }

    private static double probability(Batch batch, long u) {
        long[] x = {u};
        PolarTransform.apply(x, LENGTH);
        int[] words = new int[LENGTH];
        PolarTransform.toWords(x, 2, LENGTH, words, 0);
        double product = 1;
        for (int position = 0; position < LENGTH; position++) {
            product *= PRIOR[words[position]] * Math.exp(batch.logLikelihoods()[words[position]][position]);
        }
        return product;
    }

    private static final class Report implements Beliefs {
        private final Map<Long, Double> candidates = new HashMap<>();
        private double leftOut;
        private double[] leftOutLlrs = {};

        @Override
        public void candidate(long[] bits, double logProbability) {
            candidates.put(bits[0], Math.exp(logProbability));
        }

        @Override
        public void leftOut(double logProbability, double[] uLlrs, double[] xLlrs) {
            leftOut = Math.exp(logProbability);
            leftOutLlrs = uLlrs.clone();
        }

        @Override
        public void bitwise(double[] uLlrs, double[] xLlrs) {
            fail("a list weighs whole words");
        }
    }
}
