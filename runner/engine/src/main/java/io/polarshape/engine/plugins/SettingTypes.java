package io.polarshape.engine.plugins;

import io.polarshape.api.Matcher;
import io.polarshape.api.NumberTable;
import io.polarshape.engine.plugins.SettingType.Form;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The {@link SettingType} of each Java type that {@link io.polarshape.api.Setting} allows. */
final class SettingTypes {
    /** Where a value fits several {@code of} methods, the earlier type wins. */
    private static final List<Class<?>> NARROWEST_FIRST = List.of(
            int.class,
            long.class,
            double.class,
            boolean.class,
            int[].class,
            double[].class,
            double[][].class,
            String.class,
            NumberTable.class,
            Matcher.Factory.class);

    private SettingTypes() {}

    static Optional<SettingType> of(Class<?> type) {
        return basic(type).or(() -> byFactories(type));
    }

    private static Optional<SettingType> basic(Class<?> type) {
        if (type == int.class || type == Integer.class || type == long.class || type == Long.class) {
            return Optional.of(new SettingType.Whole(type == long.class || type == Long.class));
        } else if (type == double.class || type == Double.class) {
            return Optional.of(new SettingType.Real());
        } else if (type == boolean.class || type == Boolean.class) {
            return Optional.of(new SettingType.Flag());
        } else if (type == String.class) {
            return Optional.of(new SettingType.Text());
        } else if (type == NumberTable.class) {
            return Optional.of(new SettingType.Table());
        } else if (type == Matcher.Factory.class) {
            return Optional.of(new SettingType.NestedMatcher());
        } else if (type.isEnum()) {
            return Optional.of(new SettingType.Options(List.of((Enum<?>[]) type.getEnumConstants())));
        } else if (type.isArray() && NARROWEST_FIRST.contains(type)) {
            return basic(type.componentType()).map(item -> new SettingType.ListOf(item, type.componentType()));
        }
        return Optional.empty();
    }

    private static Optional<SettingType> byFactories(Class<?> type) {
        List<Method> factories = Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals("of") && method.getParameterCount() == 1)
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .filter(method -> type.isAssignableFrom(method.getReturnType()))
                .sorted(Comparator.comparingInt((Method method) -> NARROWEST_FIRST.indexOf(parameter(method)))
                        .thenComparing(method -> parameter(method).getName()))
                .toList();
        List<Form> forms = new ArrayList<>();
        for (Method factory : factories) {
            basic(parameter(factory)).ifPresent(taken -> forms.add(new Form(taken, Reflection.accessible(factory))));
        }
        return forms.isEmpty() ? Optional.empty() : Optional.of(new SettingType.OneOf(List.copyOf(forms)));
    }

    private static Class<?> parameter(Method factory) {
        return factory.getParameterTypes()[0];
    }
}
