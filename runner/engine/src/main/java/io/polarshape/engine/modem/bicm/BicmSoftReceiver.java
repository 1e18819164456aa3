package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemDesign;
import java.util.Arrays;

/**
 * From log-likelihoods to the LLRs of the data. The code says how likely each of its inputs is wrong, and knows nothing
 * of the CRC and the matcher. So Bayes' rule weighs three cases by what those two make of the decided inputs: that all
 * are right, that only inputs other than the amplitudes' are wrong, and that an amplitude is wrong.
 */
final class BicmSoftReceiver implements Modem.SoftReceiver {
    /** A greater LLR counts as this one, so that a failed check always has an explanation that a double can hold. */
    private static final double MOST_NATS = 300;

    private final int dataBits;
    private final Crc crc;
    private final BitDemapper demapper;
    private final Code.LlrDecoder decoder;
    private final CodeInputs sink;
    private final int matchedBits;
    private final int[] plainInputs;
    private final AmplitudeErrors amplitudes;
    private final float[][] llrs;
    private final float[] inputLlrs;

    /** The probability that each input is wrong. */
    private final double[] doubts;

    private final long[] inputs;
    private final long[] payload;

    BicmSoftReceiver(BicmModem modem, BicmFrame frame, ModemDesign design) {
        Code.Shape shape = frame.shape();
        dataBits = modem.format().dataBits();
        crc = modem.crc();
        decoder = modem.code().llrDecoder(shape);
        demapper = new BitDemapper(frame, design.realized(), true);
        sink = frame.newInputs();
        matchedBits = sink.matchedBits();
        plainInputs = sink.plainInputs();
        amplitudes = new AmplitudeErrors(sink, shape.inputs());
        llrs = new float[1][shape.length()];
        inputLlrs = new float[shape.inputs()];
        doubts = new double[shape.inputs()];
        inputs = Bits.allocate(shape.inputs());
        payload = Bits.allocate(modem.format().payloadBits());
    }

    @Override
    public void decode(float[][] logLikelihoods, long seed, float[] dataLlrs) {
        demapper.demap(logLikelihoods, 1, llrs);
        decoder.decode(llrs[0], inputLlrs);
        if (crc.width() == 0 && plainInputs.length == inputLlrs.length) {
            System.arraycopy(inputLlrs, 0, dataLlrs, 0, dataBits);
            return;
        }
        for (int input = 0; input < doubts.length; input++) {
            Bits.set(inputs, input, inputLlrs[input] < 0 ? 1 : 0);
            doubts[input] = 1 / (1 + StrictMath.exp(Math.min(Math.abs(inputLlrs[input]), MOST_NATS)));
        }
        weigh(sink.extract(inputs, payload), seed, dataLlrs);
    }

    private void weigh(boolean admitted, long seed, float[] dataLlrs) {
        double errors = Arrays.stream(doubts).sum();
        double wrong = wrongFrame();
        // A wrong frame has one error, and so many more on average. Each falls on an input in proportion to its doubt.
        double further = Math.max(0, errors / wrong - 1);
        double share = amplitudes.errors(doubts) / errors;
        double alsoAmplitude = -StrictMath.expm1(-further * share);
        double wrongAmplitude = wrong * (share + (1 - share) * alsoAmplitude);
        double slipping = amplitudes.simulate(doubts, further / errors, payload, seed);

        boolean passed = crc.passes(payload, dataBits);
        // After a failed check, all cases that remain are about equally likely to fail it.
        double chance = passed ? Math.scalb(1.0, -crc.width()) : 1;
        double ifRight = passed && admitted ? 1 : 0;
        double ifOther = admitted ? chance : 0;
        double ifAmplitude = (admitted ? slipping : 1) * chance;
        double evidence =
                (1 - wrong) * ifRight + Math.max(0, wrong - wrongAmplitude) * ifOther + wrongAmplitude * ifAmplitude;
        double ofPlain = alsoAmplitude * ifAmplitude + (1 - alsoAmplitude) * ifOther;
        for (int bit = 0; bit < dataBits; bit++) {
            double joint = bit < matchedBits
                    ? wrongAmplitude * ifAmplitude * amplitudes.spoiled(bit)
                    : doubts[plainInputs[bit - matchedBits]] * ofPlain;
            double nats = 2 * joint < evidence ? Math.min(StrictMath.log(evidence / joint - 1), MOST_NATS) : 0;
            // Even a toss-up keeps the sign of its decision.
            float size = Math.max((float) nats, Float.MIN_NORMAL);
            dataLlrs[bit] = Bits.get(payload, bit) == 0 ? size : -size;
        }
    }

    /** The code's own word on it, kept between the greatest doubt and what independent errors would give. */
    private double wrongFrame() {
        double independent = -StrictMath.expm1(
                Arrays.stream(doubts).map(doubt -> StrictMath.log1p(-doubt)).sum());
        return Math.max(
                Arrays.stream(doubts).max().orElseThrow(),
                Math.min(independent, decoder.frameErrorProbability().orElse(1)));
    }
}
