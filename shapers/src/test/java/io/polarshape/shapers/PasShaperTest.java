package io.polarshape.shapers;

import static io.polarshape.shapers.Bench.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Design;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Shaper;
import io.polarshape.api.Target;
import io.polarshape.shapers.Bench.Points;
import io.polarshape.shapers.pas.CcdmShaper;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PasShaperTest {
    private static final Target AUTOMATIC =
            new Target(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    private static final FrameFormat ASK_FORMAT = new FrameFormat(64, 112, 4, false);
    private static final Bench BENCH = new Bench(64);

    private static Shaper shaper(Points points, Mapping mapping, FrameFormat format, Target target, int... counts) {
        return new CcdmShaper(
                new CcdmShaper.Settings(counts.length == 0 ? Optional.empty() : Optional.of(counts), true, target),
                format,
                mapping,
                points,
                Bench.CHANNEL,
                Bench.INFORMATION,
                new DesignSnr(OptionalDouble.empty()));
    }

    private static Shaper ask8(Target target, int... counts) {
        return shaper(Points.ask(8), Bench.byIndex(8), ASK_FORMAT, target, counts);
    }

    private static double energy(Points points, Design design, long[] bits) {
        return Arrays.stream(Bench.points(design, bits))
                .mapToDouble(point -> points.energies()[point])
                .average()
                .orElseThrow();
    }

    @Test
    void thePapersAskCodeFreezes27BitsAndEveryFrameHasTheEnergyOfItsComposition() {
        Shaper shaper = ask8(Bench.nu(0.08475));
        Design design = shaper.design(BENCH);
        assertEquals(27, design.layout().bits(Layout.Use.FROZEN).length);
        double[] realized = shaper.realized(design).orElseThrow();
        assertEquals(6.125, Distributions.mean(realized, Points.ask(8).energies()), 1e-12);
        assertEquals(6.125, energy(Points.ask(8), design, Bench.roundTrip(shaper, design, 116, BENCH.random())), 1e-12);
    }

    @Test
    void pamIsShapedInPairsAndFreezesItsFirstLevelAlone() {
        Shaper shaper = shaper(Points.pam(4), Bench.byIndex(4), new FrameFormat(64, 80, 0, false), Bench.nu(0.22616));
        Design design = shaper.design(BENCH);
        int[] frozen = design.layout().bits(Layout.Use.FROZEN);
        assertEquals(27, frozen.length);
        assertTrue(frozen[26] < 64);
        int[] points = Bench.points(design, Bench.roundTrip(shaper, design, 80, BENCH.random()));
        assertEquals(13, Arrays.stream(points).filter(point -> point >= 2).count());
    }

    @Test
    void squareQamIsOneCodeOfTwiceTheLengthWithAnyLabeling() {
        Mapping mixed = Mapping.of(point -> point ^ (point >> 2), 16);
        for (Mapping mapping : List.of(Bench.byIndex(16), mixed)) {
            Shaper shaper = shaper(Points.qam(4), mapping, new FrameFormat(64, 160, 0, false), AUTOMATIC, 96, 32);
            Design design = shaper.design(BENCH);
            assertEquals(128, design.layout().length());
            long[] bits = Bench.roundTrip(shaper, design, 160, BENCH.random());
            assertEquals((96 + 32 * 9) / 64.0, energy(Points.qam(4), design, bits), 1e-12);
        }
    }

    @Test
    void everyCodeInvertsFromOneDataBitToTheMostThatFit() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int order = 2 << random.nextInt(8);
            int length = 1 << random.nextInt(9);
            Points points = random.nextBoolean() ? Points.ask(order) : Points.pam(order);
            Mapping mapping = trial % 3 == 0 ? Mapping.of(point -> point ^ (point >> 1), order) : Bench.byIndex(order);
            Target target = Bench.nu(4 * random.nextDouble() / order / order);
            int dataBits = 1 + random.nextInt(length);
            for (int round = 0; round < 2; round++) {
                Shaper shaper = shaper(points, mapping, new FrameFormat(length, dataBits, 0, false), target);
                Design design = shaper.design(new Bench(length));
                Bench.roundTrip(shaper, design, dataBits, random);
                dataBits += design.layout().bits(Layout.Use.FROZEN).length;
            }
        }
    }

    @Test
    void theTypeCheckDropsAWordWithOneWrongAmplitude() {
        Shaper shaper = ask8(AUTOMATIC, 38, 20, 5, 1);
        Design design = shaper.design(BENCH);
        long[] bits = Bench.roundTrip(shaper, design, 116, BENCH.random());
        // Index 0 enters the first position alone.
        bits[1] ^= 1;
        assertFalse(shaper.open(design).admits(bits));
    }

    @Test
    void listedPointsMayStandInAnyOrder() {
        Points shuffled = Points.real(3, -1, 1, -3);
        Mapping mapping = new Mapping(1, new int[] {3, 1, 2, 0});
        Shaper shaper = shaper(shuffled, mapping, new FrameFormat(64, 80, 0, false), AUTOMATIC, 48, 16);
        assertArrayEquals(
                new double[] {0.125, 0.375, 0.375, 0.125},
                shaper.realized(shaper.design(BENCH)).orElseThrow(),
                1e-12);
    }

    @Test
    void givenRolesMustFreezeWhatTheSignsCanReach() {
        Shaper shaper = shaper(Points.pam(4), Bench.byIndex(4), new FrameFormat(2, 2, 0, false), AUTOMATIC, 1, 1);
        Layout.Use[] uses = {Layout.Use.DATA, Layout.Use.FROZEN, Layout.Use.DATA, Layout.Use.DATA};
        Design design = shaper.design(new Bench(2, Optional.of(new Layout(2, uses))));
        assertArrayEquals(new int[] {1}, design.layout().bits(Layout.Use.FROZEN));
        uses[2] = Layout.Use.FROZEN;
        assertRefused("roles", "freeze 1", () -> shaper.design(new Bench(2, Optional.of(new Layout(2, uses)))));
        uses[1] = Layout.Use.DATA;
        assertRefused("roles", "no sign", () -> shaper.design(new Bench(2, Optional.of(new Layout(2, uses)))));
    }

    @Test
    void whatCannotWorkIsRefusedBeforeAnyDesign() {
        Points psk = new Points(new double[] {1, 0, -1, 0}, new double[] {0, 1, 0, -1});
        assertRefused("constellation", "square", () -> shaper(psk, Bench.byIndex(4), ASK_FORMAT, AUTOMATIC));
        Mapping tangled = new Mapping(1, new int[] {1, 0, 2, 3, 4, 5, 6, 7});
        assertRefused("labeling", "same bits", () -> shaper(Points.ask(8), tangled, ASK_FORMAT, AUTOMATIC));
        assertRefused("composition", "sum to 63", () -> ask8(AUTOMATIC, 38, 20, 5, 0));
        assertRefused("composition", "each of 4", () -> ask8(AUTOMATIC, 32, 32));
        assertRefused("composition", "keep one", () -> ask8(Bench.nu(0.1), 38, 20, 5, 1));
        assertRefused("rate", "52 more", () -> ask8(AUTOMATIC, 64, 0, 0, 0));
        assertRefused("rate", "widen", () -> ask8(Bench.nu(1)));
        Target lopsided =
                new Target(OptionalDouble.empty(), OptionalDouble.empty(), Optional.of(Target.Given.of(new double[] {
                    0, 0.1, 0.1, 0.2, 0.2, 0.1, 0.1, 0.2
                })));
        assertRefused("distribution", "equally often", () -> ask8(lopsided));
        assertRefused(
                "frozen",
                "frozen: zero",
                () -> shaper(Points.ask(8), Bench.byIndex(8), new FrameFormat(64, 112, 0, true), AUTOMATIC));
    }
}
