package io.polarshape.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A binary code: input bits to a codeword, and LLRs back to the inputs. The modem {@code bicm} puts it on any
 * constellation, with or without shaping. The inputs are the data and the scheme's CRC, or under PAS the amplitudes'
 * bits and the rest of those.
 *
 * <p>Only two methods are required, and both can return a lambda. This code repeats its inputs until the frame is full:
 *
 * <pre>{@code
 * public record Repetition() implements Code {
 *     public Encoder encoder(Shape shape) {
 *         return (inputs, codeword) -> {
 *             for (int bit = 0; bit < shape.length(); bit++) {
 *                 Bits.set(codeword, bit, Bits.get(inputs, bit % shape.inputs()));
 *             }
 *         };
 *     }
 *
 *     public SoftDecoder decoder(Shape shape) {
 *         return (llrs, inputs) -> {
 *             for (int input = 0; input < shape.inputs(); input++) {
 *                 double sum = 0;
 *                 for (int bit = input; bit < shape.length(); bit += shape.inputs()) {
 *                     sum += llrs[bit];
 *                 }
 *                 Bits.set(inputs, input, sum < 0 ? 1 : 0);
 *             }
 *             return true;
 *         };
 *     }
 * }
 * }</pre>
 *
 * <p>One instance serves all threads and every shape that a design tries, so it must not change once it is built. The
 * same settings and shape must always give the same code, since a saved code holds nothing more of it. Every method
 * that takes a shape may refuse it with a {@link SettingException}.
 */
public interface Code {
    /** The magnitude of the LLR of a bit that the channel leaves in no doubt. No LLR is greater. */
    float CERTAIN = 1e36f;

    /**
     * {@return an encoder for one thread, which may keep working memory}
     *
     * @param shape the code's size
     */
    Encoder encoder(Shape shape);

    /**
     * {@return a decoder for one thread, which may keep working memory}
     *
     * @param shape the code's size
     */
    SoftDecoder decoder(Shape shape);

    /**
     * {@return a decoder that works in one of the code's {@link #precisions}}
     *
     * @param shape the code's size
     * @param precision the number format that the design chose
     */
    default SoftDecoder decoder(Shape shape, Precision precision) {
        return decoder(shape);
    }

    /**
     * {@return a decoder for one thread that gives an LLR for each input}
     * It gets exact LLRs, whatever format the design chose for {@link #decoder(Shape, Precision)}.
     *
     * @param shape the code's size
     * @throws NoSoftOutputException if the code has none, which is the default, or if its {@link Decoder} has none
     */
    default LlrDecoder llrDecoder(Shape shape) {
        throw new NoSoftOutputException(Code.class, "a code that does implements Code.llrDecoder");
    }

    /**
     * {@return the number formats that the decoder can work in, as for {@link Modem#precisions}}
     * With {@link Precision#EXACT} the decoder gets exact LLRs. With any other format they are computed faster, and may
     * be off by some hundredths.
     *
     * @param shape the code's size
     */
    default List<Precision> precisions(Shape shape) {
        return List.of(Precision.EXACT);
    }

    /**
     * {@return for each bit of the codeword the input that it always equals, or −1 if there is none}
     * PAS sends the amplitudes on such bits.
     *
     * @param shape the code's size
     */
    default int[] systematicBits(Shape shape) {
        int[] none = new int[shape.length()];
        Arrays.fill(none, -1);
        return none;
    }

    /**
     * {@return the number of inputs, if the code cannot take any number}
     * PAS then fits its distribution to the code. Otherwise it fits the code's rate to the distribution.
     *
     * @param length the bits of a codeword
     */
    default OptionalInt fixedInputs(int length) {
        return OptionalInt.empty();
    }

    /** {@return whether the code puts its bits in order for the levels, so that a further interleaver does harm} */
    default boolean interleaves() {
        return false;
    }

    /**
     * {@return what the design's table should say of the code, as names with their values, in order}
     *
     * @param shape the code's size
     */
    default Map<String, String> facts(Shape shape) {
        return Map.of();
    }

    /**
     * {@return how many frames the decoder needs at once to work at full speed, as for {@link Modem#parallelFrames}}
     *
     * @param length the bits of a codeword
     */
    default int parallelFrames(int length) {
        return 1;
    }

    /**
     * {@return the steps of work in a frame, as for {@link Tuning#work}; by default 1,024 for each bit}
     *
     * @param shape the code's size
     */
    default long work(Shape shape) {
        return 1024L * shape.length();
    }

    /**
     * What a code is asked for.
     *
     * @param inputs k, the bits that it takes
     * @param length n, the bits that it sends. Each symbol takes the next few, its first level first
     * @param levels the places of a symbol's bits, from 0, in the order in which they should get the code's most
     *     important bits: the most reliable first, but under PAS the signs last. Its size divides the length
     * @param systematic how many different inputs PAS needs among the sent bits; 0 without shaping
     */
    record Shape(int inputs, int length, List<Integer> levels, int systematic) {
        /**
         * Checks that the numbers fit together.
         *
         * @param inputs see above
         * @param length see above
         * @param levels see above
         * @param systematic see above
         */
        public Shape {
            levels = List.copyOf(levels);
            if (inputs < 1 || inputs > length || levels.isEmpty() || length % levels.size() != 0) {
                throw new IllegalArgumentException(
                        "no code sends " + inputs + " inputs as " + length + " bits in symbols of " + levels.size());
            }
        }

        /**
         * {@return the shape of a code that is sent one bit a symbol}
         *
         * @param inputs k
         * @param length n
         */
        public static Shape binary(int inputs, int length) {
            return new Shape(inputs, length, List.of(0), 0);
        }
    }

    /** A code that adds and checks a CRC of its own. A scheme with it has no use for the key {@code crc}. */
    interface WithOwnCrc extends Code {}

    /** The settings record of a code that has one size. A scheme with that code may leave out {@code rate}. */
    interface OfOneSize {
        /** {@return the bits that the code takes} */
        int inputs();
    }

    /** From inputs to a codeword. One thread uses it at a time. */
    @FunctionalInterface
    interface Encoder {
        /**
         * Encodes one frame.
         *
         * @param inputs {@link Shape#inputs()} packed bits, which are only read
         * @param codeword arrives as zeros, and receives {@link Shape#length()} packed bits
         */
        void encode(long[] inputs, long[] codeword);

        /** {@return the number of frames a call, or any multiple of it, that makes {@link #encodeAll} fastest} */
        default int batchSize() {
            return 1;
        }

        /**
         * Encodes frames, as {@link #encode} would one by one. It may be overridden for speed.
         *
         * @param inputs one string for each frame
         * @param count how many are in use: any number
         * @param codewords one string for each frame
         */
        default void encodeAll(long[][] inputs, int count, long[][] codewords) {
            for (int frame = 0; frame < count; frame++) {
                encode(inputs[frame], codewords[frame]);
            }
        }
    }

    /** From the LLRs of the sent bits to those of the inputs. One thread uses it at a time. */
    @FunctionalInterface
    interface LlrDecoder {
        /**
         * Decodes one frame. The LLRs should be as true as {@link Modem.SoftReceiver#decode} asks.
         *
         * @param llrs as for {@link SoftDecoder#decode}
         * @param inputLlrs receives ln P(0)/P(1) of each of the {@link Shape#inputs()} bits, given the channel and the
         *     code, within ±{@link #CERTAIN}
         */
        void decode(float[] llrs, float[] inputLlrs);

        /**
         * {@return the probability that any LLR of the last frame has the wrong sign, if the decoder knows it}
         * A code's errors come in bursts, which single LLRs cannot show. Without it they count as independent.
         */
        default OptionalDouble frameErrorProbability() {
            return OptionalDouble.empty();
        }
    }

    /** From LLRs to inputs. One thread uses it at a time. */
    @FunctionalInterface
    interface SoftDecoder {
        /**
         * Decodes one frame. Whatever was received, it gives its best guess.
         *
         * @param llrs ln P(0)/P(1) of each sent bit, prior included and within ±{@link #CERTAIN}; only to be read
         * @param inputs arrives as zeros, and receives {@link Shape#inputs()} packed bits
         * @return false if a check shows that the frame is wrong, as for {@link Modem.Receiver#decode}
         */
        boolean decode(float[] llrs, long[] inputs);

        /** {@return the number of frames a call, or any multiple of it, that makes {@link #decodeAll} fastest} */
        default int batchSize() {
            return 1;
        }

        /**
         * Decodes frames, as {@link #decode} would one by one. It may be overridden for speed.
         *
         * @param llrs one row for each frame
         * @param count how many are in use: any number
         * @param inputs one string for each frame
         * @param passed receives each frame's verdict
         */
        default void decodeAll(float[][] llrs, int count, long[][] inputs, boolean[] passed) {
            for (int frame = 0; frame < count; frame++) {
                passed[frame] = decode(llrs[frame], inputs[frame]);
            }
        }

        /** {@return a few words on how the decoder computes, for the run's log} */
        default String path() {
            return "scalar";
        }
    }
}
