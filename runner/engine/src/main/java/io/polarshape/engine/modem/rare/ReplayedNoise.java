package io.polarshape.engine.modem.rare;

import io.polarshape.api.Channel;
import io.polarshape.engine.SeededRandom;
import java.util.random.RandomGenerator;

/** The noise of a {@link Channel.Replayable}, which draws from a generator that replays the Gaussian numbers in order. */
final class ReplayedNoise implements Noise {
    private static final int TRIAL_FRAMES = 8;

    private final Channel channel;
    private final int length;
    private final double noiseVariance;
    private final Tape tape;
    private final int dimensions;

    ReplayedNoise(Channel.Replayable channel, int length, double noiseVariance) {
        this.channel = channel;
        this.length = length;
        this.noiseVariance = noiseVariance;
        tape = new Tape(channel.drawsGains());
        int most = 0;
        for (int trial = 0; trial < TRIAL_FRAMES; trial++) {
            send(new int[length], 0, new double[0], trial, new double[channel.outputWidth()][length]);
            most = Math.max(most, tape.drawn);
        }
        dimensions = most;
    }

    @Override
    public int dimensions() {
        return dimensions;
    }

    @Override
    public void send(int[] points, int from, double[] normals, long seed, double[][] outputs) {
        tape.normals = normals;
        tape.drawn = 0;
        tape.rest.restart(seed);
        channel.sendAll(points, from, from + length, noiseVariance, tape, outputs);
    }

    /** Past its end it goes on with ordinary random numbers, so a channel may draw more than it did in the trial. */
    private static final class Tape implements RandomGenerator {
        private final boolean gains;
        private final SeededRandom rest = new SeededRandom(0);
        private double[] normals = {};
        private int drawn;

        Tape(boolean gains) {
            this.gains = gains;
        }

        @Override
        public long nextLong() {
            return rest.nextLong();
        }

        @Override
        public double nextGaussian() {
            return drawn++ < normals.length ? normals[drawn - 1] : rest.nextGaussian();
        }

        @Override
        public double nextGaussian(double mean, double deviation) {
            return mean + deviation * nextGaussian();
        }

        @Override
        public double nextExponential() {
            return gains ? Quantiles.gain(nextGaussian()) : Quantiles.exponential(nextGaussian());
        }

        @Override
        public double nextDouble() {
            return Quantiles.uniform(nextGaussian());
        }

        @Override
        public float nextFloat() {
            return Math.min((float) nextDouble(), Math.nextDown(1f));
        }
    }
}
