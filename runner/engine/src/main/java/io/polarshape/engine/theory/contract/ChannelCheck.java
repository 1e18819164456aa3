package io.polarshape.engine.theory.contract;

import com.google.common.base.Suppliers;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Seeds;
import io.polarshape.engine.theory.Objection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Tries whether a channel is what it declares to be. Each trial passes what the channel has declared, and keeps the
 * promises made to a channel with memory. A sound channel fails one with a chance below 10⁻⁸. One thread uses a check
 * at a time.
 */
public final class ChannelCheck {
    private static final String DECLARE_MEMORY = "if that is meant, override hasMemory() to return true";
    private static final String DECLARE_MISMATCH = "if that is meant, override hasMismatchedMetric() to return true";

    /** At effort 1 each SNR gets so many symbols, or fewer if their likelihoods would be more than the next number. */
    private static final int SYMBOLS = 1 << 14;

    private static final int LIKELIHOODS = 1 << 17;
    private static final int LEAST_SYMBOLS = 1 << 11;

    /** The twins' cost does not grow with the order, and they need some hundreds of stretches. */
    private static final int TWIN_SYMBOLS = 1 << 15;

    /** A run never asks for more log-likelihoods at once, unless one frame has more. */
    private static final long MOST_LIKELIHOODS = 1 << 23;

    private final Channel channel;
    private final List<Trial> trials = new ArrayList<>();

    /** The frames of one SNR, which are sent when a trial first needs them. */
    private static final class Trial {
        final Probe probe;
        final int[] sent;
        final Supplier<double[][]> frames;
        final Supplier<double[][]> symbols;
        final Supplier<OptionalInt> otherDraws;
        final Supplier<TwinFrames> twins;

        Trial(Probe probe, int twinSymbols) {
            this.probe = probe;
            sent = probe.draw(probe.symbols());
            frames = Suppliers.memoize(() -> probe.sendFrames(sent));
            symbols = Suppliers.memoize(() -> probe.sendSymbols(sent));
            otherDraws = Suppliers.memoize(() -> Repeats.firstDifference(frames.get(), symbols.get()));
            twins = Suppliers.memoize(() -> new TwinFrames(probe.reseeded(1), twinSymbols));
        }
    }

    /**
     * Chooses the SNRs to try.
     *
     * @param format the user's, in whole symbols
     * @param effort 1 before a run; the samples grow in proportion
     */
    public ChannelCheck(Channel given, Constellation points, FrameFormat format, long seed, int effort) {
        channel = points.isAxis() ? new OneAxis(given) : given;
        double[] snrsDb = ProbeSnrs.of(channel, points, format, Seeds.derive(seed, 0));
        // A channel without an SNR has one trial, where others have about three.
        int scale = effort * (channel.hasSnr() ? 1 : 3);
        int symbols = scale * Math.max(LEAST_SYMBOLS, Math.min(SYMBOLS, LIKELIHOODS / points.order()));
        for (double snrDb : snrsDb) {
            Probe probe =
                    new Probe(channel, points, format.length(), snrDb, Seeds.derive(seed, 1 + trials.size()), symbols);
            trials.add(new Trial(probe, scale * TWIN_SYMBOLS));
        }
    }

    /** What the channel itself says against the limits. */
    public static Optional<Objection> declared(Channel channel) {
        if (channel.hasMemory()) {
            return Optional.of(new Objection(
                    "the channel has memory", "the limits hold only if each symbol meets the channel on its own"));
        } else if (channel.hasMismatchedMetric()) {
            return Optional.of(new Objection(
                    "the channel has a mismatched metric",
                    "the limits hold only for a receiver that knows the true likelihoods"));
        }
        return Optional.empty();
    }

    /** The first fault that bears on a run. Where the channel has itself ruled the limits out, only state does. */
    public Optional<Objection> firstFault() {
        return declared(channel).isPresent()
                ? state()
                : state().or(this::memory)
                        .or(this::otherLaw)
                        .or(this::otherBatchMetric)
                        .or(this::mismatch)
                        .or(this::wrongQuadrature);
    }

    /** A frame must depend on its own points and its own generator alone. Nothing can be declared against that. */
    public Optional<Objection> state() {
        Trial trial = trials.get(0);
        return Repeats.state(trial.probe, trial.sent)
                .or(() -> metricsAcrossFrames(trial))
                .map(evidence -> new Objection(
                        "the channel keeps state between frames or has randomness of its own",
                        evidence + "; so counts may change with the threads or on resuming; draw all that a frame needs"
                                + " within its call of sendAll, from the generator passed in, and if its symbols then"
                                + " depend on each other, override hasMemory() to return true"));
    }

    private static Optional<String> metricsAcrossFrames(Trial trial) {
        Probe probe = trial.probe;
        int length = probe.length();
        if (2L * length * probe.order() > MOST_LIKELIHOODS) {
            return Optional.empty();
        }
        int frames = Math.max(2, LEAST_SYMBOLS / 4 / length);
        double[][] outputs = probe.sendFrames(probe.draw(frames * length));
        OutputMetrics together = probe.batchMetrics(outputs, 0, frames * length);
        for (int to = frames * length; to > 0; to -= length) {
            OutputMetrics alone = probe.batchMetrics(outputs, to - length, to);
            if (Repeats.firstDifference(together, alone, probe.order(), to - length, to)
                    .isPresent()) {
                return Optional.of("logLikelihoods gives other values for a frame on its own than among others");
            }
        }
        return Optional.empty();
    }

    /** Symbols that depend on each other. Where {@code sendAll} gives just what {@code send} gives, they cannot. */
    public Optional<Objection> memory() {
        return first(trial -> hasOtherDraws(trial) ? trial.twins.get().memory() : Optional.empty())
                .map(evidence -> new Objection(
                        "the channel has memory that it does not declare", evidence + "; " + DECLARE_MEMORY));
    }

    /** Frames whose outputs have another law than those of single symbols. */
    public Optional<Objection> otherLaw() {
        return first(trial -> hasOtherDraws(trial) ? trial.twins.get().otherLaw() : Optional.empty())
                .map(evidence ->
                        new Objection("the channel's sendAll and send differ", evidence + "; " + DECLARE_MEMORY));
    }

    /** Frames with other outputs from the same generator. Their law may be the same, but no sample can prove that. */
    public Optional<Objection> otherDraws() {
        if (channel instanceof OneAxis) {
            // The hidden axis draws too.
            return Optional.empty();
        }
        return first(trial -> hasOtherDraws(trial)
                        ? Optional.of("they give other outputs from the same generator, first at position "
                                + trial.otherDraws.get().getAsInt() % trial.probe.length() + " of a frame")
                        : Optional.empty())
                .map(evidence -> new Objection(
                        "the channel's sendAll and send differ",
                        evidence + "; let both draw in the same order or, if the symbols depend on each other,"
                                + " override hasMemory() to return true"));
    }

    private boolean hasOtherDraws(Trial trial) {
        return !channel.hasMemory() && trial.otherDraws.get().isPresent();
    }

    /** A receiver that gets other values from {@code logLikelihoods} than the limits get from {@code logLikelihood}. */
    public Optional<Objection> otherBatchMetric() {
        if (declared(channel).isPresent()) {
            return Optional.empty();
        }
        return first(trial -> {
                    Probe probe = trial.probe;
                    double[][] outputs = trial.frames.get();
                    int count = probe.symbols() / 4;
                    OptionalInt position = Repeats.firstDifference(
                            probe.metrics(outputs), probe.batchMetrics(outputs, 0, count), probe.order(), 0, count);
                    return position.isPresent()
                            ? Optional.of("they give other posteriors for the output "
                                    + Probe.describe(outputs, position.getAsInt()))
                            : Optional.empty();
                })
                .map(evidence -> new Objection(
                        "the channel's logLikelihoods and logLikelihood differ", evidence + "; " + DECLARE_MISMATCH));
    }

    /** Likelihoods that are not those of the outputs drawn. */
    public Optional<Objection> mismatch() {
        if (channel.hasMismatchedMetric()) {
            return Optional.empty();
        }
        return first(trial -> misfit(trial, trial.symbols.get()))
                .or(() -> first(trial -> misfitInFrames(trial).map(evidence -> "in frames from sendAll " + evidence)))
                .map(evidence -> new Objection(
                        "the channel has a mismatched metric that it does not declare",
                        evidence + "; " + DECLARE_MISMATCH));
    }

    private static Optional<String> misfit(Trial trial, double[][] outputs) {
        MetricFit fit = new MetricFit(trial.probe.order());
        OutputMetrics metrics = trial.probe.metrics(outputs);
        for (int position = 0; position < trial.probe.symbols(); position++) {
            fit.add(trial.sent[position], metrics, outputs, position);
        }
        return fit.evidence();
    }

    /** With memory only the frames are independent, so each gives one symbol. */
    private Optional<String> misfitInFrames(Trial trial) {
        if (!channel.hasMemory()) {
            return hasOtherDraws(trial) && memory().isEmpty() ? misfit(trial, trial.frames.get()) : Optional.empty();
        }
        int length = trial.probe.length();
        int order = trial.probe.order();
        MetricFit fit = new MetricFit(order);
        long frames = Math.min(trial.probe.symbols() / 8, MOST_LIKELIHOODS / order / length);
        for (int frame = 0; frame < frames; frame++) {
            Probe probe = trial.probe.reseeded(2L + frame);
            int[] sent = probe.draw(length);
            double[][] outputs = probe.sendFrames(sent);
            fit.add(sent[frame % length], probe.batchMetrics(outputs, 0, length), outputs, frame % length);
        }
        return fit.evidence();
    }

    /** A quadrature that averages otherwise than sampling. */
    public Optional<Objection> wrongQuadrature() {
        return first(trial -> QuadratureFit.evidence(trial.probe))
                .map(evidence -> new Objection(
                        "the channel's quadrature does not fit what it sends",
                        evidence + "; correct quadrature, or remove it to have the limits sampled"));
    }

    private Optional<String> first(Function<Trial, Optional<String>> attempt) {
        for (Trial trial : trials) {
            Optional<String> evidence = attempt.apply(trial);
            if (evidence.isPresent()) {
                return Optional.of(trial.probe.place() + evidence.get());
            }
        }
        return Optional.empty();
    }
}
