package io.polarshape.engine.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.run.simulation.Shard;
import io.polarshape.engine.search.Designer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that a folder knows, besides the designs. Tables and plots are made from it.
 *
 * @param request what the latest run asked for
 * @param merged whether {@code merge} wrote it, in which case it holds nothing that the shards do not
 * @param releases of polarshape that worked on the folder, oldest first
 * @param schemes those of the latest experiment in its order, then those of earlier ones
 */
record RunState(@JsonUnwrapped Request request, boolean merged, List<String> releases, List<SavedScheme> schemes) {
    /** An experiment less its schemes and points, and the share of it that falls to the folder. */
    record Request(
            String name,
            long seed,
            @JsonUnwrapped @JsonProperty("share") Shard shard,
            @JsonUnwrapped(prefix = "stop_") StopRule stop,
            boolean perBit,
            List<String> bounds,
            @JsonProperty("experiment") String experimentYaml) {
        Request whole() {
            return new Request(name, seed, Shard.WHOLE, stop, perBit, bounds, experimentYaml);
        }
    }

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
                .mapToLong(scheme -> needed(scheme).stream()
                        .filter(point -> !point.isEnded(request.stop(), request.shard(), scheme.blockFrames()))
                        .count())
                .sum();
    }

    /** A scheme's current points, less those past the FER that the rare estimator goes down to. */
    List<SavedPoint> needed(SavedScheme scheme) {
        StopRule rule = request.stop();
        double lastDb = scheme.points().stream()
                .filter(point -> merged || point.isEnded(rule, request.shard(), scheme.blockFrames()))
                .filter(point -> rule.endsCurve(() ->
                        point.result(rule, 1).map(PointResult::likelyLimit).orElse(1.0)))
                .mapToDouble(point -> point.snrDb().orElse(0))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return scheme.points().stream()
                .filter(point -> point.snrDb().orElse(0) <= lastDb)
                .toList();
    }

    /** Tells what a run that starts from this state takes over, and what it leaves aside. */
    void describeStart(Consumer<String> notices) {
        List<SavedPoint> points =
                schemes.stream().flatMap(scheme -> scheme.points().stream()).toList();
        long resumed = points.stream()
                .mapToLong(point -> point.resumed(request.stop()))
                .sum();
        if (resumed > 0) {
            notices.accept(
                    "Resuming " + resumed + " frames; " + openPoints() + " of " + points.size() + " points need more.");
        }
        for (SavedScheme scheme : openPoints() > 0 ? current() : List.<SavedScheme>of()) {
            CurveWarnings.oldReceiver(scheme)
                    .ifPresent(warning -> notices.accept(Designer.warning(scheme.label(), warning)));
        }
        long past = points.stream()
                .filter(point -> point.hasFurther(request.stop()))
                .count();
        if (past > 0) {
            notices.accept(
                    "For " + past + " of " + points.size() + " points the folder holds frames that this run would not"
                            + " send, from a stricter stop rule or from shards. They are kept, and the tables get this run's own counts.");
        }
        long shelved =
                schemes.stream().mapToLong(scheme -> scheme.shelved().size()).sum();
        if (shelved > 0) {
            notices.accept("The folder also keeps " + shelved + " earlier point" + (shelved == 1 ? "" : "s")
                    + " that this experiment leaves out.");
        }
    }
}
