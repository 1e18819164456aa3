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

    private final double wantedShare;
    private double size;

    private Walk(double firstSize, double wantedShare) {
        this.wantedShare = wantedShare;
        size = firstSize;
    }

    /** Mixes some new noise in: the preconditioned Crank-Nicolson step. */
    static Walk mixing() {
        return new Walk(0.5, 0.3) {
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
     * Stretches or shrinks all of the noise, by the rule of Metropolis. The weights follow the noise's energy. In a long
     * frame most of that has no part in the error, and mixing alone would change it far too slowly.
     */
    static Walk stretching(int dimensions) {
        return new Walk(0.5 / Math.sqrt(dimensions), 0.25) {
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

    /** Writes the noise to try, or says that there is none. */
    abstract boolean propose(Failure from, double size, double scale, RandomGenerator random, double[] normals);

    /** Offers each member a step, under noise of some scale. */
    final void step(List<Population.Member> members, double scale, Trials trials, RandomGenerator random) {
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
        size = Math.min(1, size * StrictMath.exp(STEERING * (moved / Math.max(1.0, members.size()) - wantedShare)));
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
