package io.polarshape.engine.modem.rare;

import io.polarshape.api.Channel;
import io.polarshape.api.Seeds;
import io.polarshape.engine.Counts;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Ends;
import io.polarshape.engine.modem.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * The replicas of one point. Each counts errors under strong noise, and then weakens the noise in small steps to the
 * point's own. At each step the failures are weighed by how much less likely their noise has become, split or thinned by
 * weight, and moved. Their total weight at the end is an estimate of the errors that the first frames would have had.
 *
 * <p>A replica depends on the seed, the SNR and its number alone. One thread uses a descent at a time.
 */
public final class Descent {
    /** A replica that has come below this error rate ends with no errors. */
    static final double DEEPEST_FER = 1e-60;

    /**
     * A level adds so much standard deviation to a weight's logarithm, times the root of the walks' pace. Where they are
     * slow, the levels must lie close, or a few lucky members would soon hold all the weight.
     */
    private static final double SPREAD = 0.11;

    private static final double LEAST_SPREAD = 0.004;

    /** Replicas begin small, so that a low limit on decodes gets some, and grow since larger ones waste less. */
    private static final int FIRST_ANCESTORS = 64;

    private static final int MOST_ANCESTORS = 2048;
    /** The Gaussian numbers of a replica's first failures, which are 16 MB. */
    private static final int MOST_NUMBERS = 1 << 21;
    /** For so many first frames, one more is sent at the point's own noise, as a check. */
    private static final int FRAMES_PER_CHECK = 8;

    private static final long STREAM = 0x52415245L;

    private final Trials trials;
    private final double snrDb;

    /** The code's channel is a {@link Channel.Replayable} or a {@link Channel.Discrete}. */
    public Descent(DesignedScheme code, Ends ends, double snrDb) {
        this.snrDb = snrDb;
        trials = new Trials(code, ends, snrDb);
    }

    /** Tells a watcher the size of each batch before it is decoded. The watcher may throw, to abandon the work. */
    public void watch(IntConsumer watcher) {
        trials.watch(watcher);
    }

    /** Searches for the point's start, in fewer than 70,000 decodes. */
    public Start start(long seed) {
        return Start.find(trials, stream(seed, -1));
    }

    /** One replica, from a start that does not count plainly. */
    public Replicas replica(Start start, long seed, long number) {
        long own = stream(seed, number);
        long decodesBefore = trials.decodes();
        long frames = Math.round(wantedAncestors(number) / start.fer());
        List<Failure> ancestors = new ArrayList<>();
        trials.send(Seeds.derive(own, 0), start.scale(), 0, frames, ancestors::add);
        Population population = new Population(ancestors);
        ancestors.clear();

        descend(population, start.scale(), DEEPEST_FER * frames, new SeededRandom(Seeds.derive(own, 1)));
        Counts check = trials.count(Seeds.derive(own, 2), 1, 0, frames / FRAMES_PER_CHECK);
        return Replicas.one(
                trials.decodes() - decodesBefore, frames, population.familyWeights(), population.wrongBits(), check);
    }

    private long stream(long seed, long number) {
        return Seeds.derive(Seeds.derive(Seeds.derive(seed, STREAM), Link.snrKey(snrDb)), number);
    }

    private double wantedAncestors(long number) {
        double most = Math.min(MOST_ANCESTORS, Math.max(FIRST_ANCESTORS, MOST_NUMBERS / trials.dimensions()));
        return Math.min(most, FIRST_ANCESTORS * (1 + number / 2.0));
    }

    private void descend(Population population, double firstScale, double leastWeight, RandomGenerator random) {
        int dimensions = trials.dimensions();
        Walks walks = new Walks(dimensions);
        double scale = firstScale;
        while (true) {
            double spread = Math.max(LEAST_SPREAD, SPREAD * Math.sqrt(walks.pace()));
            double lower = Math.max(1, scale * StrictMath.exp(-spread / Math.sqrt(2.0 * dimensions)));
            double logGain = dimensions * StrictMath.log(scale / lower);
            double penalty = (1 / (lower * lower) - 1 / (scale * scale)) / 2;
            population.reweigh(failure -> StrictMath.exp(logGain - penalty * failure.energy()));
            scale = lower;
            if (population.weight() < leastWeight) {
                population.reweigh(failure -> 0);
                return;
            } else if (scale == 1) {
                return;
            }
            population.resample(random);
            for (Population.Member member : population.members()) {
                member.moveTo(trials.noise().shaken(member.failure(), scale, random));
            }
            walks.next().step(population.members(), scale, trials, random);
        }
    }
}
