package io.polarshape.benchmarks;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.Shaper;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.link.Demapper;
import io.polarshape.engine.link.Transmitter;
import io.polarshape.engine.random.SeededRandom;

/** The chain taken apart, so that each stage can be timed alone. Each works on what the one before it left. */
final class Stages {
    private final Code code;
    private final double noiseVariance;
    private final SeededRandom random = new SeededRandom(1);
    private final Transmitter transmitter;
    private final Shaper.Coder coder;
    private final Demapper demapper;
    private final Decoder.Search search;
    private final Decoder.Candidates judge = this::judge;
    private final Batch batch;
    private final long[][] sent;
    private final long[][] received;
    private final int[] points;
    private final double[][] outputs;

    Stages(Code code, double snrDb, int frames) {
        this.code = code;
        noiseVariance = code.noiseVariance(snrDb);
        transmitter = new Transmitter(code);
        coder = code.shaper().open(code.design());
        search = code.parts().decoder().open(code.receiverTask(), code.receiverPrecision());
        batch = Batch.received(code.receiverTask(), frames);
        sent = new long[frames][Bits.allocate(code.format().payloadBits()).length];
        received = new long[frames][sent[0].length];
        points = new int[frames * code.format().length()];
        outputs = new double[code.parts().channel().outputWidth()][points.length];
        demapper = new Demapper(code.parts().channel(), code.design().mapping(), points.length);
    }

    /** Fresh frames, up to the decoder's input. */
    void prepare() {
        encode();
        send();
    }

    /** Random data to points. */
    void encode() {
        for (long[] data : sent) {
            Bits.randomize(data, code.format().dataBits(), random);
        }
        transmitter.encode(sent, batch.seeds(), sent.length, points);
    }

    /** Points to log-likelihoods. */
    void send() {
        code.parts().channel().sendAll(points, 0, points.length, noiseVariance, random, outputs);
        demapper.demap(outputs, points.length, noiseVariance, batch.logLikelihoods());
    }

    /** Log-likelihoods to data: quantising, the search, and the checks of as many candidates as it takes. */
    void decode() {
        search.run(batch, sent.length, judge);
    }

    int frameErrors() {
        int errors = 0;
        for (int frame = 0; frame < sent.length; frame++) {
            errors += Bits.distance(sent[frame], received[frame], code.format().dataBits()) > 0 ? 1 : 0;
        }
        return errors;
    }

    private boolean judge(int frame, int rank, long[] bits) {
        if (!coder.admits(bits)) {
            return false;
        }
        coder.extract(bits, received[frame]);
        return code.parts().scheme().crc().passes(received[frame], code.format().dataBits());
    }
}
