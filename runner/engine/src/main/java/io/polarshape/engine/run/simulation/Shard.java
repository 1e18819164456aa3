package io.polarshape.engine.run.simulation;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.StopRule;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Every {@code count}th block of each point, starting with block {@code index - 1}. A shard numbers its own frames from
 * 0 with no gaps, so all else treats it like a whole run.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(
        @JsonProperty("shard") int index,
        @JsonProperty("shards") int count) {
    /** A run that is not split. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MAX_COUNT = 100_000;
    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InputException("--shard " + text + ": write it as I/N, such as 2/8 for the second of eight");
        }
        Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        if (shard.count < 1 || shard.count > MAX_COUNT) {
            throw new InputException("--shard " + text + ": the number of shards must be from 1 to " + MAX_COUNT);
        }
        if (shard.index < 1 || shard.index > shard.count) {
            throw new InputException("--shard " + text + ": shards count from 1 to " + shard.count);
        }
        return shard;
    }

    /** This shard's part of a rule. */
    public StopRule share(StopRule rule, int blockFrames) {
        return rule.share(count, ownFrames(rule.frames(), blockFrames));
    }

    /** How many of a point's first frames fall to this shard. */
    public long ownFrames(long frames, int blockFrames) {
        long round = (long) count * blockFrames;
        long inLastRound = frames % round - (long) (index - 1) * blockFrames;
        return frames / round * blockFrames + Math.max(0, Math.min(blockFrames, inLastRound));
    }

    /** The number in the whole run of one of this shard's frames. */
    public long frameNumber(long ownFrame, int blockFrames) {
        return (ownFrame / blockFrames * count + index - 1) * blockFrames + ownFrame % blockFrames;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
