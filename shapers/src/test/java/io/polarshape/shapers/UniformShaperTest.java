package io.polarshape.shapers;

import static io.polarshape.api.Layout.Use.DATA;
import static io.polarshape.api.Layout.Use.FROZEN;
import static io.polarshape.api.Layout.Use.SHAPING;
import static io.polarshape.shapers.Bench.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.Design;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Shaper;
import io.polarshape.api.Systematic;
import io.polarshape.shapers.uniform.UniformShaper;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class UniformShaperTest {
    private static Shaper shaper(int order, int length, int dataBits, boolean dynamic) {
        return new UniformShaper(
                new FrameFormat(length, dataBits, 0, dynamic), Crc.NONE, Bench.byIndex(order), Systematic.NO);
    }

    private static Bench roles(Layout.Use... uses) {
        return new Bench(uses.length, Optional.of(new Layout(uses.length, uses)));
    }

    @Test
    void everyCodeInverts() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int levels = random.nextInt(1, 9);
            int length = 1 << random.nextInt(9);
            int dataBits = random.nextInt(levels * length) + 1;
            Shaper shaper = shaper(1 << levels, length, dataBits, random.nextBoolean());
            Bench.roundTrip(shaper, shaper.design(new Bench(length)), dataBits, random);
        }
    }

    @Test
    void dynamicFrozenBitsAreNotAllZeroAndTheirTapsFitSixteenBits() {
        Shaper shaper = shaper(4, 64, 60, true);
        Design design = shaper.design(new Bench(64));
        long[] bits = Bench.roundTrip(shaper, design, 60, new SplittableRandom(1));
        assertTrue(Arrays.stream(design.layout().bits(FROZEN)).anyMatch(bit -> Bits.get(bits, bit) == 1));
        long[] taps = shaper.receiverTask(design, design.target(), 1).taps();
        assertEquals(0xFFFF, Arrays.stream(taps).reduce(0, (all, tap) -> all | tap));
    }

    @Test
    void theRealizedDistributionIsThatOfAllCodewords() {
        Mapping mapping = new Mapping(1, new int[] {2, 0, 3, 1});
        for (Crc crc : List.of(Crc.NONE, new Crc(1, 1), new Crc(4, 3))) {
            for (int dataBits = 1; dataBits <= 12; dataBits++) {
                FrameFormat format = new FrameFormat(8, dataBits, crc.width(), dataBits % 3 == 0);
                Shaper shaper = new UniformShaper(format, crc, mapping, Systematic.NO);
                Design design = shaper.design(new Bench(8));
                Shaper.Coder coder = shaper.open(design);
                double[] counts = new double[4];
                for (long data = 0; data < 1L << dataBits; data++) {
                    long[] payload = {data};
                    crc.append(payload, dataBits);
                    long[] bits = new long[1];
                    coder.encode(payload, 0, bits);
                    Arrays.stream(Bench.points(design, bits)).forEach(point -> counts[point]++);
                }
                assertArrayEquals(
                        Distributions.normalized(counts),
                        shaper.realized(design).orElseThrow(),
                        1e-12);
            }
        }
    }

    @Test
    void givenRolesAreTakenIfTheyFit() {
        Shaper shaper = shaper(2, 4, 2, false);
        assertArrayEquals(
                new int[] {0, 2},
                shaper.design(roles(DATA, FROZEN, DATA, FROZEN)).layout().bits(DATA));
        assertRefused("roles", "need 2", () -> shaper.design(roles(DATA, FROZEN, DATA, DATA)));
        assertRefused("roles", "no shaping bits", () -> shaper.design(roles(DATA, FROZEN, DATA, SHAPING)));
        assertRefused("roles", "levels of 4", () -> shaper.design(roles(DATA, DATA)));
    }

    @Test
    void moreBitsThanFitAreRefusedWithTheMostThatDo() {
        assertRefused(
                "rate",
                "at most 124 data bits",
                () -> new UniformShaper(
                        new FrameFormat(64, 125, 4, false), new Crc(4, 3), Bench.byIndex(4), Systematic.NO));
    }
}
