package io.polarshape.engine.modem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.run.RateLossPoint;
import io.polarshape.engine.theory.Bound;
import io.polarshape.engine.theory.RateLoss;
import io.polarshape.engine.theory.contract.ChannelCheck;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** QAM that is sent by its axes. */
class LargeQamTest {
    private static final int FRAMES = 100_000;
    private static final String QAM = "constellation: {type: qam, order: 1024}, ";
    private static final Catalog CATALOG = Catalog.of(
            new Plugin("slicer", "No code", Slicer.class) {},
            new Plugin("small", "16-QAM by its axis", SmallAxis.class) {},
            new Plugin("unaware", "Knows nothing of axes", Unaware.class) {});

    /** An uncoded modem that knows nothing of axes. */
    public record Slicer(Constellation points, FrameFormat format) implements Modem {
        private int levels() {
            return Integer.numberOfTrailingZeros(points.order());
        }

        @Override
        public ModemDesign design(ModemContext context) {
            double[] uniform = Distributions.uniform(points.order());
            return ModemDesign.of(uniform, Fields.NONE).withRealized(uniform);
        }

        @Override
        public Transmitter transmitter(ModemDesign design) {
            return (data, seed, sent) -> {
                for (int position = 0; position < format.length(); position++) {
                    sent[position] = 0;
                    for (int level = 0; level < levels(); level++) {
                        sent[position] |= Bits.get(data, position * levels() + level) << level;
                    }
                }
            };
        }

        @Override
        public Receiver receiver(ModemDesign design) {
            return (logs, seed, data) -> {
                for (int position = 0; position < format.length(); position++) {
                    int best = 0;
                    for (int point = 1; point < points.order(); point++) {
                        best = logs[point][position] > logs[best][position] ? point : best;
                    }
                    for (int level = 0; level < levels(); level++) {
                        Bits.set(data, position * levels() + level, (best >> level) & 1);
                    }
                }
                return true;
            };
        }
    }

    /** It asks for the frame, which in turn depends on it. */
    public record SmallAxis(FrameFormat format) implements Constellation {
        @Override
        public int order() {
            return 4;
        }

        @Override
        public double real(int point) {
            return 2 * point - 3;
        }

        @Override
        public boolean isAxis() {
            return true;
        }
    }

    /** Fading with a gain for each position. */
    public static class Unaware implements Channel {
        private final Constellation points;

        public Unaware(Constellation points) {
            this.points = points;
        }

        @Override
        public int outputWidth() {
            return 2;
        }

        @Override
        public void send(int point, double noiseVariance, RandomGenerator random, double[] output) {
            output[1] = Math.sqrt(random.nextExponential());
            output[0] = output[1] * points.real(point) + Math.sqrt(noiseVariance) * random.nextGaussian();
        }

        @Override
        public double logLikelihood(double[] output, int point, double noiseVariance) {
            return -Math.pow(output[0] - output[1] * points.real(point), 2) / (2 * noiseVariance);
        }
    }

    private static AssembledScheme parts(String keys) {
        return new Assembler(CATALOG).assemble(Codes.scheme(CATALOG, keys));
    }

    private static double symbolErrorRate(int order, String channel, double snrDb) {
        DesignedScheme code = Codes.of(
                CATALOG,
                "modem: slicer, length: 1, constellation: {type: qam, order: " + order + "}, channel: " + channel
                        + ", rate: " + Integer.numberOfTrailingZeros(order));
        return new Link(code).run(1, snrDb, 0, FRAMES).fer();
    }

    @ParameterizedTest
    @CsvSource({"1024, 32", "4096, 38"})
    void uncodedSymbolsOnAwgnFailAsTheQFunctionSays(int order, double snrDb) {
        double axis = (1 - 1 / Math.sqrt(order)) * Erf.erfc(Math.sqrt(1.5 * Math.pow(10, snrDb / 10) / (order - 1)));
        assertEquals(1 - (1 - axis) * (1 - axis), symbolErrorRate(order, "awgn", snrDb), 0.004);
    }

    /** With a gain for each axis the rates would be near 0.29, not 0.25. */
    @ParameterizedTest
    @CsvSource({"1024, 32, rayleigh", "4096, 38, rayleigh", "1024, 32, block-fading"})
    void uncodedSymbolsInFadingFailAsWithOneGainForBothAxes(int order, double snrDb, String channel) {
        double edge = 1 - 1 / Math.sqrt(order);
        double snr = 1.5 * Math.pow(10, snrDb / 10) / (order - 1);
        double mu = Math.sqrt(snr / (1 + snr));
        double expected = 2 * edge * (1 - mu) - edge * edge * (1 - 4 / Math.PI * mu * Math.atan(1 / mu));
        assertEquals(expected, symbolErrorRate(order, channel, snrDb), 0.005);
    }

    @Test
    void blocksOfFadingAreCountedInComplexSymbols() {
        Channel channel = parts(QAM + "modem: slicer, length: 5, rate: 10, channel: {type: block-fading, blocks: 3}")
                .channel();
        double[][] outputs = new double[2][20];
        channel.sendAll(new int[20], 10, 20, 1, new SeededRandom(1), outputs);
        for (int position = 1; position < 10; position++) {
            boolean sameBlock = position / 2 * 3 / 5 == (position - 1) / 2 * 3 / 5;
            assertEquals(sameBlock, outputs[1][10 + position] == outputs[1][9 + position], "position " + position);
        }
    }

    private static double bound(Bound bound, String constellation, String channel, double snrDb) {
        AssembledScheme parts = parts(
                "modem: slicer, length: 64, rate: 2.5, constellation: " + constellation + ", channel: " + channel);
        ModemDesign design =
                ModemDesign.of(Distributions.uniform(parts.constellation().order()), Fields.NONE);
        var row = bound.rows(
                        new Bound.Subject(
                                parts.constellation(),
                                parts.channel(),
                                parts.information(),
                                parts.format(),
                                design,
                                Optional.empty()),
                        List.of(snrDb))
                .get(0);
        return row.fer().orElse(row.snrDb().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"awgn, 10.5", "rayleigh, 14"})
    void theBoundsOfAnAxisAreThoseOfTheWholeQam(String channel, double snrDb) {
        String whole = "{type: qam, order: 16}";
        assertEquals(bound(Bound.CAPACITY, whole, channel, 0), bound(Bound.CAPACITY, "small", channel, 0), 0.005);
        assertEquals(1, bound(Bound.RCU, "small", channel, snrDb) / bound(Bound.RCU, whole, channel, snrDb), 0.1);
        assertEquals(
                1, bound(Bound.NORMAL, "small", channel, snrDb) / bound(Bound.NORMAL, whole, channel, snrDb), 0.01);
        assertEquals(
                1, bound(Bound.CONVERSE, "small", channel, snrDb) / bound(Bound.CONVERSE, whole, channel, snrDb), 0.2);
    }

    @Test
    void aChannelThatKnowsNothingOfAxesIsRefused() {
        String keys = QAM + "length: 8, rate: 8, channel: ";
        String message = String.valueOf(assertThrows(InputException.class, () -> parts(keys + "unaware"))
                .getMessage());
        assertTrue(message.startsWith("test.yaml:1:") && message.contains("Channel.Separable"), message);
    }

    @Test
    void theTrialOfAChannelFindsAxesThatDoNotShareTheirGain() {
        AssembledScheme parts = parts(QAM + "length: 8, rate: 8");
        ChannelCheck check = new ChannelCheck(
                new Unaware(parts.constellation()),
                parts.constellation(),
                parts.scheme().format(),
                1,
                1);
        assertThrows(IllegalStateException.class, check::firstFault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "{type: hy, nu: 0.003, shaping-bits: 12}", "{type: ccdm, nu: 0.003}"})
    void aCodeMakesTheErrorsOfTheAskCodeOfTwiceTheLengthEvenAfterSaving(String shaper) {
        String keys = "data-bits: 96, design-snr: 23, construction: gaussian, decoder: sc, shaper: " + shaper;
        DesignedScheme qam = Codes.of(QAM + "length: 16, " + keys);
        DesignedScheme ask = Codes.of("constellation: {type: ask, order: 32}, length: 32, " + keys);
        SavedCode saved = SavedCode.parse(Codes.json(qam), "code.json");
        assertEquals(new Link(ask).run(1, 20, 0, 200), new Link(saved.open(Codes.CATALOG)).run(1, 20, 0, 200));

        assertEquals(List.of(16, 6.0, true), List.of(saved.length(), saved.rate(), saved.isComplex()));
        List<double[]> points = saved.fields().list("points", Fields::numbers);
        assertArrayEquals(new double[] {-29, -27}, points.get(34));
        double[] energies =
                points.stream().mapToDouble(x -> x[0] * x[0] + x[1] * x[1]).toArray();
        assertEquals(Distributions.mean(saved.fields().numbers("realized"), energies), saved.energy(), 1e-9);
    }

    @Test
    void theRateLossOfASymbolIsThatOfItsTwoAxes() {
        RateLoss qam = RateLossPoint.measure(parts(QAM + "matcher: ccdm, length: 16, rate: 7"), 1)
                .loss();
        RateLoss ask = RateLossPoint.measure(
                        parts("constellation: {type: ask, order: 32}, matcher: ccdm, length: 32, rate: 3.5"), 1)
                .loss();
        assertEquals(new RateLoss(16, ask.dataBits(), 2 * ask.entropy(), 2 * ask.energy()), qam);
    }
}
