package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Modem;
import io.polarshape.api.Shaper;
import io.polarshape.api.support.DataBeliefs;

/** From log-likelihoods to the LLRs of the data, by the decoder's soft search and the shaper's codebook. */
final class MultilevelSoftReceiver implements Modem.SoftReceiver {
    private final int length;
    private final float[][] byPoint;
    private final ReceivedWords words;
    private final Batch batch;
    private final KnownBits known;
    private final DataBeliefs beliefs;

    MultilevelSoftReceiver(MultilevelModem modem, Design design, double[] realized) {
        FrameFormat format = modem.format();
        DecodingTask task = modem.receiverTask(design, realized);
        Shaper.Coder coder = modem.shaper().open(design);
        length = format.length();
        IncomingFrames frame = new IncomingFrames(format, design.mapping().order(), 1, false);
        byPoint = frame.logLikelihoods();
        words = new ReceivedWords(design, task, realized, true, frame);
        batch = words.batch();
        known = new KnownBits(coder, task, format.payloadBits(), batch);
        beliefs = new DataBeliefs(
                modem.decoder(), task, format.dataBits(), new ShapersCodebook(modem, coder, task, batch));
    }

    @Override
    public void decode(float[][] logLikelihoods, long seed, float[] dataLlrs) {
        for (int point = 0; point < byPoint.length; point++) {
            System.arraycopy(logLikelihoods[point], 0, byPoint[point], 0, length);
        }
        words.update(1);
        batch.seeds()[0] = seed;
        known.update(1);
        beliefs.decode(batch, dataLlrs, 0);
    }
}
