package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Code;
import io.polarshape.api.Mapping;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a frame's bits form symbols. A <em>slot</em> is one bit of one label: {@code symbol * bits() + bit}.
 *
 * @param mapping how labels select points
 * @param isAxis whether two symbols in a row are the axes of one complex point. The code then sees one symbol, whose
 *     bits belong to the two in turn, as in TS 38.211
 * @param ranking the bits of a label, the one that the code should trust most first
 * @param length the bits of a codeword
 */
record Signals(Mapping mapping, boolean isAxis, List<Integer> ranking, int length) {
    /** The bits of {@code last} rank below all others. */
    static Signals of(BicmModem modem, Mapping mapping, int last) {
        List<Integer> ranking = LabelGeometry.mostReliableFirst(modem.constellation(), mapping).stream()
                .sorted(Comparator.comparingInt(bit -> (last >>> bit) & 1))
                .toList();
        return new Signals(mapping, modem.constellation().isAxis(), ranking, modem.codeBits());
    }

    /** The bits of a label. */
    int bits() {
        return ranking.size();
    }

    Code.Shape shape(int inputs, int systematic) {
        List<Integer> levels = isAxis
                ? ranking.stream()
                        .flatMap(bit -> Stream.of(2 * bit, 2 * bit + 1))
                        .toList()
                : ranking;
        return new Code.Shape(inputs, length, levels, systematic);
    }

    /** For each slot its bit of the codeword, given that bit for each place in the order of sending. */
    int[] placement(int[] order) {
        return !isAxis
                ? order
                : IntStream.range(0, length)
                        .map(slot -> {
                            int symbol = slot / bits();
                            return order[symbol / 2 * 2 * bits() + 2 * (slot % bits()) + symbol % 2];
                        })
                        .toArray();
    }
}
