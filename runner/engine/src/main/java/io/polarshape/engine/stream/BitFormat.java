package io.polarshape.engine.stream;

import io.polarshape.api.Bits;
import io.polarshape.engine.InputException;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.binary.NpyHeader;
import io.polarshape.engine.config.matlab.MatFile;
import io.polarshape.engine.config.matlab.MatPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The kinds of file that hold frames of bare bits, with bit 0 of each frame first. */
enum BitFormat {
    /** A frame a line, with its digits run together. */
    TEXT,
    /** A frame a line, with commas. */
    CSV,
    /** An array of shape (frames, data bits). */
    NPY,
    /** A matrix of MATLAB's with a frame a row. */
    MAT;

    static BitFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return MatPath.matches(file) ? MAT : name.endsWith(".npy") ? NPY : name.endsWith(".csv") ? CSV : TEXT;
    }

    /** The same for a file that is to be written. */
    static BitFormat ofOutput(Path file) {
        MatPath.requireWholeFile(file, MatBits.NAME);
        return of(file);
    }

    /** Whether the file states the number of frames first, so that it is written by {@link #writeSpooled}. */
    boolean isArray() {
        return this == NPY || this == MAT;
    }

    /** Writes a spool's first {@code frames}. {@code pulse} runs now and then, and may end the work by throwing. */
    void writeSpooled(Path file, OutputStream out, FrameSpool spool, long frames, Runnable pulse) throws IOException {
        if (this == MAT) {
            MatBits.write(file, out, spool, frames, pulse);
            return;
        } else if (this == NPY) {
            out.write(NpyHeader.writeBytes(frames, spool.dataBits()));
        }
        for (long frame = 0; frame < frames; frame++) {
            out.write(bytes(spool.next(), spool.dataBits()));
            pulse.run();
        }
    }

    /** Adds a file's bits to {@code frames}. It is refused unless they are one whole frame or more. */
    void read(Path file, FrameSpool frames, Consumer<String> notices) {
        Optional<MatFile> variables = this == MAT ? MatFile.read(file, notices) : Optional.empty();
        try (InputStream in = TextFiles.opening(MatPath.of(file).file(), stream -> stream)) {
            if (variables.isPresent()) {
                MatBits.read(variables.get(), frames, notices);
            } else if (this == NPY) {
                readArray(in, file, frames);
            } else {
                TextBits.read(in, file, frames, notices);
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static void readArray(InputStream in, Path file, FrameSpool frames) throws IOException {
        NpyHeader header = NpyHeader.read(in, file);
        int dataBits = frames.dataBits();
        List<Long> shape = header.axes();
        String described = file + ": the array has the shape " + header.shapeText();
        if (header.isComplex()) {
            throw new InputException(file + ": the array is complex, as symbols are; it must hold the bits 0 and 1");
        } else if (header.values() == 0) {
            throw new InputException(described + ", so it holds no bits");
        } else if (shape.size() > 2 || (shape.size() == 2 && shape.get(1) != dataBits)) {
            throw new InputException(described + ", and this code needs (frames, " + dataBits + ") or a flat array"
                    + (shape.size() == 2 && shape.get(0) == dataBits ? "; transpose it" : ""));
        } else if (header.values() % dataBits != 0) {
            throw new InputException(file + ": the array has " + FrameSpool.misfit(header.values(), dataBits));
        }
        try (SymbolRows rows = BinaryRows.frames(file, in, header, dataBits)) {
            while (rows.next()) {
                for (int bit = 0; bit < dataBits; bit++) {
                    double value = rows.value(bit);
                    if (value != 0 && value != 1) {
                        throw rows.fault("bit " + (bit + 1) + " is " + NumberText.exact(value) + "; write 0 or 1"
                                + (value > 1 ? ", and spread bytes with numpy.unpackbits" : ""));
                    }
                    frames.add((int) value);
                }
            }
        }
    }

    /** A frame as the file holds it. */
    byte[] bytes(long[] data, int dataBits) {
        int step = this == CSV ? 2 : 1;
        byte[] bytes = new byte[step * dataBits + (this == TEXT ? 1 : 0)];
        for (int bit = 0; bit < dataBits; bit++) {
            bytes[step * bit] = (byte) (Bits.get(data, bit) + (this == NPY ? 0 : '0'));
            if (this == CSV) {
                bytes[step * bit + 1] = ',';
            }
        }
        if (this != NPY) {
            bytes[bytes.length - 1] = '\n';
        }
        return bytes;
    }
}
