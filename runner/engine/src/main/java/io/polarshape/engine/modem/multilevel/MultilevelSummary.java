package io.polarshape.engine.modem.multilevel;

import com.google.common.primitives.Doubles;
import io.polarshape.api.DesignPlot;
import io.polarshape.api.DesignPlot.Trace;
import io.polarshape.api.DesignSummary;
import io.polarshape.api.Fields;
import io.polarshape.api.Layout;
import io.polarshape.api.Layout.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A multilevel code's table of roles and its plot of the bit channels. Both follow from the saved state alone. */
public final class MultilevelSummary {
    /** Up to here each bit channel gets a marker in its place. More would be a smear, so they are sorted. */
    private static final int MOST_MARKED_BITS = 1024;

    /** The steps across a sorted plot, which so stays small at any length. */
    private static final int STEPS = 400;

    private static final String GIVEN_OUTPUT = "H(U | past, Y)";
    private static final String GIVEN_PAST = "H(U | past)";

    private final Layout layout;
    private final double[] equivocations;
    private final double[] sourceEntropies;

    private MultilevelSummary(Layout layout, Fields state) {
        this.layout = layout;
        equivocations = state.numbers(MultilevelState.EQUIVOCATIONS);
        sourceEntropies = state.numbers(MultilevelState.SOURCE_ENTROPIES);
    }

    /** A code for which no construction ran has no plot. */
    public static DesignSummary of(Fields state) {
        Layout layout = MultilevelState.layout(state);
        int unsent = layout.rateMatching().unsent();
        List<String> heads = List.of("level", "frozen", "data", "shaping", "unsent");
        List<List<String>> table = new ArrayList<>(List.of(heads.subList(0, heads.size() - (unsent > 0 ? 0 : 1))));
        for (int level = 0; level < layout.levels(); level++) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(level + 1)));
            for (Use use : Use.values()) {
                row.add(Long.toString(bits(layout, level, use).count()));
            }
            if (unsent > 0) {
                row.add(Integer.toString(unsent));
            }
            table.add(row);
        }
        boolean ranked = state.has(MultilevelState.EQUIVOCATIONS);
        return new DesignSummary(table, ranked ? List.of(new MultilevelSummary(layout, state).plot()) : List.of());
    }

    private static IntStream bits(Layout layout, int level, Use use) {
        return IntStream.range(level * layout.length(), (level + 1) * layout.length())
                .filter(bit -> layout.use(bit) == use && layout.rateMatching().isSent(bit));
    }

    private int[] bits(Use use) {
        return Arrays.stream(layout.bits(use))
                .filter(layout.rateMatching()::isSent)
                .toArray();
    }

    private DesignPlot plot() {
        boolean sorted = layout.size() > MOST_MARKED_BITS;
        List<Trace> traces = new ArrayList<>();
        for (Use use : List.of(Use.DATA, Use.FROZEN, Use.SHAPING)) {
            int count = bits(use).length;
            String group = String.format(Locale.ROOT, "%s (%,d)", name(use), count);
            if (count > 0) {
                traces.addAll(
                        sorted
                                ? sorted(use, group, GIVEN_OUTPUT, equivocations)
                                : inPlace(use, group, GIVEN_OUTPUT, equivocations));
                traces.addAll(
                        sorted
                                ? sorted(use, group, GIVEN_PAST, sourceEntropies)
                                : inPlace(use, group, GIVEN_PAST, sourceEntropies));
            }
        }
        int length = layout.length();
        List<DesignPlot.Section> levels = IntStream.range(0, layout.levels())
                .mapToObj(level -> new DesignPlot.Section(
                        (layout.levels() > 4 ? "" : "level ") + (level + 1),
                        level * length - 0.5,
                        (level + 1) * length - 0.5))
                .toList();
        String order = sorted ? "sorted by role and entropy" : "in decoding order";
        String xLabel = String.format(Locale.ROOT, "%,d bit channels a level, %s", length, order);
        return new DesignPlot("bit-channels", "bit channels", xLabel, "Entropy (bit)", traces, levels);
    }

    private List<Trace> inPlace(Use use, String group, String quantity, double[] entropies) {
        int[] bits = bits(use);
        List<String> tips = Arrays.stream(bits)
                .mapToObj(bit -> String.format(
                        Locale.ROOT,
                        "Level %d, index %d: %s\nH(U | past, Y) = %.4f\nH(U | past) = %.4f",
                        bit / layout.length() + 1,
                        bit % layout.length(),
                        name(use),
                        equivocations[bit],
                        sourceEntropies[bit]))
                .toList();
        double[] values = Arrays.stream(bits).mapToDouble(bit -> entropies[bit]).toArray();
        return List.of(new Trace(
                group, quantity, false, Arrays.stream(bits).asDoubleStream().toArray(), values, tips));
    }

    /** Within a level the roles follow one another, and each role's entropies fall. */
    private List<Trace> sorted(Use use, String group, String quantity, double[] entropies) {
        List<Trace> lines = new ArrayList<>();
        int stride = Math.max(1, layout.size() / STEPS);
        for (int level = 0; level < layout.levels(); level++) {
            long start = (long) level * layout.length();
            for (Use earlier : Arrays.copyOf(Use.values(), use.ordinal())) {
                start += bits(layout, level, earlier).count();
            }
            double[] falling =
                    bits(layout, level, use).mapToDouble(bit -> entropies[bit]).toArray();
            Doubles.sortDescending(falling);
            List<Long> places = new ArrayList<>();
            List<Double> values = new ArrayList<>();
            int shown = -stride;
            for (int rank = 0; rank < falling.length; rank++) {
                if (rank - shown >= stride || rank == falling.length - 1 || falling[shown] - falling[rank] > 0.01) {
                    places.add(start + rank);
                    values.add(falling[rank]);
                    shown = rank;
                }
            }
            lines.add(new Trace(group, quantity, true, Doubles.toArray(places), Doubles.toArray(values), List.of()));
        }
        return lines;
    }

    private static String name(Use use) {
        return use == Use.DATA ? "data and CRC" : MultilevelState.key(use);
    }
}
