package io.polarshape.codes.propagation;

import io.polarshape.codes.graph.TannerGraph;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twin of {@link PlainPropagation} with {@link SoftMinimum}. Each lane holds a word of its own: beliefs lie as
 * {@code [variable][lane]} and messages as {@code [edge][lane]}. While a check works, its messages' places hold what it heard.
 */
final class LaneChecks {
    private static final VectorSpecies<Short> SHORTS =
            hardwareBits() >= 256 ? ShortVector.SPECIES_256 : ShortVector.SPECIES_128;

    static final int LANES = SHORTS.length();

    final short[] beliefs;

    /** {@link Quantizer#reach} of each lane. */
    final short[] reaches = new short[LANES];

    /** −1, or 0 in a lane whose word is new, so that its old messages count as zeros without being cleared one by one. */
    final short[] kept = new short[LANES];

    /** After {@link #test}, negative in each lane where a check fails. */
    final short[] failures = new short[LANES];

    private final int[] starts;

    /** For each edge, its variable's place in the beliefs. */
    private final int[] places;

    private final short[] messages;
    private final short[] heard;
    private final short bound;

    LaneChecks(TannerGraph graph, int bound, boolean flooding) {
        this.bound = (short) bound;
        starts = graph.starts();
        places = Arrays.stream(graph.edges()).map(variable -> variable * LANES).toArray();
        messages = new short[places.length * LANES];
        beliefs = new short[graph.variables() * LANES];
        heard = flooding ? beliefs.clone() : beliefs;
    }

    static int hardwareBits() {
        return ShortVector.SPECIES_PREFERRED.vectorBitSize();
    }

    /** One iteration in all lanes. */
    void pass() {
        if (heard != beliefs) {
            System.arraycopy(beliefs, 0, heard, 0, beliefs.length);
        }
        for (int check = 0; check < starts.length - 1; check += 64) {
            update(check, Math.min(check + 64, starts.length - 1));
        }
    }

    private void update(int from, int to) {
        short[] heard = this.heard, beliefs = this.beliefs, messages = this.messages;
        int[] places = this.places;
        ShortVector reach = ShortVector.fromArray(SHORTS, reaches, 0);
        ShortVector keep = ShortVector.fromArray(SHORTS, kept, 0);
        ShortVector top = ShortVector.broadcast(SHORTS, bound);
        for (int check = from; check < to; check++) {
            int first = starts[check];
            int end = starts[check + 1];
            ShortVector least = top;
            ShortVector rest = top;
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int edge = first; edge < end; edge++) {
                ShortVector told = ShortVector.fromArray(SHORTS, heard, places[edge])
                        .sub(ShortVector.fromArray(SHORTS, messages, edge * LANES)
                                .and(keep));
                told.intoArray(messages, edge * LANES);
                signs = signs.lanewise(VectorOperators.XOR, told);
                ShortVector size = told.abs();
                rest = combined(rest, least.max(size), reach);
                least = least.min(size);
            }
            ShortVector all = combined(rest, least, reach);
            ShortVector peak = rest.add(least);
            for (int edge = first; edge < end; edge++) {
                ShortVector told = ShortVector.fromArray(SHORTS, messages, edge * LANES);
                ShortVector sign = signs.lanewise(VectorOperators.XOR, told).lanewise(VectorOperators.ASHR, 15);
                ShortVector answer = all.max(peak.sub(told.abs()))
                        .lanewise(VectorOperators.XOR, sign)
                        .sub(sign);
                answer.intoArray(messages, edge * LANES);
                int place = places[edge];
                if (heard == beliefs) {
                    told.add(answer).intoArray(beliefs, place);
                } else {
                    told.add(answer)
                            .sub(ShortVector.fromArray(SHORTS, heard, place))
                            .add(ShortVector.fromArray(SHORTS, beliefs, place))
                            .intoArray(beliefs, place);
                }
            }
        }
    }

    private static ShortVector combined(ShortVector first, ShortVector second, ShortVector reach) {
        ShortVector low = first.min(second);
        return low.min(low.max(first.add(second.sub(reach))).lanewise(VectorOperators.ASHR, 1));
    }

    void test() {
        ShortVector failed = ShortVector.zero(SHORTS);
        for (int check = 0; check < starts.length - 1; check++) {
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int edge = starts[check], end = starts[check + 1]; edge < end; edge++) {
                signs = signs.lanewise(VectorOperators.XOR, ShortVector.fromArray(SHORTS, beliefs, places[edge]));
            }
            failed = failed.or(signs);
        }
        failed.intoArray(failures, 0);
    }
}
