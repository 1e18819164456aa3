package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Code;
import io.polarshape.api.Seeds;
import java.util.stream.IntStream;

/** An order in which the bits of a codeword are sent. */
public enum Interleaver {
    /** As they come. */
    NONE,
    /** Each level takes one run of bits, and the most reliable level the first. */
    BLOCK,
    /** Drawn from the design's seed. */
    RANDOM;

    /** For each place in the frame, the bit of the codeword that is sent there. */
    int[] order(Code.Shape shape, long seed) {
        int[] order = IntStream.range(0, shape.length()).toArray();
        int width = shape.levels().size();
        int symbols = order.length / width;
        for (int bit = 0; this == BLOCK && bit < order.length; bit++) {
            order[bit % symbols * width + shape.levels().get(bit / symbols)] = bit;
        }
        for (int last = order.length - 1; this == RANDOM && last > 0; last--) {
            int other = (int) (Seeds.uniform(seed, last) * (last + 1));
            int bit = order[last];
            order[last] = order[other];
            order[other] = bit;
        }
        return order;
    }
}
