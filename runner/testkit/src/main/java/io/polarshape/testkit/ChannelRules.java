package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.Channel;
import io.polarshape.api.Channel.Quadrature;
import io.polarshape.api.Distributions;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.plugin.AssembledScheme;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rules for a {@link Channel}. */
final class ChannelRules implements RuleBook {
    private static final int SYMBOLS = 20_000;
    private static final int FEW = 200;

    @Override
    public List<Clause> clauses() {
        return List.of(
                new Clause("a channel's log-likelihoods are never NaN or +infinity", ChannelRules::defined),
                new Clause("a channel's likelihoods fit its samples", ChannelRules::calibrated),
                new Clause("a channel treats many symbols as it treats one", ChannelRules::bulk),
                new Clause("a channel's quadrature, if it has one, fits its samples", ChannelRules::quadrature));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        Trial trial = Trial.of(scene, scene.snrDb());
        return () -> {
            double[][] outputs = trial.send(trial.points(SYMBOLS / 10));
            return new Object[] {
                outputs, Arrays.stream(outputs).map(trial::logLikelihoods).toArray()
            };
        };
    }

    private static void defined(Scene scene) {
        for (double snrDb : new double[] {-30, scene.snrDb(), 60}) {
            Trial trial = Trial.of(scene, snrDb);
            int[] points = trial.points(FEW);
            double[][] outputs = trial.send(points);
            for (int i = 0; i < FEW; i++) {
                double[] logs = trial.logLikelihoods(outputs[i]);
                require(
                        Arrays.stream(logs).allMatch(log -> log < Double.POSITIVE_INFINITY),
                        "at %.0f dB the output %s has the log-likelihoods %s",
                        snrDb,
                        Arrays.toString(outputs[i]),
                        Arrays.toString(logs));
            }
        }
    }

    /**
     * If the likelihoods are right, the point sent is a draw from the posterior that they give. So any score of that
     * point has the mean that the posterior expects. The scores are the posterior itself, which shows too much or too
     * little confidence, and for each point whether it was sent, plainly and weighted by its posterior.
     */
    private static void calibrated(Scene scene) {
        for (double snrDb : new double[] {scene.snrDb() - 6, scene.snrDb()}) {
            Trial trial = Trial.of(scene, snrDb);
            int[] points = trial.points(SYMBOLS);
            double[][] outputs = trial.send(points);
            ScoreSum confidence = new ScoreSum();
            ScoreSum[] shares = ScoreSum.several(trial.order());
            ScoreSum[] weighted = ScoreSum.several(trial.order());
            for (int i = 0; i < SYMBOLS; i++) {
                double[] posterior = trial.posterior(outputs[i]);
                require(
                        posterior[points[i]] > 0,
                        "point %d gave the output %s, which its likelihood rules out",
                        points[i],
                        Arrays.toString(outputs[i]));
                double expected = Distributions.mean(posterior, posterior);
                double square = Arrays.stream(posterior).map(p -> p * p * p).sum();
                confidence.add(posterior[points[i]], expected, square - expected * expected);
                for (int point = 0; point < posterior.length; point++) {
                    double p = posterior[point];
                    shares[point].add(points[i] == point ? 1 : 0, p, p * (1 - p));
                    weighted[point].add(points[i] == point ? p : 0, p * p, p * p * p * (1 - p));
                }
            }
            confidence.require("the mean posterior of the point sent");
            for (int point = 0; point < trial.order(); point++) {
                shares[point].require("the share of point " + point);
                weighted[point].require("the share of point " + point + ", weighted by its posterior,");
            }
        }
    }

    private static void bulk(Scene scene) {
        Trial trial = Trial.of(scene, scene.snrDb());
        int[] points = trial.points(FEW);
        double[][] single = trial.send(points);
        double[][] outputs = new double[trial.channel().outputWidth()][FEW];
        SeededRandom random = new SeededRandom(Trial.NOISE_SEED);
        trial.channel().sendAll(points, 0, FEW / 3, trial.variance(), random, outputs);
        trial.channel().sendAll(points, FEW / 3, FEW, trial.variance(), random, outputs);
        float[][] logs = new float[trial.order()][FEW];
        trial.channel().logLikelihoods(outputs, FEW, trial.variance(), logs);
        for (int i = 0; i < FEW; i++) {
            int position = i;
            double[] output =
                    Arrays.stream(outputs).mapToDouble(row -> row[position]).toArray();
            require(close(output, single[i], 1e-9), "sendAll and send differ at position %d, from the same seed", i);
            double[] column =
                    Arrays.stream(logs).mapToDouble(row -> row[position]).toArray();
            require(
                    close(Trial.normalized(column), trial.posterior(output), 1e-3),
                    "logLikelihoods and logLikelihood differ for the output %s",
                    Arrays.toString(output));
        }
    }

    private static void quadrature(Scene scene) {
        Trial trial = Trial.of(scene, scene.snrDb());
        for (int point : new int[] {0, trial.order() / 2}) {
            Optional<Quadrature> rule = trial.channel().quadrature(point, trial.variance());
            if (rule.isEmpty()) {
                continue;
            }
            double[] weights = rule.get().weights();
            require(weights.length == rule.get().outputs().length, "it has not one weight for each output");
            double sum = Arrays.stream(weights).sum();
            require(Math.abs(sum - 1) < 1e-6, "the weights for point %d sum to %s", point, sum);
            double mean = IntStream.range(0, weights.length)
                    .filter(node -> weights[node] != 0)
                    .mapToDouble(
                            node -> weights[node] * trial.posterior(rule.get().outputs()[node])[point])
                    .sum();
            double sampled = Arrays.stream(trial.send(
                            IntStream.generate(() -> point).limit(SYMBOLS).toArray()))
                    .mapToDouble(output -> trial.posterior(output)[point])
                    .sum();
            // A posterior lies between 0 and 1, so its sampled mean is within 0.0036, as a standard deviation.
            require(
                    Math.abs(mean - sampled / SYMBOLS) < 0.02,
                    "the mean posterior of point %d is %.4f by quadrature and %.4f by sampling",
                    point,
                    mean,
                    sampled / SYMBOLS);
        }
    }

    private static boolean close(double[] first, double[] second, double tolerance) {
        return IntStream.range(0, first.length)
                .allMatch(i -> Math.abs(first[i] - second[i]) <= tolerance * Math.max(1, Math.abs(first[i])));
    }

    /** A channel at one SNR, with uniform inputs. */
    private record Trial(Channel channel, int order, double variance) {
        static final long NOISE_SEED = 2;

        static Trial of(Scene scene, double snrDb) {
            AssembledScheme parts = scene.parts();
            double energy =
                    Arrays.stream(parts.constellation().energies()).average().orElseThrow();
            return new Trial(parts.channel(), parts.constellation().order(), Snr.noiseVariance(energy, snrDb));
        }

        static double[] normalized(double[] logs) {
            return Distributions.boltzmann(logs, -1);
        }

        int[] points(int count) {
            return new SeededRandom(1).ints(count, 0, order).toArray();
        }

        double[][] send(int[] points) {
            SeededRandom random = new SeededRandom(NOISE_SEED);
            double[][] outputs = new double[points.length][channel.outputWidth()];
            for (int i = 0; i < points.length; i++) {
                channel.send(points[i], variance, random, outputs[i]);
            }
            return outputs;
        }

        double[] logLikelihoods(double[] output) {
            double[] logs = new double[order];
            Arrays.setAll(logs, point -> channel.logLikelihood(output, point, variance));
            return logs;
        }

        double[] posterior(double[] output) {
            return normalized(logLikelihoods(output));
        }
    }
}
