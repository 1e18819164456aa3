package io.polarshape.codes;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Plugin;
import io.polarshape.api.SettingException;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Sends its inputs as they are, and decides each by the sign of its LLR. */
public final class Uncoded implements Code {
    @Override
    public OptionalInt fixedInputs(int length) {
        return OptionalInt.of(length);
    }

    @Override
    public int[] systematicBits(Shape shape) {
        return IntStream.range(0, bits(shape)).toArray();
    }

    @Override
    public Encoder encoder(Shape shape) {
        int bits = bits(shape);
        return (inputs, codeword) -> Bits.copy(inputs, 0, codeword, 0, bits);
    }

    @Override
    public SoftDecoder decoder(Shape shape) {
        int bits = bits(shape);
        return (llrs, inputs) -> {
            for (int bit = 0; bit < bits; bit++) {
                Bits.set(inputs, bit, llrs[bit] < 0 ? 1 : 0);
            }
            return true;
        };
    }

    @Override
    public LlrDecoder llrDecoder(Shape shape) {
        int bits = bits(shape);
        return (llrs, inputLlrs) -> System.arraycopy(llrs, 0, inputLlrs, 0, bits);
    }

    private static int bits(Shape shape) {
        if (shape.inputs() != shape.length()) {
            throw new SettingException(
                    "rate",
                    "without a code the data and the CRC must fill all " + shape.length()
                            + " bits of a frame, but they are " + shape.inputs() + "; raise data-bits by "
                            + (shape.length() - shape.inputs()));
        }
        return shape.length();
    }

    /** Announces the code. */
    public static final class Provider extends Plugin {
        public Provider() {
            super("none", "No code: each bit is sent as it is", Uncoded.class);
        }
    }
}
