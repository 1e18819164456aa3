package io.polarshape.engine.config;

import com.google.common.collect.ImmutableMap;
import io.polarshape.engine.Counts;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import java.util.Map;

/**
 * The key {@code stop}: a point ends at this many frame errors or frames, whichever comes first. Its keys, defaults and
 * every decision that follows from it are here. The schema and {@code merge} take the keys from {@link #plain}, and a run's
 * state stores each component.
 */
public record StopRule(long errors, long frames) {
    static final StopRule DEFAULT = new StopRule(100, 1_000_000);

    static StopRule read(Node node) {
        Node.Mapping stop = Values.mapping(node, Keys.STOP, "{errors: 100, frames: 1e6}")
                .allowOnly(DEFAULT.plain().keySet(), "stop key");
        return new StopRule(count(stop, "errors", DEFAULT.errors), count(stop, "frames", DEFAULT.frames));
    }

    private static long count(Node.Mapping stop, String key, long fallback) {
        return stop.get(key)
                .map(node -> Values.whole(node, Keys.STOP + "." + key, 1, InputLimits.FRAMES))
                .orElse(fallback);
    }

    /** The keys as an experiment file has them. */
    public Map<String, Long> plain() {
        return ImmutableMap.of("errors", errors, "frames", frames);
    }

    /** Whether a point ends here. Errors end it only between blocks, so that the result never depends on the workers. */
    public boolean ends(Counts counts, int blockFrames) {
        return counts.frames() >= frames || (counts.frames() % blockFrames == 0 && hasEnoughErrors(counts));
    }

    /** Whether the block in which a point has these counts is its last. */
    public boolean hasEnoughErrors(Counts counts) {
        return counts.frameErrors() >= errors;
    }

    /** Whether a fresh run would come as far as some stored counts, and so may take them over. */
    public boolean wouldReach(Counts counts, long errorsBeforeLastBlock) {
        return counts.frames() <= frames && errorsBeforeLastBlock < errors;
    }

    /** A guess at the frames that an open point still needs. It is too low while there are few errors. */
    public double framesLeft(Counts counts) {
        double framesPerError = (counts.frames() + 1.0) / (counts.frameErrors() + 1.0);
        return Math.min(Math.max(1, errors - counts.frameErrors()) * framesPerError, frames - counts.frames());
    }

    /** The rule for one of some shards: its share of the errors, rounded up, and the frames that fall to it. */
    public StopRule share(int shards, long ownFrames) {
        return new StopRule((errors - 1) / shards + 1, ownFrames);
    }

    @Override
    public String toString() {
        return errors + " frame errors or " + frames + " frames";
    }
}
