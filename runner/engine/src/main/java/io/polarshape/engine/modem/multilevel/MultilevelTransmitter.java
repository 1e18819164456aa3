package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.Design;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Modem;
import io.polarshape.api.OutgoingFrames;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Shaper;
import java.util.Arrays;

/** From data to points: the CRC, the shaper, the polar transform and the mapping. */
final class MultilevelTransmitter implements Modem.Transmitter {
    private final FrameFormat format;
    private final Crc crc;
    private final Mapping mapping;
    private final Layout layout;
    private final Shaper.Coder coder;
    private final int[] words;
    private long[][] payloads = {};
    private long[][] bits = {};

    MultilevelTransmitter(MultilevelModem modem, Design design) {
        format = modem.format();
        crc = modem.crc();
        mapping = design.mapping();
        layout = design.layout();
        coder = modem.shaper().open(design);
        words = new int[layout.length()];
    }

    @Override
    public int batchSize() {
        return coder.batchSize();
    }

    @Override
    public void encode(long[] data, long seed, int[] points) {
        makeRoom(1);
        addCrc(data, 0);
        coder.encode(payloads[0], seed, bits[0]);
        map(bits[0], points, 0);
    }

    @Override
    public void encodeAll(OutgoingFrames frames, int count) {
        makeRoom(frames.capacity());
        for (int frame = 0; frame < count; frame++) {
            addCrc(frames.data(frame), frame);
        }
        coder.encodeAll(payloads, frames.seeds(), count, bits);
        for (int frame = 0; frame < count; frame++) {
            map(bits[frame], frames.points(), frame * format.length());
        }
    }

    private void makeRoom(int frames) {
        if (payloads.length < frames) {
            payloads = new long[frames][Bits.allocate(format.payloadBits()).length];
            bits = new long[frames][Bits.allocate(layout.size()).length];
        }
    }

    private void addCrc(long[] data, int frame) {
        Arrays.fill(payloads[frame], 0);
        Bits.copy(data, 0, payloads[frame], 0, format.dataBits());
        crc.append(payloads[frame], format.dataBits());
        Arrays.fill(bits[frame], 0);
    }

    private void map(long[] frameBits, int[] points, int offset) {
        PolarTransform.apply(frameBits, layout.length());
        PolarTransform.toWords(frameBits, mapping.levels(), layout.length(), words, 0);
        RateMatching matching = layout.rateMatching();
        if (matching.firstSent() > 0) {
            System.arraycopy(words, matching.firstSent(), words, 0, matching.sent());
        }
        if (mapping.parts() > 1) {
            joinParts();
        }
        for (int position = 0; position < format.length(); position++) {
            points[offset + position] = mapping.point(words[position]);
        }
    }

    /** Where a point takes several words, they become one label, which is left at the point's position. */
    private void joinParts() {
        for (int position = 0; position < format.length(); position++) {
            int label = 0;
            for (int part = 0; part < mapping.parts(); part++) {
                label |= words[position * mapping.parts() + part] << (part * mapping.levels());
            }
            words[position] = label;
        }
    }
}
