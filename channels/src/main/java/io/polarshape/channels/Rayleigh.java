package io.polarshape.channels;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Plugin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * Rayleigh fading that the receiver knows: y = h·x + n, with a new gain for each symbol and E[h²] = 1, so the SNR is the
 * mean one. The receiver has undone the phase, which leaves the noise as it was. An output is y, as for AWGN, and then h.
 * On an axis of a QAM, the I and the Q of a symbol have one gain.
 */
public final class Rayleigh implements Channel.Separable, Channel.Replayable {
    /** Coarser than for AWGN: errors average out over the gains, and small equivocations come from deep fades. */
    private static final NoiseLattice LINE = new NoiseLattice(0.3, 7);

    private static final NoiseLattice PLANE = new NoiseLattice(0.7, 5.5);

    /** The gains lie evenly in ln h², from here down. */
    private static final double STRONGEST_LOG_POWER = 2.7;

    private static final double LOG_POWER_STEP = 0.9;

    /** Fades are resolved until the strongest point is this many nats below the noise, but not below e^−40. */
    private static final double DEPTH_NATS = 4;

    private static final double WEAKEST_LOG_POWER = -40;

    private final SignalSpace space;

    public Rayleigh(Constellation points) {
        space = SignalSpace.of(points);
    }

    @Override
    public boolean drawsGains() {
        return true;
    }

    @Override
    public int outputWidth() {
        return space.dimensions() + 1;
    }

    @Override
    public void send(int point, double noiseVariance, RandomGenerator random, double[] output) {
        double deviation = space.deviation(noiseVariance);
        double gain = drawGain(random);
        for (int dimension = 0; dimension < space.dimensions(); dimension++) {
            output[dimension] = gain * space.coordinates()[dimension][point] + deviation * random.nextGaussian();
        }
        output[space.dimensions()] = gain;
    }

    @Override
    public void sendAll(
            int[] points, int from, int to, double noiseVariance, RandomGenerator random, double[][] outputs) {
        sendBlocks(points, from, to, symbols(to - from), noiseVariance, random, outputs);
    }

    /** The symbols in a run of positions. A design's samples may end with half of one. */
    int symbols(int positions) {
        return (positions + space.positions() - 1) / space.positions();
    }

    /** Sends a run with some number of gains, at most one a symbol. Its symbol i of n has gain ⌊i·blocks / n⌋. */
    void sendBlocks(
            int[] points,
            int from,
            int to,
            int blocks,
            double noiseVariance,
            RandomGenerator random,
            double[][] outputs) {
        double deviation = space.deviation(noiseVariance);
        double gain = 0;
        // This is i·blocks less n times the gains drawn so far.
        int due = 0;
        int symbols = symbols(to - from);
        int nextSymbol = from;
        for (int position = from; position < to; position++) {
            if (position == nextSymbol) {
                if (due >= 0) {
                    gain = drawGain(random);
                    due -= symbols;
                }
                due += blocks;
                nextSymbol += space.positions();
            }
            for (int dimension = 0; dimension < space.dimensions(); dimension++) {
                outputs[dimension][position] =
                        gain * space.coordinates()[dimension][points[position]] + deviation * random.nextGaussian();
            }
            outputs[space.dimensions()][position] = gain;
        }
    }

    private static double drawGain(RandomGenerator random) {
        return Math.sqrt(random.nextExponential());
    }

    @Override
    public double logLikelihood(double[] output, int point, double noiseVariance) {
        return space.logLikelihood(output, point, output[space.dimensions()], noiseVariance);
    }

    @Override
    public void logLikelihoods(double[][] outputs, int count, double noiseVariance, float[][] logLikelihoods) {
        double scale = Math.sqrt(0.5) / space.deviation(noiseVariance);
        double[] gains = outputs[space.dimensions()];
        for (int point = 0; point < logLikelihoods.length; point++) {
            float[] result = logLikelihoods[point];
            Arrays.fill(result, 0, count, 0);
            for (int dimension = 0; dimension < space.dimensions(); dimension++) {
                double[] received = outputs[dimension];
                double sent = space.coordinates()[dimension][point];
                for (int position = 0; position < count; position++) {
                    float distance = (float) ((received[position] - gains[position] * sent) * scale);
                    result[position] -= distance * distance;
                }
            }
        }
    }

    /** The trapezoidal rule in u = ln h², whose density is exp(u − e^u), times the noise's own rule. */
    @Override
    public Optional<Quadrature> quadrature(int point, double noiseVariance) {
        double deviation = space.deviation(noiseVariance);
        double weakest =
                Math.max(WEAKEST_LOG_POWER, Math.min(0, 2 * StrictMath.log(deviation / space.peak())) - DEPTH_NATS);
        DoubleStream.Builder weights = DoubleStream.builder();
        List<double[]> outputs = new ArrayList<>();
        double deeperWeight = 0;
        double deeperPower = 0;
        for (double u = STRONGEST_LOG_POWER; u > weakest + WEAKEST_LOG_POWER; u -= LOG_POWER_STEP) {
            double power = StrictMath.exp(u);
            double weight = power * StrictMath.exp(-power);
            if (u > weakest) {
                addGain(point, Math.sqrt(power), weight, deviation, weights, outputs);
            } else {
                deeperWeight += weight;
                deeperPower += weight * power;
            }
        }
        // In deeper fades all is linear in the power, so one node at their mean power stands for them.
        addGain(point, Math.sqrt(deeperPower / deeperWeight), deeperWeight, deviation, weights, outputs);
        return Optional.of(
                new Quadrature(Distributions.normalized(weights.build().toArray()), outputs.toArray(double[][]::new)));
    }

    private void addGain(
            int point,
            double gain,
            double weight,
            double deviation,
            DoubleStream.Builder weights,
            List<double[]> outputs) {
        Quadrature noise = (space.dimensions() == 1 ? LINE : PLANE).around(space.faded(point, gain), deviation);
        for (int node = 0; node < noise.weights().length; node++) {
            double[] output = Arrays.copyOf(noise.outputs()[node], outputWidth());
            output[space.dimensions()] = gain;
            outputs.add(output);
            weights.add(weight * noise.weights()[node]);
        }
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super(
                    "rayleigh",
                    "Rayleigh fading, new for each symbol and known at the receiver, with Gaussian noise",
                    Rayleigh.class);
        }
    }
}
