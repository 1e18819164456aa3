package io.polarshape.engine.output;

import com.google.common.base.Ascii;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.Distributions;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Precision;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.YamlWriter;
import io.polarshape.engine.modem.SavedCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code design} prints and the report shows of a saved code. */
public final class CodeSummary {
    /** Longer tables and values are left to the saved code. */
    private static final int MOST_POINTS = 32;

    private static final int MOST_CHARACTERS = 160;

    /** The scheme's name and the line on the frame tell most of these. */
    private static final Set<String> UNLISTED_KEYS =
            Set.of(Keys.NAME, Keys.SWEPT, Keys.LENGTH, Keys.RATE, Keys.CRC, Keys.DESIGN_SEED, Keys.ROLES);

    private CodeSummary() {}

    /** A screenful of text. */
    public static List<String> lines(SavedCode code) {
        List<String> lines = new ArrayList<>(List.of(NumberText.format("%-15s%s", "scheme", code.label())));
        facts(code).forEach((name, value) -> lines.add(NumberText.format("%-15s%s", name, value)));
        lines.addAll(columns(code.summary().table()));
        lines.addAll(columns(code.points().size() <= MOST_POINTS ? points(code) : List.of()));
        return lines;
    }

    /** The frame, the scheme's other keys as an experiment has them, and what the design found. */
    static Map<String, String> facts(SavedCode code) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "frame",
                NumberText.format(
                        "%d symbols, %d data bits (%s a symbol)%s",
                        code.length(),
                        code.dataBits(),
                        NumberText.exact(code.rate()),
                        code.scheme().containsKey(Keys.CRC) ? ", " + code.crc() : ""));
        code.scheme()
                .forEach(
                        (key, value) -> facts.put(key, Ascii.truncate(YamlWriter.flow(value), MOST_CHARACTERS, "...")));
        facts.keySet().removeAll(UNLISTED_KEYS);
        facts.computeIfPresent(DesignSnr.KEY, (key, value) -> value + " dB");
        if (code.hasGivenRoles()) {
            facts.remove(Kind.CONSTRUCTION.key());
        }
        ModemDesign design = code.design();
        Precision precision = design.precision();
        facts.put(
                "receiver",
                precision.equals(Precision.EXACT)
                        ? "floating point"
                        : precision.bits() + "-bit numbers, " + NumberText.exact(precision.scale()) + " steps a nat");
        double[] energies =
                code.points().stream().mapToDouble(DesignCharts::energy).toArray();
        int axes = code.hasAxis() ? 2 : 1;
        facts.put(
                "energy",
                NumberText.format(
                        "%.4g sent, %.4g in the target",
                        code.energy(), axes * Distributions.mean(design.target(), energies)));
        facts.put(
                "entropy",
                NumberText.format(
                        "%.4f bit sent, %.4f in the target",
                        axes * Distributions.entropy(design.realized()),
                        axes * Distributions.entropy(design.target())));
        return facts;
    }

    private static List<List<String>> points(SavedCode code) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(code.hasAxis() ? "I or Q" : "point", "target", "realized")));
        ModemDesign design = code.design();
        for (double[] point : code.points()) {
            int index = rows.size() - 1;
            rows.add(List.of(
                    NumberText.format(code.isComplex() && !code.hasAxis() ? "%.4g %+.4gi" : "%.4g", point[0], point[1]),
                    NumberText.format("%.4f", design.target()[index]),
                    NumberText.format("%.4f", design.realized()[index])));
        }
        return rows;
    }

    /** After an empty line, the rows with each column aligned to the right. */
    private static List<String> columns(List<List<String>> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        String layout = IntStream.range(0, rows.get(0).size())
                .map(column ->
                        rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max))
                .mapToObj(width -> "%" + width + "s")
                .collect(Collectors.joining("   "));
        return Stream.concat(Stream.of(""), rows.stream().map(row -> NumberText.format(layout, row.toArray())))
                .toList();
    }
}
