package io.polarshape.engine.modem.rare;

import io.polarshape.api.Channel;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.PluginFailure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The noise of a {@link Channel.Discrete}. The size of a position's Gaussian number picks the output: the larger it is,
 * the less the output speaks for the point that was sent. So stronger noise means worse outputs, as on a Gaussian channel.
 */
final class ListedNoise implements Noise {
    private final int length;
    /** {@code [point][rank][number]}, the worst output first. */
    private final double[][][] outputs;
    /** {@code [point][rank]}: the least size that picks that output. */
    private final double[][] sizes;

    ListedNoise(DesignedScheme code, double noiseVariance) {
        length = code.format().length();
        int order = code.constellation().order();
        outputs = new double[order][][];
        sizes = new double[order][];
        for (int point = 0; point < order; point++) {
            rank(code, point, noiseVariance);
        }
    }

    private void rank(DesignedScheme code, int point, double noiseVariance) {
        Channel.Quadrature list = code.channel()
                .quadrature(point, noiseVariance)
                .orElseThrow(() -> new PluginFailure(
                        code.scheme(), Kind.CHANNEL, "a Channel.Discrete must list its outputs in its quadrature"));
        double[] doubts = Arrays.stream(list.outputs())
                .mapToDouble(output -> doubt(code, output, point, noiseVariance))
                .toArray();
        List<Integer> worstFirst = IntStream.range(0, doubts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -doubts[node]))
                .toList();
        outputs[point] = worstFirst.stream().map(node -> list.outputs()[node]).toArray(double[][]::new);
        sizes[point] = new double[doubts.length];
        double worse = 0;
        for (int rank = 0; rank < doubts.length - 1; rank++) {
            worse += list.weights()[worstFirst.get(rank)];
            sizes[point][rank] = Quantiles.size(worse);
        }
    }

    /** How likely the other points are, against the one that was sent. A stream's own sum may differ between JDKs. */
    private static double doubt(DesignedScheme code, double[] output, int point, double noiseVariance) {
        double[] prior = code.design().realized();
        double own = code.channel().logLikelihood(output, point, noiseVariance);
        return IntStream.range(0, prior.length)
                .filter(other -> other != point && prior[other] > 0)
                .mapToDouble(other ->
                        prior[other] * StrictMath.exp(code.channel().logLikelihood(output, other, noiseVariance) - own))
                .reduce(0, Double::sum);
    }

    @Override
    public int dimensions() {
        return length;
    }

    @Override
    public void send(int[] points, int from, double[] normals, long seed, double[][] received) {
        for (int position = 0; position < length; position++) {
            int point = points[from + position];
            int rank = pick(point, normals[position]);
            for (int number = 0; number < received.length; number++) {
                received[number][from + position] = outputs[point][rank][number];
            }
        }
    }

    /** Each number moves on its own, and stays where it is if it would pick another output. */
    @Override
    public Failure shaken(Failure failure, double scale, RandomGenerator random) {
        double[] normals = failure.normals().clone();
        double size = random.nextDouble();
        double kept = Math.sqrt(1 - size * size);
        for (int position = 0; position < length; position++) {
            int point = failure.frame().points()[position];
            double moved = kept * normals[position] + size * scale * random.nextGaussian();
            if (pick(point, moved) == pick(point, normals[position])) {
                normals[position] = moved;
            }
        }
        return Failure.of(failure.frame(), normals, failure.wrongBits());
    }

    private int pick(int point, double normal) {
        int rank = sizes[point].length - 1;
        while (rank > 0 && Math.abs(normal) >= sizes[point][rank - 1]) {
            rank--;
        }
        return rank;
    }
}
