package io.polarshape.engine.runs;

import io.polarshape.engine.experiment.StopRule;
import io.polarshape.engine.simulation.Shard;
import java.util.List;
import java.util.Optional;

/**
 * All that a folder knows, besides the designs. Tables and plots are made from it.
 *
 * @param request what the latest run asked for
 * @param merged whether {@code merge} wrote it, in which case it holds nothing that the shards do not
 * @param releases of polarshape that worked on the folder, oldest first
 * @param schemes those of the latest experiment in its order, then those of earlier ones
 */
record RunState(Request request, boolean merged, List<String> releases, List<SavedScheme> schemes) {
    /** An experiment less its schemes and points, and the share of it that falls to the folder. */
    record Request(
            String name,
            long seed,
            Shard shard,
            StopRule stop,
            boolean perBit,
            List<String> bounds,
            String experimentYaml) {}

    RunState withSchemes(List<SavedScheme> others) {
        return new RunState(request, merged, releases, List.copyOf(others));
    }

    /** This state with another version of one of its schemes. */
    RunState with(SavedScheme changed) {
        return withSchemes(schemes.stream()
                .map(scheme -> scheme.label().equals(changed.label()) ? changed : scheme)
                .toList());
    }

    Optional<SavedScheme> scheme(String label) {
        return schemes.stream().filter(scheme -> scheme.label().equals(label)).findFirst();
    }

    /** The schemes of the latest experiment. */
    List<SavedScheme> current() {
        return schemes.stream().filter(scheme -> !scheme.points().isEmpty()).toList();
    }

    boolean hasFrames() {
        return schemes.stream().anyMatch(SavedScheme::hasFrames);
    }

    /** How many points of the latest experiment the stop rule has not ended. */
    long openPoints() {
        return current().stream()
                .mapToLong(scheme -> {
                    StopRule rule = request.shard().share(request.stop(), scheme.blockFrames());
                    return scheme.points().stream()
                            .filter(point -> !point.tally().meets(rule, scheme.blockFrames()))
                            .count();
                })
                .sum();
    }
}
