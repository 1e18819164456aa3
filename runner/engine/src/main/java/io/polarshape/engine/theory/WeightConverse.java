package io.polarshape.engine.theory;

import io.polarshape.api.Distributions;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The {@link MetaConverse} of an asymmetric binary channel, such as the Z channel, with a Q that suits every weight.
 *
 * <p>One product Q suits codewords of one weight, and flatters the others. So the weights are cut into bands, and Q is the
 * mixture Σ π(b)·Q(b) of each band's best product. As Q ≥ π(b)·Q(b), a codeword's overlap at the threshold t is at least
 * that with its own band's product at t + ln π(b). The cost of a codeword is its weight.
 */
final class WeightConverse {
    /** Of longer frames, this many weights are tried. They are spaced as the bands are. */
    private static final int MOST_WEIGHTS = 2048;

    private static final int LONGEST_CONVOLVED = 512;
    private static final int NODES = 1 << 12;

    private final int length;
    private final List<MetaConverse> bands;
    private final double[] priors;

    /** The bands are even in arcsin √(weight / N), so each is about as wide as the weight of random words scatters. */
    private WeightConverse(Bound.Subject code, double noiseVariance) {
        length = code.format().length();
        int count = 2 * (int) Math.sqrt(length) + 1;
        bands = IntStream.range(0, count)
                .mapToDouble(band -> share((band + 0.5) / count))
                .mapToObj(ones -> new MetaConverse(code, noiseVariance, new double[] {1 - ones, ones}))
                .toList();
        int own = band(code.design().realized()[1]);
        priors = Distributions.normalized(IntStream.range(0, count)
                .mapToDouble(band -> 1.0 / (4 + (band - own) * (band - own)))
                .toArray());
    }

    static double frameErrorRate(Bound.Subject code, double noiseVariance) {
        return new WeightConverse(code, noiseVariance)
                .bound(code.design().realized()[1], code.format().dataBits() * StrictMath.log(2));
    }

    private double bound(double meanShare, double logCodewords) {
        double[] weights = IntStream.rangeClosed(0, Math.min(length, MOST_WEIGHTS))
                .mapToDouble(k -> length <= MOST_WEIGHTS ? k : Math.rint(length * share((double) k / MOST_WEIGHTS)))
                .distinct()
                .toArray();
        ThresholdSearch search = new ThresholdSearch(weights, length * meanShare, logCodewords);
        MetaConverse own = bands.get(band(meanShare));
        ThresholdSearch.Best best =
                search.best(Arrays.stream(weights).mapToObj(this::bySaddlepoint).toList(), own.typicalThreshold());
        if (length > LONGEST_CONVOLVED && own.letters().latticeStep() == 0) {
            return best.bound();
        }
        return search.best(
                        Arrays.stream(weights)
                                .mapToObj(weight -> convolved(weight, best.threshold()))
                                .toList(),
                        best.threshold())
                .bound();
    }

    private DoubleUnaryOperator bySaddlepoint(double weight) {
        int band = band(weight / length);
        Letters letters = bands.get(band).letters();
        CumulantTable table = CumulantTable.sum(letters.tables(), type(letters, weight));
        double logPrior = StrictMath.log(priors[band]);
        return threshold -> table.logOverlap(threshold + logPrior);
    }

    private DoubleUnaryOperator convolved(double weight, double near) {
        int band = band(weight / length);
        Letters letters = bands.get(band).letters();
        double[] type = type(letters, weight);
        double logPrior = StrictMath.log(priors[band]);
        double s = CumulantTable.sum(letters.tables(), type).saddlepoint(near + logPrior);
        ConvolvedOverlap overlap = new ConvolvedOverlap(letters.laws(), type, s, letters.latticeStep(), NODES);
        return threshold -> overlap.log(threshold + logPrior);
    }

    private double[] type(Letters letters, double weight) {
        double[] type = new double[letters.size()];
        type[letters.ofPoints()[0]] += length - weight;
        type[letters.ofPoints()[1]] += weight;
        return type;
    }

    /** The share of ones at a place from 0 to 1. */
    private static double share(double place) {
        return (1 - StrictMath.cos(Math.PI * place)) / 2;
    }

    private int band(double share) {
        return Math.min(bands.size() - 1, (int) (bands.size() * StrictMath.acos(1 - 2 * share) / Math.PI));
    }
}
