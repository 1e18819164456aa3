package io.polarshape.engine.modem.bicm;

import io.polarshape.api.AmplitudeShaper;
import io.polarshape.api.Channel;
import io.polarshape.api.Code;
import io.polarshape.api.Constellation;
import io.polarshape.api.Crc;
import io.polarshape.api.DesignSummary;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;
import io.polarshape.api.Mapping;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.Tuning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Bit-interleaved coded modulation with the scheme's code. A shaper that picks amplitudes makes it PAS. */
public record BicmModem(
        Settings settings,
        FrameFormat format,
        Crc crc,
        Constellation constellation,
        Mapping mapping,
        Channel channel,
        Information information,
        Code code,
        AmplitudeShaper shaper)
        implements Modem {
    /** Gray labels have 1, the best labels of cross QAM 1.2, and set partitioning 1.33 or more. */
    private static final double MOST_BITS_BETWEEN_NEIGHBOURS = 1.3;

    /** A shorter CRC was most likely meant for the list decoder of another scheme. */
    private static final int LEAST_DETECTING_CRC = 16;

    /** The modem's keys. */
    public record Settings(
            @Setting(
                    value = "block gives each bit level one contiguous part of the codeword; random shuffles the bits",
                    fallback = "none")
            Interleaver interleaver) {}

    public BicmModem {
        if (shaper.amplitudes().isPresent() && settings.interleaver() != Interleaver.NONE) {
            throw new SettingException(
                    "interleaver", "PAS itself decides where each bit of the code is sent; remove the interleaver");
        }
    }

    @Override
    public ModemDesign design(ModemContext context) {
        warnOfHandicaps(context);
        long seed = context.random(0).nextLong();
        ModemDesign design = shaping()
                .map(shaping -> new AmplitudeDesign(this, shaping, seed, context).design())
                .orElseGet(() -> unshaped(seed));
        BicmFrame frame = BicmFrame.of(this, design);
        warnOfLostFrames(frame.shape(), context);
        return FairBits.distribution(this, frame).map(design::withRealized).orElse(design);
    }

    @Override
    public void check(ModemContext context) {
        warnOfHandicaps(context);
        ModemDesign design = shaping()
                .map(shaping -> new AmplitudeDesign(this, shaping, 0, context).sketch())
                .orElseGet(() -> unshaped(0));
        BicmFrame frame = BicmFrame.of(this, design);
        if (shaper.amplitudes().isEmpty()) {
            warnOfLostFrames(frame.shape(), context);
        }
    }

    private ModemDesign unshaped(long seed) {
        boolean drawn = settings.interleaver() == Interleaver.RANDOM;
        return ModemDesign.of(
                Distributions.uniform(mapping.order()),
                new BicmState(format.payloadBits(), drawn ? seed : 0, Map.of()).fields());
    }

    private void warnOfHandicaps(ModemContext context) {
        if (crc.width() > 0 && crc.width() < LEAST_DETECTING_CRC) {
            context.warn("the CRC cannot help this code to decode, and its " + crc.width() + " bits weaken it;"
                    + " write crc: none in this scheme, unless it is meant to detect errors");
        }
        if (settings.interleaver() != Interleaver.NONE && code.interleaves() && mapping.levels() > 1) {
            context.warn(
                    "the modem's interleaver undoes the code's own, which sends the most important bits on the most"
                            + " reliable level; remove it, or write interleave: false in the code");
        }
        double bits = LabelGeometry.bitsBetweenNeighbours(constellation, mapping);
        if (bits > MOST_BITS_BETWEEN_NEIGHBOURS) {
            context.warn(String.format(
                    Locale.ROOT,
                    "neighbouring points differ in %.1f bits, which costs a decoder of single bits much of its"
                            + " strength; write labeling: gray in this scheme",
                    bits));
        }
    }

    private void warnOfLostFrames(Code.Shape shape, ModemContext context) {
        if (CleanTrial.losesFrames(code, shape, context.random(1))) {
            context.warn("the code loses frames even without noise when it sends " + shape.inputs() + " inputs as "
                    + shape.length() + " bits, so its error rate does not fall with the SNR; give it more parity");
        }
    }

    /** What PAS works with, or nothing if the scheme is not shaped. */
    Optional<Shaping> shaping() {
        return shaper.amplitudes().map(wish -> Shaping.of(this, wish));
    }

    /** The bits of a codeword. */
    int codeBits() {
        return mapping.levels() * format.length();
    }

    @Override
    public Transmitter transmitter(ModemDesign design) {
        return new BicmTransmitter(this, BicmFrame.of(this, design));
    }

    @Override
    public Receiver receiver(ModemDesign design) {
        return new BicmReceiver(this, BicmFrame.of(this, design), design);
    }

    @Override
    public SoftReceiver softReceiver(ModemDesign design) {
        return new BicmSoftReceiver(this, BicmFrame.of(this, design), design);
    }

    @Override
    public List<Precision> precisions(ModemDesign design) {
        return code.precisions(BicmFrame.shape(this, design));
    }

    @Override
    public int parallelFrames() {
        return code.parallelFrames(codeBits());
    }

    @Override
    public DesignSummary summary(ModemDesign design) {
        BicmFrame frame = BicmFrame.of(this, design);
        Code.Shape shape = frame.shape();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("inputs k", String.valueOf(shape.inputs()));
        facts.put("sent bits n", String.valueOf(shape.length()));
        facts.put("code rate", String.format(Locale.ROOT, "%.4f", (double) shape.inputs() / shape.length()));
        facts.putAll(frame.newInputs().facts());
        facts.putAll(code.facts(shape));
        List<List<String>> table = new ArrayList<>(List.of(List.of("binary code", "value")));
        facts.forEach((name, value) -> table.add(List.of(name, value)));
        return new DesignSummary(table, List.of());
    }

    @Override
    public Tuning tuning() {
        return new BicmTuning(this);
    }

    /** Announces the modem. */
    public static final class Provider extends Plugin {
        public Provider() {
            super("bicm", "The scheme's binary code, decoded bit by bit: BICM, or PAS with a matcher", BicmModem.class);
        }
    }
}
