package io.polarshape.engine.theory.information;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Information;
import io.polarshape.api.Mapping;
import io.polarshape.api.support.Snr;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;

/** Mutual information of one constellation over one channel. It remembers its recent answers, and serves all threads. */
public final class ChannelInformation implements Information {
    static final double LN_2 = StrictMath.log(2);

    /** Costs within this share of each other differ by rounding alone, as those of PSK from a file do. */
    private static final double EQUAL_COSTS = 1e-3;

    /** The share of information given up for each bit of entropy. Where all ν carry alike, it picks the uniform input. */
    private static final double ENTROPY_PREFERENCE = 1e-7;

    /** At the greatest ν tried, all but the cheapest points are rarer than e to the minus this. */
    private static final double STEEPEST_NATS = 25;

    /** Up to this order searches are cheap, so they go finer, and seek the optimal input on all scales. */
    private static final int SMALL_ORDER = 16;

    /** Further down, inputs differ by less than the rounding of the information, and a search would find noise. */
    private static final double LEAST_SEARCHED_SNR_DB = -50;

    private final Channel channel;
    private final double[] energies;
    private final Supplier<LikelihoodTable> tableWithoutSnr;
    private final Cache<List<Object>, double[]> answers =
            CacheBuilder.newBuilder().maximumSize(512).build();

    public ChannelInformation(Constellation constellation, Channel channel) {
        this.channel = channel;
        this.energies = constellation.energies();
        this.tableWithoutSnr = Suppliers.memoize(() -> new LikelihoodTable(channel, energies.length, 1));
    }

    /** Whether costs differ by more than rounding, so that ν has an effect. */
    public static boolean differ(double[] costs) {
        double least = Doubles.min(costs);
        double most = Doubles.max(costs);
        return most - least > EQUAL_COSTS * Math.max(Math.abs(least), Math.abs(most));
    }

    @Override
    public double mutualInformation(double[] distribution, double snrDb) {
        double bits = table(Distributions.mean(distribution, energies), snrDb).information(distribution) / LN_2;
        return Math.max(0, Math.min(Distributions.entropy(distribution), bits));
    }

    @Override
    public double bestNu(double[] costs, double snrDb) {
        return remembered(List.of("nu", Doubles.asList(costs.clone())), snrDb, () ->
                new double[] {searchNu(costs, snrDb, this::mutualInformation, !channel.hasSnr())})[0];
    }

    @Override
    public double[] bestDistribution(int[] classes, double snrDb) {
        return remembered(
                List.of("optimal", Ints.asList(classes.clone())),
                snrDb,
                () -> searchDistribution(classes, Math.max(LEAST_SEARCHED_SNR_DB, snrDb)));
    }

    @Override
    public double[] equivocations(Mapping mapping, double[] distribution, double snrDb) {
        int[] labels = new int[mapping.order()];
        Arrays.setAll(labels, mapping::label);
        double noiseVariance = Snr.noiseVariance(Distributions.mean(distribution, energies), snrDb);
        return remembered(
                List.of("equivocations", mapping.parts(), Ints.asList(labels), Doubles.asList(distribution.clone())),
                snrDb,
                () -> Equivocations.of(channel, mapping, distribution, noiseVariance));
    }

    private double[] remembered(List<Object> question, double snrDb, Supplier<double[]> search) {
        List<Object> key = List.of(question, channel.hasSnr() ? snrDb : 0);
        double[] answer = answers.getIfPresent(key);
        if (answer == null) {
            answer = search.get();
            answers.put(key, answer);
        }
        return answer.clone();
    }

    LikelihoodTable table(double energy, double snrDb) {
        return channel.hasSnr()
                ? new LikelihoodTable(channel, energies.length, Snr.noiseVariance(energy, snrDb))
                : tableWithoutSnr.get();
    }

    /**
     * Searches t, where ν = sinh(t) / (the costs' range): free of the points' scale, and logarithmic far from 0.
     *
     * @param bits what a distribution carries at an SNR
     * @param manyPeaks whether that may have more than one peak
     */
    static double searchNu(double[] costs, double snrDb, ToDoubleBiFunction<double[], Double> bits, boolean manyPeaks) {
        if (!differ(costs)) {
            return 0;
        }
        double least = Doubles.min(costs);
        double range = Doubles.max(costs) - least;
        double firstGap = Arrays.stream(costs)
                .map(cost -> (cost - least) / range)
                .filter(gap -> gap > 1e-6)
                .min()
                .orElseThrow();
        DoubleUnaryOperator merit = t -> {
            double[] distribution = Distributions.boltzmann(costs, StrictMath.sinh(t) / range);
            return bits.applyAsDouble(distribution, Math.max(LEAST_SEARCHED_SNR_DB, snrDb))
                    * (1 + ENTROPY_PREFERENCE * Distributions.entropy(distribution));
        };
        double limit = StrictMath.log(2 * STEEPEST_NATS / firstGap);
        Peak peak = new Peak(-limit, limit, 1, costs.length <= SMALL_ORDER ? 2e-4 : 3e-3);
        double t = manyPeaks ? peak.survey(merit, 0) : peak.climb(merit, 0);
        return Math.abs(t) < peak.tolerance() ? 0 : StrictMath.sinh(t) / range;
    }

    private double[] searchDistribution(int[] classes, double snrDb) {
        double[] costs = BlahutArimoto.classMeans(classes, energies);
        if (channel.hasSnr() && differ(costs)) {
            return searchEnergy(classes, costs, snrDb);
        }
        double[] uniform = Distributions.uniform(costs.length);
        BlahutArimoto search = new BlahutArimoto(
                table(Distributions.mean(uniform, energies), snrDb), classes, energies, OptionalDouble.empty());
        return search.solve(uniform, channel.hasSnr() ? 1e-8 : 1e-13, channel.hasSnr() ? 300 : 20_000)
                .distribution();
    }

    /**
     * At a given SNR the mean energy sets the noise, or in other words the points' scale. For each energy the problem is
     * concave, so the outer search has one variable: the logarithm of the energy over the best Boltzmann input's.
     */
    private double[] searchEnergy(int[] classes, double[] costs, double snrDb) {
        double[] boltzmann = Distributions.boltzmann(costs, bestNu(costs, snrDb));
        double start = Distributions.mean(boltzmann, costs);
        boolean small = costs.length <= SMALL_ORDER;
        DoubleFunction<BlahutArimoto.Input> bestAt = logEnergy -> {
            double energy = start * StrictMath.exp(logEnergy);
            return new BlahutArimoto(table(energy, snrDb), classes, energies, OptionalDouble.of(energy))
                    .solve(boltzmann, small ? 1e-9 : 1e-6, small ? 300 : 60);
        };
        double low = StrictMath.log(Math.max(Doubles.min(costs) / start, 1e-2));
        double high = StrictMath.log(Doubles.max(costs) / start);
        Peak peak = new Peak(Math.min(0, low), Math.max(0, high), 0.25, small ? 1e-3 : 1e-2);
        DoubleUnaryOperator merit = logEnergy -> {
            BlahutArimoto.Input input = bestAt.apply(logEnergy);
            return input.information() * (1 + ENTROPY_PREFERENCE * Distributions.entropy(input.distribution()));
        };
        return bestAt.apply(small ? peak.survey(merit, 0) : peak.climb(merit, 0))
                .distribution();
    }
}
