package io.polarshape.api;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What a construction finds out about the mN bit channels. Designs follow the two orders, which can tell channels
 * apart where the entropies have run into 0 or 1.
 *
 * @param sourceEntropies H(U | past) of each bit, from 0 to 1
 * @param equivocations H(U | past, Y) of each bit, from 0 to 1
 * @param mostBiasedFirst every bit's index, by rising H(U | past)
 * @param mostReliableFirst every bit's index, by rising H(U | past, Y)
 */
public record BitChannels(
        double[] sourceEntropies, double[] equivocations, int[] mostBiasedFirst, int[] mostReliableFirst) {

    /**
     * {@return bit channels ordered by their entropies; of two equal ones the later bit comes first}
     *
     * @param sourceEntropies H(U | past) of each bit
     * @param equivocations H(U | past, Y) of each bit
     */
    public static BitChannels of(double[] sourceEntropies, double[] equivocations) {
        return new BitChannels(sourceEntropies, equivocations, rising(sourceEntropies), rising(equivocations));
    }

    /**
     * {@return the indices of an array by rising value; of two equal values the later comes first}
     *
     * @param values what to sort by
     */
    public static int[] rising(double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> values.length - 1 - i)
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
