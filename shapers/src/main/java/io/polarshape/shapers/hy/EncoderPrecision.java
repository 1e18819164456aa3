package io.polarshape.shapers.hy;

import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Layout;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Precision;
import io.polarshape.api.RateMatching;
import io.polarshape.api.support.ListEncoder;
import io.polarshape.api.support.SavedState;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Chooses the number format of a list encoder, by encoding the same few payloads in each that the decoder offers.
 *
 * <p>A word costs ln(P(likeliest word) / P(word)). For a Boltzmann target that is proportional to its energy above the
 * least, so a ratio of mean costs bounds the ratio of energies; and it serves any other target too.
 */
final class EncoderPrecision {
    private static final String BITS_KEY = "encoder-bits";
    private static final String SCALE_KEY = "encoder-scale";

    /** 0.01 dB. */
    private static final double TOLERATED_RATIO = 1.0023;

    private static final int TRIAL_SYMBOLS = 8192;
    private static final int MOST_TRIAL_FRAMES = 256;

    /** What a word of probability 0 costs: far more than any other, but finite, so that sums still compare. */
    private static final double FORBIDDEN_COST = 50;

    private final Decoder decoder;
    private final DecodingTask task;
    private final Layout layout;
    private final long[][] payloads;
    private final double[] costs;

    private EncoderPrecision(Decoder decoder, DecodingTask task, Layout layout, RandomGenerator random) {
        this.decoder = decoder;
        this.task = task;
        this.layout = layout;
        int payloadBits = layout.bits(Layout.Use.DATA).length;
        int frames = Math.max(1, Math.min(MOST_TRIAL_FRAMES, TRIAL_SYMBOLS / layout.length()));
        payloads = new long[frames][Bits.allocate(payloadBits).length];
        for (long[] payload : payloads) {
            Bits.randomize(payload, payloadBits, random);
        }
        double likeliest = Arrays.stream(task.prior()).max().orElseThrow();
        costs = Arrays.stream(task.prior())
                .map(probability -> Math.min(FORBIDDEN_COST, StrictMath.log(likeliest / probability)))
                .toArray();
    }

    /** Returns the best scale of the narrowest width that shapes as well as the decoder's safe format. */
    static Precision choose(Decoder decoder, DecodingTask task, Layout layout, RandomGenerator random) {
        List<Precision> offered = decoder.precisions(task);
        Precision safe = offered.get(offered.size() - 1);
        if (offered.size() == 1) {
            return safe;
        }
        EncoderPrecision trial = new EncoderPrecision(decoder, task, layout, random);
        double least = Math.nextUp(trial.cost(safe) * TOLERATED_RATIO);
        Precision best = safe;
        boolean found = false;
        for (Precision candidate : offered.subList(0, offered.size() - 1)) {
            if (found && candidate.bits() != best.bits()) {
                break;
            }
            double cost = trial.cost(candidate);
            if (cost < least) {
                least = cost;
                best = candidate;
                found = true;
            }
        }
        return best;
    }

    private double cost(Precision precision) {
        long[][] bits = new long[payloads.length][Bits.allocate(layout.size()).length];
        new ListEncoder(decoder, task, precision, layout, false)
                .encodeAll(payloads, new long[payloads.length], payloads.length, bits);
        int[] words = new int[layout.length()];
        RateMatching matching = layout.rateMatching();
        double sum = 0;
        for (long[] frame : bits) {
            PolarTransform.apply(frame, layout.length());
            PolarTransform.toWords(frame, layout.levels(), layout.length(), words, 0);
            for (int place = 0; place < matching.sent(); place++) {
                sum += costs[words[matching.firstSent() + place]];
            }
        }
        return sum;
    }

    /** Adds a format to a state. The scale is written the same way by every JDK, and reads back exactly. */
    static void save(Precision precision, Map<String, String> state) {
        state.put(BITS_KEY, Integer.toString(precision.bits()));
        state.put(
                SCALE_KEY,
                new BigDecimal(precision.scale())
                        .round(new MathContext(17))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    static Precision load(Map<String, String> state) {
        return new Precision(
                SavedState.read(state, BITS_KEY, Integer::parseInt),
                SavedState.read(state, SCALE_KEY, EncoderPrecision::parseScale));
    }

    private static double parseScale(String text) {
        double scale = Double.parseDouble(text);
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException(text);
        }
        return scale;
    }
}
