package io.polarshape.engine.modem.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Failures with weights, whose sum stands for the number of errors among the first frames at the present noise. The
 * descendants of one first failure are a family, and stay side by side.
 */
final class Population {
    /** The population shrinks with the families that matter, since a family gains little from more members than this. */
    private static final double MEMBERS_PER_FAMILY = 10;

    private static final double LEAST_MEMBERS = 48;
    /** A member lighter than this share of the mean weight is either dropped or raised to the mean. */
    private static final double LIGHTEST = 0.5;

    private final double[] familyWeights;
    private List<Member> members = new ArrayList<>();

    /** One of the failures. */
    static final class Member {
        private final int family;
        private double weight;
        private Failure failure;

        private Member(int family, double weight, Failure failure) {
            this.family = family;
            this.weight = weight;
            this.failure = failure;
        }

        Failure failure() {
            return failure;
        }

        void moveTo(Failure other) {
            failure = other;
        }
    }

    Population(List<Failure> ancestors) {
        ancestors.forEach(failure -> members.add(new Member(members.size(), 1, failure)));
        familyWeights = new double[ancestors.size()];
        Arrays.fill(familyWeights, 1);
    }

    List<Member> members() {
        return members;
    }

    /** Each first failure's share of the errors, as of the last {@link #reweigh}. */
    double[] familyWeights() {
        return familyWeights;
    }

    double weight() {
        return sum(member -> member.weight);
    }

    double wrongBits() {
        return sum(member -> member.weight * member.failure.wrongBits());
    }

    /** A plain loop, since a stream's sum may round in another way on another JDK. */
    private double sum(ToDoubleFunction<Member> term) {
        double sum = 0;
        for (Member member : members) {
            sum += term.applyAsDouble(member);
        }
        return sum;
    }

    void reweigh(ToDoubleFunction<Failure> factor) {
        Arrays.fill(familyWeights, 0);
        for (Member member : members) {
            member.weight *= factor.applyAsDouble(member.failure);
            familyWeights[member.family] += member.weight;
        }
    }

    /**
     * Splits heavy members and thins light ones, and keeps each one's weight on average. Every family draws its own
     * lot, so that the families' final weights are uncorrelated, which {@link Estimate} relies on.
     */
    void resample(RandomGenerator random) {
        double total = weight();
        double concentration = 0;
        for (double weight : familyWeights) {
            concentration += (weight / total) * (weight / total);
        }
        double size = Math.max(LEAST_MEMBERS, Math.min(familyWeights.length, MEMBERS_PER_FAMILY / concentration));
        double mean = total / size;

        List<Member> next = new ArrayList<>();
        int family = -1;
        double lot = 0;
        for (Member member : members) {
            if (member.family != family) {
                family = member.family;
                lot = random.nextDouble();
            }
            double share = member.weight / mean;
            if (share >= LIGHTEST) {
                long copies = Math.max(1, Math.round(share));
                for (long copy = 0; copy < copies; copy++) {
                    next.add(new Member(family, member.weight / (double) copies, member.failure));
                }
            } else {
                lot += share;
                if (lot >= 1) {
                    lot--;
                    next.add(new Member(family, mean, member.failure));
                }
            }
        }
        members = next;
    }
}
