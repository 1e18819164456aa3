package io.polarshape.api;

import java.util.Optional;

/**
 * Chooses the target distribution and the bits' roles, turns a payload into a codeword, and gives the payload back.
 * The payload is the data followed by its CRC, {@link FrameFormat#payloadBits()} in all.
 */
public interface Shaper {
    /**
     * {@return a code for the scheme}
     *
     * @param context the design SNR, the construction and the user's wishes
     * @throws SettingException if the settings allow no code
     */
    Design design(DesignContext context);

    /**
     * {@return a coder for one thread}
     *
     * @param design from {@link #design}, perhaps by way of a file
     */
    Coder open(Design design);

    /**
     * {@return what the receiver searches; by default, frozen bits are known and all others are free}
     * A known bit may depend on the design and on the frame's seed, but not on the payload.
     *
     * @param design from {@link #design}
     * @param prior the realized probability of each word
     * @param listSize the receiver's list
     */
    default DecodingTask receiverTask(Design design, double[] prior, int listSize) {
        Layout layout = design.layout();
        return new DecodingTask(
                layout.length(), layout.roles(BitRole.KNOWN, BitRole.FREE, BitRole.FREE), prior, listSize);
    }

    /**
     * {@return the probability with which each point is really sent, if it is known exactly; otherwise it is measured}
     *
     * @param design from {@link #design}
     */
    default Optional<double[]> realized(Design design) {
        return Optional.empty();
    }

    /**
     * {@return whether the shaper serves a frame whose length is no power of two}
     * It then lays out its code by {@link DesignContext#rateMatching}.
     */
    default boolean takesAnyLength() {
        return false;
    }

    /** {@return false if {@link Coder#admits} and {@link Coder#confirms} pass every candidate, so that only a CRC can tell} */
    default boolean checksCandidates() {
        return true;
    }

    /**
     * {@return whether the receiver takes, of the candidates that pass every check, the one of greatest likelihood}
     * By default it takes the first, which is that of greatest prior × likelihood.
     */
    default boolean picksLikeliest() {
        return false;
    }

    /**
     * A shaper's working memory for one design. One thread uses it at a time. The receiver tries each candidate with
     * {@link #admits}, {@link #extract}, the CRC and {@link #confirms}, in that order.
     */
    interface Coder {
        /**
         * Encodes one frame.
         *
         * @param payload the data and the CRC
         * @param seed the frame's seed of the randomness that both ends share
         * @param bits receives all mN bits of u; the runner transforms and maps them
         */
        void encode(long[] payload, long seed, long[] bits);

        /** {@return the number of frames a call, or any multiple of it, that makes {@link #encodeAll} fastest} */
        default int batchSize() {
            return 1;
        }

        /**
         * Encodes frames, as {@link #encode} would one by one.
         *
         * @param payloads one for each frame
         * @param seeds one for each frame
         * @param frames how many are in use: any number
         * @param bits receives u for each frame
         */
        default void encodeAll(long[][] payloads, long[] seeds, int frames, long[][] bits) {
            for (int frame = 0; frame < frames; frame++) {
                encode(payloads[frame], seeds[frame], bits[frame]);
            }
        }

        /**
         * {@return whether every bit that the receiver knows is always zero}
         * If not, the receiver learns those bits for each frame by encoding a payload of zeros with the frame's seed.
         */
        default boolean freezesToZero() {
            return false;
        }

        /**
         * {@return false if a quick look, such as a type check, shows that a candidate is no codeword}
         *
         * @param bits the candidate's u
         */
        default boolean admits(long[] bits) {
            return true;
        }

        /**
         * Gives the payload back. For a candidate that is no codeword it still gives some bits.
         *
         * @param bits the candidate's u
         * @param payload receives the data and the CRC
         */
        void extract(long[] bits, long[] payload);

        /**
         * {@return false if a costly check, such as encoding again, shows that a candidate is no codeword}
         *
         * @param bits the candidate's u
         * @param payload what {@link #extract} gave for it
         * @param seed the frame's seed
         */
        default boolean confirms(long[] bits, long[] payload, long seed) {
            return true;
        }
    }
}
