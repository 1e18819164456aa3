package io.polarshape.api;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Named values that come back from a saved code exactly as they went in: whole numbers, finite doubles, booleans, texts,
 * and arrays, lists and maps of these. A list that mixes whole numbers and doubles is held as doubles.
 *
 * <p>A file may have been damaged, so every getter is strict. It throws a
 * {@link SettingException} that names the field if that is missing or holds something else.
 */
public final class Fields {
    /** No fields at all. */
    public static final Fields NONE = of(Map.of());

    private final String path;
    private final Map<String, Object> values;

    private Fields(String path, Map<String, Object> values) {
        this.path = path;
        this.values = values;
    }

    /**
     * {@return a copy of some values}
     *
     * @param values by name; they keep their order if the map has one, and are sorted otherwise; a null is left out
     * @throws IllegalArgumentException if a value is of another type, or is not finite
     */
    public static Fields of(Map<String, ?> values) {
        return new Fields("", copyOf(values, ""));
    }

    /**
     * {@return the values as maps, lists, {@code long[]}, {@code double[]}, Long, Double, Boolean and String}
     * The arrays are shared, not copied: never change them.
     */
    public Map<String, Object> asMap() {
        return values;
    }

    /**
     * {@return whether there is such a field}
     *
     * @param key the field's name
     */
    public boolean has(String key) {
        return values.containsKey(key);
    }

    /**
     * {@return a whole number}
     *
     * @param key the field's name
     */
    public long whole(String key) {
        return get(key, Long.class, "a whole number");
    }

    /**
     * {@return a whole number that fits an {@code int}}
     *
     * @param key the field's name
     */
    public int integer(String key) {
        return narrowed(key, whole(key));
    }

    /**
     * {@return a number}
     *
     * @param key the field's name
     */
    public double number(String key) {
        return get(key, Number.class, "a finite number").doubleValue();
    }

    /**
     * {@return a boolean}
     *
     * @param key the field's name
     */
    public boolean flag(String key) {
        return get(key, Boolean.class, "true or false");
    }

    /**
     * {@return a text}
     *
     * @param key the field's name
     */
    public String text(String key) {
        return get(key, String.class, "text");
    }

    /**
     * {@return a list of whole numbers}
     *
     * @param key the field's name
     */
    public long[] wholes(String key) {
        return get(key, long[].class, "a list of whole numbers").clone();
    }

    /**
     * {@return a list of whole numbers that each fit an {@code int}}
     *
     * @param key the field's name
     */
    public int[] integers(String key) {
        return Arrays.stream(wholes(key))
                .mapToInt(value -> narrowed(key, value))
                .toArray();
    }

    /**
     * {@return a list of numbers}
     *
     * @param key the field's name
     */
    public double[] numbers(String key) {
        return values.get(key) instanceof long[] wholes
                ? Arrays.stream(wholes).asDoubleStream().toArray()
                : get(key, double[].class, "a list of finite numbers").clone();
    }

    /**
     * {@return the fields within a map}
     *
     * @param key the field's name
     */
    @SuppressWarnings("unchecked") // Every map in here was made by copyOf.
    public Fields group(String key) {
        return new Fields(path + key + ".", get(key, Map.class, "an object"));
    }

    /**
     * {@return the items of a list, each read by a getter}
     * So {@code list("rows", Fields::integers)} reads what was an {@code int[][]}.
     *
     * @param <T> an item's type
     * @param key the field's name
     * @param getter such as {@code Fields::text} or {@code Fields::group}
     */
    public <T> List<T> list(String key, BiFunction<Fields, String, T> getter) {
        Object stored = get(key, Object.class, "a list");
        List<?> items = stored.getClass().isArray() ? itemsOf(stored) : get(key, List.class, "a list");
        return IntStream.range(0, items.size())
                .mapToObj(index -> {
                    String name = key + "[" + index + "]";
                    return getter.apply(new Fields(path, Map.of(name, items.get(index))), name);
                })
                .toList();
    }

    /** {@return all fields, each of which must be a text} */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.keySet().forEach(key -> texts.put(key, text(key)));
        return texts;
    }

    /**
     * {@return the exception that refuses a field's value, with the field's whole path}
     *
     * @param key the field's name
     * @param cause what is wrong with it
     */
    public SettingException fault(String key, String cause) {
        return new SettingException(path + key, path + key + ": " + cause);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Fields fields && same(values, fields.values);
    }

    @Override
    public int hashCode() {
        return values.keySet().hashCode();
    }

    private <T> T get(String key, Class<T> type, String expected) {
        Object value = values.get(key);
        if (!type.isInstance(value)) {
            throw fault(key, value == null ? "this field is missing" : "expected " + expected);
        }
        return type.cast(value);
    }

    private int narrowed(String key, long value) {
        if (value != (int) value) {
            throw fault(key, value + " is out of range");
        }
        return (int) value;
    }

    /** A fixed order makes the same design the same file. */
    private static Map<String, Object> copyOf(Map<?, ?> map, String path) {
        Map<String, Object> copy = map.keySet().spliterator().hasCharacteristics(Spliterator.ORDERED)
                ? new LinkedHashMap<>()
                : new TreeMap<>();
        map.forEach((key, value) -> {
            if (value != null) {
                copy.put(String.valueOf(key), stored(value, path + key));
            }
        });
        return Collections.unmodifiableMap(new LinkedHashMap<>(copy));
    }

    private static Object stored(Object value, String path) {
        if (value instanceof String || value instanceof Boolean) {
            return value;
        } else if (value instanceof Long
                || value instanceof Integer
                || value instanceof Short
                || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if ((value instanceof Double || value instanceof Float)
                && Double.isFinite(((Number) value).doubleValue())) {
            return ((Number) value).doubleValue();
        } else if (value instanceof Fields fields) {
            return fields.values;
        } else if (value instanceof Map<?, ?> map) {
            return copyOf(map, path + ".");
        } else if (value instanceof List<?> list) {
            return storedList(list, path);
        } else if (value != null && value.getClass().isArray()) {
            return storedList(itemsOf(value), path);
        }
        throw new IllegalArgumentException(
                path + ": expected a finite number, a boolean, a text, a list or a map, not " + value);
    }

    /** Numbers are held in arrays, since a long code has millions. */
    private static Object storedList(List<?> list, String path) {
        List<Object> items = list.stream().map(item -> stored(item, path)).toList();
        if (items.stream().allMatch(Long.class::isInstance)) {
            return items.stream().mapToLong(Long.class::cast).toArray();
        }
        return items.stream().allMatch(Number.class::isInstance)
                ? items.stream()
                        .mapToDouble(item -> ((Number) item).doubleValue())
                        .toArray()
                : items;
    }

    private static List<Object> itemsOf(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(index -> Array.get(array, index))
                .toList();
    }

    private static boolean same(Object first, Object second) {
        if (first instanceof Map<?, ?> one && second instanceof Map<?, ?> other) {
            return one.keySet().equals(other.keySet())
                    && one.entrySet().stream()
                            .allMatch(
                                    entry -> same(entry.getValue(), Objects.requireNonNull(other.get(entry.getKey()))));
        } else if (first instanceof List<?> one && second instanceof List<?> other) {
            return one.size() == other.size()
                    && IntStream.range(0, one.size()).allMatch(index -> same(one.get(index), other.get(index)));
        }
        return Objects.deepEquals(first, second);
    }
}
