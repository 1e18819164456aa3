package io.polarshape.engine.config;

import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a scheme's keys were written. It is no part of what the scheme is, so all instances are equal. */
public final class Places {
    private final Place scheme;
    private final Map<String, Place> byDottedKey;

    private Places(Place scheme, Map<String, Place> byDottedKey) {
        this.scheme = scheme;
        this.byDottedKey = byDottedKey;
    }

    static Places of(Node.Mapping scheme) {
        Map<String, Place> places = new LinkedHashMap<>();
        collect("", scheme, places);
        Optional.ofNullable(places.get(Keys.RATE)).ifPresent(place -> places.put(Keys.DATA_BITS, place));
        Optional.ofNullable(places.get(Keys.DATA_BITS)).ifPresent(place -> places.put(Keys.RATE, place));
        return new Places(scheme.place(), places);
    }

    /** The place of a key such as {@code shaper.kappa}, or else of the scheme. */
    public Place of(String dottedKey) {
        return byDottedKey.getOrDefault(dottedKey, scheme);
    }

    /** Whether a key was written. */
    public boolean has(String dottedKey) {
        return byDottedKey.containsKey(dottedKey);
    }

    /** The place of the key that a plugin refused: its own, else the scheme's, else another plugin's. */
    Place refusedBy(Kind kind, String key) {
        List<String> candidates = new ArrayList<>(List.of(kind.key() + "." + key));
        byDottedKey.keySet().stream()
                .filter(path -> path.startsWith(kind.key() + ".") && path.endsWith("." + key))
                .forEach(candidates::add);
        candidates.add(key);
        byDottedKey.keySet().stream().filter(path -> path.endsWith("." + key)).forEach(candidates::add);
        return of(
                candidates.stream().filter(byDottedKey::containsKey).findFirst().orElse(kind.key()));
    }

    private static void collect(String prefix, Node.Mapping mapping, Map<String, Place> places) {
        mapping.entries().forEach((key, entry) -> {
            if (!entry.value().isNull()) {
                places.put(prefix + key, entry.value().place());
            }
            if (entry.value() instanceof Node.Mapping inner) {
                collect(prefix + key + ".", inner, places);
            }
        });
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Places;
    }

    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String toString() {
        return scheme.toString();
    }
}
