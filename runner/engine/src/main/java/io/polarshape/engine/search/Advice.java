package io.polarshape.engine.search;

import com.google.common.collect.Streams;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.Seeds;
import io.polarshape.api.Tuning.Move;
import io.polarshape.engine.Counts;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.Places;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Measures what each of the settings that a user left out would gain on its own. A setting may call for another design
 * SNR, so its variants first race one another. The winners then meet the code itself on fresh frames.
 */
final class Advice {
    /** The measurement has so many times the frames of a race. */
    private static final int FRESH_LENGTH = 4;
    /** A check does some of the work of a high design SNR, so a lower one is tried with it. */
    private static final double LOWER_STEPS = -2;
    /** In standard deviations. */
    private static final double CLEAR = 2;

    private record Gain(String setting, Counts counts) {}

    private final Drafter drafter;
    private final Climb climb;
    private final Bench bench;
    private final double snrDb;
    private final long seed;

    /** {@code climb} has ended, and {@code snrDb} is where its leader is to be measured. */
    Advice(Drafter drafter, Climb climb, Bench bench, double snrDb, long seed) {
        this.drafter = drafter;
        this.climb = climb;
        this.bench = bench;
        this.snrDb = snrDb;
        this.seed = seed;
    }

    /** The modem's upgrades and the plugins' switches that are off; none if the user has thought of an upgrade. */
    static Map<String, List<?>> candidates(Catalog catalog, DesignedScheme code) {
        Places written = code.scheme().places();
        Map<String, List<?>> candidates = new TreeMap<>(code.modem().tuning().upgrades());
        if (candidates.isEmpty() || candidates.keySet().stream().anyMatch(written::has)) {
            return Map.of();
        }
        Knob.all(catalog, code).stream()
                .filter(knob -> Boolean.FALSE.equals(knob.value()) && !written.has(knob.key()))
                .forEach(knob -> candidates.put(knob.key(), List.of(true)));
        candidates.values().removeIf(List::isEmpty);
        return candidates;
    }

    /** A line for the user, unless no setting applies or the code makes too few errors to tell. */
    Optional<String> measure(Map<String, List<?>> candidates, long frames) {
        Map<String, DesignedScheme> winners = new LinkedHashMap<>();
        List<Contender> parents = parents();
        candidates.forEach((key, values) -> winners.putAll(race(parents, key, values, frames)));
        if (winners.isEmpty()) {
            return Optional.empty();
        }
        List<DesignedScheme> codes = new ArrayList<>(winners.values());
        codes.add(climb.leader().code());
        List<Counts> counts = bench.send(codes, Seeds.derive(seed, 1), snrDb, 0, FRESH_LENGTH * frames);
        List<Gain> gains = Streams.zip(winners.keySet().stream(), counts.stream(), Gain::new)
                .sorted(Comparator.comparingLong(gain -> gain.counts().frameErrors()))
                .toList();
        Counts own = counts.get(gains.size());
        return own.frameErrors() < CountedBoard.LEAST_ERRORS ? Optional.empty() : Optional.of(words(own, gains));
    }

    /** The code, the same at a lower design SNR, and the first guess, which no race has fitted to the missing settings. */
    private List<Contender> parents() {
        List<Move> lower = Knob.all(drafter.catalog(), climb.leader().code()).stream()
                .filter(knob -> knob.key().equals(DesignSnr.KEY))
                .filter(knob -> climb.trail().get(0).guessedKeys().contains(knob.key()))
                .flatMap(knob -> knob.turned(LOWER_STEPS).stream())
                .toList();
        List<Contender> parents = new ArrayList<>(List.of(climb.leader()));
        climb.field(lower).forEach(challenger -> parents.add(challenger.contender()));
        if (climb.trail().size() > 1) {
            parents.add(climb.trail().get(0));
        }
        return parents;
    }

    /** The best code with one key changed, under the words for that change; none if the scheme refuses them all. */
    private Map<String, DesignedScheme> race(List<Contender> parents, String key, List<?> values, long frames) {
        List<String> settings = new ArrayList<>();
        List<DesignedScheme> codes = new ArrayList<>();
        for (Object value : values) {
            for (Contender parent : parents) {
                for (Climb.Challenger challenger : climb.field(parent, List.of(Move.setting(key, value)))) {
                    settings.add(key + ": " + value);
                    codes.add(challenger.contender().code());
                }
            }
        }
        if (codes.isEmpty()) {
            return Map.of();
        }
        List<Counts> counts = bench.send(codes, Seeds.derive(seed, 0), snrDb, 0, frames);
        int best = counts.indexOf(Collections.min(counts, Comparator.comparingLong(Counts::frameErrors)));
        return Map.of(settings.get(best), codes.get(best));
    }

    private String words(Counts own, List<Gain> gains) {
        Counts least = gains.get(0).counts();
        String best = gains.stream()
                .filter(gain -> isClearlyBelow(gain.counts(), own) && !isClearlyBelow(least, gain.counts()))
                .map(gain -> Suggestions.quote(gain.setting()))
                .collect(Collectors.joining(" or "));
        String each = gains.stream()
                .map(gain -> gain.counts().frameErrors() + " with " + gain.setting())
                .collect(Collectors.joining(", "));
        return (best.isEmpty() ? "no single setting that was left out gains clearly" : "adding " + best + " gains most")
                + "; of " + NumberText.count(own.frames()) + " frames"
                + (climb.leader().code().channel().hasSnr() ? " at an SNR of " + NumberText.decibels(snrDb) : "")
                + " this code loses " + own.frameErrors() + ", against " + each;
    }

    private static boolean isClearlyBelow(Counts first, Counts second) {
        double errors = (double) first.frameErrors() + second.frameErrors();
        return second.frameErrors() - first.frameErrors() > CLEAR * Math.sqrt(errors);
    }
}
