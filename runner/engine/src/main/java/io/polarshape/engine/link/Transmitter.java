package io.polarshape.engine.link;

import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Shaper;
import io.polarshape.engine.code.Code;
import java.util.Arrays;

/** From data to points: CRC, shaper, polar transform and mapping. One thread uses a transmitter at a time. */
public final class Transmitter {
    private final FrameFormat format;
    private final Crc crc;
    private final Mapping mapping;
    private final Layout layout;
    private final Shaper.Coder coder;
    private final long[][] payloads;
    private final long[][] bits;
    private final long[] batchSeeds;
    private final int[] words;

    public Transmitter(Code code) {
        this(code, code.shaper().open(code.design()));
    }

    Transmitter(Code code, Shaper.Coder coder) {
        this.coder = coder;
        format = code.format();
        crc = code.parts().scheme().crc();
        mapping = code.design().mapping();
        layout = code.design().layout();
        int frames = Batches.frames(code, coder.batchSize());
        payloads = Batches.strings(frames, format.payloadBits());
        bits = Batches.strings(frames, layout.size());
        batchSeeds = new long[frames];
        words = new int[layout.length()];
    }

    /** The number of frames a call, or any multiple of it, that makes {@link #encode} fastest. */
    public int batchSize() {
        return batchSeeds.length;
    }

    /**
     * Encodes frames.
     *
     * @param data each frame's packed data bits
     * @param seeds each frame's seed of the randomness that both ends share
     * @param frames how many are in use: any number
     * @param points receives indices into the constellation, as {@code [frame * N + position]}
     */
    public void encode(long[][] data, long[] seeds, int frames, int[] points) {
        for (int first = 0; first < frames; first += batchSize()) {
            int count = Math.min(batchSize(), frames - first);
            for (int frame = 0; frame < count; frame++) {
                Arrays.fill(payloads[frame], 0);
                Bits.copy(data[first + frame], 0, payloads[frame], 0, format.dataBits());
                crc.append(payloads[frame], format.dataBits());
                Arrays.fill(bits[frame], 0);
                batchSeeds[frame] = seeds[first + frame];
            }
            coder.encodeAll(payloads, batchSeeds, count, bits);
            for (int frame = 0; frame < count; frame++) {
                map(bits[frame], points, (first + frame) * format.length());
            }
        }
    }

    private void map(long[] frameBits, int[] points, int offset) {
        int parts = mapping.parts();
        int levels = mapping.levels();
        PolarTransform.apply(frameBits, layout.length());
        PolarTransform.toWords(frameBits, levels, layout.length(), words, 0);
        for (int position = 0; position < format.length(); position++) {
            int label = words[position * parts];
            for (int part = 1; part < parts; part++) {
                label |= words[position * parts + part] << (part * levels);
            }
            points[offset + position] = mapping.point(label);
        }
    }
}
