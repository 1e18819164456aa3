package io.polarshape.codes.propagation;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.codes.graph.TannerGraph;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twin of {@link PlainPropagation} with {@link SoftMinimum}. Each lane holds a word of its own: beliefs lie as
 * {@code [variable][lane]} and messages as {@code [edge][lane]}. While a check works, its messages' places hold what it heard.
 */
final class LaneChecks {
    private static final VectorSpecies<Short> SHORTS =
            hardwareBits() >= 256 ? ShortVector.SPECIES_256 : ShortVector.SPECIES_128;

    static final int LANES = SHORTS.length();

    /** The JIT compiles a method that is called often sooner than one long loop. */
    private static final int CHECKS_A_CALL = 64;

    final short[] beliefs;

    /** {@link Quantizer#reach} of each lane. */
    final short[] reaches = new short[LANES];

    /** −1, or 0 in a lane whose word is new, so that its old messages count as zeros without being cleared one by one. */
    final short[] kept = new short[LANES];

    /** Negative in each lane that is marked: before {@link #test()} the idle ones, and after it those where a check fails. */
    final short[] failures = new short[LANES];

    private final int[] starts;

    /** For each edge, its variable's place in the beliefs. */
    private final int[] places;

    private final short[] messages;
    private final short[] heard;
    private final short bound;
    private final boolean flooding;

    LaneChecks(TannerGraph graph, int bound, boolean flooding) {
        this.bound = (short) bound;
        this.flooding = flooding;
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
        if (flooding) {
            System.arraycopy(beliefs, 0, heard, 0, beliefs.length);
        }
        for (int check = 0; check < starts.length - 1; check += CHECKS_A_CALL) {
            update(check, Math.min(check + CHECKS_A_CALL, starts.length - 1));
        }
    }

    private void update(int from, int to) {
        ShortVector reach = at(reaches, 0);
        ShortVector keep = at(kept, 0);
        ShortVector greatest = ShortVector.broadcast(SHORTS, bound);
        for (int check = from; check < to; check++) {
            int first = starts[check];
            int end = starts[check + 1];
            ShortVector least = greatest;
            ShortVector rest = greatest;
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int edge = first; edge < end; edge++) {
                ShortVector told =
                        at(heard, places[edge]).sub(at(messages, edge * LANES).and(keep));
                told.intoArray(messages, edge * LANES);
                signs = signs.lanewise(XOR, told);
                ShortVector size = told.abs();
                rest = combined(rest, least.max(size), reach);
                least = least.min(size);
            }
            ShortVector all = combined(rest, least, reach);
            ShortVector peak = rest.add(least);
            for (int edge = first; edge < end; edge++) {
                ShortVector told = at(messages, edge * LANES);
                ShortVector sign = signs.lanewise(XOR, told).lanewise(ASHR, Short.SIZE - 1);
                ShortVector answer =
                        all.max(peak.sub(told.abs())).lanewise(XOR, sign).sub(sign);
                answer.intoArray(messages, edge * LANES);
                int place = places[edge];
                if (flooding) {
                    told.add(answer)
                            .sub(at(heard, place))
                            .add(at(beliefs, place))
                            .intoArray(beliefs, place);
                } else {
                    told.add(answer).intoArray(beliefs, place);
                }
            }
        }
    }

    private static ShortVector at(short[] rows, int place) {
        return ShortVector.fromArray(SHORTS, rows, place);
    }

    private static ShortVector combined(ShortVector first, ShortVector second, ShortVector reach) {
        ShortVector low = first.min(second);
        return low.min(low.max(first.add(second.sub(reach))).lanewise(ASHR, 1));
    }

    /** Marks the lanes whose beliefs' signs break a check. It ends once all lanes are marked, as they mostly are in a long code. */
    void test() {
        for (int check = 0; check < starts.length - 1 && hasUnmarkedLane(); check += CHECKS_A_CALL) {
            test(check, Math.min(check + CHECKS_A_CALL, starts.length - 1));
        }
    }

    private boolean hasUnmarkedLane() {
        int all = -1;
        for (int lane = 0; lane < LANES; lane++) {
            all &= failures[lane];
        }
        return all >= 0;
    }

    private void test(int from, int to) {
        ShortVector failed = at(failures, 0);
        for (int check = from; check < to; check++) {
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int edge = starts[check], end = starts[check + 1]; edge < end; edge++) {
                signs = signs.lanewise(XOR, at(beliefs, places[edge]));
            }
            failed = failed.or(signs);
        }
        failed.intoArray(failures, 0);
    }
}
