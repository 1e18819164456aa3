package io.polarshape.engine.stream;

import io.polarshape.engine.AtomicFiles;
import io.polarshape.engine.Axes;
import io.polarshape.engine.InputException;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.binary.NpyHeader;
import io.polarshape.engine.config.binary.NumberType;
import io.polarshape.engine.config.matlab.MatPath;
import io.polarshape.engine.stream.sigmf.RecordingFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The kinds of symbol file, each with its extensions, which are also its names for {@code --format}. The commands, the
 * library and their messages follow this list, so a new format is one more constant here.
 */
enum SymbolFormat {
    TXT("txt", numbers -> line(numbers, " "), LyingRows::orUpright),
    CSV("csv", numbers -> line(numbers, ","), LyingRows::orUpright),
    NPY("npy", SymbolFormat::doubles, BinaryRows::npy) {
        @Override
        void write(Path file, long count, boolean complex, AtomicFiles.Content symbols) {
            AtomicFiles.write(file, out -> {
                out.write(NpyHeader.write(count, complex));
                symbols.writeTo(out);
            });
        }
    },
    MAT("mat", SymbolFormat::doubles, MatRows::open) {
        @Override
        void write(Path file, long count, boolean complex, AtomicFiles.Content symbols) {
            MatSymbols.write(file, count, complex, symbols);
        }
    },
    F32(
            "f32",
            SymbolFormat::floats,
            (file, wanted, notices) -> BinaryRows.raw(file, NumberType.FLOAT32, false, wanted)),
    CF32(
            "cf32 cfile fc32",
            numbers -> floats(Arrays.copyOf(numbers, 2)),
            (file, wanted, notices) -> BinaryRows.raw(file, NumberType.FLOAT32, true, wanted)),
    CS16(
            "cs16 sc16",
            SymbolFormat::shorts,
            (file, wanted, notices) -> BinaryRows.raw(file, NumberType.INT16, true, wanted)) {
        @Override
        double unit(Axes axes) {
            return RowShape.fullScale(axes.points());
        }
    },
    /** Has no name of its own: it is what {@code --format cs16} means for the metadata of a recording. */
    SIGMF_CS16("", SymbolFormat::shorts, BinaryRows::sigmf) {
        @Override
        double unit(Axes axes) {
            return CS16.unit(axes);
        }

        @Override
        void write(Path file, long count, boolean complex, AtomicFiles.Content symbols) {
            RecordingFiles.of(file).write("ci16_le", symbols);
        }
    },
    SIGMF("sigmf-meta sigmf-data sigmf", SymbolFormat::floats, BinaryRows::sigmf) {
        @Override
        void write(Path file, long count, boolean complex, AtomicFiles.Content symbols) {
            RecordingFiles.of(file).write(complex ? "cf32_le" : "rf32_le", symbols);
        }
    };

    private interface Opener {
        SymbolRows open(Path file, RowShape wanted, Consumer<String> notices);
    }

    private final String names;
    private final Function<double[], byte[]> writer;
    private final Opener reader;

    /** The writer gets a real point as one number, and a complex one as two. */
    SymbolFormat(String names, Function<double[], byte[]> writer, Opener reader) {
        this.names = names;
        this.writer = writer;
        this.reader = reader;
    }

    static SymbolFormat of(Path file) {
        String name = MatPath.of(file).file().toString();
        return find(name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "")
                .orElseThrow(
                        () -> new InputException(file + ": a symbol file's extension tells its format; use one of ."
                                + allNames().stream()
                                        .filter(extension -> !extension.equals("sigmf"))
                                        .collect(Collectors.joining(", ."))
                                + ", or name the format with --format"));
    }

    static SymbolFormat named(String name) {
        return find(name.startsWith(".") ? name.substring(1) : name)
                .orElseThrow(() -> new InputException("--format: " + Suggestions.unknown("format", name, allNames())));
    }

    /** What this choice of {@code --format} means for a file. The metadata of a recording never holds samples. */
    SymbolFormat forFile(Path file) {
        if (this == SIGMF || !RecordingFiles.isMetadata(file)) {
            return this;
        } else if (this == CS16) {
            return SIGMF_CS16;
        }
        throw new InputException(file + ": this names a SigMF recording, which states its own type; leave --format out,"
                + " or give --format cs16 to write 16-bit integers");
    }

    private static Optional<SymbolFormat> find(String name) {
        return Arrays.stream(values())
                .filter(format -> format.names().anyMatch(name.toLowerCase(Locale.ROOT)::equals))
                .findFirst();
    }

    private static List<String> allNames() {
        return Arrays.stream(values()).flatMap(SymbolFormat::names).toList();
    }

    private Stream<String> names() {
        return Stream.of(names.split(" ")).filter(name -> !name.isEmpty());
    }

    /** Writes a file whole or not at all. {@code symbols} gives the {@link #bytes} of {@code count} symbols in turn. */
    void write(Path file, long count, boolean complex, AtomicFiles.Content symbols) {
        AtomicFiles.write(file, symbols);
    }

    /** The coordinate that the writer gets as 1. */
    double unit(Axes axes) {
        return 1;
    }

    /** A symbol as the file holds it. */
    byte[] bytes(Axes axes, int symbol) {
        double unit = unit(axes);
        double[] numbers = {axes.real(symbol) / unit, axes.imaginary(symbol) / unit};
        return writer.apply(Arrays.copyOf(numbers, axes.isComplex() ? 2 : 1));
    }

    /** Opens a file for reading; {@code notices} gets a line for each judgement on what it holds. */
    SymbolRows open(Path file, RowShape wanted, Consumer<String> notices) {
        return reader.open(file, wanted, notices);
    }

    private static byte[] line(double[] numbers, String separator) {
        return Arrays.stream(numbers)
                .mapToObj(NumberText::exact)
                .collect(Collectors.joining(separator, "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] doubles(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(numbers).forEach(bytes::putDouble);
        return bytes.array();
    }

    private static byte[] floats(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(numbers).forEach(number -> bytes.putFloat((float) number));
        return bytes.array();
    }

    /** I and Q, from fractions of full scale. */
    private static byte[] shorts(double[] fractions) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(fractions).forEach(part -> bytes.putShort((short) Math.rint(Math.scalb(part, Short.SIZE - 1))));
        return bytes.array();
    }
}
