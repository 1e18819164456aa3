package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Mapping;
import io.polarshape.api.Seeds;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves that a code sends exactly the distribution that it aims at. That is so if the bits of each symbol that the
 * matcher does not pick are independent affine functions of the other data. A few dozen random frames show both. Where
 * they do not, as for a code with a bit that is always zero, the runner measures the distribution.
 */
final class FairBits {
    private static final int FRAMES = Long.SIZE;

    private FairBits() {}

    static Optional<double[]> distribution(BicmModem modem, BicmFrame frame) {
        CodeInputs inputs = frame.newInputs();
        int order = modem.mapping().order();
        return inputs.distribution(order).filter(known -> areFair(modem, frame, inputs));
    }

    private static boolean areFair(BicmModem modem, BicmFrame frame, CodeInputs inputs) {
        FrameFormat format = modem.format();
        Mapping mapping = frame.signals().mapping();
        int fair = inputs.fairBits(mapping.order());
        int bits = frame.signals().bits();
        BicmTransmitter transmitter = new BicmTransmitter(modem, frame);
        int[] points = new int[format.length()];
        long[] data = Bits.allocate(format.dataBits());
        long[] sum = data.clone();
        // For each slot, its bit in each frame. The last frame's data is the sum of all the others'.
        long[] histories = new long[frame.shape().length()];
        for (int trial = 0; trial < FRAMES; trial++) {
            for (int bit = inputs.matchedBits(); bit < format.dataBits(); bit++) {
                int value = trial == FRAMES - 1 ? Bits.get(sum, bit) : (int) (Seeds.derive(bit, trial) >>> 63);
                Bits.set(data, bit, value);
                Bits.set(sum, bit, Bits.get(sum, bit) ^ value);
            }
            transmitter.encode(data, 0, points);
            for (int slot = 0; slot < histories.length; slot++) {
                histories[slot] |= (long) ((mapping.label(points[slot / bits]) >>> (slot % bits)) & 1) << trial;
            }
        }
        return Arrays.stream(histories).allMatch(history -> Long.bitCount(history) % 2 == 0)
                && IntStream.range(0, points.length).allMatch(symbol -> areIndependent(histories, symbol * bits, fair));
    }

    /** Gaussian elimination on the histories that a mask selects, with the constant 1 among them. */
    private static boolean areIndependent(long[] histories, int first, int mask) {
        long[] basis = new long[Integer.bitCount(mask) + 1];
        basis[0] = -1;
        for (int size = 1, left = mask; left != 0; size++, left &= left - 1) {
            long history = histories[first + Integer.numberOfTrailingZeros(left)];
            for (int earlier = 0; earlier < size; earlier++) {
                history ^= (history & Long.lowestOneBit(basis[earlier])) != 0 ? basis[earlier] : 0;
            }
            if (history == 0) {
                return false;
            }
            basis[size] = history;
        }
        return true;
    }
}
