package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Precision;
import java.util.Arrays;

/** From log-likelihoods to data. A frame passes if the code, the matcher and the CRC all find nothing wrong. */
final class BicmReceiver implements Modem.Receiver {
    private final FrameFormat format;
    private final Crc crc;
    private final Code.Shape shape;
    private final BitDemapper demapper;
    private final Code.SoftDecoder decoder;
    private final CodeInputs sink;
    private final long[] payload;
    private float[][] llrs = {};
    private long[][] inputs = {};

    BicmReceiver(BicmModem modem, BicmFrame frame, ModemDesign design) {
        format = modem.format();
        crc = modem.crc();
        shape = frame.shape();
        demapper = new BitDemapper(frame, design.realized(), design.precision().equals(Precision.EXACT));
        decoder = modem.code().decoder(shape, design.precision());
        sink = frame.newInputs();
        payload = Bits.allocate(format.payloadBits());
    }

    @Override
    public int batchSize() {
        return decoder.batchSize();
    }

    @Override
    public String path() {
        return decoder.path();
    }

    @Override
    public boolean decode(float[][] logLikelihoods, long seed, long[] data) {
        demap(logLikelihoods, 1, 1);
        boolean passed = decoder.decode(llrs[0], inputs[0]);
        return extract(inputs[0], data) && passed;
    }

    @Override
    public void decodeAll(IncomingFrames frames, int count) {
        demap(frames.logLikelihoods(), count, frames.capacity());
        decoder.decodeAll(llrs, count, inputs, frames.passed());
        for (int frame = 0; frame < count; frame++) {
            frames.passed()[frame] &= extract(inputs[frame], frames.data(frame));
        }
    }

    private void demap(float[][] logLikelihoods, int count, int capacity) {
        if (llrs.length < capacity) {
            llrs = new float[capacity][shape.length()];
            inputs = new long[capacity][Bits.allocate(shape.inputs()).length];
        }
        demapper.demap(logLikelihoods, count, llrs);
        for (int frame = 0; frame < count; frame++) {
            Arrays.fill(inputs[frame], 0);
        }
    }

    private boolean extract(long[] decoded, long[] data) {
        boolean admitted = sink.extract(decoded, payload);
        Bits.copy(payload, 0, data, 0, format.dataBits());
        return admitted && crc.passes(payload, format.dataBits());
    }
}
