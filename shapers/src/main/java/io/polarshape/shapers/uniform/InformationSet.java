package io.polarshape.shapers.uniform;

import io.polarshape.api.Bits;
import io.polarshape.api.Design;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Systematic;
import io.polarshape.api.support.LinearCoder;
import io.polarshape.shapers.roles.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Bits of x that can take any values, in a code whose frozen bits are parities. The places of the data bits in u need not
 * be such a set, so Gaussian elimination finds one, and takes those places wherever it can.
 */
final class InformationSet {
    /** The elimination takes cubic time, and each thread does it. */
    private static final int MOST_BITS = 2048;

    private final int[] places;
    /** For each place, the u of the codeword that is 1 there and 0 at the others. */
    private final long[][] rows;

    InformationSet(Design design) {
        Layout layout = design.layout();
        int[] dataBits = layout.bits(Layout.Use.DATA);
        List<long[]> open = generator(design, dataBits.length);
        List<long[]> all = List.copyOf(open);
        TreeMap<Integer, long[]> pivots = new TreeMap<>();
        int[] columns = IntStream.concat(Arrays.stream(dataBits), Arrays.stream(layout.bits(Layout.Use.FROZEN)))
                .filter(layout.rateMatching()::isSent)
                .toArray();
        for (int column : columns) {
            open.stream().filter(row -> Bits.get(row, column) == 1).findFirst().ifPresent(pivot -> {
                open.remove(pivot);
                pivots.put(column, pivot);
                all.stream()
                        .filter(row -> row != pivot && Bits.get(row, column) == 1)
                        .forEach(row -> add(pivot, row));
            });
        }
        places = pivots.keySet().stream().mapToInt(Integer::intValue).toArray();
        rows = pivots.values().toArray(long[][]::new);
        for (long[] row : rows) {
            PolarTransform.apply(row, layout.length());
        }
    }

    static void requireSize(FrameFormat format) {
        if (format.payloadBits() > MOST_BITS) {
            throw new SettingException(
                    Systematic.KEY,
                    "a systematic code with dynamic frozen bits carries at most " + MOST_BITS + " bits, not "
                            + Fit.payload(format) + "; write \"frozen: zero\", or \"systematic: false\"");
        }
    }

    /** The x of each payload with a single 1. */
    private static List<long[]> generator(Design design, int payloadBits) {
        Shaper.Coder coder = new LinearCoder(design);
        List<long[]> generator = new ArrayList<>();
        for (int bit = 0; bit < payloadBits; bit++) {
            long[] payload = Bits.allocate(payloadBits);
            Bits.set(payload, bit, 1);
            long[] row = Bits.allocate(design.layout().size());
            coder.encode(payload, 0, row);
            PolarTransform.apply(row, design.layout().length());
            generator.add(row);
        }
        return generator;
    }

    /** In rising order. */
    int[] places() {
        return places;
    }

    /** Adds to {@code bits} the u whose x has the payload at the places. */
    void encode(long[] payload, long[] bits) {
        for (int bit = 0; bit < rows.length; bit++) {
            if (Bits.get(payload, bit) == 1) {
                add(rows[bit], bits);
            }
        }
    }

    private static void add(long[] row, long[] sum) {
        for (int word = 0; word < row.length; word++) {
            sum[word] ^= row[word];
        }
    }
}
