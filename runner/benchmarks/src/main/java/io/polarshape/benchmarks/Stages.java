package io.polarshape.benchmarks;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Modem;
import io.polarshape.api.OutgoingFrames;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** The chain taken apart, so that each stage can be timed alone. Each works on what the one before it left. */
final class Stages {
    private final DesignedScheme code;
    private final double noiseVariance;
    private final SeededRandom random = new SeededRandom(1);
    private final Modem.Transmitter transmitter;
    private final Modem.Receiver receiver;
    private final OutgoingFrames sent;
    private final IncomingFrames received;
    private final double[][] outputs;

    Stages(DesignedScheme code, double snrDb, int frames) {
        this.code = code;
        noiseVariance = code.noiseVariance(snrDb);
        transmitter = code.modem().transmitter(code.design());
        receiver = code.modem().receiver(code.design());
        sent = new OutgoingFrames(code.format(), frames);
        received = new IncomingFrames(code.format(), code.constellation().order(), frames, false);
        outputs = new double[code.channel().outputWidth()][sent.points().length];
    }

    /** Fresh frames, up to the receiver's input. */
    void prepare() {
        encode();
        send();
    }

    /** Random data to points. */
    void encode() {
        for (int frame = 0; frame < sent.capacity(); frame++) {
            Bits.randomize(sent.data(frame), code.format().dataBits(), random);
            Arrays.fill(received.data(frame), 0);
        }
        transmitter.encodeAll(sent, sent.capacity());
    }

    /** Points to log-likelihoods. */
    void send() {
        code.channel().sendAll(sent.points(), 0, sent.points().length, noiseVariance, random, outputs);
        code.channel().logLikelihoods(outputs, sent.points().length, noiseVariance, received.logLikelihoods());
    }

    /** Log-likelihoods to data: quantising, the search, and the checks of as many candidates as it takes. */
    void decode() {
        receiver.decodeAll(received, received.capacity());
    }

    /** Runs the whole chain for some time, with the clock on the receiver alone. */
    Timing timeDecoder(long nanos) {
        return time(nanos, () -> {}, this::decode);
    }

    /** The same for a binary code on BPSK without a CRC, with the clock on its decoder alone: from LLRs to data. */
    LongFunction<Timing> codeTimer() {
        int length = code.format().length();
        Code.SoftDecoder decoder = code.parts()
                .part(Code.class)
                .decoder(Code.Shape.binary(code.format().dataBits(), length));
        float[][] llrs = new float[sent.capacity()][length];
        long[][] data = IntStream.range(0, llrs.length).mapToObj(received::data).toArray(long[][]::new);
        float[][] logs = received.logLikelihoods();
        Runnable demap = () -> {
            for (int at = 0; at < logs[0].length; at++) {
                llrs[at / length][at % length] = logs[0][at] - logs[1][at];
            }
        };
        return nanos -> time(nanos, demap, () -> decoder.decodeAll(llrs, llrs.length, data, received.passed()));
    }

    private Timing time(long nanos, Runnable before, Runnable timed) {
        long frames = 0;
        long errors = 0;
        long decoding = 0;
        for (long end = System.nanoTime() + nanos; System.nanoTime() < end; frames += sent.capacity()) {
            prepare();
            before.run();
            long start = System.nanoTime();
            timed.run();
            decoding += System.nanoTime() - start;
            errors += frameErrors();
        }
        return new Timing(code.design().precision().bits() + "-bit", decoding / 1e3 / frames, frames, errors);
    }

    int frameErrors() {
        int errors = 0;
        for (int frame = 0; frame < sent.capacity(); frame++) {
            errors += Bits.distance(
                                    sent.data(frame),
                                    received.data(frame),
                                    code.format().dataBits())
                            > 0
                    ? 1
                    : 0;
        }
        return errors;
    }
}
