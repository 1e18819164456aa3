package io.polarshape.engine.run;

import io.polarshape.engine.Counts;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Json;
import io.polarshape.engine.run.simulation.Shard;
import io.polarshape.engine.run.simulation.Tally;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the shards of one experiment into the folder of a whole run. It only reads the shards, and needs no plugin. */
public final class Merge {
    private static final int MAX_NAMED = 20;

    private final Map<Integer, Source> shards = new TreeMap<>();
    private final Source first;
    private final Consumer<String> notices;

    private record Source(RunFolder folder, RunState state) {
        RunState.Request request() {
            return state.request();
        }

        Shard shard() {
            return request().shard();
        }

        SavedScheme scheme(String label) {
            return state.scheme(label).orElseThrow();
        }
    }

    /** One shard's share of one point. */
    private record Share(Shard shard, SavedPoint point) {}

    private Merge(List<Path> paths, Consumer<String> notices) throws IOException {
        this.notices = notices;
        first = read(paths.get(0));
        shards.put(first.shard().index(), first);
        for (Path path : paths.subList(1, paths.size())) {
            add(read(path));
        }
    }

    /**
     * Merges the shards in some folders into another, whose tables and plots are then to be written.
     *
     * @param partial whether shards may be missing
     */
    public static RunResults into(Path target, List<Path> shardFolders, boolean partial, Consumer<String> notices)
            throws IOException {
        Merge merge = new Merge(shardFolders, notices);
        merge.checkMissing(partial);
        return merge.write(new RunFolder(target));
    }

    private Source read(Path path) throws IOException {
        RunFolder folder = new RunFolder(path);
        Source source = new Source(folder, folder.require(notices));
        if (source.state().merged()) {
            throw new InputException(path + " is the result of a merge, not a shard. Name the shards themselves");
        }
        if (source.state().current().isEmpty()) {
            throw new InputException(
                    path + ": shard " + source.shard() + " has not come past its designs. Run it first");
        }
        for (SavedScheme scheme : source.state().current()) {
            folder.readDesign(scheme.design());
        }
        return source;
    }

    private void add(Source source) throws IOException {
        Mismatches mismatches = mismatches(first, source)
                .values(
                        "number of shards",
                        first.shard().count(),
                        source.shard().count())
                .trees(
                        "stop.",
                        first.request().stop().plain(),
                        source.request().stop().plain())
                .trees(
                        "estimator.",
                        first.request().stop().plainEstimator(),
                        source.request().stop().plainEstimator())
                .values("schemes", labels(first), labels(source));
        for (SavedScheme scheme : first.state().current()) {
            if (mismatches.isEmpty()) {
                compareWork(mismatches, scheme, source);
            }
        }
        if (!mismatches.isEmpty()) {
            throw new InputException(source.folder().path() + " is not a shard of the same run as "
                    + first.folder().path() + ":" + mismatches);
        }
        Source earlier = shards.putIfAbsent(source.shard().index(), source);
        if (earlier != null) {
            throw new InputException("shard " + source.shard() + " is given twice, as "
                    + earlier.folder().path() + " and as " + source.folder().path()
                    + ", and its frames would count twice. Leave one out");
        }
    }

    /** What makes two folders belong to different experiments, whatever their points and stop rules. */
    private static Mismatches mismatches(Source one, Source other) {
        Mismatches mismatches = new Mismatches(
                        "in " + one.folder().path(), "in " + other.folder().path())
                .values("seed", one.request().seed(), other.request().seed());
        for (SavedScheme scheme : one.state().current()) {
            other.state()
                    .scheme(scheme.label())
                    .ifPresent(twin -> mismatches.schemes(scheme.identity(), twin.identity()));
        }
        return mismatches;
    }

    private void compareWork(Mismatches mismatches, SavedScheme scheme, Source source) throws IOException {
        SavedScheme twin = source.scheme(scheme.label());
        String prefix = "scheme \"" + scheme.label() + "\", ";
        mismatches.values(prefix + "SNRs", sortedSnrsDb(scheme), sortedSnrsDb(twin));
        mismatches.values(prefix + "frames in a block", scheme.blockFrames(), twin.blockFrames());
        if (!scheme.design().sha256().equals(twin.design().sha256())) {
            mismatches.trees(
                    prefix + "design.",
                    Json.MAPPER.readTree(first.folder().readDesign(scheme.design())),
                    Json.MAPPER.readTree(source.folder().readDesign(twin.design())));
        }
    }

    private static List<Double> sortedSnrsDb(SavedScheme scheme) {
        return scheme.snrsDb().stream().sorted().toList();
    }

    private static List<String> labels(Source source) {
        return source.state().current().stream()
                .map(SavedScheme::label)
                .sorted()
                .toList();
    }

    private void checkMissing(boolean partial) {
        int count = first.shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !shards.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            String named = missing.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                    + (missing.size() > MAX_NAMED ? " and " + (missing.size() - MAX_NAMED) + " more" : "");
            String fact = missing.size() == 1 ? "shard " + named + " is missing" : "shards " + named + " are missing";
            if (!partial) {
                throw new InputException(fact + ". Name every shard's folder, or merge those at hand with --partial");
            }
            notices.accept("Merging although " + fact + ".");
        }
        shards.values().stream()
                .filter(source -> source.state().openPoints() > 0)
                .forEach(source -> notices.accept(
                        "Shard " + source.shard() + " in " + source.folder().path() + " is not finished: "
                                + source.state().openPoints() + " of its points need more frames."));
    }

    private RunResults write(RunFolder target) throws IOException {
        try (Closeable unused = target.claim(notices)) {
            Optional<RunState> existing = target.load(notices);
            if (existing.isPresent()) {
                checkReplaceable(new Source(target, existing.get()));
            }
            RunState state = joined();
            // Saved first, since a folder with designs and no state would be taken for someone else's.
            target.save(state);
            for (SavedScheme scheme : state.schemes()) {
                target.writeDesign(scheme.design(), first.folder().readDesign(scheme.design()));
            }
            target.write(RunFolder.EXPERIMENT, state.request().experimentYaml());
            return RunResults.of(state, target);
        }
    }

    /** A merge may replace an earlier merge of the same run, so that it can be repeated while the shards go on. */
    private void checkReplaceable(Source existing) {
        Path path = existing.folder().path();
        if (!existing.state().merged()) {
            throw new InputException(
                    path + " holds a run, which the merge would overwrite. Choose another folder with --out");
        }
        Mismatches mismatches = mismatches(existing, first);
        if (!labels(first).containsAll(labels(existing))) {
            mismatches.values("schemes", labels(existing), labels(first));
        }
        if (!mismatches.isEmpty()) {
            throw new InputException(
                    path + " holds the merge of another run:" + mismatches + "\nChoose another folder with --out");
        }
    }

    private RunState joined() {
        List<String> releases = shards.values().stream()
                .flatMap(source -> source.state().releases().stream())
                .distinct()
                .toList();
        return new RunState(
                first.request().whole(),
                true,
                releases,
                first.state().current().stream().map(this::joined).toList());
    }

    private SavedScheme joined(SavedScheme scheme) {
        Map<Long, List<Share>> shares = new TreeMap<>();
        for (Source source : shards.values()) {
            // What a shard began past the end of its curve depends on its threads.
            for (SavedPoint point : source.state().needed(source.scheme(scheme.label()))) {
                shares.computeIfAbsent(point.key(), key -> new ArrayList<>()).add(new Share(source.shard(), point));
            }
        }
        List<SavedPoint> points = scheme.points().stream()
                .map(point -> joined(point, shares.getOrDefault(point.key(), List.of()), scheme.blockFrames()))
                .toList();
        SavedScheme joined =
                new SavedScheme(scheme.identity(), scheme.design(), scheme.blockFrames(), points, List.of(), List.of());
        for (Source source : shards.values()) {
            for (SavedBound bound : source.scheme(scheme.label()).bounds()) {
                joined = joined.with(bound);
            }
        }
        return joined;
    }

    private static SavedPoint joined(SavedPoint model, List<Share> shares, int blockFrames) {
        Counts counts =
                shares.stream().map(share -> share.point().tally().counts()).reduce(Counts.ZERO, Counts::plus);
        double seconds = shares.stream()
                .mapToDouble(share -> share.point().tally().seconds())
                .sum();
        long resumed = shares.stream()
                .mapToLong(share -> share.point().resumedFrames())
                .sum();
        Tally tally = new Tally(counts, errorsBeforeLastBlock(counts, shares, blockFrames), seconds);
        long old = shares.stream()
                .mapToLong(share -> share.point().oldReceiver().inTally())
                .sum();
        Optional<SavedReplicas> rare = SavedReplicas.merged(
                shares.stream().flatMap(share -> share.point().rare().stream()).toList());
        return new SavedPoint(
                model.snrDb(), model.ebn0Db(), tally, Tally.EMPTY, resumed, new SavedPoint.OldFrames(old, 0), rare);
    }

    /**
     * Where the shares are the first frames of the whole run with no gap, the sum can be resumed like any tally. Else no
     * stop rule reaches it, which the largest value says.
     */
    private static long errorsBeforeLastBlock(Counts sum, List<Share> shares, int blockFrames) {
        long errors = sum.frameErrors();
        for (Share share : shares) {
            Tally tally = share.point().tally();
            long frames = tally.counts().frames();
            if (frames != share.shard().ownFrames(sum.frames(), blockFrames)) {
                return Long.MAX_VALUE;
            }
            if (frames > 0 && share.shard().frameNumber(frames - 1, blockFrames) == sum.frames() - 1) {
                errors -= tally.counts().frameErrors() - tally.errorsBeforeLastBlock();
            }
        }
        return errors;
    }
}
