package io.polarshape.engine.theory;

import io.polarshape.api.Distributions;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.jspecify.annotations.Nullable;

/**
 * Draws the pairs (x, y) of frames from a type class. The groups come as in the code, and the pair within a group is
 * tilted by a factor. One thread uses it, with one generator.
 *
 * <p>A <em>symbol</em> here is what the channel treats independently. It has one group, or two if it is a QAM point or
 * two positions that share a state. Only then does the order of the groups matter.
 */
final class TypeClassFrames {
    private final SymbolPairs pairs;
    private final Optional<SharedStates> shared;
    private final TypeClass composition;
    private final double[] logFactors;
    private final double[] tilted;
    private final double[] ofStates;

    /** {@code [pair]}: its cell times the number of states, plus its state. */
    private final int[] bins;

    /** {@code [bin]}: the tilted mass of its pairs. */
    private final double[] binMasses;

    /** {@code [kind of symbol]}: ln of the mean factor given its groups. */
    private final double[] logMasses;

    private final double[] ofKinds;
    private final int[] order;
    private final @Nullable DiscreteSampler[] pairSamplers;
    private final @Nullable DiscreteSampler[] stateSamplers;

    TypeClassFrames(SymbolPairs pairs, Optional<SharedStates> shared, TypeClass composition, double[] logFactors) {
        this.pairs = pairs;
        this.shared = shared;
        this.composition = composition;
        this.logFactors = logFactors;
        int groups = composition.size();
        ofStates = shared.map(states -> states.sums(pairs.probabilities())).orElse(new double[] {1});
        tilted = new double[pairs.count()];
        bins = new int[pairs.count()];
        binMasses = new double[groups * groups * ofStates.length];
        for (int pair = 0; pair < bins.length; pair++) {
            tilted[pair] = pairs.probabilities()[pair] * FastMath.exp(logFactors[pair]);
            bins[pair] = composition.cell(pairs.point(pair)) * ofStates.length
                    + (shared.isPresent() ? shared.get().of(pair) : 0);
            binMasses[bins[pair]] += tilted[pair];
        }
        double[] shares = composition.shares();
        ofKinds = hasTwoGroups()
                ? IntStream.range(0, groups * groups)
                        .mapToDouble(kind -> shares[kind / groups] * shares[kind % groups])
                        .toArray()
                : shares;
        logMasses = new double[ofKinds.length];
        Arrays.setAll(
                logMasses,
                kind -> StrictMath.log(Arrays.stream(stateMasses(kind)).sum() / ofKinds[kind]));
        order = IntStream.range(0, groups)
                .flatMap(group ->
                        IntStream.generate(() -> group).limit(composition.counts()[group]))
                .toArray();
        pairSamplers = new DiscreteSampler[binMasses.length];
        stateSamplers = new DiscreteSampler[ofKinds.length];
    }

    /** ln of the mean factor of a frame whose groups meet as often as chance has it. */
    double typicalLogMass() {
        return Distributions.mean(ofKinds, logMasses) * order.length / (hasTwoGroups() ? 2 : 1);
    }

    /** Fills a frame with pairs. */
    void draw(RandomGenerator random, int[] frame) {
        int step = hasTwoGroups() ? 2 : 1;
        if (step == 2) {
            ArraySampler.shuffle(random::nextLong, order);
        }
        for (int slot = 0, position = 0; slot < order.length; slot += step) {
            int kind = step == 2 ? order[slot] * composition.size() + order[slot + 1] : order[slot];
            if (shared.isPresent()) {
                int state = state(kind, random);
                frame[position++] = pair(order[slot] * ofStates.length + state, random);
                frame[position++] = pair(order[slot + 1] * ofStates.length + state, random);
            } else {
                frame[position++] = pair(kind, random);
            }
        }
    }

    /** ln of the probability of drawing a frame, over its true probability. */
    double logExcess(int[] frame) {
        double log = 0;
        for (int position = 0; position < frame.length; position++) {
            log += logFactors[frame[position]];
            if (shared.isEmpty()) {
                log -= logMasses[bins[frame[position]]];
            } else if (position % 2 == 1) {
                int first = bins[frame[position - 1]] / ofStates.length;
                log -= logMasses[first * composition.size() + bins[frame[position]] / ofStates.length];
            }
        }
        return log;
    }

    private boolean hasTwoGroups() {
        return shared.isPresent() || composition.slots() == 2;
    }

    private double[] stateMasses(int kind) {
        if (shared.isEmpty()) {
            return new double[] {binMasses[kind]};
        }
        int first = kind / composition.size() * ofStates.length;
        int second = kind % composition.size() * ofStates.length;
        return IntStream.range(0, ofStates.length)
                .mapToDouble(state -> binMasses[first + state] * binMasses[second + state] / ofStates[state])
                .toArray();
    }

    private int state(int kind, RandomGenerator random) {
        DiscreteSampler sampler = stateSamplers[kind];
        if (sampler == null) {
            sampler = GuideTableDiscreteSampler.of(random::nextLong, Distributions.normalized(stateMasses(kind)));
            stateSamplers[kind] = sampler;
        }
        return sampler.sample();
    }

    private int pair(int bin, RandomGenerator random) {
        DiscreteSampler sampler = pairSamplers[bin];
        if (sampler == null) {
            int[] members = IntStream.range(0, pairs.count())
                    .filter(pair -> bins[pair] == bin)
                    .toArray();
            DiscreteSampler among = GuideTableDiscreteSampler.of(
                    random::nextLong,
                    Distributions.normalized(Arrays.stream(members)
                            .mapToDouble(pair -> tilted[pair])
                            .toArray()));
            sampler = () -> members[among.sample()];
            pairSamplers[bin] = sampler;
        }
        return sampler.sample();
    }
}
