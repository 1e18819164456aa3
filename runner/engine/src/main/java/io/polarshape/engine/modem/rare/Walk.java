package io.polarshape.engine.modem.rare;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A kind of random step for the noise of a failure. Each keeps the Gaussian distribution, and a step is taken only if the
 * frame still fails, so the failures stay a sample of the noise that causes errors. A walk steers its own step size.
 */
abstract class Walk {
    /** Low, so that no one member sways the size of its own next step. */
    private static final double STEERING = 0.5;
    /** The share of the latest step in {@link #pace}. */
    private static final double FORGETTING = 0.15;

    private final double wantedShare;
    private final double credit;
    private double size;
    private double pace;
    private int steps;

    private Walk(double firstSize, double wantedShare, double credit) {
        this.wantedShare = wantedShare;
        this.credit = credit;
        size = firstSize;
    }

    /** Mixes some new noise in: the preconditioned Crank-Nicolson step. It serves every kind of error. */
    static Walk mixing() {
        return new Walk(0.5, 0.3, 1) {
            @Override
            boolean propose(Failure from, double size, double scale, RandomGenerator random, double[] normals) {
                double kept = Math.sqrt(1 - size * size);
                for (int index = 0; index < normals.length; index++) {
                    normals[index] = kept * from.normals()[index] + size * scale * random.nextGaussian();
                }
                return true;
            }
        };
    }

    /**
     * Stretches or shrinks all of the noise, by the rule of Metropolis. It serves long frames, where most of the noise has
     * no part in the error. One such step often undoes the last, so its pace counts half.
     */
    static Walk stretching(int dimensions) {
        return new Walk(0.5 / Math.sqrt(dimensions), 0.25, 0.5) {
            @Override
            boolean propose(Failure from, double size, double scale, RandomGenerator random, double[] normals) {
                double logFactor = size * random.nextGaussian();
                double factor = StrictMath.exp(logFactor);
                double logOdds = dimensions * logFactor - from.energy() * (factor * factor - 1) / (2 * scale * scale);
                if (logOdds < -random.nextExponential()) {
                    return false;
                }
                Arrays.setAll(normals, index -> factor * from.normals()[index]);
                return true;
            }
        };
    }

    /** Draws the small numbers anew, and keeps the large ones. It serves errors that a few symbols cause. */
    static Walk redrawing() {
        return new Walk(0.4, 0.4, 1) {
            @Override
            boolean propose(Failure from, double size, double scale, RandomGenerator random, double[] normals) {
                double limit = 4 * size * scale;
                for (int index = 0; index < normals.length; index++) {
                    double old = from.normals()[index];
                    double drawn = scale * random.nextGaussian();
                    normals[index] = Math.abs(old) < limit && Math.abs(drawn) < limit ? drawn : old;
                }
                return true;
            }
        };
    }

    /** Writes the noise to try, or says that there is none. */
    abstract boolean propose(Failure from, double size, double scale, RandomGenerator random, double[] normals);

    /**
     * How far the latest steps changed the noise's energy, which the weights follow: the mean squared change, as a share
     * of that between two independent frames.
     */
    final double pace() {
        return pace;
    }

    /** Offers each of some members a step, under noise of some scale. */
    final void step(List<Population.Member> members, double scale, Trials trials, RandomGenerator random) {
        List<Failure> before = members.stream().map(Population.Member::failure).toList();
        List<Population.Member> waiting = new ArrayList<>();
        int moved = 0;
        for (Population.Member member : members) {
            if (propose(member.failure(), size, scale, random, trials.normals(waiting.size()))) {
                waiting.add(member);
            }
            if (waiting.size() == trials.capacity()) {
                moved += settle(waiting, trials);
            }
        }
        moved += settle(waiting, trials);
        size = Math.min(1, size * StrictMath.exp(STEERING * ((double) moved / members.size() - wantedShare)));

        double squares = 0;
        for (int place = 0; place < members.size(); place++) {
            double change =
                    (members.get(place).failure().energy() - before.get(place).energy()) / (scale * scale);
            squares += change * change;
        }
        double latest = credit * squares / (4.0 * trials.dimensions() * members.size());
        pace += Math.max(FORGETTING, 1.0 / ++steps) * (latest - pace);
    }

    /** Empties the list, and tells how many of its members moved. */
    private static int settle(List<Population.Member> waiting, Trials trials) {
        int moved = trials.retry(
                Lists.transform(waiting, member -> member.failure().frame()),
                (failure, place) -> waiting.get(place).moveTo(failure));
        waiting.clear();
        return moved;
    }
}
