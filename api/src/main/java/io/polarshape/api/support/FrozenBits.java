package io.polarshape.api.support;

import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Seeds;
import java.util.Map;
import java.util.Optional;

/**
 * The values of a code's frozen bits: zeros, or parities of the path's earlier bits, pseudo-random or from a
 * convolution. Parities raise the
 * code's least distance, and let a wrong path fall behind at every later frozen bit.
 */
public final class FrozenBits {
    private static final String SEED_KEY = "frozen-seed";
    private static final String PRECODER_KEY = "precoder";

    /** Two paths share a register of this width once in 65,536 times, and it fits a decoder's 16-bit lanes. */
    private static final int TAP_BITS = 16;

    private FrozenBits() {}

    /**
     * {@return the entries of a design's state that fix its frozen bits}
     *
     * @param format says whether frozen bits are dynamic
     * @param context the source of their seed
     */
    public static Map<String, String> state(FrameFormat format, DesignContext context) {
        if (context.precoder().isPresent()) {
            return Map.of(PRECODER_KEY, Long.toOctalString(context.precoder().getAsLong()));
        }
        return format.dynamicFrozen()
                ? Map.of(SEED_KEY, Long.toString(context.random().nextLong()))
                : Map.of();
    }

    /**
     * {@return whether a design is that of a PAC code}
     *
     * @param design whose state includes what {@link #state} gave
     */
    public static boolean isPrecoded(Design design) {
        return design.state().containsKey(PRECODER_KEY);
    }

    static Optional<Convolution> precoder(Design design) {
        return isPrecoded(design)
                ? Optional.of(new Convolution(
                        SavedState.read(design.state(), PRECODER_KEY, Convolution::parse), design.layout()))
                : Optional.empty();
    }

    /**
     * {@return a search of a design's code}
     *
     * @param design whose state includes what {@link #state} gave
     * @param data the role of the data bits
     * @param shaping the role of the shaping bits
     * @param prior the probability of each word
     * @param listSize the paths to keep
     */
    public static DecodingTask task(Design design, BitRole data, BitRole shaping, double[] prior, int listSize) {
        Layout layout = design.layout();
        Optional<Convolution> precoder = precoder(design);
        if (precoder.isPresent()) {
            BitRole[] roles = layout.roles(BitRole.PARITY, data, shaping);
            return new DecodingTask(layout.length(), roles, precoder.get().taps(roles), prior, listSize);
        }
        if (!design.state().containsKey(SEED_KEY)) {
            return new DecodingTask(layout.length(), layout.roles(BitRole.KNOWN, data, shaping), prior, listSize);
        }
        long seed = SavedState.read(design.state(), SEED_KEY, Long::parseLong);
        BitRole[] roles = layout.roles(BitRole.PARITY, data, shaping);
        long[] taps = new long[roles.length];
        // The leading frozen bits are parities of nothing. As known zeros, a decoder passes them in one step.
        int bit = 0;
        for (; bit < roles.length && layout.use(bit) == Layout.Use.FROZEN; bit++) {
            roles[bit] = BitRole.KNOWN;
        }
        int end = roles.length;
        while (end > bit && roles[end - 1] != BitRole.PARITY) {
            end--;
        }
        for (; bit < end; bit++) {
            taps[bit] = 1 + Long.remainderUnsigned(Seeds.derive(seed, bit), (1L << TAP_BITS) - 1);
        }
        return new DecodingTask(layout.length(), roles, taps, prior, listSize);
    }
}
