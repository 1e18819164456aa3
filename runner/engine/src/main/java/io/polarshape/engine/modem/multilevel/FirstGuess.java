package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Design;
import io.polarshape.api.Distributions;
import io.polarshape.api.ModemContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A design SNR from analysis alone: no construction runs and no frame is sent. */
final class FirstGuess {
    private static final double FER = 1e-3;

    /** The target depends on the design SNR, and that on the target; two rounds settle both. */
    private static final int ROUNDS = 2;

    private FirstGuess() {}

    static double designSnrDb(MultilevelModem modem, ModemContext context) {
        double[] uniform = Distributions.uniform(modem.mapping().order());
        double snrDb = new Waterfall(modem, modem.mapping(), uniform).snrDb(FER);
        for (int round = 0; round < (modem.hasCostlyTargets() ? 1 : ROUNDS); round++) {
            snrDb = waterfall(modem, context, snrDb).snrDb(FER);
        }
        return Math.round(snrDb * 10) / 10.0;
    }

    /** A shaper names its input when it asks for the construction. It gets a plain order instead, which costs nothing. */
    private static Waterfall waterfall(MultilevelModem modem, ModemContext context, double snrDb) {
        List<Waterfall> named = new ArrayList<>();
        ShaperContext shaping = new ShaperContext(modem, context, () -> snrDb, (mapping, target) -> {
            named.add(new Waterfall(modem, mapping, target.clone()));
            return lastBitsFirst(modem.rateMatching(mapping).length() * mapping.levels());
        });
        try {
            Design design = shaping.design();
            named.add(new Waterfall(modem, design.mapping(), design.target()));
        } catch (RuntimeException failure) {
            // Once the input is named, the plain order may be the cause. If it is not, the real design fails too.
            if (named.isEmpty()) {
                throw failure;
            }
        }
        return named.get(0);
    }

    private static BitChannels lastBitsFirst(int bits) {
        int[] order = IntStream.range(0, bits).map(rank -> bits - 1 - rank).toArray();
        double[] entropies =
                Arrays.stream(order).mapToDouble(rank -> (double) rank / bits).toArray();
        return new BitChannels(entropies, entropies, order, order);
    }
}
