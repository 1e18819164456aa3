package io.polarshape.engine.run;

import io.polarshape.engine.run.simulation.RareRule;
import io.polarshape.engine.run.simulation.RareTally;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The rare estimator's work on a point in a folder.
 *
 * @param tally under the latest stop rule
 * @param further what a stricter rule reached before, kept for when it comes back; or what a merge gave
 * @param resumedDecodes those of {@code tally} that the latest run took over
 */
record SavedReplicas(RareTally tally, Optional<RareTally> further, long resumedDecodes) {
    private static final Comparator<RareTally> BY_DECODES = Comparator.comparingLong(RareTally::decodes);

    static SavedReplicas of(RareTally tally) {
        return new SavedReplicas(tally, Optional.empty(), 0);
    }

    /** As much of this as a fresh run under a rule would pass through. The start is the same under every rule. */
    SavedReplicas resuming(RareRule rule) {
        RareTally first = known().filter(rule::wouldReach).max(BY_DECODES).orElse(RareTally.from(tally.start(), 0));
        return new SavedReplicas(first, known().max(BY_DECODES), first.decodes()).advancedTo(first);
    }

    SavedReplicas advancedTo(RareTally later) {
        return new SavedReplicas(later, further.filter(kept -> BY_DECODES.compare(kept, later) > 0), resumedDecodes);
    }

    /** The sum of some shards, if any has a start. The search for it counts once. */
    static Optional<SavedReplicas> merged(List<SavedReplicas> shards) {
        if (shards.isEmpty()) {
            return Optional.empty();
        }
        RareTally sum = RareTally.from(shards.get(0).tally.start(), 0);
        long searching = sum.decodes();
        long resumed = 0;
        for (SavedReplicas shard : shards) {
            sum = sum.plus(shard.tally);
            resumed += shard.resumedDecodes - (resumed > 0 && shard.resumedDecodes > 0 ? searching : 0);
        }
        return Optional.of(new SavedReplicas(sum, Optional.empty(), resumed));
    }

    private Stream<RareTally> known() {
        return Stream.concat(Stream.of(tally), further.stream());
    }
}
