package io.polarshape.testkit;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Repeats its inputs until the frame is full, with the one fault that its setting names. */
public final class FaultyCode implements Code {
    private static final Precision BYTES = new Precision(8, 4);

    private final Settings settings;
    private final long[] scratch = new long[16];

    public record Settings(
            @Setting("What is wrong with it") String fault,
            @Setting("The only length that it has") OptionalInt onlyLength,
            @Setting("The only number of inputs") OptionalInt onlyInputs,

            @Setting(value = "Whether it states that number", fallback = "false")
            boolean states) {}

    public FaultyCode(Settings settings) {
        this.settings = settings;
    }

    private boolean is(String fault) {
        return settings.fault().equals(fault);
    }

    @Override
    public OptionalInt fixedInputs(int length) {
        return settings.states() ? settings.onlyInputs() : OptionalInt.empty();
    }

    @Override
    public List<Precision> precisions(Shape shape) {
        return List.of(BYTES, Precision.EXACT);
    }

    @Override
    public long work(Shape shape) {
        return is("idle") ? 0 : shape.length();
    }

    @Override
    public int[] systematicBits(Shape shape) {
        int shift = is("shifted") || (is("unshapely") && shape.systematic() > 0) ? 1 : 0;
        return IntStream.range(0, shape.length())
                .map(bit -> (bit + shift) % shape.inputs())
                .toArray();
    }

    @Override
    public Encoder encoder(Shape shape) {
        if (shape.length() != settings.onlyLength().orElse(shape.length())
                || shape.inputs() != settings.onlyInputs().orElse(shape.inputs())) {
            throw new SettingException("rate", "the code has another size");
        }
        if (is("crash")) {
            throw new IllegalStateException("no generator");
        }
        int[] frames = {0};
        return (inputs, codeword) -> {
            int end = is("overlong") ? Long.SIZE * codeword.length : shape.length();
            for (int bit = 0; bit < end; bit++) {
                Bits.set(codeword, bit, Bits.get(inputs, bit % shape.inputs()));
            }
            if (is("sharing")) {
                System.arraycopy(codeword, 0, scratch, 0, codeword.length);
                Thread.yield();
                System.arraycopy(scratch, 0, codeword, 0, codeword.length);
            }
            codeword[0] ^= is("drifting") ? frames[0]++ % 3 % 2 : 0;
            if (is("consuming")) {
                Arrays.fill(inputs, 0);
            }
        };
    }

    @Override
    public SoftDecoder decoder(Shape shape) {
        return decoder(shape, Precision.EXACT);
    }

    @Override
    public SoftDecoder decoder(Shape shape, Precision precision) {
        return new SoftDecoder() {
            private final double[] sums = new double[shape.inputs()];

            @Override
            public boolean decode(float[] llrs, long[] inputs) {
                Arrays.setAll(sums, input -> is("remembering") ? Math.signum(sums[input]) : 0);
                for (int bit = 0; bit < shape.length(); bit++) {
                    sums[bit % sums.length] += read(llrs, bit, precision);
                }
                for (int input = is("lossy") ? 1 : 0; input < sums.length; input++) {
                    Bits.set(inputs, input, sums[input] < 0 ? 1 : 0);
                }
                return !is("pessimistic");
            }

            @Override
            public void decodeAll(float[][] llrs, int count, long[][] inputs, boolean[] passed) {
                SoftDecoder.super.decodeAll(llrs, is("eager") ? llrs.length : count, inputs, passed);
            }
        };
    }

    private double read(float[] llrs, int bit, Precision precision) {
        float llr = llrs[bit];
        if (is("strict") && llr == 0) {
            throw new IllegalStateException("an LLR has no sign");
        }
        if (is("scribbling")) {
            llrs[bit] = 0;
        }
        if (is("wrapping") && precision.equals(BYTES)) {
            return (byte) (llr * precision.scale());
        }
        return is("overflowing") ? llr * Math.abs(llr) / Math.abs(llr * llr) : llr;
    }
}
