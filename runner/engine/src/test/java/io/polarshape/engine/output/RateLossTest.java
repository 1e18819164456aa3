package io.polarshape.engine.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Matcher;
import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.output.plot.Chart;
import io.polarshape.engine.output.plot.ChartPoint;
import io.polarshape.engine.output.plot.Series;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.run.RateLossPoint;
import io.polarshape.engine.theory.RateLoss;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class RateLossTest {
    private static final Catalog CATALOG = Catalog.of(new Plugin("forgetful", "Sends zeros", Forgetful.class) {});

    /** Would seem to beat every real matcher. */
    public static final class Forgetful implements Matcher {
        @Override
        public int bits() {
            return 8;
        }

        @Override
        public void match(long[] bits, int[] symbols) {}

        @Override
        public void dematch(int[] symbols, long[] bits) {}
    }

    private static List<RateLossPoint> measure(String keys) {
        Assembler assembler = new Assembler(CATALOG);
        return new ExperimentReader(CATALOG)
                .parse("{" + keys + "}", "test.yaml", Path.of(".")).schemes().stream()
                        .map(scheme -> RateLossPoint.measure(assembler.assemble(scheme), 1))
                        .toList();
    }

    private static void assertRefused(String phrase, String keys) {
        String message = String.valueOf(
                assertThrows(InputException.class, () -> measure(keys)).getMessage());
        assertTrue(message.contains("test.yaml:1") && message.contains(phrase), message);
    }

    /** The expected values are from a separate, plain implementation. */
    @ParameterizedTest
    @CsvSource({
        "ccdm, 4, 1.625, 64, 95, 0.1409, 0.0002",
        "ccdm, 8, 2.375, 256, 586, 0.0852, 0.0002",
        "ccdm, 16, 3.25, 1024, 3272, 0.0509, 0.0002",
        "hy, 4, 1.625, 256, 416, 0.0321, 0.007",
        "hy, 8, 2.375, 64, 152, 0.0644, 0.007"
    })
    void thePapersMatchersLoseWhatTheyShould(
            String matcher, int order, double rate, int length, int dataBits, double loss, double tolerance) {
        RateLoss measured = measure("matcher: " + matcher + ", constellation: {type: ask, order: " + order + "}, rate: "
                        + rate + ", length: " + length)
                .get(0)
                .loss();
        assertEquals(dataBits, measured.dataBits());
        assertEquals(loss, measured.bitsPerSymbol(), tolerance);
    }

    @Test
    void aUniformTargetCostsCcdmItsBinomialAndThePolarMatcherNothing() {
        List<RateLossPoint> losses = measure("constellation: ook, rate: 1, length: 8, decoder: sc,"
                + " schemes: [{name: a, matcher: ccdm}, {name: b, matcher: hy}]");
        // 8 choose 4 is 70, which is 6 bits.
        assertEquals(1 - 6 / 8.0, losses.get(0).loss().bitsPerSymbol(), 1e-12);
        assertEquals(0, losses.get(1).loss().bitsPerSymbol(), 1e-4);
    }

    @Test
    void theLeastEntropyIsThatOfThePointsOfLeastEnergy() {
        String keys = "constellation: {type: ask, order: 4}, length: 8, matcher: ccdm, rate: ";
        assertEquals(1, measure(keys + "1").get(0).loss().energy(), 1e-12);
        assertRefused("from 1", keys + "0.5");
    }

    @Test
    void aSchemeWithoutAMatcherOrWithOneThatLosesBitsIsRefused() {
        assertRefused("matcher: ccdm", "constellation: ook, length: 8, rate: 0.5, shaper: uniform");
        assertRefused("bits back", "constellation: ook, length: 8, rate: 0.5, matcher: forgetful");
    }

    @Test
    void sweptKeysBecomeColumnsAndCurvesAndANameStaysText() {
        RateLossReport report = new RateLossReport(
                "title",
                measure("constellation: ook, sweep: {length: [16, 8], rate: [0.5, 1]},"
                        + " schemes: [{name: '=1+1', matcher: ccdm}]"));
        List<String> lines = report.csv().lines().toList();
        assertEquals("scheme,length,data_bits,entropy,rate_loss,target_entropy,energy,rate", lines.get(0));
        assertTrue(lines.contains("'=1+1,8,6,1,0.25,1,0.5,1"), report.csv());
        Chart chart = report.chart();
        assertEquals(
                List.of("=1+1, rate = 0.5", "=1+1, rate = 1"),
                chart.series().stream().map(Series::name).toList());
        assertEquals(
                List.of(8.0, 16.0),
                chart.series().get(1).points().stream().map(ChartPoint::x).toList());
    }
}
