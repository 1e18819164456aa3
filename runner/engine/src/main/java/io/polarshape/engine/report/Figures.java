package io.polarshape.engine.report;

import io.polarshape.engine.plot.Chart;
import io.polarshape.engine.plot.ChartFiles;
import io.polarshape.engine.plot.Pgfplots;
import io.polarshape.engine.results.RunResults;
import io.polarshape.engine.text.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the program's figures. */
public final class Figures {
    private Figures() {}

    /** Writes a run's FER and BER plots as SVG and PNG, and {@code report.html}. */
    public static void writeRun(RunResults results, Path folder, Consumer<String> notices) throws IOException {
        List<Trace> traces = Trace.of(results);
        AtomicFiles.write(folder.resolve("report.html"), ReportPage.of(results, traces));
        Map<Path, Chart> charts = new LinkedHashMap<>();
        charts.put(folder.resolve("fer"), ErrorCharts.fer(results.name(), traces));
        charts.put(folder.resolve("ber"), ErrorCharts.ber(results.name(), traces));
        ChartFiles.write(charts, notices);
    }

    /** Writes a run's plots as pgfplots source: {@code fer.tex} and {@code ber.tex}. */
    public static void writePgfplots(RunResults results, Path folder) throws IOException {
        List<Trace> traces = Trace.of(results);
        AtomicFiles.write(folder.resolve("fer.tex"), Pgfplots.of(ErrorCharts.fer(results.name(), traces)));
        AtomicFiles.write(folder.resolve("ber.tex"), Pgfplots.of(ErrorCharts.ber(results.name(), traces)));
    }

    /**
     * Draws a saved code's bit channels and distributions into files whose names start with {@code stem}, and returns
     * them. A code for which no construction ran has no bit channels to draw.
     */
    public static List<Path> writeDesign(String codeJson, Path stem, boolean png, Consumer<String> notices)
            throws IOException {
        DesignCharts design = new DesignCharts(SavedCode.parse(codeJson));
        Map<Path, Chart> charts = new LinkedHashMap<>();
        design.bitChannels()
                .ifPresent(chart -> charts.put(stem.resolveSibling(stem.getFileName() + "-bit-channels"), chart));
        charts.put(stem.resolveSibling(stem.getFileName() + "-distribution"), design.distribution());
        return png ? ChartFiles.write(charts, notices) : ChartFiles.writeSvg(charts);
    }
}
