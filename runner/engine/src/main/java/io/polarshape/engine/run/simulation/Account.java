package io.polarshape.engine.run.simulation;

import io.polarshape.engine.Counts;
import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.theory.Interval;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All work on one point. It is counted plainly, unless the rule descends: then a search for a start comes first, and
 * decides between counting and replicas. Not thread-safe.
 */
final class Account {
    private final Job job;
    private final long seed;
    private final Shard shard;
    private final StopRule rule;
    private final Ledger counting;
    private Optional<RareTally> started = Optional.empty();
    private Optional<RareLedger> descending = Optional.empty();
    private boolean searchIssued;
    private boolean needless;

    Account(Job job, long seed, Shard shard, StopRule wholeRule) {
        this.job = job;
        this.seed = seed;
        this.shard = shard;
        rule = wholeRule;
        counting = new Ledger(job, seed, shard, wholeRule);
        job.rare().ifPresent(this::begin);
    }

    private void begin(RareTally tally) {
        started = Optional.of(tally);
        if (rule.descends() && tally.descends()) {
            descending = Optional.of(new RareLedger(job, seed, shard, rule, tally));
        }
    }

    int code() {
        return job.code();
    }

    Tally tally() {
        return counting.tally();
    }

    Optional<RareTally> rareTally() {
        return descending.map(RareLedger::tally).or(() -> started);
    }

    boolean isFinished() {
        return needless || isEnded();
    }

    private boolean isEnded() {
        return !lacksStart() && descending.map(RareLedger::isFinished).orElseGet(counting::isFinished);
    }

    /** If this point has ended below the FER that the rule goes down to, ends the rest of its curve among some points. */
    void endCurve(List<Account> points) {
        if (isEnded() && rule.endsCurve(this::likelyLimit)) {
            points.stream()
                    .filter(other -> other.code() == code() && other.job.snrDb() > job.snrDb())
                    .forEach(other -> other.needless = true);
        }
    }

    private double likelyLimit() {
        Counts counts = tally().counts();
        return descending
                .map(ledger -> ledger.tally().estimate().likelyLimit())
                .orElseGet(() ->
                        Interval.exact(counts.frameErrors(), counts.frames()).high());
    }

    /** A guess at the frames, or decodes, that are still to come. */
    double framesLeft() {
        return descending.map(RareLedger::decodesLeft).orElseGet(counting::framesLeft);
    }

    /** The next work, unless enough is under way. The arguments are those of {@link Ledger#issue}. */
    Optional<? extends Work> issue(int slots, OptionalDouble sliceFrames) {
        if (needless) {
            return Optional.empty();
        } else if (lacksStart()) {
            boolean first = !searchIssued;
            searchIssued = true;
            return first ? Optional.of(new Work.Search(job.code(), seed, job.snrDb())) : Optional.empty();
        }
        return descending.isPresent() ? descending.get().issue(slots) : counting.issue(slots, sliceFrames);
    }

    /** Takes an outcome, with the wall time that falls to it. */
    void accept(Work work, Outcome outcome, double seconds) {
        if (outcome instanceof Outcome.Found found) {
            begin(RareTally.from(found.start(), seconds));
        } else if (outcome instanceof Outcome.Descended descended) {
            descending.orElseThrow().charge(seconds);
            descending.orElseThrow().accept((Work.Replica) work, descended.replica());
        } else {
            counting.charge(seconds);
            counting.accept((Slice) work, (Outcome.Counted) outcome);
        }
    }

    private boolean lacksStart() {
        return rule.descends() && started.isEmpty();
    }
}
