package io.polarshape.engine.run.simulation;

import io.polarshape.api.Seeds;
import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.modem.rare.Replicas;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The account of one point's replicas. They come back in any order, and are counted by number. Not thread-safe. */
final class RareLedger {
    private static final int MOST_REPLICAS_AHEAD_PER_SLOT = 4;

    private final Job job;
    private final long seed;
    private final RareRule rule;
    private final Map<Long, Replicas> earlyByNumber = new HashMap<>();
    private RareTally tally;
    private boolean finished;
    private long issued;

    RareLedger(Job job, long seed, Shard shard, StopRule wholeRule, RareTally first) {
        this.job = job;
        // A shard has a series of its own, so that its replicas too begin small.
        this.seed = shard.equals(Shard.WHOLE) ? seed : Seeds.derive(seed, shard.index());
        rule = new RareRule(wholeRule, shard.count());
        tally = first;
        finished = rule.ends(first);
        issued = first.replicas().count();
    }

    RareTally tally() {
        return tally;
    }

    boolean isFinished() {
        return finished;
    }

    double decodesLeft() {
        return finished ? 0 : rule.decodesLeft(tally);
    }

    /** The next replica, unless enough are under way; {@code slots} pieces of work can be under way at once. */
    Optional<Work> issue(int slots) {
        Replicas sums = tally.replicas();
        long underWay = issued - sums.count();
        boolean wanted = !finished
                && (underWay < slots
                        || (underWay < (long) MOST_REPLICAS_AHEAD_PER_SLOT * slots
                                && (double) underWay * sums.decodes() < decodesLeft() * sums.count()));
        return wanted
                ? Optional.of(new Work.Replica(job.code(), seed, job.snrDb(), tally.start(), issued++))
                : Optional.empty();
    }

    void charge(double seconds) {
        tally = tally.charged(seconds);
    }

    void accept(Work.Replica work, Replicas replica) {
        earlyByNumber.put(work.number(), replica);
        while (!finished) {
            Replicas next = earlyByNumber.remove(tally.replicas().count());
            if (next == null) {
                return;
            }
            tally = rule.after(tally, next);
            finished = rule.ends(tally);
        }
        earlyByNumber.clear();
    }
}
