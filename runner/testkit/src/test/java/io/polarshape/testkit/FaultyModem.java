package io.polarshape.testkit;

import io.polarshape.api.Bits;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Setting;
import java.util.Arrays;

/** Sends the data uncoded, with the one fault that its setting names. */
public final class FaultyModem implements Modem {
    private final String fault;
    private final FrameFormat format;
    private final int order;
    private final int levels;
    private final int[] scratch;
    private int offset;

    public record Settings(@Setting("What is wrong with it") String fault) {}

    public FaultyModem(Settings settings, FrameFormat format, Constellation points) {
        this.format = format;
        fault = settings.fault();
        order = points.order();
        scratch = new int[format.length()];
        levels = Integer.numberOfTrailingZeros(order);
    }

    @Override
    public ModemDesign design(ModemContext context) {
        offset = fault.equals("hoarding") ? 1 : 0;
        ModemDesign design = ModemDesign.of(Distributions.uniform(order), Fields.NONE);
        return fault.equals("boastful") ? design.withRealized(design.target()) : design;
    }

    @Override
    public Transmitter transmitter(ModemDesign design) {
        int[] frames = {0};
        return (data, seed, points) -> {
            long[] padded = Arrays.copyOf(data, Bits.allocate(levels * points.length).length);
            for (int position = fault.equals("short") ? 1 : 0; position < points.length; position++) {
                points[position] = (int) Bits.read(padded, levels * position, levels) ^ offset;
            }
            if (fault.equals("sharing")) {
                System.arraycopy(points, 0, scratch, 0, points.length);
                Thread.yield();
                System.arraycopy(scratch, 0, points, 0, points.length);
            }
            points[points.length - 1] ^= fault.equals("drifting") ? frames[0]++ % 3 % 2 : 0;
        };
    }

    @Override
    public Receiver receiver(ModemDesign design) {
        return new Receiver() {
            @Override
            public boolean decode(float[][] logLikelihoods, long seed, long[] data) {
                long[] padded = Bits.allocate(levels * format.length());
                for (int position = 0; position < format.length(); position++) {
                    Bits.write(padded, levels * position, levels, likeliest(logLikelihoods, position) ^ offset);
                }
                Bits.copy(padded, 0, data, 0, format.dataBits() - (fault.equals("lossy") ? 1 : 0));
                return !fault.equals("pessimistic");
            }

            @Override
            public void decodeAll(IncomingFrames frames, int count) {
                Receiver.super.decodeAll(frames, count);
                frames.logLikelihoods()[0][0] += fault.equals("scribbling") ? 1 : 0;
            }
        };
    }

    @Override
    public SoftReceiver softReceiver(ModemDesign design) {
        if (!fault.equals("inverted") && !fault.equals("infinite")) {
            return Modem.super.softReceiver(design);
        }
        float ofZero = fault.equals("inverted") ? -1 : Float.POSITIVE_INFINITY;
        return (logLikelihoods, seed, llrs) -> {
            long[] data = Bits.allocate(format.dataBits());
            receiver(design).decode(logLikelihoods, seed, data);
            for (int bit = 0; bit < llrs.length; bit++) {
                llrs[bit] = ofZero * (1 - 2 * Bits.get(data, bit));
            }
        };
    }

    private int likeliest(float[][] logLikelihoods, int position) {
        int best = 0;
        for (int point = 1; point < order; point++) {
            float rival = fault.equals("absolute") ? -20 : logLikelihoods[best][position];
            best = logLikelihoods[point][position] > rival ? point : best;
        }
        if (fault.equals("strict") && logLikelihoods[best][position] == logLikelihoods[best ^ 1][position]) {
            throw new IllegalStateException("no point is likeliest");
        }
        return best;
    }
}
