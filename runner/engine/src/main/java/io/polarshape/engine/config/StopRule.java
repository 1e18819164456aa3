package io.polarshape.engine.config;

import com.google.common.collect.ImmutableMap;
import io.polarshape.engine.Counts;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import io.polarshape.engine.theory.Interval;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * The keys {@code stop} and {@code estimator}: a point ends at this many frame errors or frames, whichever comes first.
 * Their keys, defaults and every decision that follows for counted points are here. The schema and {@code merge} take the
 * keys from {@link #plain}, and a run's state stores each component.
 *
 * @param errors with the rare estimator, as many as give its precision where a point is counted
 * @param rare the settings of {@code estimator: rare}, under which {@code frames} counts decodes
 */
public record StopRule(long errors, long frames, Optional<RareEstimator> rare) {
    static final StopRule DEFAULT = new StopRule(100, 1_000_000);

    /** The default limit of the rare estimator. */
    public static final long DEFAULT_DECODES = 1_000_000_000;

    /** With a lower limit the rare estimator only counts, since the search for a start could use it up. */
    private static final long LEAST_DECODES = 100_000;

    private static final long USUAL_DECODES = 3_000_000;

    /** A rule of the plain estimator. */
    public StopRule(long errors, long frames) {
        this(errors, frames, Optional.empty());
    }

    /** A rule of the rare estimator. */
    public static StopRule rare(double precision, long decodes) {
        return rare(new RareEstimator(precision, 0), decodes);
    }

    private static StopRule rare(RareEstimator settings, long decodes) {
        return new StopRule(Interval.errorsFor(settings.precision()), decodes, Optional.of(settings));
    }

    /** The rare estimator at this precision, with at least its default limit, and with no early end to a curve. */
    public StopRule deepened() {
        return rare(
                rare.map(RareEstimator::precision).orElse(RareEstimator.DEFAULT_PRECISION),
                Math.max(frames, DEFAULT_DECODES));
    }

    static StopRule read(Node.Mapping experiment, Consumer<String> notices) {
        Node.Mapping stop = experiment
                .get(Keys.STOP)
                .map(node -> Values.mapping(node, Keys.STOP, "{errors: 100, frames: 1e6}"))
                .orElse(Node.Mapping.empty(experiment.place()))
                .allowOnly(DEFAULT.plain().keySet(), "stop key");
        long errors = count(stop, "errors", DEFAULT.errors);
        Optional<RareEstimator> rare = experiment.get(Keys.ESTIMATOR).flatMap(RareEstimator::read);
        if (rare.isEmpty()) {
            return new StopRule(errors, count(stop, "frames", DEFAULT.frames));
        }
        StopRule rule = rare(rare.get(), count(stop, "frames", DEFAULT_DECODES));
        stop.get("errors")
                .ifPresent(node -> notices.accept(node.place()
                        + ": stop.errors has no effect, as estimator: rare ends a point at its precision"));
        stop.get("frames")
                .filter(node -> rule.frames < USUAL_DECODES)
                .ifPresent(node -> notices.accept(node.place() + ": a deep point takes millions of decodes, so with"
                        + " this stop.frames, estimator: rare "
                        + (rule.descends() ? "may leave it unsure" : "only counts")
                        + ". Without the key, the limit is 1e9"));
        return rule;
    }

    private static long count(Node.Mapping stop, String key, long fallback) {
        return stop.get(key)
                .map(node -> Values.whole(node, Keys.STOP + "." + key, 1, InputLimits.FRAMES))
                .orElse(fallback);
    }

    /** The keys of {@code stop} that have an effect, as an experiment file has them. */
    public Map<String, Long> plain() {
        return rare.isPresent() ? Map.of("frames", frames) : ImmutableMap.of("errors", errors, "frames", frames);
    }

    /** The value of {@code estimator}, as an experiment file has it. */
    public Map<String, Object> plainEstimator() {
        return rare.map(RareEstimator::plain).orElse(Map.of(Choice.TYPE_KEY, RareEstimator.PLAIN));
    }

    /** Whether points with rare errors are estimated, and not counted. */
    public boolean descends() {
        return rare.isPresent() && frames >= LEAST_DECODES;
    }

    /** Whether a finished point makes those of its curve at a higher SNR needless, given a likely limit of its FER. */
    public boolean endsCurve(DoubleSupplier limit) {
        return rare.filter(settings -> settings.downTo() > 0 && limit.getAsDouble() <= settings.downTo())
                .isPresent();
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

    /** The rule for counting in one of some shards: its share of the errors, rounded up, and the frames that fall to it. */
    public StopRule share(int shards, long ownFrames) {
        return new StopRule((errors - 1) / shards + 1, ownFrames);
    }

    @Override
    public String toString() {
        return rare.isPresent()
                ? "a precision of " + NumberText.exact(rare.get().precision()) + " or " + frames + " decodes"
                : errors + " frame errors or " + frames + " frames";
    }
}
