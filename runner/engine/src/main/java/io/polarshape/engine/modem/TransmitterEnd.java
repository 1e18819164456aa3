package io.polarshape.engine.modem;

import io.polarshape.api.Bits;
import io.polarshape.api.Modem;
import io.polarshape.api.OutgoingFrames;
import io.polarshape.api.Seeds;
import io.polarshape.engine.Axes;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.PluginFailure;
import java.util.Arrays;

/** A modem's transmitter with the frames that it works on: data in, points out. One thread uses it at a time. */
public final class TransmitterEnd {
    // Each frame has three random streams, so two codes of one length meet the same noise however many bits they draw.
    private static final int DATA_STREAM = 0;
    private static final int NOISE_STREAM = 1;
    private static final int SHARED_STREAM = 2;

    private final Scheme scheme;
    private final Axes axes;
    private final int order;
    private final int length;
    private final Modem.Transmitter transmitter;
    private final OutgoingFrames frames;
    private final SeededRandom random = new SeededRandom(0);

    public TransmitterEnd(DesignedScheme code) {
        this(code, code.transmitter(), 1);
    }

    TransmitterEnd(DesignedScheme code, Modem.Transmitter transmitter, int receiversWish) {
        this.transmitter = transmitter;
        scheme = code.scheme();
        axes = code.axes();
        order = code.constellation().order();
        length = code.format().length();
        frames = new OutgoingFrames(code.format(), code.batchFrames(transmitter.batchSize(), receiversWish));
    }

    /** The seed of the noise that a numbered frame meets. */
    public static long noiseSeed(long seed, long frame) {
        return Seeds.derive(Seeds.derive(seed, frame), NOISE_STREAM);
    }

    /** The frames of the last call. Their capacity is the most frames of one call, and also the fastest number. */
    public OutgoingFrames frames() {
        return frames;
    }

    /** Encodes some data with its seeds, and gives the points as {@code [frame * N + position]} until the next call. */
    public int[] encode(long[][] data, long[] seeds) {
        for (int frame = 0; frame < data.length; frame++) {
            Bits.copy(data[frame], 0, frames.data(frame), 0, scheme.format().dataBits());
            frames.seeds()[frame] = seeds[frame];
        }
        return encode(data.length);
    }

    /** Encodes some data with its seeds into the user's symbols, which {@link Axes} numbers, frame after frame. */
    public int[] symbols(long[][] data, long[] seeds) {
        int[] points = encode(data, seeds);
        int[] symbols = new int[data.length * scheme.format().length()];
        Arrays.setAll(symbols, index -> axes.symbol(points, index));
        return symbols;
    }

    /** As {@link #encode(long[][], long[])}, for the random frames {@code first} to {@code first + count - 1} of a seed. */
    public int[] encodeRandom(long seed, long first, int count) {
        for (int frame = 0; frame < count; frame++) {
            long frameSeed = Seeds.derive(seed, first + frame);
            random.restart(Seeds.derive(frameSeed, DATA_STREAM));
            Bits.randomize(frames.data(frame), scheme.format().dataBits(), random);
            frames.seeds()[frame] = Seeds.derive(frameSeed, SHARED_STREAM);
        }
        return encode(count);
    }

    private int[] encode(int count) {
        transmitter.encodeAll(frames, count);
        int[] points = frames.points();
        int symbols = count * length;
        int bitsInUse = 0;
        for (int symbol = 0; symbol < symbols; symbol++) {
            bitsInUse |= points[symbol];
        }
        if (bitsInUse < 0 || bitsInUse >= order) {
            throw new PluginFailure(scheme, Kind.MODEM, "it must give every position a point from 0 to " + (order - 1));
        }
        return points;
    }
}
