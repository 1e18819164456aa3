package io.polarshape.engine.theory;

import com.google.common.primitives.Doubles;
import io.polarshape.api.Distributions;
import io.polarshape.engine.theory.TiltedOutput.Tilt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The kinds of symbol that a test against one output law Q can tell apart, each with the law of its information density.
 * Points whose laws are alike, as +x and −x mostly are, are one letter. Where I and Q share a state, a letter is a pair.
 *
 * @param tables of each letter
 * @param laws of each letter; none where the letters are pairs
 * @param shares how often the code sends each letter
 * @param ofPoints each point's letter, or its half of one; −1 for a point that is never sent
 */
record Letters(List<CumulantTable> tables, List<DensityLaw> laws, double[] shares, int[] ofPoints) {
    /** In nats for a whole frame. */
    private static final double ALIKE = 1e-3;

    /** Makes the letters of one channel at one noise variance, for any tilt of Q. */
    static final class Source {
        private final SymbolPairs pairs;
        private final Optional<SharedStates> shared;
        private final TiltedOutput outputs;
        private final boolean tiltsOutput;
        private final double[] realized;
        private final double[] model;
        private final double[] ofStates;
        private final double[] ofOutputs;

        /** {@code [point][state]}: its pairs. */
        private final int[][][] members;

        /**
         * @param model the distribution that the pairs and Q are made from
         * @param tiltsOutput false to have the outputs' true law as Q at every tilt
         */
        Source(SymbolPairs pairs, boolean sharesStates, double[] model, double[] realized, boolean tiltsOutput) {
            this.tiltsOutput = tiltsOutput;
            this.pairs = pairs;
            this.model = model;
            this.realized = realized;
            shared = sharesStates ? Optional.of(new SharedStates(pairs)) : Optional.empty();
            ofStates = shared.map(states -> states.sums(pairs.probabilities())).orElse(new double[] {1});
            ofOutputs = pairs.outputProbabilities();
            int[][] alone = IntStream.range(0, model.length)
                    .mapToObj(point -> new int[] {point})
                    .toArray(int[][]::new);
            outputs = new TiltedOutput(pairs, alone, model);
            members = new int[model.length][ofStates.length][];
            for (int point = 0, end = 0; point < model.length; point++) {
                int start = end;
                while (end < pairs.count() && pairs.point(end) == point) {
                    end++;
                }
                for (int state = 0; state < ofStates.length; state++) {
                    int wanted = state;
                    members[point][state] = IntStream.range(start, end)
                            .filter(pair -> shared.isEmpty() || shared.get().of(pair) == wanted)
                            .toArray();
                }
            }
        }

        /** K, K′ and K″ at s of the mean symbol, for the Q of that s. */
        double[] meanCumulants(double s) {
            double[][][] moments = moments(laws(s), s, 1);
            int[] sent = IntStream.range(0, model.length)
                    .filter(point -> model[point] > 0)
                    .toArray();
            double[] sums = new double[3];
            for (int point : sent) {
                for (int other : shared.isPresent() ? sent : new int[] {point}) {
                    double weight = model[point] * (shared.isPresent() ? model[other] : 1);
                    double[] triple = table(moments[point], moments[other]).triples();
                    Arrays.setAll(sums, k -> sums[k] + weight * triple[k]);
                }
            }
            return sums;
        }

        /** The letters for the Q of a tilt s, in a frame of some symbols. */
        Letters at(double s, int symbols) {
            DensityLaw[][] laws = laws(s);
            double[][][] moments = moments(laws, 0, CumulantTable.STEPS + 1);
            List<Integer> firsts = new ArrayList<>();
            List<CumulantTable> tables = new ArrayList<>();
            int[] ofPoints = new int[model.length];
            Arrays.fill(ofPoints, -1);
            double[] shares = new double[model.length];
            for (int point :
                    IntStream.range(0, model.length).filter(k -> model[k] > 0).toArray()) {
                CumulantTable table = table(moments[point], moments[point]);
                ofPoints[point] = IntStream.range(0, tables.size())
                        .filter(letter -> tables.get(letter).isWithin(ALIKE / symbols, table))
                        .findFirst()
                        .orElse(tables.size());
                if (ofPoints[point] == tables.size()) {
                    tables.add(table);
                    firsts.add(point);
                }
                shares[ofPoints[point]] += realized[point];
            }
            if (shared.isEmpty()) {
                List<DensityLaw> own =
                        firsts.stream().map(point -> laws[point][0]).toList();
                return new Letters(tables, own, Arrays.copyOf(shares, own.size()), ofPoints);
            }
            List<CumulantTable> ofPairs = new ArrayList<>();
            List<Double> pairShares = new ArrayList<>();
            for (int i = 0; i < firsts.size(); i++) {
                for (int q = 0; q < firsts.size(); q++) {
                    ofPairs.add(table(moments[firsts.get(i)], moments[firsts.get(q)]));
                    pairShares.add(shares[i] * shares[q]);
                }
            }
            return new Letters(ofPairs, List.of(), Doubles.toArray(pairShares), ofPoints);
        }

        /** {@code [point][state]}, with weights that sum to the state's probability. */
        private DensityLaw[][] laws(double s) {
            Tilt tilt = outputs.at(tiltsOutput ? 1 - s : 1);
            double logTotal = logTotal(outputs.masses(tilt));
            DensityLaw[][] laws = new DensityLaw[model.length][ofStates.length];
            for (int point = 0; point < model.length; point++) {
                for (int state = 0; state < ofStates.length; state++) {
                    int[] own = members[point][state];
                    double[] values = new double[own.length];
                    double[] weights = new double[own.length];
                    for (int k = 0; k < own.length; k++) {
                        double logMixture = tilt.logMixtures()[pairs.outputIndex(own[k])];
                        values[k] = pairs.ownMetric(own[k]) - logMixture / tilt.alpha() + logTotal;
                        weights[k] = pairs.probabilities()[own[k]] / model[point];
                    }
                    laws[point][state] = new DensityLaw(values, weights);
                }
            }
            return laws;
        }

        /** ln of the sum that scales Q to 1, for one position. */
        private double logTotal(double[] masses) {
            if (shared.isEmpty()) {
                return StrictMath.log(Arrays.stream(masses).sum());
            }
            double[] ofPairs = new double[pairs.count()];
            Arrays.setAll(ofPairs, pair -> {
                int output = pairs.outputIndex(pair);
                return masses[output] * (pairs.probabilities()[pair] / ofOutputs[output]);
            });
            return StrictMath.log(Arrays.stream(shared.get().ofSymbols(ofPairs)).sum()) / 2;
        }

        private static double[][][] moments(DensityLaw[][] laws, double first, int count) {
            return Arrays.stream(laws)
                    .map(states -> Arrays.stream(states)
                            .map(law -> law.moments(first, 1.0 / CumulantTable.STEPS, count))
                            .toArray(double[][]::new))
                    .toArray(double[][][]::new);
        }

        /** Of a symbol, from the moments of its I and its Q in each state. Without shared states it has an I alone. */
        private CumulantTable table(double[][] first, double[][] second) {
            if (shared.isEmpty()) {
                return CumulantTable.of(first[0]);
            }
            double[] sums = new double[first[0].length];
            for (int state = 0; state < ofStates.length; state++) {
                double[] a = first[state];
                double[] b = second[state];
                for (int k = 0; k < sums.length; k += 3) {
                    sums[k] += a[k] * b[k] / ofStates[state];
                    sums[k + 1] += (a[k + 1] * b[k] + a[k] * b[k + 1]) / ofStates[state];
                    sums[k + 2] += (a[k + 2] * b[k] + 2 * a[k + 1] * b[k + 1] + a[k] * b[k + 2]) / ofStates[state];
                }
            }
            return CumulantTable.of(sums);
        }
    }

    int size() {
        return tables.size();
    }

    /**
     * Each letter's effect on Chernoff's bound at s, in nats of the threshold. That of a pair is made the sum of one term
     * for I and one for Q, so that its mean over a code does not depend on how the two go together.
     */
    double[] costs(double s) {
        double[] costs =
                tables.stream().mapToDouble(table -> table.value(s) / s).toArray();
        if (!laws.isEmpty()) {
            return costs;
        }
        int side = Arrays.stream(ofPoints).max().orElseThrow() + 1;
        double[] halves = new double[side];
        for (int half = 0; half < side; half++) {
            halves[half] = Distributions.mean(
                    Distributions.normalized(Arrays.copyOfRange(shares, half * side, (half + 1) * side)),
                    Arrays.copyOfRange(costs, half * side, (half + 1) * side));
        }
        double mean = Distributions.mean(shares, costs);
        Arrays.setAll(costs, pair -> halves[pair / side] + halves[pair % side] - mean);
        return costs;
    }

    /** The step of a lattice that holds the differences of every letter's density; 0 if there is none. */
    double latticeStep() {
        return laws.stream().allMatch(DensityLaw::isDiscrete)
                ? SymbolPairs.commonStep(laws.stream().flatMapToDouble(DensityLaw::gaps))
                : 0;
    }
}
