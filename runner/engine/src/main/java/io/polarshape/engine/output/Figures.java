package io.polarshape.engine.output;

import io.polarshape.engine.AtomicFiles;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.output.plot.Chart;
import io.polarshape.engine.output.plot.ChartFiles;
import io.polarshape.engine.output.plot.Pgfplots;
import io.polarshape.engine.run.RunResults;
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
    static void writeRun(RunResults results, Path folder, Consumer<String> notices) throws IOException {
        List<Trace> traces = Trace.of(results);
        AtomicFiles.write(folder.resolve("report.html"), ReportPage.of(results, traces));
        Map<Path, Chart> charts = new LinkedHashMap<>();
        charts.put(folder.resolve("fer"), ErrorCharts.fer(results.name(), traces));
        charts.put(folder.resolve("ber"), ErrorCharts.ber(results.name(), traces));
        ChartFiles.write(charts, notices);
    }

    /** Writes a run's plots as pgfplots source: {@code fer.tex} and {@code ber.tex}. */
    static void writePgfplots(RunResults results, Path folder) throws IOException {
        List<Trace> traces = Trace.of(results);
        AtomicFiles.write(folder.resolve("fer.tex"), Pgfplots.of(ErrorCharts.fer(results.name(), traces)));
        AtomicFiles.write(folder.resolve("ber.tex"), Pgfplots.of(ErrorCharts.ber(results.name(), traces)));
    }

    /** Draws a saved code's charts into files whose names start with {@code stem}, and returns those. */
    public static List<Path> writeDesign(SavedCode code, Path stem, boolean png, Consumer<String> notices)
            throws IOException {
        Map<Path, Chart> charts = new LinkedHashMap<>();
        DesignCharts.of(code)
                .forEach((name, chart) -> charts.put(stem.resolveSibling(stem.getFileName() + "-" + name), chart));
        return png ? ChartFiles.write(charts, notices) : ChartFiles.writeSvg(charts);
    }
}
