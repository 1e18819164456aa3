package io.polarshape.engine.stream;

import io.polarshape.api.Bits;
import io.polarshape.engine.InputException;
import io.polarshape.engine.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;

/** Cuts a file into the data of frames, as {@link Framing} lays down. */
final class Framer {
    private final InputStream in;
    private final Path name;
    private final int dataBits;
    private final MessageDigest digest = Framing.sha256();
    private final ByteBuffer block = ByteBuffer.allocate(Framing.BLOCK_BYTES + Framing.CHECK_BYTES);
    private ByteBuffer trailer = ByteBuffer.allocate(0);
    private long unread;
    private boolean digested;
    private long frame;
    private int spare;
    private int spareBits;

    /** {@code name} stands for the stream, which holds {@code length} bytes, in messages. */
    Framer(InputStream in, Path name, long length, int dataBits) {
        this.in = in;
        this.name = name;
        this.dataBits = dataBits;
        unread = length;
        block.putInt(Framing.MAGIC << 8 | Framing.VERSION).putLong(length);
        block.putInt(Framing.check(block, block.position()));
        fillBlock();
    }

    /** The next frame's packed data. */
    long[] next() {
        long[] data = Bits.allocate(dataBits);
        for (int done = 0; done < dataBits; ) {
            if (spareBits == 0) {
                if (!block.hasRemaining()) {
                    block.clear();
                    fillBlock();
                }
                spare = block.get() & 0xff;
                spareBits = Byte.SIZE;
            }
            int count = Math.min(spareBits, dataBits - done);
            Bits.write(data, done, count, spare);
            spare >>>= count;
            spareBits -= count;
            done += count;
        }
        Framing.whiten(data, frame++);
        return data;
    }

    private void fillBlock() {
        int count = (int) Math.min(unread, Framing.BLOCK_BYTES - block.position());
        try {
            int read = in.readNBytes(block.array(), block.position(), count);
            unread -= count;
            if (read < count || (unread == 0 && !digested && in.read() >= 0)) {
                throw new InputException(name + ": the file changed while it was read; encode it when it is complete");
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
        digest.update(block.array(), block.position(), count);
        block.position(block.position() + count);
        if (unread == 0 && !digested) {
            trailer = ByteBuffer.wrap(digest.digest());
            digested = true;
        }
        while (trailer.hasRemaining() && block.position() < Framing.BLOCK_BYTES) {
            block.put(trailer.get());
        }
        Arrays.fill(block.array(), block.position(), Framing.BLOCK_BYTES, (byte) 0);
        block.position(Framing.BLOCK_BYTES);
        block.putInt(Framing.check(block, block.position()));
        block.flip();
    }
}
