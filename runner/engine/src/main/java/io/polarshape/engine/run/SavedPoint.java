package io.polarshape.engine.run;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.run.simulation.Tally;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A point in a folder.
 *
 * @param tally under the latest stop rule
 * @param further what a stricter rule reached before, kept for when it comes back; else {@link Tally#EMPTY}
 * @param resumedFrames those of {@code tally} that the latest run took over
 */
record SavedPoint(
        OptionalDouble snrDb,
        OptionalDouble ebn0Db,
        @JsonUnwrapped Tally tally,
        Tally further,
        long resumedFrames) {
    private static final Comparator<Tally> BY_FRAMES =
            Comparator.comparingLong(tally -> tally.counts().frames());

    SavedPoint {
        // A stored point may lack it.
        further = Objects.requireNonNullElse(further, Tally.EMPTY);
    }

    /** A point with no frames yet. */
    static SavedPoint at(OptionalDouble snrDb, OptionalDouble ebn0Db) {
        return new SavedPoint(snrDb, ebn0Db, Tally.EMPTY, Tally.EMPTY, 0);
    }

    /** The same for SNRs that get the same frames, which are those that differ only by rounding. */
    long key() {
        return Link.snrKey(snrDb.orElse(0));
    }

    boolean hasFrames() {
        return tally.counts().frames() > 0 || further.counts().frames() > 0;
    }

    /** This new point, starting from as much of an earlier one as a fresh run under the rule would pass through. */
    SavedPoint resuming(SavedPoint earlier, StopRule rule) {
        Tally start = Stream.of(earlier.tally, earlier.further)
                .filter(known -> rule.wouldReach(known.counts(), known.errorsBeforeLastBlock()))
                .max(BY_FRAMES)
                .orElse(Tally.EMPTY);
        Tally furthest = BY_FRAMES.compare(earlier.further, earlier.tally) > 0 ? earlier.further : earlier.tally;
        return new SavedPoint(snrDb, ebn0Db, start, furthest, start.counts().frames()).advancedTo(start);
    }

    SavedPoint advancedTo(Tally later) {
        Tally kept = BY_FRAMES.compare(further, later) > 0 ? further : Tally.EMPTY;
        return new SavedPoint(snrDb, ebn0Db, later, kept, resumedFrames);
    }
}
