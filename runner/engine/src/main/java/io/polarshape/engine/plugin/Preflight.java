package io.polarshape.engine.plugin;

import io.polarshape.api.Channel;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Finds what is wrong with an experiment before any work is done. */
public final class Preflight {
    private Preflight() {}

    /**
     * Assembles every scheme, and checks that the SNR points suit its channel. A scheme with a matcher needs none.
     *
     * @param notices gets a line for each key that will have no effect, and each channel that is not what it declares
     */
    public static List<AssembledScheme> check(Experiment experiment, Catalog catalog, Consumer<String> notices) {
        Assembler assembler = new Assembler(catalog);
        List<AssembledScheme> assembled = new ArrayList<>();
        for (Scheme scheme : experiment.schemes()) {
            AssembledScheme parts = assembler.assemble(scheme);
            assembled.add(parts);
            if (scheme.has(Kind.MODEM)) {
                checkSnr(experiment, parts, notices);
                checkEstimator(experiment, parts);
            }
        }
        checkChannels(experiment, assembled, notices);
        return assembled;
    }

    /** Rules out all that would keep an experiment from being simulated; {@code notices} is as for {@link #check}. */
    public static void requireRunnable(Experiment experiment, Catalog catalog, Consumer<String> notices) {
        requireModems(experiment);
        check(experiment, catalog, notices);
    }

    /** Refuses an experiment that is meant for {@code rate-loss}. */
    private static void requireModems(Experiment experiment) {
        for (Scheme scheme : experiment.schemes()) {
            if (scheme.has(Kind.MATCHER)) {
                throw scheme.places()
                        .of(Kind.MATCHER.key())
                        .fault("the scheme \"" + scheme.name() + "\" has a matcher, which is for the command rate-loss;"
                                + " to simulate it, write shaper: {type: pas, matcher: "
                                + scheme.plugin(Kind.MATCHER).type() + "}");
            }
        }
    }

    /** Refuses the rare estimator, if the experiment asks for it, on a channel that does not allow it. */
    public static void checkEstimator(Experiment experiment, AssembledScheme parts) {
        if (experiment.stop().rare().isPresent()) {
            Optional<String> refusal = refusalOfRare(parts);
            if (refusal.isPresent()) {
                throw experiment.places().of(Keys.ESTIMATOR).fault(refusal.get());
            }
        }
    }

    /** Why the rare estimator cannot be used on a scheme's channel, if it cannot. */
    public static Optional<String> refusalOfRare(AssembledScheme parts) {
        Channel channel = parts.channel();
        String start = "the rare estimator cannot be used on the channel \""
                + parts.scheme().plugin(Kind.CHANNEL).type() + "\" of the scheme \""
                + parts.scheme().name() + "\": ";
        if (!(channel instanceof Channel.Discrete)) {
            return channel instanceof Channel.Replayable
                    ? Optional.empty()
                    : Optional.of(start + "it has not opted in, so the estimator cannot know that stronger draws"
                            + " bring out its rare errors. Its class must implement Channel.Replayable or"
                            + " Channel.Discrete, as docs/rare-errors.md explains; or count with estimator: plain");
        } else if (channel.hasMemory() || channel.quadrature(0, 1).isEmpty()) {
            return Optional.of(start + "a Channel.Discrete has no memory, and lists its outputs in its quadrature");
        }
        return parts.channelVerdict()
                .warning()
                .map(warning -> start + "its list of outputs cannot be trusted, since it fails a check. " + warning);
    }

    private static void checkChannels(
            Experiment experiment, List<AssembledScheme> assembled, Consumer<String> notices) {
        Set<String> lines = new LinkedHashSet<>();
        for (AssembledScheme parts : assembled) {
            if (parts.scheme().has(Kind.MODEM)) {
                ChannelVerdict verdict = parts.channelVerdict();
                verdict.warning().ifPresent(lines::add);
                if (verdict.warning().isEmpty() && !experiment.bounds().isEmpty()) {
                    verdict.objection()
                            .ifPresent(objection -> lines.add(experiment
                                            .places()
                                            .of("bounds")
                                    + ": the bounds are left out for the channel \""
                                    + parts.scheme().plugin(Kind.CHANNEL).type() + "\", as " + objection.text()));
                }
            }
        }
        lines.forEach(notices);
    }

    private static void checkSnr(Experiment experiment, AssembledScheme parts, Consumer<String> notices) {
        Scheme scheme = parts.scheme();
        String channel =
                "the channel \"" + scheme.plugin(Kind.CHANNEL).type() + "\" of the scheme \"" + scheme.name() + "\"";
        String key = experiment.snr().perBit() ? "ebn0" : "snr";
        Place place = experiment.places().of(key);
        boolean given = !experiment.snr().valuesDb().isEmpty();
        if (parts.channel().hasSnr() && !given) {
            throw place.fault(
                    channel + " needs the key \"snr\" or \"ebn0\", such as snr: {from: 10, to: 13, step: 0.5}");
        } else if (!parts.channel().hasSnr() && given) {
            throw place.fault(channel + " has no SNR; leave " + key + " out, and sweep the channel's settings instead");
        } else if (!parts.channel().hasSnr() && scheme.designSnrDb().isPresent()) {
            notices.accept(
                    scheme.places().of("design-snr") + ": design-snr has no effect, as " + channel + " has no SNR");
        }
    }
}
