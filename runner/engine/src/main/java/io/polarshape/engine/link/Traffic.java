package io.polarshape.engine.link;

import io.polarshape.api.Bits;
import io.polarshape.api.Channel;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Seeds;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.random.SeededRandom;

/**
 * A batch of numbered random frames on their way to a receiver. Data, noise and shared randomness are streams of their
 * own, so two codes of one length meet the same noise however many bits they draw. One thread uses it at a time.
 */
public final class Traffic {
    private static final int DATA_STREAM = 0;
    private static final int NOISE_STREAM = 1;
    private static final int SHARED_STREAM = 2;

    private final FrameFormat format;
    private final Channel channel;
    private final Transmitter transmitter;
    private final SeededRandom random = new SeededRandom(0);
    private final long[][] sent;
    private final long[][] received;
    private final long[] sharedSeeds;
    private final long[] noiseSeeds;
    private final boolean[] passed;
    private final int[] points;
    private final double[][] outputs;
    private int frames;
    private double noiseVariance;

    public Traffic(Code code, Transmitter transmitter, int capacity) {
        this.transmitter = transmitter;
        format = code.format();
        channel = code.parts().channel();
        sent = Batches.strings(capacity, format.dataBits());
        received = Batches.strings(capacity, format.dataBits());
        sharedSeeds = new long[capacity];
        noiseSeeds = new long[capacity];
        passed = new boolean[capacity];
        points = new int[capacity * format.length()];
        outputs = new double[channel.outputWidth()][points.length];
    }

    /** Draws and encodes the frames {@code first} to {@code first + count - 1} of a seed. */
    public void encode(long seed, long first, int count) {
        frames = count;
        for (int frame = 0; frame < count; frame++) {
            long frameSeed = Seeds.derive(seed, first + frame);
            random.restart(Seeds.derive(frameSeed, DATA_STREAM));
            Bits.randomize(sent[frame], format.dataBits(), random);
            noiseSeeds[frame] = Seeds.derive(frameSeed, NOISE_STREAM);
            sharedSeeds[frame] = Seeds.derive(frameSeed, SHARED_STREAM);
        }
        transmitter.encode(sent, sharedSeeds, count, points);
    }

    /** The point that a frame has at a position. */
    public int point(int frame, int position) {
        return points[frame * format.length() + position];
    }

    /** Sends the encoded frames. Sending them again gives the same noise, on the new scale. */
    public void send(double variance) {
        noiseVariance = variance;
        int length = format.length();
        for (int frame = 0; frame < frames; frame++) {
            random.restart(noiseSeeds[frame]);
            channel.sendAll(points, frame * length, (frame + 1) * length, variance, random, outputs);
        }
    }

    /** Lets a receiver decode what was sent, and gives the number of frames that it got wrong. */
    public int decode(Receiver receiver) {
        receiver.decode(outputs, noiseVariance, sharedSeeds, frames, received, passed);
        int errors = 0;
        for (int frame = 0; frame < frames; frame++) {
            errors += bitErrors(frame) > 0 ? 1 : 0;
        }
        return errors;
    }

    /** The data bits of a frame that the last receiver got wrong. */
    public int bitErrors(int frame) {
        return Bits.distance(sent[frame], received[frame], format.dataBits());
    }
}
