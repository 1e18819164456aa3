package io.polarshape.engine.search;

import io.polarshape.api.Seeds;
import io.polarshape.engine.Counts;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares the codes of a race by the rare estimator. An estimate from few decodes is right on average but usually too
 * low. So a high one is good reason to drop a code, while a low one proves nothing, least of all as the lowest of twelve.
 * The race therefore only names a candidate, which must then win a duel: on new replicas, and with as many decodes as the
 * leader, so that both estimates fall short alike.
 */
final class DeepBoard implements Scoreboard {
    /** With fewer first failures, a duel would often miss a kind of error that only matters deep down. */
    private static final long DUEL_ANCESTORS = 1024;

    /** A duel skips the smallest replicas, which waste the most. */
    private static final long FIRST_DUEL_REPLICA = 6;

    /** In standard deviations. A lead between the two doubles the duel's length, once. */
    private static final double DUEL_WIN = 1.5;

    private static final double DUEL_HOPE = 0.3;
    private static final int DUEL_ROUNDS = 2;

    private final DeepBench bench;
    private final List<DeepTally> tallies = new ArrayList<>();
    private final DeepTally leader;
    private long frames;

    /** The leader's tally may hold the replicas of earlier races, which then need no repeating. */
    DeepBoard(DeepBench bench, DeepTally leader, List<DeepTally> challengers) {
        this.bench = bench;
        this.leader = leader;
        tallies.addAll(challengers);
        tallies.add(leader);
    }

    @Override
    public boolean advance(List<Integer> field, long goal) {
        List<DeepTally> runners = new ArrayList<>(List.of(leader));
        field.forEach(code -> runners.add(tallies.get(code)));
        boolean arrived = bench.fill(runners, tally -> tally.decodes() >= goal);
        if (arrived) {
            frames = goal;
        }
        return arrived;
    }

    /** Whether the codes have come through a whole round. */
    boolean hasCompared() {
        return frames > 0;
    }

    @Override
    public double score(int code) {
        return tallies.get(code).logFer();
    }

    @Override
    public double lead(int challenger) {
        return tallies.get(challenger).leadOver(leader);
    }

    @Override
    public boolean confirms(int challenger) {
        DeepTally candidate = tallies.get(challenger);
        DeepTally attack = candidate.afresh(Seeds.derive(candidate.seed(), 0), FIRST_DUEL_REPLICA);
        DeepTally defence = leader.afresh(Seeds.derive(candidate.seed(), 1), FIRST_DUEL_REPLICA);
        boolean won = duel(attack, defence);
        candidate.add(attack);
        leader.add(defence);
        // One heavy replica can lose a duel for the leader, so all replicas together must agree.
        return won && candidate.leadOver(leader) > 0;
    }

    private boolean duel(DeepTally attack, DeepTally defence) {
        List<DeepTally> both = List.of(attack, defence);
        long decodes = frames;
        for (int round = 0; round < DUEL_ROUNDS; round++, decodes *= 2) {
            long goal = decodes;
            if (!bench.fill(both, tally -> tally.decodes() >= goal && tally.hasFollowed(DUEL_ANCESTORS))) {
                return false;
            }
            double lead = attack.leadOver(defence);
            if (lead > DUEL_WIN || lead < DUEL_HOPE) {
                return lead > DUEL_WIN;
            }
            decodes = Math.max(attack.decodes(), defence.decodes());
        }
        return false;
    }

    @Override
    public Counts counts(int code) {
        return tallies.get(code).estimate().counted();
    }
}
