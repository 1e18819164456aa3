package io.polarshape.engine.search;

import io.polarshape.engine.modem.DesignedScheme;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The races of {@code optimize} at a goal where errors are too rare to count. They take over from plain races as soon as
 * a leader is that good, and keep the leader's replicas from race to race.
 */
final class DeepRaces {
    /** The halving ends after so many times its first decodes, since a duel follows it. */
    private static final int LAST_ROUND = 8;

    private final Climb climb;
    private final DeepBench bench;
    private final double snrDb;
    private final RandomGenerator random;
    private final Optimizer.Listener listener;
    private DeepTally leader;
    private boolean deep;

    DeepRaces(Climb climb, ThreadedBench bench, double snrDb, RandomGenerator random, Optimizer.Listener listener) {
        this.climb = climb;
        this.bench = new DeepBench(bench);
        this.snrDb = snrDb;
        this.random = random;
        this.listener = listener;
        leader = new DeepTally(climb.leader().code(), snrDb, random.nextLong());
    }

    /** Whether this leader or an earlier one has errors too rare to count. Each new leader is probed once. */
    boolean areNeeded() {
        if (!deep && bench.fill(List.of(leader()), DeepTally::hasBegun) && !leader.countsPlainly()) {
            deep = true;
            listener.descends();
        }
        return deep;
    }

    /** The last answer of {@link #areNeeded}. */
    boolean haveTakenOver() {
        return deep;
    }

    /** Measures the leader until its estimate can be trusted or the bench stops. */
    void measureLeader() {
        bench.fill(List.of(leader()), tally -> tally.isWorth(1));
    }

    /** Races a field against the leader, with {@code firstDecodes} for each code before the first halving. */
    Race.Result race(List<Contender> field, long firstDecodes) {
        List<DeepTally> challengers =
                field.stream().map(contender -> tally(contender.code())).toList();
        DeepBoard board = new DeepBoard(bench, leader(), challengers);
        Race.Result result = climb.race(field, board, firstDecodes, LAST_ROUND * firstDecodes);
        if (result.won()) {
            leader = challengers.get(result.finalists().get(0));
        }
        if (board.hasCompared()) {
            listener.estimated(field.size(), snrDb, leader.estimate());
        }
        return result;
    }

    /**
     * New tallies of some codes, which grow side by side until each is worth so many errors or the bench stops. Thin
     * estimates come first, since they show next to nothing.
     */
    List<DeepTally> measure(List<DesignedScheme> codes, long seed, double errors) {
        List<DeepTally> tallies =
                codes.stream().map(code -> new DeepTally(code, snrDb, seed)).toList();
        grow(tallies, 1);
        grow(tallies, errors);
        return tallies;
    }

    private void grow(List<DeepTally> tallies, double errors) {
        for (long decodes = 1; !tallies.stream().allMatch(tally -> tally.isWorth(errors)); decodes += 1 + decodes / 8) {
            long goal = decodes;
            if (!bench.fill(tallies, tally -> tally.decodes() >= goal || tally.isWorth(errors))) {
                return;
            }
        }
    }

    private DeepTally leader() {
        if (leader.code() != climb.leader().code()) {
            leader = tally(climb.leader().code());
        }
        return leader;
    }

    private DeepTally tally(DesignedScheme code) {
        return new DeepTally(code, snrDb, random.nextLong());
    }
}
