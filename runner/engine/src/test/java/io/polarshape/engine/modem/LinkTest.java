package io.polarshape.engine.modem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.Counts;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinkTest {
    private static final DesignedScheme SHAPED = Codes.of(Codes.SHAPED);

    @Test
    void uncodedBpskHasTheBitErrorRateOfTheQFunction() {
        DesignedScheme code = Codes.of("constellation: bpsk, length: 16, rate: 1, decoder: sc, design-snr: 0");
        Counts counts = new Link(code).run(1, 20 * Math.log10(2), 0, 20_000);
        double qOfTwo = 0.0227501;
        assertEquals(1 - Math.pow(1 - qOfTwo, 16), counts.frameErrors() / 20_000.0, 0.01);
    }

    @Test
    void countsDoNotDependOnHowTheFramesAreCutUpOrOnWhatCameBefore() {
        Counts whole = new Link(SHAPED).run(7, 5, 0, 300);
        Link used = new Link(SHAPED);
        used.run(8, 1, 0, 50);
        Counts pieces = used.run(7, 5, 101, 199).plus(used.run(7, 5, 100, 1)).plus(used.run(7, 5, 0, 100));
        assertTrue(whole.frameErrors() > 20);
        assertEquals(whole, pieces);
    }

    @Test
    void anotherSeedGivesOtherFramesButARoundingErrorInTheSnrDoesNot() {
        Link link = new Link(SHAPED);
        assertNotEquals(link.run(1, 0.3, 0, 100), link.run(2, 0.3, 0, 100));
        assertEquals(link.run(1, 0.3, 0, 100), link.run(1, 0.1 + 0.2, 0, 100));
    }

    @Test
    void framesFarIntoARunFailTogetherAsTheyDoAlone() {
        Link link = new Link(SHAPED);
        long first = 1L << 40;

        Counts alone = LongStream.range(first, first + 100)
                .mapToObj(frame -> link.run(3, 5, frame, 1))
                .reduce(Counts.ZERO, Counts::plus);

        assertTrue(alone.frameErrors() > 5);
        assertEquals(alone, link.run(3, 5, first, 100));
    }

    @Test
    void extremeSnrsGiveNoErrorsOrOnlyErrors() {
        Link link = new Link(SHAPED);
        assertEquals(0, link.run(1, 60, 0, 100).frameErrors());
        assertEquals(0, link.run(1, 300, 0, 100).frameErrors());
        assertEquals(100, link.run(1, -30, 0, 100).frameErrors());
    }

    static List<String> exactCodes() {
        return List.of(
                Codes.SHAPED.replace("list: 4", "list: 4, arithmetic: exact"),
                "constellation: {type: ask, order: 4}, length: 50, rate: 1, crc: crc4, shaper: {type: ccdm, nu: 0.2},"
                        + " code: {type: nr-ldpc, arithmetic: exact}");
    }

    /** Exact arithmetic has no vectors, which allocate until the JIT has compiled them. */
    @ParameterizedTest
    @MethodSource("exactCodes")
    void theFrameLoopAllocatesNothing(String keys) throws ReflectiveOperationException {
        Link link = new Link(Codes.of(keys));
        link.run(1, 5, 0, 64);
        // By reflection, since the engine's module does not read the management modules.
        Object threads = Class.forName("java.lang.management.ManagementFactory")
                .getMethod("getThreadMXBean")
                .invoke(null);
        Method allocated = Class.forName("com.sun.management.ThreadMXBean").getMethod("getCurrentThreadAllocatedBytes");
        long before = (Long) allocated.invoke(threads);
        link.run(1, 5, 0, 2048);
        long bytes = (Long) allocated.invoke(threads) - before;
        assertTrue(bytes < 2048, bytes + " bytes");
    }
}
