package io.polarshape.shapers;

import static io.polarshape.shapers.Bench.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.BitRole;
import io.polarshape.api.BitSelection;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Precision;
import io.polarshape.api.Shaper;
import io.polarshape.shapers.hy.HyShaper;
import io.polarshape.shapers.hy.HyShaper.Encoding;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HyShaperTest {
    private static final FrameFormat FORMAT = new FrameFormat(8, 7, 0, false);
    private static final Bench BENCH = new Bench(8);

    private static Shaper shaper(FrameFormat format, OptionalInt shapingBits, Encoding encoding, Decoder decoder) {
        return shaper(
                format,
                new HyShaper.Settings(shapingBits, OptionalInt.empty(), encoding, true, false, false, Bench.nu(0.3)),
                decoder);
    }

    private static Shaper scrambling(FrameFormat format, int shapingBits, Decoder decoder) {
        OptionalInt count = OptionalInt.of(shapingBits);
        return shaper(
                format,
                new HyShaper.Settings(
                        count, OptionalInt.empty(), Encoding.DETERMINISTIC, true, true, true, Bench.nu(0.3)),
                decoder);
    }

    private static Shaper shaper(FrameFormat format, HyShaper.Settings settings, Decoder decoder) {
        return new HyShaper(
                settings, format, Bench.byIndex(4), Bench.Points.pam(4), Bench.CHANNEL, Bench.INFORMATION, decoder);
    }

    private static Shaper shaper(FrameFormat format, int shapingBits) {
        return shaper(format, OptionalInt.of(shapingBits), Encoding.DETERMINISTIC, new BruteForceDecoder());
    }

    private static int energy(Design design, long[] bits) {
        return Arrays.stream(Bench.points(design, bits)).map(x -> x * x).sum();
    }

    @Test
    void everyCodeInverts() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            int dataBits = random.nextInt(1, 10);
            Shaper shaper = shaper(new FrameFormat(8, dataBits, 0, random.nextBoolean()), random.nextInt(8));
            Bench.roundTrip(shaper, shaper.design(BENCH), dataBits, random);
        }
    }

    @Test
    void noOtherShapingBitsSendLessEnergyAndVerifyingRefusesThemAll() {
        Shaper shaper = shaper(FORMAT, 5);
        Design design = shaper.design(BENCH);
        int[] shaping = design.layout().bits(Layout.Use.SHAPING);
        long[] sent = Bench.roundTrip(shaper, design, 7, new SplittableRandom(2));
        Shaper.Coder coder = shaper.open(design);
        long[] payload = new long[1];
        coder.extract(sent, payload);
        for (int change = 1; change < 1 << shaping.length; change++) {
            long[] other = sent.clone();
            for (int i = 0; i < shaping.length; i++) {
                other[0] ^= (long) ((change >> i) & 1) << shaping[i];
            }
            assertTrue(energy(design, sent) <= energy(design, other));
            assertFalse(coder.confirms(other, payload, 0));
        }
    }

    /** Tries every word that the receiver searches, with no knowledge of how the payload is scrambled. */
    @Test
    void aScrambledCodeSendsTheLeastEnergyOfAllWordsThatCarryItsPayload() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 30; trial++) {
            int dataBits = random.nextInt(1, 7);
            int shapingBits = random.nextInt(6);
            Shaper shaper = scrambling(
                    new FrameFormat(8, dataBits, 0, random.nextBoolean()), shapingBits, new BruteForceDecoder());
            Design design = shaper.design(BENCH);
            long[] sent = Bench.roundTrip(shaper, design, dataBits, random);
            Shaper.Coder coder = shaper.open(design);
            DecodingTask task = shaper.receiverTask(design, design.target(), 1);
            BitSelection free = new BitSelection(IntStream.range(0, task.roles().length)
                    .filter(bit -> task.roles()[bit] == BitRole.FREE)
                    .toArray());
            long[] payload = new long[1];
            coder.extract(sent, payload);
            int carriers = 0;
            for (long guess = 0; guess < 1 << free.size(); guess++) {
                long[] word = new long[1];
                long[] carried = new long[1];
                free.scatter(new long[] {guess}, 0, word);
                task.fillParities(word);
                coder.extract(word, carried);
                if (carried[0] == payload[0]) {
                    carriers++;
                    assertTrue(energy(design, sent) <= energy(design, word));
                }
            }
            assertEquals(1 << shapingBits, carriers);
        }
    }

    @Test
    void scramblingNeedsADecoderThatFollowsFeedback() {
        Decoder plain = new Decoder() {
            @Override
            public int listSize() {
                return 1;
            }

            @Override
            public Search open(DecodingTask task, Precision precision) {
                return new BruteForceDecoder().open(task, precision);
            }
        };
        Bench.assertRefused("scramble", "such as scl", () -> scrambling(FORMAT, 5, plain));
    }

    @Test
    void aBatchEncodesAsItsFramesDoAlone() {
        Shaper shaper = shaper(FORMAT, 5);
        Shaper.Coder coder = shaper.open(shaper.design(BENCH));
        long[][] payloads = new long[8][1];
        SplittableRandom random = new SplittableRandom(3);
        Arrays.stream(payloads).forEach(payload -> Bits.randomize(payload, 7, random));
        long[][] together = new long[8][1];
        coder.encodeAll(payloads, new long[8], 8, together);
        for (int frame = 0; frame < 8; frame++) {
            long[] alone = new long[1];
            coder.encode(payloads[frame], 0, alone);
            assertArrayEquals(alone, together[frame]);
        }
    }

    @Test
    void aNarrowFormatIsTakenOnlyIfItShapesAsWell() {
        Precision blind = new Precision(8, 0.1);
        // At this scale the log-priors differ by exactly the energies.
        Precision sharp = new Precision(8, 1 / 0.3);
        assertEquals(Map.of("encoder-bits", "64", "encoder-scale", "1"), state(blind, Precision.EXACT));
        Map<String, String> state = state(blind, sharp, new Precision(16, 100), Precision.EXACT);
        assertEquals("8", state.get("encoder-bits"));
        assertEquals(sharp.scale(), Double.parseDouble(state.getOrDefault("encoder-scale", "")));
    }

    @Test
    void aNearlyUniformTargetShapesAsWellInIntegersAsASteepOne() {
        Decoder integers = new BruteForceDecoder(List.of(new Precision(16, 32)));
        HyShaper.Settings settings = new HyShaper.Settings(
                OptionalInt.of(5), OptionalInt.empty(), Encoding.DETERMINISTIC, false, false, false, Bench.nu(1e-4));
        Shaper flat = new HyShaper(
                settings, FORMAT, Bench.byIndex(4), Bench.Points.pam(4), Bench.CHANNEL, Bench.INFORMATION, integers);
        Shaper steep = shaper(FORMAT, 5);
        Design flatDesign = flat.design(BENCH);
        Design steepDesign = steep.design(BENCH);
        for (int seed = 0; seed < 20; seed++) {
            assertEquals(
                    energy(steepDesign, Bench.roundTrip(steep, steepDesign, 7, new SplittableRandom(seed))),
                    energy(flatDesign, Bench.roundTrip(flat, flatDesign, 7, new SplittableRandom(seed))));
        }
    }

    private static Map<String, String> state(Precision... offered) {
        return shaper(FORMAT, OptionalInt.of(5), Encoding.DETERMINISTIC, new BruteForceDecoder(List.of(offered)))
                .design(BENCH)
                .state();
    }

    @Test
    void theAutomaticShapingBitsAreTheTargetsRedundancyOrAllThatFit() {
        // P = .474 .351 .143 .032 has an entropy of 1.60 bit, and 8·(2 − 1.60) = 3.2.
        for (int[] dataAndShaping : new int[][] {{7, 3}, {14, 2}, {16, 0}}) {
            FrameFormat format = new FrameFormat(8, dataAndShaping[0], 0, false);
            Design design = shaper(format, OptionalInt.empty(), Encoding.DETERMINISTIC, new BruteForceDecoder())
                    .design(BENCH);
            assertEquals(dataAndShaping[1], design.layout().bits(Layout.Use.SHAPING).length);
        }
    }

    @Test
    void whatCannotWorkIsRefused() {
        for (Encoding encoding : Encoding.values()) {
            HyShaper.Settings reranking = new HyShaper.Settings(
                    OptionalInt.of(5), OptionalInt.empty(), encoding, false, true, false, Bench.nu(0.3));
            String advice = encoding == Encoding.RANDOMIZED ? "deterministic" : "add verify";
            assertRefused("rerank", advice, () -> shaper(FORMAT, reranking, new BruteForceDecoder()));
        }
        assertRefused("shaping-bits", "at most 9", () -> shaper(FORMAT, 10));
        assertRefused(
                "encoding",
                "frozen: zero",
                () -> shaper(
                        new FrameFormat(8, 7, 0, true),
                        OptionalInt.empty(),
                        Encoding.RANDOMIZED,
                        new BruteForceDecoder()));
        Design design = shaper(FORMAT, 5).design(BENCH);
        assertRefused(
                "shaping-bits", "write 5", () -> shaper(FORMAT, 4).design(new Bench(8, Optional.of(design.layout()))));
        assertRefused(
                "state",
                "encoder-bits",
                () -> shaper(FORMAT, 5).open(new Design(design.mapping(), design.layout(), design.target(), Map.of())));
    }
}
