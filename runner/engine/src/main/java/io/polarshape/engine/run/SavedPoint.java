package io.polarshape.engine.run;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.run.simulation.RareRule;
import io.polarshape.engine.run.simulation.RareTally;
import io.polarshape.engine.run.simulation.Shard;
import io.polarshape.engine.run.simulation.Tally;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A point in a folder.
 *
 * @param tally under the latest stop rule
 * @param further what a stricter rule reached before, kept for when it comes back; else {@link Tally#EMPTY}
 * @param resumedFrames those of {@code tally} that the latest run took over
 * @param oldReceiver how many of the first frames were decoded by the receiver of release 1
 * @param rare the rare estimator's work, which is kept beside the counts whichever estimator is asked for
 */
record SavedPoint(
        OptionalDouble snrDb,
        OptionalDouble ebn0Db,
        @JsonUnwrapped Tally tally,
        Tally further,
        long resumedFrames,
        OldFrames oldReceiver,
        Optional<SavedReplicas> rare) {
    private static final Comparator<Tally> BY_FRAMES =
            Comparator.comparingLong(tally -> tally.counts().frames());

    /** A number of frames in {@code tally}, and one in {@code further}. */
    record OldFrames(long inTally, long inFurther) {
        static final OldFrames NONE = new OldFrames(0, 0);
    }

    SavedPoint {
        // A stored point may lack it.
        further = Objects.requireNonNullElse(further, Tally.EMPTY);
        // Only release 1 stored a point without this.
        oldReceiver = Objects.requireNonNullElse(
                oldReceiver,
                new OldFrames(tally.counts().frames(), further.counts().frames()));
    }

    /** A point with no frames yet. */
    static SavedPoint at(OptionalDouble snrDb, OptionalDouble ebn0Db) {
        return new SavedPoint(snrDb, ebn0Db, Tally.EMPTY, Tally.EMPTY, 0, OldFrames.NONE, Optional.empty());
    }

    /** The same for SNRs that get the same frames, which are those that differ only by rounding. */
    long key() {
        return Link.snrKey(snrDb.orElse(0));
    }

    boolean hasFrames() {
        return tally.counts().frames() > 0 || further.counts().frames() > 0 || rare.isPresent();
    }

    /** The replicas that stand for the point under a rule, or none if its counts do. */
    Optional<RareTally> replicas(StopRule wholeRule) {
        return rare.map(SavedReplicas::tally).filter(known -> wholeRule.descends() && known.descends());
    }

    /** The frames, or decodes, that the latest run took over. */
    long resumed(StopRule wholeRule) {
        return replicas(wholeRule).isPresent() ? rare.orElseThrow().resumedDecodes() : resumedFrames;
    }

    boolean isEnded(StopRule wholeRule, Shard shard, int blockFrames) {
        if (wholeRule.descends() && rare.isEmpty()) {
            return false;
        }
        return replicas(wholeRule)
                .map(new RareRule(wholeRule, shard.count())::ends)
                .orElseGet(() -> shard.share(wholeRule, blockFrames).ends(tally.counts(), blockFrames));
    }

    /** Its row under a rule, if it has frames. */
    Optional<PointResult> result(StopRule wholeRule, int dataBits) {
        return replicas(wholeRule)
                .map(known -> PointResult.of(snrDb, ebn0Db, known, dataBits, resumed(wholeRule)))
                .or(() -> Optional.of(tally)
                        .filter(known -> known.counts().frames() > 0)
                        .map(known -> PointResult.of(snrDb, ebn0Db, known, dataBits, resumedFrames)));
    }

    /** Whether the folder holds work that a run under the rule does not reach. */
    boolean hasFurther(StopRule wholeRule) {
        return replicas(wholeRule).isPresent()
                ? rare.orElseThrow().further().isPresent()
                : !further.equals(Tally.EMPTY);
    }

    /** This new point, starting from as much of an earlier one as a fresh run under the rule would pass through. */
    SavedPoint resuming(SavedPoint earlier, StopRule wholeRule, Shard shard, int blockFrames) {
        StopRule rule = shard.share(wholeRule, blockFrames);
        Optional<SavedReplicas> replicas = earlier.rare.map(
                known -> wholeRule.descends() ? known.resuming(new RareRule(wholeRule, shard.count())) : known);
        Tally start = Stream.of(earlier.tally, earlier.further)
                .filter(known -> rule.wouldReach(known.counts(), known.errorsBeforeLastBlock()))
                .max(BY_FRAMES)
                .orElse(Tally.EMPTY);
        Tally furthest = BY_FRAMES.compare(earlier.further, earlier.tally) > 0 ? earlier.further : earlier.tally;
        OldFrames old = new OldFrames(earlier.oldFrames(start), earlier.oldFrames(furthest));
        return new SavedPoint(snrDb, ebn0Db, start, furthest, start.counts().frames(), old, replicas)
                .advancedTo(start, Optional.empty());
    }

    private long oldFrames(Tally part) {
        return part.equals(tally) ? oldReceiver.inTally() : part.equals(further) ? oldReceiver.inFurther() : 0;
    }

    SavedPoint advancedTo(Tally later, Optional<RareTally> laterRare) {
        Optional<SavedReplicas> replicas = laterRare
                .map(next -> rare.map(known -> known.advancedTo(next)).orElseGet(() -> SavedReplicas.of(next)))
                .or(() -> rare);
        boolean kept = BY_FRAMES.compare(further, later) > 0;
        OldFrames old = new OldFrames(oldReceiver.inTally(), kept ? oldReceiver.inFurther() : 0);
        return new SavedPoint(snrDb, ebn0Db, later, kept ? further : Tally.EMPTY, resumedFrames, old, replicas);
    }
}
