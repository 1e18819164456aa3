package io.polarshape.shapers.hy;

import io.polarshape.api.BitChannels;
import io.polarshape.api.BitRole;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Plugin;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Target;
import io.polarshape.api.Tunable;
import io.polarshape.api.support.FrozenBits;
import io.polarshape.api.support.LinearCoder;
import io.polarshape.api.support.ListEncoder;
import io.polarshape.api.support.OperatingPoint;
import io.polarshape.api.support.SavedState;
import io.polarshape.api.support.TargetRule;
import io.polarshape.shapers.roles.Fit;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Multilevel Honda-Yamamoto coding (Runge et al., arXiv 2202.04010): one polar code both shapes and protects. The bits
 * that the target makes most predictable carry nothing, and the encoder chooses them with the receiver's own decoder.
 */
public final class HyShaper implements Shaper {
    /** A target with less redundancy than this, in bits a symbol, is too flat to rank the bits by. */
    private static final double LEAST_REDUNDANCY = 1e-6;

    private static final String SCRAMBLE_KEY = "scramble-seed";

    /** How the bits that carry no data are chosen. */
    public enum Encoding {
        /** Frozen bits are fixed, and a list search chooses the shaping bits. */
        DETERMINISTIC,
        /** All are drawn from P(U | past) with shared randomness, as in the paper's theorems. */
        RANDOMIZED
    }

    /** The shaper's keys. */
    public record Settings(
            @Setting(
                    value = "How many bits of a frame the encoder spends on shaping; by default the design chooses",
                    min = 0)
            @Tunable(step = 0.08, relative = true)
            OptionalInt shapingBits,

            @Setting(
                    value = "The list size of the encoder's search; by default that of the decoder",
                    min = 1,
                    max = 256)
            OptionalInt list,

            @Setting(
                    value = "deterministic searches for the best shaping bits; randomized draws them, as the proofs do",
                    fallback = "deterministic")
            Encoding encoding,

            @Setting(
                    value = "The receiver encodes each candidate's data again, and rejects it if the codeword differs",
                    fallback = "false")
            @Tunable
            boolean verify,

            @Setting(
                    value =
                            "Of the candidates that pass, the receiver takes the likeliest without the prior; it needs verify",
                    fallback = "false")
            @Tunable
            boolean rerank,

            @Setting(
                    value = "Each data bit is XORed with a parity of the earlier shaping bits, which lowers the energy",
                    fallback = "false")
            @Tunable
            boolean scramble,

            Target target) {}

    private final Settings settings;
    private final FrameFormat format;
    private final Mapping mapping;
    private final TargetRule targets;
    private final double neededInformation;
    private final StartingPoints startingPoints;
    private final Decoder decoder;

    /** Checks the settings against the scheme. */
    public HyShaper(
            Settings settings,
            FrameFormat format,
            Mapping mapping,
            Constellation constellation,
            Channel channel,
            Information information,
            Decoder decoder) {
        this.settings = settings;
        this.format = format;
        this.mapping = mapping;
        this.decoder = decoder;
        int[] eachAlone = IntStream.range(0, mapping.order()).toArray();
        targets = new TargetRule(settings.target(), information, channel.hasSnr(), constellation.energies(), eachAlone);
        neededInformation = OperatingPoint.neededInformation(format, constellation);
        startingPoints = new StartingPoints(
                targets, format.length(), constellation.isComplex() ? 2 : 1, neededInformation, settings.shapingBits());
        settings.target().requireOrder(mapping.order());
        int codeBits = mapping.levels() * format.length();
        Fit.requireRoom(format, codeBits, "the code");
        if (settings.shapingBits().orElse(0) > spareBits()) {
            throw new SettingException(
                    "shaping-bits",
                    settings.shapingBits().getAsInt() + " shaping bits do not fit beside " + Fit.payload(format)
                            + " in a code of " + codeBits + " bits; at most " + spareBits() + " do");
        }
        if (isRandomized() && (settings.scramble() || settings.rerank())) {
            String key = settings.scramble() ? "scramble" : "rerank";
            throw new SettingException(key, key + " is for the deterministic encoding; remove it or the key encoding");
        }
        if (settings.rerank() && !settings.verify()) {
            throw new SettingException(
                    "rerank",
                    "rerank would favour words that are never sent unless they are checked; add verify: true");
        }
        if (settings.scramble() && !decoder.followsFeedback()) {
            throw new SettingException(
                    "scramble", "this decoder cannot search a scrambled code; name one that can, such as scl");
        }
        if (isRandomized() && format.dynamicFrozen()) {
            throw new SettingException(
                    "encoding",
                    "randomized encoding draws every frozen bit, so none can be dynamic; write \"frozen: zero\"");
        }
    }

    private boolean isRandomized() {
        return settings.encoding() == Encoding.RANDOMIZED;
    }

    private int spareBits() {
        return mapping.levels() * format.length() - format.payloadBits();
    }

    @Override
    public Design design(DesignContext context) {
        Optional<Layout> given = context.givenLayout().map(this::checked);
        double[] target =
                targets.resolve(context, tried -> Distributions.entropy(tried) >= neededInformation, tried -> false);
        Layout layout = given.orElseGet(() -> layout(context, target));
        Map<String, String> state = new TreeMap<>(FrozenBits.state(format, context));
        if (!isRandomized() && shapes(layout)) {
            if (settings.scramble()) {
                state.put(SCRAMBLE_KEY, Long.toString(context.random().nextLong()));
            }
            DecodingTask task = encoderTask(new Design(mapping, layout, target, state));
            EncoderPrecision.save(EncoderPrecision.choose(decoder, task, layout, context.random()), state);
        }
        return new Design(mapping, layout, target, Collections.unmodifiableMap(state));
    }

    private Layout layout(DesignContext context, double[] target) {
        BitChannels channels = context.bitChannels(mapping, target);
        if (targets.choosesNu() || settings.shapingBits().isEmpty()) {
            startingPoints.offer(context, target);
        }
        int shapingBits = settings.shapingBits().orElseGet(() -> {
            int count = automaticShapingBits(target);
            context.choose("shaping-bits", count);
            return count;
        });
        return Layout.of(channels, context.rateMatching(format.length()), format.payloadBits(), shapingBits);
    }

    private int automaticShapingBits(double[] target) {
        double redundancy = EncoderPrior.redundancy(target, format.length());
        if (!isRandomized() && targets.followsDesignSnr() && redundancy > LEAST_REDUNDANCY * format.length()) {
            // A list encoder sends the least energy that its bits allow, whatever ν is. So their count, not the
            // target, sets what is sent, and should suit the rate even if the design SNR is far above its limit.
            double[] wanted = OperatingPoint.bestInput(targets, (double) format.payloadBits() / format.length());
            redundancy = Math.max(redundancy, EncoderPrior.redundancy(wanted, format.length()));
        }
        return (int) Math.min(Math.round(redundancy), spareBits());
    }

    private Layout checked(Layout given) {
        Fit.requirePayload(given, mapping.levels(), format);
        int listed = given.bits(Layout.Use.SHAPING).length;
        if (settings.shapingBits().orElse(listed) != listed) {
            throw new SettingException(
                    "shaping-bits",
                    "shaping-bits is " + settings.shapingBits().getAsInt() + ", but the roles list " + listed
                            + "; write " + listed + " or leave it out");
        }
        return given;
    }

    private static boolean shapes(Layout layout) {
        return layout.bits(Layout.Use.SHAPING).length > 0;
    }

    private DecodingTask encoderTask(Design design) {
        double[] prior = EncoderPrior.of(mapping.wordDistribution(design.target()), design.layout());
        DecodingTask task = FrozenBits.task(
                design, BitRole.KNOWN, BitRole.FREE, prior, settings.list().orElse(decoder.listSize()));
        return settings.scramble() ? scrambler(design).task(task) : task;
    }

    private static Scrambler scrambler(Design design) {
        return new Scrambler(design.layout(), SavedState.read(design.state(), SCRAMBLE_KEY, Long::parseLong));
    }

    /** Both ends must draw alike, so both use the target. */
    private DecodingTask randomizedTask(Design design, BitRole data, int listSize) {
        BitRole[] roles = design.layout().roles(BitRole.DRAWN, data, BitRole.DRAWN);
        return new DecodingTask(design.layout().length(), roles, mapping.wordDistribution(design.target()), listSize);
    }

    @Override
    public Coder open(Design design) {
        Layout layout = design.layout();
        if (isRandomized()) {
            // Every candidate follows the drawing rule already, so there is nothing to verify.
            return new ListEncoder(decoder, randomizedTask(design, BitRole.KNOWN, 1), Precision.EXACT, layout, false);
        }
        if (!shapes(layout)) {
            return new LinearCoder(design);
        }
        Coder encoder = new ListEncoder(
                decoder, encoderTask(design), EncoderPrecision.load(design.state()), layout, settings.verify());
        return settings.scramble() ? scrambler(design).around(encoder) : encoder;
    }

    @Override
    public DecodingTask receiverTask(Design design, double[] prior, int listSize) {
        return isRandomized()
                ? randomizedTask(design, BitRole.FREE, listSize)
                : FrozenBits.task(design, BitRole.FREE, BitRole.FREE, prior, listSize);
    }

    @Override
    public boolean takesAnyLength() {
        return true;
    }

    @Override
    public boolean checksCandidates() {
        return settings.verify() && !isRandomized();
    }

    @Override
    public boolean picksLikeliest() {
        return settings.rerank();
    }

    /** Announces the shaper. */
    public static final class Provider extends Plugin {
        /** For the service loader. */
        public Provider() {
            super("hy", "Multilevel Honda-Yamamoto coding (MLHY): one polar code shapes and protects", HyShaper.class);
        }
    }
}
