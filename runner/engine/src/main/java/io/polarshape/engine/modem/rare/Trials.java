package io.polarshape.engine.modem.rare;

import io.polarshape.api.Bits;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.OutgoingFrames;
import io.polarshape.api.Seeds;
import io.polarshape.engine.Counts;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Ends;
import io.polarshape.engine.modem.TransmitterEnd;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;

/**
 * Sends frames through the real encoder and the real decoder under noise that the caller chooses. The receiver always
 * takes the noise to be that of the point's SNR. One thread uses it at a time.
 */
final class Trials {
    private final Ends ends;
    private final Noise noise;
    private final double noiseVariance;
    private final int length;
    private final int dataBits;

    private final double[][] normals;
    private final int[] points;
    private final long[] sharedSeeds;
    private final double[][] outputs;
    private final SeededRandom random = new SeededRandom(0);
    private long decodes;
    private IntConsumer watcher = frames -> {};

    Trials(DesignedScheme code, Ends ends, double snrDb) {
        this.ends = ends;
        noiseVariance = code.noiseVariance(snrDb);
        noise = Noise.of(code, noiseVariance);
        length = code.format().length();
        dataBits = code.format().dataBits();
        normals = new double[capacity()][noise.dimensions()];
        points = new int[capacity() * length];
        sharedSeeds = new long[capacity()];
        outputs = new double[code.channel().outputWidth()][capacity() * length];
    }

    /** The most frames of one {@link #retry}. It differs between machines, so no result may depend on it. */
    int capacity() {
        return ends.receiver().capacity();
    }

    Noise noise() {
        return noise;
    }

    int dimensions() {
        return noise.dimensions();
    }

    /** All frames that were decoded so far. */
    long decodes() {
        return decodes;
    }

    void watch(IntConsumer other) {
        watcher = other;
    }

    /** Where the caller puts the noise for a place in the next {@link #retry}. */
    double[] normals(int place) {
        return normals[place];
    }

    /** Sends numbered frames with every Gaussian number times {@code scale}, and hands over those that fail, in order. */
    void send(long seed, double scale, long first, long frames, Consumer<Failure> failures) {
        OutgoingFrames sent = ends.transmitter().frames();
        for (long next = first; next < first + frames; next += capacity()) {
            int count = (int) Math.min(capacity(), first + frames - next);
            int[] encoded = ends.transmitter().encodeRandom(seed, next, count);
            for (int place = 0; place < count; place++) {
                long noiseSeed = TransmitterEnd.noiseSeed(seed, next + place);
                random.restart(Seeds.derive(noiseSeed, -1));
                Arrays.setAll(normals[place], index -> scale * random.nextGaussian());
                noise.send(encoded, place * length, normals[place], noiseSeed, outputs);
            }
            IncomingFrames received = decode(sent.seeds(), count);
            for (int place = 0; place < count; place++) {
                int wrongBits = Bits.distance(sent.data(place), received.data(place), dataBits);
                if (wrongBits > 0) {
                    Failure.Frame frame = new Failure.Frame(
                            sent.data(place).clone(),
                            Arrays.copyOfRange(encoded, place * length, (place + 1) * length),
                            sent.seeds()[place],
                            TransmitterEnd.noiseSeed(seed, next + place));
                    failures.accept(Failure.of(frame, normals[place], wrongBits));
                }
            }
        }
    }

    /** As {@link #send}, where only the counts matter. */
    Counts count(long seed, double scale, long first, long frames) {
        LongSummaryStatistics wrongBits = new LongSummaryStatistics();
        send(seed, scale, first, frames, failure -> wrongBits.accept(failure.wrongBits()));
        return new Counts(frames, wrongBits.getCount(), wrongBits.getSum());
    }

    /** Sends some frames again under the noise in {@link #normals}, hands over each that fails with its place, and counts them. */
    int retry(List<Failure.Frame> frames, ObjIntConsumer<Failure> failures) {
        for (int place = 0; place < frames.size(); place++) {
            Failure.Frame frame = frames.get(place);
            System.arraycopy(frame.points(), 0, points, place * length, length);
            sharedSeeds[place] = frame.sharedSeed();
            noise.send(points, place * length, normals[place], frame.noiseSeed(), outputs);
        }
        IncomingFrames received = decode(sharedSeeds, frames.size());
        int failed = 0;
        for (int place = 0; place < frames.size(); place++) {
            int wrongBits = Bits.distance(frames.get(place).data(), received.data(place), dataBits);
            if (wrongBits > 0) {
                failures.accept(Failure.of(frames.get(place), normals[place], wrongBits), place);
                failed++;
            }
        }
        return failed;
    }

    private IncomingFrames decode(long[] seeds, int count) {
        watcher.accept(count);
        decodes += count;
        return ends.receiver().decode(outputs, noiseVariance, seeds, count);
    }
}
