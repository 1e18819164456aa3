package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Mapping;
import io.polarshape.api.Modem;
import io.polarshape.api.OutgoingFrames;
import java.util.Arrays;

/** From data to points: the CRC, the code's inputs, the codeword, and a label from each few of its bits. */
final class BicmTransmitter implements Modem.Transmitter {
    private final FrameFormat format;
    private final Crc crc;
    private final BicmFrame frame;
    private final boolean inOrder;
    private final CodeInputs source;
    private final Code.Encoder encoder;
    private final long[] payload;
    private long[][] inputs = {};
    private long[][] codewords = {};

    BicmTransmitter(BicmModem modem, BicmFrame frame) {
        this.frame = frame;
        format = modem.format();
        crc = modem.crc();
        inOrder = frame.isInOrder();
        source = frame.newInputs();
        encoder = modem.code().encoder(frame.shape());
        payload = Bits.allocate(format.payloadBits());
    }

    @Override
    public int batchSize() {
        return encoder.batchSize();
    }

    @Override
    public void encode(long[] data, long seed, int[] points) {
        reserve(1);
        prepare(data, 0);
        encoder.encode(inputs[0], codewords[0]);
        map(codewords[0], points, 0);
    }

    @Override
    public void encodeAll(OutgoingFrames frames, int count) {
        reserve(frames.capacity());
        for (int place = 0; place < count; place++) {
            prepare(frames.data(place), place);
        }
        encoder.encodeAll(inputs, count, codewords);
        for (int place = 0; place < count; place++) {
            map(codewords[place], frames.points(), place * format.length());
        }
    }

    private void reserve(int frames) {
        if (inputs.length < frames) {
            inputs = new long[frames][Bits.allocate(frame.shape().inputs()).length];
            codewords = new long[frames][Bits.allocate(frame.shape().length()).length];
        }
    }

    private void prepare(long[] data, int place) {
        Bits.copy(data, 0, payload, 0, format.dataBits());
        crc.append(payload, format.dataBits());
        source.fill(payload, inputs[place]);
        Arrays.fill(codewords[place], 0);
    }

    private void map(long[] codeword, int[] points, int first) {
        Mapping mapping = frame.signals().mapping();
        int bits = frame.signals().bits();
        int[] placement = frame.placement();
        for (int symbol = 0, slot = 0; symbol < format.length(); symbol++, slot += bits) {
            int label = inOrder ? (int) Bits.read(codeword, slot, bits) : 0;
            for (int bit = 0; !inOrder && bit < bits; bit++) {
                label |= Bits.get(codeword, placement[slot + bit]) << bit;
            }
            points[first + symbol] = mapping.point(label);
        }
    }
}
