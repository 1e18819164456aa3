package io.polarshape.engine.stream;

import io.polarshape.api.Bits;
import io.polarshape.api.Constellation;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.link.Receiver;
import io.polarshape.engine.link.Transmitter;
import io.polarshape.engine.text.AtomicFiles;
import io.polarshape.engine.text.InputException;
import io.polarshape.engine.text.TextFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole files through a code, in constant memory. The output appears only once it is whole and right. */
public final class FileCodec {
    /**
     * What went through.
     *
     * @param bytes of the file that the symbols carry
     * @param surplus whether a decoded file had more symbols after its last frame, which were left out
     */
    public record Summary(long bytes, long frames, long symbols, boolean surplus) {}

    /** Hears how far the work is, on the caller's thread. By throwing it ends the work, and no output is left. */
    @FunctionalInterface
    public interface Progress {
        /** {@code totalFrames} is −1 while it is not known. */
        void update(long frames, long totalFrames);
    }

    private record Encoded(byte[] symbols, long framesSoFar) {}

    private record Decoded(long[][] data, boolean[] passed) {}

    private final Code code;
    private final int length;
    private final int dataBits;
    private final int threads;
    private final Progress progress;

    public FileCodec(Code code, int threads, Progress progress) {
        this.code = code;
        this.length = code.format().length();
        this.dataBits = code.format().dataBits();
        this.threads = threads;
        this.progress = progress;
    }

    /** Refuses an output that would take an input's place, under whatever name. */
    public static void requireDistinct(Path in, Path out) {
        if (Files.isDirectory(in)) {
            throw new InputException(in + ": this is a folder; name a file");
        }
        try {
            if (Files.exists(out) && Files.isSameFile(in, out)) {
                throw new InputException(out + ": the output would overwrite the input " + in + "; name another file");
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(in, e);
        }
    }

    /** Turns any file into symbols, in the format that the extension of {@code out} names. */
    public Summary encode(Path in, Path out) {
        requireDistinct(in, out);
        SymbolFormat format = SymbolFormat.of(out);
        try (InputStream source = Files.newInputStream(in)) {
            long bytes = Files.isRegularFile(in) ? Files.size(in) : 0;
            return bytes > 0 ? encode(source, in, bytes, out, format) : encodeSpooled(source, in, out, format);
        } catch (IOException e) {
            throw TextFiles.unreadable(in, e);
        }
    }

    /** The length goes first, and a pipe does not tell it beforehand. */
    private Summary encodeSpooled(InputStream source, Path in, Path out, SymbolFormat format) {
        try {
            Path spool = Files.createTempFile("polarshape", ".data");
            try (OutputStream copy = Files.newOutputStream(spool);
                    InputStream again = Files.newInputStream(spool)) {
                return encode(again, in, source.transferTo(copy), out, format);
            } finally {
                Files.delete(spool);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(in + ": cannot copy it to a temporary file: " + TextFiles.reason(e), e);
        }
    }

    private Summary encode(InputStream source, Path in, long bytes, Path out, SymbolFormat format) {
        long frames = Framing.frames(bytes, dataBits);
        Constellation constellation = code.parts().constellation();
        byte[][] points = IntStream.range(0, constellation.order())
                .mapToObj(point -> format.bytes(constellation, point))
                .toArray(byte[][]::new);
        Framer framer = new Framer(new BufferedInputStream(source), in, bytes, dataBits);
        Transmitter first = new Transmitter(code);
        AtomicFiles.write(out, file -> {
            file.write(format.header(frames * length, constellation.isComplex()));
            try (Pipeline<Transmitter, Encoded> pipeline =
                    new Pipeline<>(threads, first.batchSize() * length, first, () -> new Transmitter(code), encoded -> {
                        file.write(encoded.symbols());
                        progress.update(encoded.framesSoFar(), frames);
                    })) {
                for (long done = 0; done < frames; done += first.batchSize()) {
                    long start = done;
                    long[][] data = Stream.generate(framer::next)
                            .limit(Math.min(first.batchSize(), frames - done))
                            .toArray(long[][]::new);
                    pipeline.submit(transmitter -> encodeBatch(transmitter, data, start, points));
                }
                pipeline.drain();
            }
        });
        return new Summary(bytes, frames, frames * length, false);
    }

    private Encoded encodeBatch(Transmitter transmitter, long[][] data, long first, byte[][] points) {
        int[] sent = new int[data.length * length];
        transmitter.encode(data, Framing.seeds(first, data.length), data.length, sent);
        ByteBuffer symbols = ByteBuffer.allocate(
                Arrays.stream(sent).map(point -> points[point].length).sum());
        for (int point : sent) {
            symbols.put(points[point]);
        }
        return new Encoded(symbols.array(), first + data.length);
    }

    /**
     * Turns the channel's outputs back into the file.
     *
     * @param snrDb ignored where the channel has no SNR
     * @throws DecodingFailure if the checksum shows that the file did not come through
     */
    public Summary decode(Path in, Path out, double snrDb) {
        requireDistinct(in, out);
        AtomicReference<Summary> summary = new AtomicReference<>();
        try (OutputReader reader = new OutputReader(in, code)) {
            AtomicFiles.write(out, file -> {
                Deframer deframer = new Deframer(file, in, dataBits);
                decodeFrames(reader, deframer, code.noiseVariance(snrDb));
                requireWhole(in, deframer, reader);
                long symbols = deframer.frames() * length;
                summary.set(new Summary(deframer.finish(), deframer.frames(), symbols, reader.symbols() > symbols));
            });
        }
        return Objects.requireNonNull(summary.get());
    }

    private void decodeFrames(OutputReader reader, Deframer deframer, double noiseVariance) throws IOException {
        Receiver first = new Receiver(code);
        try (Pipeline<Receiver, Decoded> pipeline =
                new Pipeline<>(threads, first.capacity() * length, first, () -> new Receiver(code), batch -> {
                    for (int frame = 0; frame < batch.data().length; frame++) {
                        deframer.accept(batch.data()[frame], batch.passed()[frame]);
                    }
                    progress.update(deframer.frames(), deframer.expectedFrames().orElse(-1));
                })) {
            int frames = first.capacity();
            while (frames == first.capacity()) {
                long start = reader.symbols() / length;
                double[][] outputs = new double[code.parts().channel().outputWidth()][frames * length];
                frames = reader.read(outputs) / length;
                long[] seeds = Framing.seeds(start, frames);
                pipeline.submit(receiver -> decodeBatch(receiver, outputs, noiseVariance, seeds));
            }
            pipeline.drain();
        }
    }

    private Decoded decodeBatch(Receiver receiver, double[][] outputs, double noiseVariance, long[] seeds) {
        long[][] data = new long[seeds.length][];
        Arrays.setAll(data, frame -> Bits.allocate(dataBits));
        boolean[] passed = new boolean[seeds.length];
        receiver.decode(outputs, noiseVariance, seeds, seeds.length, data, passed);
        return new Decoded(data, passed);
    }

    private void requireWhole(Path in, Deframer deframer, OutputReader reader) {
        long symbols = reader.symbols();
        if (deframer.isComplete()) {
            return;
        }
        if (deframer.expectedFrames().isPresent()) {
            long expected = deframer.expectedFrames().getAsLong();
            throw new InputException(in + ": the file is cut short: it has " + symbols + " of " + expected * length
                    + " symbols, so " + (expected - deframer.frames()) + " of " + expected + " frames are missing"
                    + (deframer.failedFrames() > 0 ? ", and at least " + deframer.failedFrames() + " failed" : ""));
        }
        long least = Framing.frames(0, dataBits) * length;
        if (symbols < least || symbols % length != 0) {
            throw new InputException(in + ": the file has " + symbols + " symbols, but this code sends whole frames of "
                    + length + " and at least " + least + " symbols; it is cut short, or it comes from another code"
                    + reader.skipped());
        }
    }
}
