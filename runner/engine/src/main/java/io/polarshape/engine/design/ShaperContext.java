package io.polarshape.engine.design;

import io.polarshape.api.BitChannels;
import io.polarshape.api.DesignContext;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.random.SeededRandom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/** Serves a shaper during one design, and keeps what it asked for and reported. */
final class ShaperContext implements DesignContext {
    private final Parts parts;
    private final BiFunction<Mapping, double[], BitChannels> construction;
    private final Map<String, Object> choices = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private Optional<BitChannels> ranking = Optional.empty();

    ShaperContext(Parts parts, BiFunction<Mapping, double[], BitChannels> construction) {
        this.parts = parts;
        this.construction = construction;
    }

    static double designSnrDb(Parts parts) {
        return parts.channel().hasSnr() ? parts.scheme().designSnrDb().orElseThrow() : 0;
    }

    @Override
    public double designSnrDb() {
        return designSnrDb(parts);
    }

    @Override
    public BitChannels bitChannels(Mapping mapping, double[] target) {
        PluginChecks.requireInput(parts, mapping, target);
        Drafter.requireEnergy(parts, target);
        ranking = Optional.of(construction.apply(mapping, target));
        BitChannels shared = ranking.get();
        return new BitChannels(
                shared.sourceEntropies().clone(),
                shared.equivocations().clone(),
                shared.mostBiasedFirst().clone(),
                shared.mostReliableFirst().clone());
    }

    @Override
    public Optional<Layout> givenLayout() {
        return parts.scheme().roles();
    }

    @Override
    public RandomGenerator random() {
        return new SeededRandom(DesignSeed.SHAPER.of(parts.scheme()));
    }

    @Override
    public void choose(String key, Object value) {
        choices.put(key, plain(key, value));
    }

    /** The value as reading it from an experiment file would give it. */
    private Object plain(String key, Object value) {
        if (value instanceof Double || value instanceof Float) {
            return ((Number) value).doubleValue();
        }
        if (value instanceof Number number) {
            return number.longValue();
        }
        if (value instanceof Enum<?> word) {
            return word.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        if (value instanceof Boolean || value instanceof String) {
            return value;
        }
        throw PluginChecks.broken(
                parts.scheme(), Kind.SHAPER, "its choice for " + key + " is no number, boolean or word");
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    Map<String, Object> choices() {
        return choices;
    }

    List<String> notes() {
        return notes;
    }

    /** The last ranking that the shaper asked for. */
    Optional<BitChannels> ranking() {
        return ranking;
    }
}
