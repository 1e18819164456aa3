package io.polarshape.engine.modem.multilevel;

import com.google.common.base.Suppliers;
import io.polarshape.api.Channel;
import io.polarshape.api.Distributions;
import io.polarshape.api.Mapping;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.RateMatching;
import io.polarshape.api.support.SingleSymbols;
import io.polarshape.api.support.Snr;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A scheme's channel at its design SNR, with independent points from the target as its input. */
final class SampledChannel implements MultilevelChannel {
    private final Channel channel;
    private final Mapping mapping;
    private final RateMatching matching;
    private final double[] target;
    private final double[] prior;
    private final double[] cumulative;
    private final double noiseVariance;
    private final Supplier<double[]> equivocations;
    private int[] points = new int[0];
    private double[][] outputs = new double[0][];
    private float[][] byPoint;
    private WordLikelihoods likelihoods;

    SampledChannel(MultilevelModem modem, Mapping mapping, double[] target, double snrDb) {
        this.mapping = mapping;
        this.target = target;
        matching = modem.rateMatching(mapping);
        channel = SingleSymbols.of(modem.channel());
        prior = mapping.wordDistribution(target);
        cumulative = cumulative(target);
        noiseVariance = Snr.noiseVariance(
                Distributions.mean(target, modem.constellation().energies()), snrDb);
        equivocations = Suppliers.memoize(() -> modem.information().equivocations(mapping, target, snrDb));
        byPoint = new float[mapping.order()][0];
        likelihoods = new WordLikelihoods(mapping, target, false, byPoint);
    }

    /** It ends at exactly 1, so that rounding never selects a point of probability 0. */
    private static double[] cumulative(double[] target) {
        double[] sums = new double[target.length];
        double sum = 0;
        for (int point = 0; point < target.length; point++) {
            sum += target[point];
            sums[point] = sum;
        }
        for (int point = 0; point < target.length; point++) {
            sums[point] /= sum;
        }
        return sums;
    }

    @Override
    public double[] prior() {
        return prior.clone();
    }

    @Override
    public RateMatching rateMatching(int length) {
        return length == matching.length() ? matching : RateMatching.whole(length);
    }

    @Override
    public double equivocation(int level) {
        return equivocations.get()[level];
    }

    @Override
    public void sample(RandomGenerator random, int[] words, float[][] logLikelihoods) {
        int parts = mapping.parts();
        int symbols = (words.length + parts - 1) / parts;
        makeRoom(symbols);
        for (int symbol = 0; symbol < symbols; symbol++) {
            points[symbol] = draw(random.nextDouble());
        }
        for (int position = 0; position < words.length; position++) {
            words[position] = mapping.word(points[position / parts], position % parts);
        }
        channel.sendAll(points, 0, symbols, noiseVariance, random, outputs);
        channel.logLikelihoods(outputs, symbols, noiseVariance, byPoint);
        likelihoods.update(symbols);
        float[][] byWord = likelihoods.byWord();
        for (int word = 0; word < byWord.length; word++) {
            System.arraycopy(byWord[word], 0, logLikelihoods[word], 0, words.length);
        }
    }

    /** The first point whose cumulative probability exceeds {@code uniform}; the order is a power of two. */
    private int draw(double uniform) {
        int point = 0;
        for (int step = cumulative.length / 2; step > 0; step /= 2) {
            point += cumulative[point + step - 1] <= uniform ? step : 0;
        }
        return point;
    }

    private void makeRoom(int symbols) {
        if (symbols > points.length) {
            points = new int[symbols];
            outputs = new double[channel.outputWidth()][symbols];
            byPoint = new float[mapping.order()][symbols];
            likelihoods = new WordLikelihoods(mapping, target, false, byPoint);
        }
    }
}
