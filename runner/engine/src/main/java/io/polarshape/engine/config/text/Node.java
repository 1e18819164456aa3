package io.polarshape.engine.config.text;

import io.polarshape.api.Fields;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of a YAML document with its place. A scalar stays text, since only its key tells what it should mean. */
public sealed interface Node {
    Place place();

    /** How many nodes this is, with all that it holds. */
    default long weight() {
        return 1;
    }

    /** The node on one line, as a user could write it. */
    default String written() {
        return YamlWriter.flow(this);
    }

    /** Whether this is YAML's {@code null}, which stands for a key that is left out. */
    default boolean isNull() {
        return false;
    }

    /** The tree of some maps, lists, arrays, numbers, booleans and strings, all at one place. */
    static Node of(@Nullable Object value, Place place) {
        if (value instanceof Node node) {
            return node;
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Entry> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(String.valueOf(key), new Entry(place, of(item, place))));
            return new Mapping(entries, place);
        } else if (value instanceof Collection<?> list) {
            return new Sequence(list.stream().map(item -> of(item, place)).toList(), place);
        } else if (value instanceof Fields fields) {
            return of(fields.asMap(), place);
        } else if (value != null && value.getClass().isArray()) {
            return of(
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(index -> Array.get(value, index))
                            .toList(),
                    place);
        }
        if (value instanceof Enum<?> constant) {
            return of(word(constant), place);
        }
        String text = value instanceof Double || value instanceof Float
                ? NumberText.exact(((Number) value).doubleValue())
                : String.valueOf(value);
        return new Scalar(text, value instanceof String, place);
    }

    /** An enum's constant as users write it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A word or a number. */
    record Scalar(String text, boolean quoted, Place place) implements Node {
        private static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");

        @Override
        public boolean isNull() {
            return !quoted && NULLS.contains(text);
        }

        /** Whether nothing at all was written. */
        public boolean isMissing() {
            return !quoted && text.isEmpty();
        }

        @Override
        public String written() {
            return text;
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {
        @Override
        public long weight() {
            return 1 + items.stream().mapToLong(Node::weight).sum();
        }
    }

    /** A value of a mapping, with the place of its key. */
    record Entry(Place keyPlace, Node value) {}

    /** Keys with their values, in the order written. */
    record Mapping(Map<String, Entry> entries, Place place) implements Node {
        public Mapping {
            entries = Collections.unmodifiableMap(entries);
        }

        public static Mapping empty(Place place) {
            return new Mapping(Map.of(), place);
        }

        /** A key's value, unless it is left out or null. */
        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(key)).map(Entry::value).filter(value -> !value.isNull());
        }

        /** A key's value; {@code owner} names this mapping in the message if there is none. */
        public Node require(String key, String owner) {
            return get(key).orElseThrow(() -> place.fault(owner + " needs the key \"" + key + "\""));
        }

        public Mapping with(String key, Entry entry) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.put(key, entry);
            return new Mapping(changed, place);
        }

        public Mapping without(String key) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Mapping(changed, place);
        }

        /** Refuses any other key; {@code what} is what a key is called in the message. */
        public Mapping allowOnly(Collection<String> known, String what) {
            entries.forEach((key, entry) -> {
                if (!known.contains(key)) {
                    throw entry.keyPlace().fault(Suggestions.unknown(what, key, known));
                }
            });
            return this;
        }

        @Override
        public long weight() {
            return 1
                    + entries.values().stream()
                            .mapToLong(entry -> entry.value().weight())
                            .sum();
        }
    }
}
