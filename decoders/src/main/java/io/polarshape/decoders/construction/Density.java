package io.polarshape.decoders.construction;

/**
 * The distribution of the LLR L with which a genie-aided decoder decides one bit.
 *
 * <p>A decision at |L| is wrong with probability 1 / (1 + e^|L|), so the magnitudes say everything. They are held as
 * weights on a fixed grid. A value between two grid points is shared among them so that the mean of z = 1 / cosh(L/2),
 * the Bhattacharyya parameter, is kept. Nearly perfect and nearly useless channels thereby keep their relative
 * precision, and the erasure channel is exact.
 */
final class Density {
    /** |L| at each grid point, rising from 0 to ∞. */
    private static final double[] MAGNITUDES = grid();

    private static final int POINTS = MAGNITUDES.length;
    private static final int PAIRS = POINTS * (POINTS + 1) / 2;

    /** Lighter weights are dropped: their products would be subnormal numbers, which are slow. */
    private static final double NEGLIGIBLE = 1e-140;

    private static final double[] BHATTACHARYYA = new double[POINTS];
    private static final double[] ENTROPY = new double[POINTS];
    private static final double[] CAPACITY = new double[POINTS];

    /** Where each pair of grid points goes at a check node, and at a variable node if their signs agree or differ. */
    private static final Outcomes CHECK = new Outcomes();

    private static final Outcomes AGREE = new Outcomes();
    private static final Outcomes DIFFER = new Outcomes();

    static {
        double[] wrong = new double[POINTS];
        for (int point = 0; point < POINTS - 1; point++) {
            double ratio = StrictMath.exp(-MAGNITUDES[point]);
            wrong[point] = ratio / (1 + ratio);
            BHATTACHARYYA[point] = 2 * Math.sqrt(ratio) / (1 + ratio);
            ENTROPY[point] = entropyAt(MAGNITUDES[point]);
        }
        ENTROPY[0] = 1;
        int pair = 0;
        for (int first = 0; first < POINTS; first++) {
            CAPACITY[first] = 1 - ENTROPY[first];
            for (int second = 0; second <= first; second++, pair++) {
                double a = wrong[first];
                double b = wrong[second];
                double orders = first == second ? 1 : 2;
                CHECK.set(pair, orders, a * b + (1 - a) * (1 - b), a * (1 - b) + (1 - a) * b);
                AGREE.set(pair, orders, a * b, (1 - a) * (1 - b));
                DIFFER.set(pair, orders, a * (1 - b), (1 - a) * b);
            }
        }
    }

    private final double[] weights = new double[POINTS];

    /** The binary entropy of a decision at |L|. */
    static double entropyAt(double magnitude) {
        double ratio = StrictMath.exp(-magnitude);
        return (StrictMath.log1p(ratio) + magnitude * ratio / (1 + ratio)) / EntropyOdds.LN_2;
    }

    /** The density of a binary-input AWGN channel, whose LLR has this mean and twice that variance. */
    static Density gaussian(double mean) {
        Density density = new Density();
        double step = 0.2;
        double rest = 1;
        for (double llr = step / 2; llr < 200; llr += step) {
            double cosh = StrictMath.cosh(llr / 2);
            double probability =
                    step * cosh * StrictMath.exp(-llr * llr / (4 * mean) - mean / 4) / Math.sqrt(Math.PI * mean);
            density.add(1 / cosh, probability);
            rest -= probability;
        }
        density.add(0, Math.max(0, rest));
        return density;
    }

    /** Adds decisions of the given total probability, all with the Bhattacharyya parameter z. */
    void add(double z, double probability) {
        int point = pointAbove(z);
        double share = shareAbove(point, z);
        weights[point] += probability * share;
        weights[point + 1] += probability * (1 - share);
    }

    /** The mean binary entropy of the decision. */
    double entropy() {
        return mean(ENTROPY);
    }

    /** That entropy on the scale of {@link EntropyOdds}. */
    double odds() {
        return EntropyOdds.of(mean(ENTROPY), mean(CAPACITY));
    }

    /** One step of polarization: fills two empty densities with what two independent copies of this one give. */
    void split(Density worse, Density better) {
        for (int first = 0; first < POINTS; first++) {
            if (weights[first] < NEGLIGIBLE) {
                weights[first] = 0;
                continue;
            }
            int row = first * (first + 1) / 2;
            for (int second = 0; second <= first; second++) {
                double probability = weights[first] * weights[second];
                CHECK.spread(row + second, probability, worse.weights);
                AGREE.spread(row + second, probability, better.weights);
                DIFFER.spread(row + second, probability, better.weights);
            }
        }
    }

    /** The same for this density and an independent other one. */
    void split(Density other, Density worse, Density better) {
        for (int first = 0; first < POINTS; first++) {
            int row = first * (first + 1) / 2;
            for (int second = 0; second <= first; second++) {
                // The tables count both orders of a pair.
                double probability =
                        (weights[first] * other.weights[second] + weights[second] * other.weights[first]) / 2;
                if (probability >= NEGLIGIBLE) {
                    CHECK.spread(row + second, probability, worse.weights);
                    AGREE.spread(row + second, probability, better.weights);
                    DIFFER.spread(row + second, probability, better.weights);
                }
            }
        }
    }

    private double mean(double[] values) {
        double sum = 0;
        for (int point = 0; point < POINTS; point++) {
            sum += weights[point] * values[point];
        }
        return sum;
    }

    /** Steps of 0.3 near zero that widen by 7 % each, up to about 65. */
    private static double[] grid() {
        double[] magnitudes = new double[43];
        for (int point = 1; point < magnitudes.length; point++) {
            magnitudes[point] = 1.07 * magnitudes[point - 1] + 0.3;
        }
        magnitudes[magnitudes.length - 1] = Double.POSITIVE_INFINITY;
        return magnitudes;
    }

    private static int pointAbove(double z) {
        int point = 0;
        while (point < POINTS - 2 && BHATTACHARYYA[point + 1] >= z) {
            point++;
        }
        return point;
    }

    private static double shareAbove(int point, double z) {
        double share = (z - BHATTACHARYYA[point + 1]) / (BHATTACHARYYA[point] - BHATTACHARYYA[point + 1]);
        // Without this, rounding would give a fair coin a trace of bias.
        return share > 1 - 1e-12 ? 1 : share;
    }

    /** For each pair of grid points, the two neighbouring points that share one outcome, and their probabilities. */
    private static final class Outcomes {
        private final int[] points = new int[PAIRS];
        private final double[] above = new double[PAIRS];
        private final double[] below = new double[PAIRS];

        /** The outcome comes about with the bit at one value or the other, with these two probabilities. */
        void set(int pair, double orders, double one, double other) {
            double probability = one + other;
            double z = probability == 0 ? 0 : 2 * Math.sqrt(one * other) / probability;
            points[pair] = pointAbove(z);
            double share = shareAbove(points[pair], z);
            above[pair] = orders * probability * share;
            below[pair] = orders * probability * (1 - share);
        }

        void spread(int pair, double probability, double[] weights) {
            weights[points[pair]] += probability * above[pair];
            weights[points[pair] + 1] += probability * below[pair];
        }
    }
}
