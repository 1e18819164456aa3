package io.polarshape.codes.nrpolar;

import io.polarshape.api.BitRole;
import io.polarshape.api.BitSelection;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Distributions;
import io.polarshape.api.support.NrPolarTables;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** One code block: which bits of u carry its data and CRC, which are parity checks, and which are frozen (§5.3.1). */
final class PolarBlock {
    /** The parity checks come from a cyclic register of this length, so each sums every fifth bit before it. */
    private static final int PARITY_PERIOD = 5;

    /** Beyond this value of E − K + 3, one parity check moves to a row of least weight (§6.3.1.3.1). */
    private static final int MOST_SPARE_BITS = 192;

    private final Span span;
    private final PolarRateMatching matching;
    private final BitRole[] roles;
    private final long[] taps;
    private final BitSelection payload;

    /**
     * A block's share of the frame.
     *
     * @param firstInput where its data starts among the frame's inputs
     * @param inputs how many it takes
     * @param firstSent where its bits start in the frame's codeword
     */
    record Span(int firstInput, int inputs, int firstSent) {}

    /** @param fillers the zeros before the data. They change no CRC, so they are simply frozen bits */
    PolarBlock(Span span, PolarRateMatching matching, int parities, int fillers) {
        this.span = span;
        this.matching = matching;
        BitSet excluded = matching.excluded();
        int[] best = Arrays.stream(NrPolarTables.mostReliableFirst(matching.length()))
                .filter(bit -> !excluded.get(bit))
                .limit((long) matching.payload() + parities)
                .toArray();
        roles = new BitRole[matching.length()];
        taps = new long[roles.length];
        Arrays.fill(roles, BitRole.KNOWN);
        Arrays.stream(best).forEach(bit -> roles[bit] = BitRole.FREE);
        if (parities > 0) {
            placeParities(best);
        }
        Arrays.stream(freeBits(), 0, fillers).forEach(bit -> roles[bit] = BitRole.KNOWN);
        payload = new BitSelection(matching.link() == NrLink.DOWNLINK ? interleaved(freeBits()) : freeBits());
    }

    private void placeParities(int[] best) {
        int carrying = matching.payload();
        int[] checks = Arrays.copyOfRange(best, carrying, best.length);
        if (matching.sent() - carrying + checks.length > MOST_SPARE_BITS) {
            // The weight of a row is 2 to the number of ones in its index. Among equals the most reliable is taken.
            checks[0] = best[
                    IntStream.range(0, carrying)
                            .boxed()
                            .min(Comparator.<Integer>comparingInt(rank -> Integer.bitCount(best[rank]))
                                    .thenComparingInt(rank -> rank))
                            .orElseThrow()];
        }
        Arrays.stream(checks).forEach(bit -> roles[bit] = BitRole.PARITY);
        Arrays.stream(best).forEach(bit -> taps[bit] = 1L << (bit % PARITY_PERIOD));
    }

    private int[] freeBits() {
        return IntStream.range(0, roles.length)
                .filter(bit -> roles[bit] == BitRole.FREE)
                .toArray();
    }

    private static int[] interleaved(int[] free) {
        int[] order = NrPolarTables.inputOrder(free.length);
        int[] places = new int[free.length];
        for (int place = 0; place < free.length; place++) {
            places[order[place]] = free[place];
        }
        return places;
    }

    Span span() {
        return span;
    }

    PolarRateMatching matching() {
        return matching;
    }

    /** The places in u of the data and then the CRC. */
    BitSelection payload() {
        return payload;
    }

    DecodingTask task(int listSize) {
        return new DecodingTask(roles.length, roles.clone(), taps.clone(), Distributions.uniform(2), listSize);
    }
}
