package io.polarshape.shapers.ccdm;

import io.polarshape.api.Bits;
import io.polarshape.api.Matcher;
import io.polarshape.api.Plugin;
import io.polarshape.api.support.SavedState;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * Constant-composition distribution matching (Schulte and Böcherer 2016) by arithmetic coding in finite precision, so
 * that the time is linear in the length.
 *
 * <p>The k bits are a number in [0, 2<sup>k</sup>). Each position splits the present range into one part for each
 * symbol, in proportion to the copies left, and sends the symbol whose part holds the number. A range is
 * {@code width}·2<sup>{@code exponent}</sup> numbers long, and is cut at multiples of 2<sup>{@code exponent}</sup>.
 *
 * <p>The map is one-to-one if no range holds more numbers than there are ways to finish the sequence. Once the exponent
 * is 0, rounding to whole numbers keeps that true. Before, a cut may enlarge a part a little, and {@link #capacity}
 * leaves room for the most that all cuts together can add.
 */
public final class CcdmMatcher implements Matcher {
    private static final String COMPOSITION_KEY = "composition";

    private final int length;
    private final int[] composition;
    private final int[] left;

    /** The bits of a width: as many as let a width times a count fit a long. */
    private final int widthBits;

    private final int dataBits;

    /** Takes the composition nearest to the goal's distribution. */
    public CcdmMatcher(Goal goal) {
        length = goal.length();
        int symbols = goal.distribution().length;
        composition = goal.state().isEmpty()
                ? Composition.nearest(goal.distribution(), length)
                : SavedState.read(goal.state(), COMPOSITION_KEY, text -> Composition.parse(text, symbols, length));
        left = new int[symbols];
        widthBits = Long.numberOfLeadingZeros(length) - 1;
        dataBits = capacity();
    }

    /** Returns ⌊log₂ of the number of sequences⌋, or one less if that logarithm is within a hair of a whole number. */
    private int capacity() {
        double log2Sequences = Composition.log2Sequences(composition);
        if (log2Sequences < widthBits) {
            return Composition.sequences(composition).bitLength() - 1;
        }
        // A cut adds at most 1 to a part of width·copies/positions, and a symbol's 1/copies sum to under 1 + ln N.
        double growth = Math.scalb((double) length * composition.length * (1 + StrictMath.log(length)), 1 - widthBits);
        double roundingError = Math.scalb(log2Sequences * length, -51);
        return (int) (log2Sequences - 2 * growth - roundingError);
    }

    @Override
    public int bits() {
        return dataBits;
    }

    @Override
    public void match(long[] bits, int[] symbols) {
        System.arraycopy(composition, 0, left, 0, left.length);
        int exponent = dataBits;
        long width = 1;
        long offset = 0;
        for (int position = 0; position < length; position++) {
            int shift = refill(width, exponent);
            if (shift > 0) {
                exponent -= shift;
                width <<= shift;
                offset = (offset << shift) | Bits.read(bits, exponent, shift);
            }
            int positions = length - position;
            // ⌊width·through/positions⌋ ≤ offset, without dividing.
            long limit = (offset + 1) * positions;
            int symbol = 0;
            int through = left[0];
            while (width * through < limit) {
                through += left[++symbol];
            }
            long start = width * (through - left[symbol]) / positions;
            width = width * through / positions - start;
            offset -= start;
            left[symbol]--;
            symbols[position] = symbol;
        }
    }

    @Override
    public void dematch(int[] symbols, long[] bits) {
        System.arraycopy(composition, 0, left, 0, left.length);
        int exponent = dataBits;
        long width = 1;
        for (int position = 0; position < length && left[symbols[position]] > 0; position++) {
            int shift = refill(width, exponent);
            exponent -= shift;
            width <<= shift;
            int symbol = symbols[position];
            int before = 0;
            for (int earlier = 0; earlier < symbol; earlier++) {
                before += left[earlier];
            }
            int positions = length - position;
            long start = width * before / positions;
            width = width * (before + left[symbol]) / positions - start;
            left[symbol]--;
            add(bits, start, exponent);
        }
    }

    /** Returns how many bits of the exponent move into the width. */
    private int refill(long width, int exponent) {
        return Math.min(exponent, Long.numberOfLeadingZeros(width) - (Long.SIZE - widthBits));
    }

    /** Adds value·2<sup>exponent</sup>. The sum is the start of a range, so it never outgrows the string. */
    private static void add(long[] sum, long value, int exponent) {
        long low = value << exponent;
        long high = (value >>> 1) >>> ~exponent;
        for (int word = exponent >>> 6; (low | high) != 0; word++) {
            sum[word] += low;
            low = high + (Long.compareUnsigned(sum[word], low) < 0 ? 1 : 0);
            high = 0;
        }
    }

    /** The type check. */
    @Override
    public boolean admits(int[] symbols) {
        Arrays.fill(left, 0);
        for (int position = 0; position < length; position++) {
            left[symbols[position]]++;
        }
        return Arrays.equals(left, composition);
    }

    @Override
    public Optional<double[]> realized() {
        return Optional.of(Arrays.stream(composition)
                .mapToDouble(count -> (double) count / length)
                .toArray());
    }

    @Override
    public Map<String, String> state() {
        return Map.of(COMPOSITION_KEY, Composition.format(composition));
    }

    /** Announces the matcher. */
    public static final class Provider extends Plugin {
        /** For the service loader. */
        public Provider() {
            super("ccdm", "Constant-composition distribution matching", CcdmMatcher.class);
        }
    }
}
