package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Shaper;
import io.polarshape.api.support.DataBeliefs;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tells which words a scheme really sends. A decoder takes the symbols for independent draws from the prior, but each of
 * the 2<sup>K</sup> codewords is sent equally often, and no other word is. One thread uses it at a time.
 */
final class ShapersCodebook implements DataBeliefs.Codebook {
    private static final double LN_2 = StrictMath.log(2);
    private static final int SAMPLES = 16;

    /**
     * The words that a list left out resemble its candidates, and so are well shaped more often than random words are. To
     * allow for that, all codewords lose this share of the usual gain's logarithm. With 0, the bits of 8-ASK PC-PAS that
     * are said to be wrong once in 100 times are wrong about 4 times as often.
     */
    private static final double DISTRUST = 0.25;

    private final FrameFormat format;
    private final Crc crc;
    private final Shaper.Coder coder;
    private final DecodingTask task;
    private final Batch batch;
    private final long freeBits;
    private final long[] payload;
    private final long[] codeword;
    private final SentWords words;
    private final double logDiscount;
    /** If so, the decoder has already left the prior of all but the payload out of a word's probability. */
    private final boolean draws;

    /** @param batch holds the seed of the frame at hand */
    ShapersCodebook(MultilevelModem modem, Shaper.Coder coder, DecodingTask task, Batch batch) {
        this.coder = coder;
        this.task = task;
        this.batch = batch;
        format = modem.format();
        crc = modem.crc();
        freeBits = Arrays.stream(task.roles()).filter(BitRole.FREE::equals).count();
        payload = Bits.allocate(format.payloadBits());
        codeword = Bits.allocate(task.roles().length);
        words = new SentWords(task);
        draws = Arrays.asList(task.roles()).contains(BitRole.DRAWN);
        double usual = draws ? 0 : usualLogShapingGain();
        // Only shaping can gain. Any other result comes from frozen bits that the prior foretells, and is taken off.
        logDiscount = shapes() && usual > 0 ? DISTRUST * usual : usual;
    }

    @Override
    public void read(long[] bits, long[] data) {
        extract(bits);
        Bits.copy(payload, 0, data, 0, format.dataBits());
    }

    @Override
    public double logGain(long[] bits) {
        if (!coder.admits(bits)) {
            return Double.NEGATIVE_INFINITY;
        }
        extract(bits);
        if (!crc.passes(payload, format.dataBits())) {
            return Double.NEGATIVE_INFINITY;
        }
        // With no bit left for shaping, every word that obeys the task carries a payload of its own.
        if (shapes()) {
            encode(batch.seeds()[0]);
            if (!Arrays.equals(codeword, bits)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return crc.width() * LN_2 + (draws ? 0 : logShapingGain(bits) - logDiscount);
    }

    private boolean shapes() {
        return freeBits > format.payloadBits();
    }

    private double usualLogShapingGain() {
        SplittableRandom random = new SplittableRandom(0);
        double sum = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            Bits.randomize(payload, format.payloadBits(), random);
            encode(sample);
            sum += logShapingGain(codeword);
        }
        return sum / SAMPLES;
    }

    private void encode(long seed) {
        Arrays.fill(codeword, 0);
        coder.encode(payload, seed, codeword);
    }

    /** A payload's probability over the word's prior, whose total each bit that is not free halves. */
    private double logShapingGain(long[] bits) {
        RateMatching matching = batch.rateMatching();
        long fixedBits = (long) task.levels() * matching.sent() - freeBits;
        words.read(bits);
        return -(format.payloadBits() + fixedBits) * LN_2 - words.logPrior(matching);
    }

    private void extract(long[] bits) {
        Arrays.fill(payload, 0);
        coder.extract(bits, payload);
    }
}
