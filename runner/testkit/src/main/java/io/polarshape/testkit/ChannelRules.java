package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.Channel;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.theory.Objection;
import io.polarshape.engine.theory.contract.ChannelCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The rules for a {@link Channel}. Most are the trials that a run makes, on larger samples. */
final class ChannelRules implements RuleBook {
    private static final long SEED = 1;
    private static final int EFFORT = 3;
    private static final int SYMBOLS = 2000;
    private static final int FEW = 200;

    @Override
    public List<Clause> clauses() {
        return List.of(
                new Clause("a channel's log-likelihoods are never NaN or +infinity", ChannelRules::defined),
                clause(
                        "a channel keeps no state between frames, and has no randomness of its own",
                        ChannelCheck::state),
                clause("a channel has no memory, unless it declares it", ChannelCheck::memory),
                clause(
                        "a channel treats many symbols as it treats one, unless it declares otherwise",
                        check -> check.otherDraws().or(check::otherBatchMetric)),
                clause(
                        "a channel's likelihoods fit its samples, unless it declares a mismatched metric",
                        ChannelCheck::mismatch),
                clause("a channel's quadrature, if it has one, fits its samples", ChannelCheck::wrongQuadrature));
    }

    private static Clause clause(String statement, Function<ChannelCheck, Optional<Objection>> trial) {
        return new Clause(statement, scene -> {
            AssembledScheme parts = scene.parts();
            Optional<Objection> fault = trial.apply(new ChannelCheck(
                    parts.channel(), parts.constellation(), parts.scheme().format(), SEED, EFFORT));
            require(fault.isEmpty(), "%s", fault.map(Objection::text).orElse(""));
        });
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        AssembledScheme parts = scene.parts();
        return () -> {
            Traffic traffic = Traffic.of(parts, scene.snrDb(), SYMBOLS);
            return new Object[] {traffic.outputs, traffic.logs, traffic.frameOutputs, traffic.frameLogs};
        };
    }

    private static void defined(Scene scene) {
        for (double snrDb : new double[] {-30, scene.snrDb(), 60}) {
            Traffic traffic = Traffic.of(scene.parts(), snrDb, FEW);
            for (int position = 0; position < traffic.outputs.length; position++) {
                int at = position;
                requireDefined(snrDb, traffic.outputs[at], traffic.logs[at], "logLikelihood");
                requireDefined(
                        snrDb,
                        Arrays.stream(traffic.frameOutputs)
                                .mapToDouble(row -> row[at])
                                .toArray(),
                        Arrays.stream(traffic.frameLogs)
                                .mapToDouble(row -> row[at])
                                .toArray(),
                        "logLikelihoods");
            }
        }
    }

    private static void requireDefined(double snrDb, double[] output, double[] logs, String method) {
        require(
                Arrays.stream(logs).allMatch(log -> log < Double.POSITIVE_INFINITY),
                "at %.0f dB the output %s has the log-likelihoods %s from %s",
                snrDb,
                Arrays.toString(output),
                Arrays.toString(logs),
                method);
    }

    /**
     * Uniform points, sent and judged both one by one and in whole frames.
     *
     * @param outputs {@code [position][number]}
     * @param logs {@code [position][point]}
     * @param frameOutputs {@code [number][position]}
     * @param frameLogs {@code [point][position]}
     */
    private record Traffic(double[][] outputs, double[][] logs, double[][] frameOutputs, float[][] frameLogs) {
        static Traffic of(AssembledScheme parts, double snrDb, int symbols) {
            Channel channel = parts.channel();
            int order = parts.constellation().order();
            int length = parts.format().length();
            double variance = Snr.noiseVariance(
                    Arrays.stream(parts.constellation().energies()).average().orElseThrow(), snrDb);
            int count = Math.max(1, symbols / length) * length;
            SeededRandom random = new SeededRandom(SEED);
            int[] points = random.ints(count, 0, order).toArray();
            Traffic traffic = new Traffic(
                    new double[Math.min(count, symbols)][channel.outputWidth()],
                    new double[Math.min(count, symbols)][order],
                    new double[channel.outputWidth()][count],
                    new float[order][count]);
            for (int position = 0; position < traffic.outputs.length; position++) {
                double[] output = traffic.outputs[position];
                channel.send(points[position], variance, random, output);
                Arrays.setAll(traffic.logs[position], point -> channel.logLikelihood(output, point, variance));
            }
            for (int from = 0; from < count; from += length) {
                channel.sendAll(points, from, from + length, variance, new SeededRandom(from), traffic.frameOutputs);
            }
            channel.logLikelihoods(traffic.frameOutputs, count, variance, traffic.frameLogs);
            return traffic;
        }
    }
}
