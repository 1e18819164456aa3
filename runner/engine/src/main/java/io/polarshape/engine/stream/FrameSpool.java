package io.polarshape.engine.stream;

import io.polarshape.api.Bits;
import io.polarshape.engine.TextFiles;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Frames of packed bits in a temporary file: first all are added, then they are read once. An array file states its size
 * before its values, and neither text nor a pipe tells that size beforehand.
 */
final class FrameSpool implements AutoCloseable {
    private static final int FRAMES_A_PULSE = 1 << 10;

    private final int dataBits;
    private final Runnable pulse;
    private final Path file;
    private final DataOutputStream out;
    private final long[] frame;
    private @Nullable DataInputStream in;
    private int filled;
    private long frames;

    /** {@code pulse} runs now and then while frames are added, and may end the work by throwing. */
    FrameSpool(int dataBits, Runnable pulse) {
        this.dataBits = dataBits;
        this.pulse = pulse;
        frame = Bits.allocate(dataBits);
        try {
            file = Files.createTempFile("polarshape", ".bits");
            out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Words on a number of bits that is no number of frames. */
    static String misfit(long bits, int dataBits) {
        return bits + " bits, which are not whole frames of " + dataBits + ": frame " + (bits / dataBits + 1)
                + " lacks " + (dataBits - bits % dataBits);
    }

    int dataBits() {
        return dataBits;
    }

    /** The whole frames added so far. */
    long frames() {
        return frames;
    }

    void add(int bit) {
        Bits.set(frame, filled++, bit);
        if (filled == dataBits) {
            filled = 0;
            add(frame);
        }
    }

    void add(long[] data) {
        try {
            for (int word = 0; word < frame.length; word++) {
                out.writeLong(data[word]);
            }
        } catch (IOException e) {
            throw failed(e);
        }
        if (++frames % FRAMES_A_PULSE == 0) {
            pulse.run();
        }
    }

    /** The next frame, from the first on. */
    long[] next() {
        long[] data = Bits.allocate(dataBits);
        try {
            if (in == null) {
                out.close();
                in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
            }
            for (int word = 0; word < data.length; word++) {
                data[word] = in.readLong();
            }
        } catch (IOException e) {
            throw failed(e);
        }
        return data;
    }

    private static UncheckedIOException failed(IOException cause) {
        return new UncheckedIOException(
                System.getProperty("java.io.tmpdir") + ": cannot keep the bits in a temporary file there: "
                        + TextFiles.reason(cause),
                cause);
    }

    @Override
    public void close() {
        try {
            try (out) {
                if (in != null) {
                    in.close();
                }
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }
}
