package io.polarshape.engine.modem.multilevel;

import com.google.common.primitives.Doubles;
import io.polarshape.api.BitChannels;
import io.polarshape.api.Mapping;
import io.polarshape.api.ModemContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the construction at a design SNR. The result is remembered, since a search asks for it again and again. */
record Ranking(MultilevelModem modem, ModemContext context, double snrDb) {
    private static final int CONSTRUCTION_STREAM = 1;

    BitChannels of(Mapping mapping, double[] target) {
        int length = modem.rateMatching(mapping).length();
        List<Object> question = List.of(
                modem.construction(),
                modem.information(),
                snrDb,
                modem.rateMatching(mapping),
                mapping.parts(),
                IntStream.range(0, mapping.order()).mapToObj(mapping::label).toList(),
                Doubles.asList(target.clone()));
        return context.remember(question, BitChannels.class, () -> {
            SampledChannel channel = new SampledChannel(modem, mapping, target, snrDb);
            BitChannels found = modem.construction().rank(channel, length, context.random(CONSTRUCTION_STREAM));
            return checked(found, length * mapping.levels());
        });
    }

    private BitChannels checked(BitChannels found, int bits) {
        int[] each = IntStream.range(0, bits).toArray();
        if (found.sourceEntropies().length != bits
                || found.equivocations().length != bits
                || !Arrays.equals(
                        Arrays.stream(found.mostBiasedFirst()).sorted().toArray(), each)
                || !Arrays.equals(
                        Arrays.stream(found.mostReliableFirst()).sorted().toArray(), each)) {
            throw context.blame("construction", "it must rank each of the " + bits + " bit channels once");
        }
        if (!Arrays.stream(Doubles.concat(found.sourceEntropies(), found.equivocations()))
                .allMatch(Double::isFinite)) {
            throw context.blame("construction", "every entropy must be a number from 0 to 1");
        }
        return found;
    }
}
