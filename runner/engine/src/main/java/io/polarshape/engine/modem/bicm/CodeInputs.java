package io.polarshape.engine.modem.bicm;

import java.util.Map;
import java.util.Optional;

/** From a frame's payload, which is its data and its CRC, to the code's inputs and back. One thread uses it at a time. */
interface CodeInputs {
    /** Overwrites the inputs. */
    void fill(long[] payload, long[] inputs);

    /** Overwrites the payload with the best guess, and tells whether {@link #fill} may have made these inputs. */
    boolean extract(long[] inputs, long[] payload);

    /** The payload's first bits, which decide the amplitudes. */
    int matchedBits();

    /** The input that equals each bit of the payload after those; only to be read. */
    int[] plainInputs();

    /** The probability of each point if all bits but the amplitudes' are fair, where that is known exactly. */
    Optional<double[]> distribution(int order);

    /** The bits of a label that are not an amplitude's. */
    int fairBits(int order);

    /** Lines for the design's table. */
    Map<String, String> facts();
}
