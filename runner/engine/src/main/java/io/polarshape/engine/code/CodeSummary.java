package io.polarshape.engine.code;

import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Precision;
import io.polarshape.engine.experiment.ExperimentWriter;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A code in a screenful of text. */
public final class CodeSummary {
    /** Longer tables and lists are left to the saved code. */
    private static final int MOST_POINTS = 32;

    private static final int MOST_CHARACTERS = 60;

    private CodeSummary() {}

    public static List<String> lines(Code code) {
        List<String> lines = new ArrayList<>(settings(code));
        lines.add("");
        lines.addAll(levels(code.design().layout()));
        if (code.realized().length <= MOST_POINTS) {
            lines.add("");
            lines.addAll(points(code));
        }
        return lines;
    }

    private static List<String> settings(Code code) {
        Scheme scheme = code.parts().scheme();
        FrameFormat format = code.format();
        Map<String, Object> plain = ExperimentWriter.plain(scheme.withRoles(Optional.empty()));
        List<String> lines = new ArrayList<>();
        lines.add(row("scheme", scheme.label()));
        lines.add(row(
                "frame",
                format(
                        "%d symbols, %d data bits (%s a symbol), %s",
                        format.length(), format.dataBits(), Numbers.text(format.rate()), scheme.crc())));
        for (Kind kind : Kind.values()) {
            Object plugin = plain.get(kind.key());
            if (plugin != null && (kind != Kind.CONSTRUCTION || scheme.roles().isEmpty())) {
                lines.add(row(kind.key(), text(plugin)));
            }
        }
        lines.add(row("frozen", format.dynamicFrozen() ? "dynamic" : "zero"));
        if (code.parts().channel().hasSnr()) {
            lines.add(row("design-snr", Numbers.text(scheme.designSnrDb().orElseThrow()) + " dB"));
        }
        lines.add(row("receiver", text(code.receiverPrecision())));
        double[] target = code.design().target();
        double targetEnergy =
                Distributions.mean(target, code.parts().constellation().energies());
        lines.add(row("energy", format("%.4g sent, %.4g in the target", code.energy(), targetEnergy)));
        lines.add(row(
                "entropy",
                format(
                        "%.4f bit sent, %.4f in the target",
                        Distributions.entropy(code.realized()), Distributions.entropy(target))));
        return lines;
    }

    private static List<String> levels(Layout layout) {
        List<String> lines = new ArrayList<>(List.of("level   frozen     data  shaping"));
        int[][] counts = new int[layout.levels()][Layout.Use.values().length];
        for (int bit = 0; bit < layout.size(); bit++) {
            counts[bit / layout.length()][layout.use(bit).ordinal()]++;
        }
        for (int level = 0; level < counts.length; level++) {
            lines.add(format("%5d", level + 1)
                    + Arrays.stream(counts[level])
                            .mapToObj(count -> format("%9d", count))
                            .collect(Collectors.joining()));
        }
        return lines;
    }

    private static List<String> points(Code code) {
        boolean complex = code.parts().constellation().isComplex();
        String place = complex ? "%18s" : "%8s";
        List<String> lines = new ArrayList<>(List.of(format(place, "point") + "   target  realized"));
        double[][] points = CodeFile.points(code.parts().constellation());
        for (int point = 0; point < points.length; point++) {
            String name = format("%.4g", points[point][0]) + (complex ? format(" %+.4gi", points[point][1]) : "");
            lines.add(format(place + "%9.4f%10.4f", name, code.design().target()[point], code.realized()[point]));
        }
        return lines;
    }

    private static String text(Precision precision) {
        return precision.equals(Precision.EXACT)
                ? "floating point"
                : precision.bits() + "-bit numbers, " + Numbers.text(precision.scale()) + " steps a nat";
    }

    private static String text(Object value) {
        if (value instanceof Map<?, ?> settings) {
            return settings.entrySet().stream()
                    .map(setting -> setting.getKey() + ": " + text(setting.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        String text = value instanceof Double number ? Numbers.text(number) : String.valueOf(value);
        return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text;
    }

    private static String row(String name, String value) {
        return format("%-15s%s", name, value);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
