package io.polarshape.benchmarks;

import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.ReceiverEnd;
import io.polarshape.engine.modem.TransmitterEnd;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.run.simulation.Job;
import io.polarshape.engine.run.simulation.LocalWorkers;
import io.polarshape.engine.run.simulation.RareTally;
import io.polarshape.engine.run.simulation.Shard;
import io.polarshape.engine.run.simulation.Simulation;
import io.polarshape.engine.run.simulation.Tally;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * How often the rare estimator's 95 % interval holds an error rate that is known, as a Markdown table. The arguments are
 * the number of seeds, 100 by default, and the first of them.
 */
public final class Coverage {
    private static final double PRECISION = 0.3;
    private static final String REED_MULLER = "constellation: bpsk, construction: {type: polarization-weight, beta: 1},"
            + " decoder: {type: scl, list: 16, lane-bits: 16}, design-snr: 4, length: 8, ";

    private record Case(String name, DesignedScheme code, double snrDb, double fer) {}

    private Coverage() {}

    public static void main(String[] arguments) throws InterruptedException {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        long firstSeed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
        System.out.println(
                "| Case | Known FER | Inside | Too low | Too high | Mean over known | Half-width | Decodes |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (Case known : List.of(hamming(9.5), fading(10), shaped(19))) {
            List<RareTally> tallies = new ArrayList<>();
            for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
                tallies.add(run(known, seed));
            }
            print(known, tallies);
        }
    }

    /** The union bound over the 14 words of weight 4, which is right to 0.2 % here. */
    private static Case hamming(double snrDb) {
        DesignedScheme code = Cases.design(Cases.scheme(REED_MULLER + "data-bits: 4"));
        return new Case("(8, 4) Hamming code", code, snrDb, 14 * tail(Math.sqrt(4 / code.noiseVariance(snrDb))));
    }

    /** Maximum-ratio combining of 8 branches. */
    private static Case fading(double snrDb) {
        DesignedScheme code = Cases.design(Cases.scheme(REED_MULLER + "data-bits: 1, channel: rayleigh"));
        double branchSnr = 0.5 / code.noiseVariance(snrDb);
        double wrong = (1 - Math.sqrt(branchSnr / (1 + branchSnr))) / 2;
        double fer = IntStream.range(0, 8)
                .mapToDouble(k -> CombinatoricsUtils.binomialCoefficientDouble(7 + k, k)
                        * Math.pow(wrong, 8)
                        * Math.pow(1 - wrong, k))
                .sum();
        return new Case("Repetition on `rayleigh`", code, snrDb, fer);
    }

    /**
     * With no frozen bit, the receiver decides each symbol by itself, and the prior shifts its thresholds. The FER is
     * then the sum over every data word, position and neighbouring point that changes the data.
     */
    private static Case shaped(double snrDb) {
        DesignedScheme code = Cases.design(
                Cases.scheme(
                        "constellation: {type: ask, order: 4}, length: 8, data-bits: 12,"
                                + " shaper: {type: hy, shaping-bits: 4, nu: 0.15}, decoder: {type: sc, lane-bits: 16}, design-snr: 20"));
        TransmitterEnd transmitter = new TransmitterEnd(code);
        ReceiverEnd receiver = new ReceiverEnd(code);
        double variance = code.noiseVariance(snrDb);
        double[] prior = code.design().realized();
        int words = 1 << code.format().dataBits();
        double fer = 0;
        for (long word = 0; word < words; word++) {
            int[] sent = transmitter.symbols(new long[][] {{word}}, new long[1]);
            for (int position = 0; position < sent.length; position++) {
                int point = sent[position];
                for (int other : new int[] {point - 1, point + 1}) {
                    if (other < 0 || other == prior.length) {
                        continue;
                    }
                    double[] received = Arrays.stream(sent)
                            .mapToDouble(code.constellation()::real)
                            .toArray();
                    double gap = Math.abs(code.constellation().real(other) - received[position]);
                    received[position] = code.constellation().real(other);
                    if (receiver.decode(new double[][] {received}, variance, new long[1], 1)
                                    .data(0)[0]
                            != word) {
                        double threshold = gap / 2 + variance / gap * Math.log(prior[point] / prior[other]);
                        fer += tail(threshold / Math.sqrt(variance)) / words;
                    }
                }
            }
        }
        return new Case("Shaped 4-ASK", code, snrDb, fer);
    }

    private static double tail(double x) {
        return Erf.erfc(x / Math.sqrt(2)) / 2;
    }

    private static RareTally run(Case known, long seed) throws InterruptedException {
        try (Simulation simulation = Simulation.start(
                List.of(new Job(0, known.snrDb(), Job.blockFrames(known.code()), Tally.EMPTY)),
                seed,
                StopRule.rare(PRECISION, StopRule.DEFAULT_DECODES),
                Shard.WHOLE,
                new LocalWorkers(List.of(known.code()), Runtime.getRuntime().availableProcessors()))) {
            return simulation.await(Duration.ofDays(1)).rareTallies().get(0).orElseThrow();
        }
    }

    private static void print(Case known, List<RareTally> tallies) {
        List<Estimate> estimates = tallies.stream().map(RareTally::estimate).toList();
        long low = estimates.stream()
                .filter(one -> one.interval().high() < known.fer())
                .count();
        long high = estimates.stream()
                .filter(one -> one.interval().low() > known.fer())
                .count();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2e | %d | %d | %d | %.3f | %.0f %% | %.1e |%n",
                known.name(),
                known.fer(),
                estimates.size() - low - high,
                low,
                high,
                estimates.stream().mapToDouble(Estimate::fer).average().orElseThrow() / known.fer(),
                100
                        * estimates.stream()
                                .mapToDouble(Estimate::precision)
                                .average()
                                .orElseThrow(),
                tallies.stream().mapToLong(RareTally::decodes).average().orElseThrow());
    }
}
