package io.polarshape.engine.config.settings;

import io.polarshape.api.Matcher;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.Tunable;
import io.polarshape.engine.InputException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;

/** A plugin's settings record as a list of keys. It drives parsing, defaults, messages, {@code list} and the schema. */
public final class SettingsModel {
    public static final SettingsModel NONE = new SettingsModel(Optional.empty(), List.of());

    private static final Map<Class<?>, Class<?>> OPTIONAL_NUMBERS =
            Map.of(OptionalInt.class, int.class, OptionalLong.class, long.class, OptionalDouble.class, double.class);

    private final Optional<Group> root;
    private final List<SettingKey> keys;

    private sealed interface Component {}

    private record Leaf(SettingKey setting, Class<?> declared) implements Component {}

    private record Group(Constructor<?> constructor, List<Component> components) implements Component {}

    private SettingsModel(Optional<Group> root, List<SettingKey> keys) {
        this.root = root;
        this.keys = List.copyOf(keys);
    }

    public static SettingsModel of(Class<?> record) {
        List<SettingKey> keys = new ArrayList<>();
        Group root = group(record, keys, 0);
        return new SettingsModel(Optional.of(root), keys);
    }

    /** Whether a class is a record with settings of its own or within its components. */
    public static boolean isSettingsRecord(Class<?> type) {
        return type.isRecord()
                && Arrays.stream(type.getRecordComponents())
                        .anyMatch(component -> component.isAnnotationPresent(Setting.class)
                                || (component.getType() != type && isSettingsRecord(component.getType())));
    }

    /** The keys in the record's order, with those of an inner record in its place. */
    public List<SettingKey> keys() {
        return keys;
    }

    public List<String> names() {
        return keys.stream().map(SettingKey::key).toList();
    }

    public Optional<SettingKey> find(String key) {
        return keys.stream().filter(setting -> setting.key().equals(key)).findFirst();
    }

    /**
     * The settings record, if the plugin has one.
     *
     * @param choice with its defaults filled in
     * @param matchers makes the factory of a nested matcher
     * @throws SettingException if the record refuses the values
     */
    public Optional<Object> create(Choice choice, Function<Choice, Matcher.Factory> matchers) {
        return root.map(group -> create(group, choice, matchers));
    }

    private static Object create(Component component, Choice choice, Function<Choice, Matcher.Factory> matchers) {
        if (component instanceof Group group) {
            Object[] arguments = group.components().stream()
                    .map(inner -> create(inner, choice, matchers))
                    .toArray();
            return Reflection.call(() -> group.constructor().newInstance(arguments));
        }
        Leaf leaf = (Leaf) component;
        String key = leaf.setting().key();
        Optional<Object> value =
                choice.value(key).map(plain -> leaf.setting().type().builder().build(plain, matchers));
        if (leaf.declared() == OptionalInt.class) {
            return value.map(number -> OptionalInt.of((Integer) number)).orElse(OptionalInt.empty());
        } else if (leaf.declared() == OptionalLong.class) {
            return value.map(number -> OptionalLong.of((Long) number)).orElse(OptionalLong.empty());
        } else if (leaf.declared() == OptionalDouble.class) {
            return value.map(number -> OptionalDouble.of((Double) number)).orElse(OptionalDouble.empty());
        }
        return leaf.setting().optional()
                ? value
                : value.orElseThrow(() -> new SettingException(key, choice.type() + " needs the key \"" + key + "\""));
    }

    private static Group group(Class<?> record, List<SettingKey> keys, int depth) {
        List<Component> components = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            if (depth < 8 && isSettingsRecord(component.getType())) {
                components.add(group(component.getType(), keys, depth + 1));
                continue;
            }
            SettingKey setting = setting(component);
            if (setting.key().equals(Choice.TYPE_KEY)
                    || keys.stream().anyMatch(other -> other.key().equals(setting.key()))) {
                throw new InputException("the key \"" + setting.key() + "\" is taken; rename " + name(component));
            }
            keys.add(setting);
            components.add(new Leaf(setting, component.getType()));
        }
        Class<?>[] types = Arrays.stream(record.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        return new Group(
                Reflection.accessible(Reflection.call(() -> record.getDeclaredConstructor(types))), components);
    }

    private static SettingKey setting(RecordComponent component) {
        Setting setting = component.getAnnotation(Setting.class);
        if (setting == null) {
            throw new InputException(name(component) + " needs a @Setting");
        }
        Class<?> held = held(component);
        SettingType type = SettingTypes.of(held)
                .orElseThrow(() -> new InputException(name(component) + " is a "
                        + component.getGenericType().getTypeName() + ", which is not among the types of a @Setting"));
        return new SettingKey(
                component.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT),
                setting.value(),
                type,
                held != component.getType(),
                Optional.of(setting.fallback()).filter(text -> !text.isEmpty()),
                setting.min(),
                setting.max(),
                Optional.ofNullable(component.getAnnotation(Tunable.class)));
    }

    /** The component's type, or the type within it if it is optional. */
    private static Class<?> held(RecordComponent component) {
        if (component.getType() == Optional.class
                && component.getGenericType() instanceof ParameterizedType optional
                && optional.getActualTypeArguments()[0] instanceof Class<?> held) {
            return held;
        }
        return OPTIONAL_NUMBERS.getOrDefault(component.getType(), component.getType());
    }

    private static String name(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }
}
