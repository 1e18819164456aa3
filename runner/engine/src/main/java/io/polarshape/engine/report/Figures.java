package io.polarshape.engine.report;

import io.polarshape.engine.results.RunResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Writes the program's figures. */
public final class Figures {
    private Figures() {}

    /** Writes a run's FER and BER plots as SVG and PNG, and {@code report.html}. */
    public static void writeRun(RunResults results, Path folder, Consumer<String> notices) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** Writes a run's plots as pgfplots source. */
    public static void writePgfplots(RunResults results, Path folder) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** Draws a saved code's bit channels and distributions into files whose names start with {@code stem}. */
    public static List<Path> writeDesign(String codeJson, Path stem, Consumer<String> notices) throws IOException {
        throw new UnsupportedOperationException();
    }
}
