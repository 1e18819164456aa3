package io.polarshape.engine.plugins;

import io.polarshape.api.Matcher;
import io.polarshape.api.NumberTable;
import io.polarshape.engine.text.Node;
import io.polarshape.engine.text.Numbers;
import io.polarshape.engine.text.Place;
import io.polarshape.engine.text.Suggestions;
import io.polarshape.engine.text.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a setting holds. A value goes from a node to a plain value in a {@link Choice}, and from there to Java's type. */
public sealed interface SettingType {
    /** The type in a user's words. */
    String describe();

    /** Whether a node has this type's shape, so that it was meant as one. */
    boolean fits(Node node);

    /** A node's plain value, checked against the setting's limits. */
    Object read(Node node, SettingKey setting, ChoiceReader reader);

    /** A plain value as the settings record takes it. */
    default Object build(Object plain, Function<Choice, Matcher.Factory> matchers) {
        return plain;
    }

    private static boolean isNumber(Node node) {
        return node instanceof Node.Scalar
                && Numbers.exact(Values.withoutDecibels(node).written()).isPresent();
    }

    /** An {@code int} or, if wide, a {@code long}. */
    record Whole(boolean wide) implements SettingType {
        @Override
        public String describe() {
            return "whole number";
        }

        @Override
        public boolean fits(Node node) {
            return isNumber(node) && Numbers.parse(node.written()).orElse(0.5) % 1 == 0;
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            double min = Math.ceil(setting.min());
            double max = Math.floor(setting.max());
            // A cast saturates, which gives the type's own limits.
            return Values.whole(node, setting.key(), wide ? (long) min : (int) min, wide ? (long) max : (int) max);
        }

        @Override
        public Object build(Object plain, Function<Choice, Matcher.Factory> matchers) {
            long value = ((Number) plain).longValue();
            return wide ? (Object) value : (Object) Math.toIntExact(value);
        }
    }

    /** A {@code double}. Where the description names dB as the unit, the value may do so too. */
    record Real() implements SettingType {
        @Override
        public String describe() {
            return "number";
        }

        @Override
        public boolean fits(Node node) {
            return isNumber(node);
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            Node number = setting.description().contains("dB") ? Values.withoutDecibels(node) : node;
            return Values.real(number, setting.key(), setting.min(), setting.max());
        }

        @Override
        public Object build(Object plain, Function<Choice, Matcher.Factory> matchers) {
            return ((Number) plain).doubleValue();
        }
    }

    /** A {@code boolean}. */
    record Flag() implements SettingType {
        @Override
        public String describe() {
            return "true or false";
        }

        @Override
        public boolean fits(Node node) {
            return Values.asFlag(node).isPresent();
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            return Values.flag(node, setting.key());
        }
    }

    /** A {@code String}. */
    record Text() implements SettingType {
        @Override
        public String describe() {
            return "text";
        }

        @Override
        public boolean fits(Node node) {
            return node instanceof Node.Scalar;
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            return Values.text(node, setting.key());
        }
    }

    /** An enum. */
    record Options(List<Enum<?>> constants) implements SettingType {
        /** The constants as users write them. */
        public List<String> names() {
            return constants.stream()
                    .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
        }

        @Override
        public String describe() {
            return String.join(" or ", names());
        }

        @Override
        public boolean fits(Node node) {
            return node instanceof Node.Scalar
                    && names().contains(node.written().toLowerCase(Locale.ROOT));
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            return Values.oneOf(node, setting.key(), names());
        }

        @Override
        public Object build(Object plain, Function<Choice, Matcher.Factory> matchers) {
            return constants.get(names().indexOf(plain.toString()));
        }
    }

    /** An array, in which a bare item stands for a list of one. */
    record ListOf(SettingType item, Class<?> itemClass) implements SettingType {
        @Override
        public String describe() {
            return "list of " + (item instanceof ListOf ? "rows of numbers" : item.describe() + "s");
        }

        @Override
        public boolean fits(Node node) {
            return Values.items(node).stream().allMatch(each -> isOfOneDepthLess(each) && item.fits(each));
        }

        private boolean isOfOneDepthLess(Node each) {
            return item instanceof ListOf || each instanceof Node.Scalar;
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            List<Node> items = item instanceof Whole ? Values.items(node) : Values.realItems(node, setting.key());
            return items.stream().map(each -> item.read(each, setting, reader)).toList();
        }

        @Override
        public Object build(Object plain, Function<Choice, Matcher.Factory> matchers) {
            List<?> items = plain instanceof List<?> list ? list : List.of(plain);
            Object array = Array.newInstance(itemClass, items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, item.build(items.get(i), matchers));
            }
            return array;
        }
    }

    /** A {@link NumberTable}. */
    record Table() implements SettingType {
        @Override
        public String describe() {
            return "file of numbers";
        }

        @Override
        public boolean fits(Node node) {
            return !(node instanceof Node.Sequence);
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            return node instanceof Node.Mapping inline
                    ? InlineTables.read(inline, setting.key())
                    : reader.table(node, setting.key());
        }
    }

    /** A {@link Matcher.Factory}. */
    record NestedMatcher() implements SettingType {
        @Override
        public String describe() {
            return "matcher";
        }

        @Override
        public boolean fits(Node node) {
            return !(node instanceof Node.Sequence);
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            return reader.read(Kind.MATCHER, node);
        }

        @Override
        public Object build(Object plain, Function<Choice, Matcher.Factory> matchers) {
            return matchers.apply(plain instanceof Choice choice ? choice : Choice.of(plain.toString()));
        }
    }

    /** One {@code of} method of a class, and the type that it takes. */
    record Form(SettingType type, Method factory) {}

    /** A class with {@code of} methods, the narrowest first. */
    record OneOf(List<Form> forms) implements SettingType {
        @Override
        public String describe() {
            return forms.stream().map(form -> form.type().describe()).collect(Collectors.joining(" or "));
        }

        @Override
        public boolean fits(Node node) {
            return forms.stream().anyMatch(form -> form.type().fits(node));
        }

        @Override
        public Object read(Node node, SettingKey setting, ChoiceReader reader) {
            return formOf(node, setting.key()).type().read(node, setting, reader);
        }

        @Override
        public Object build(Object plain, Function<Choice, Matcher.Factory> matchers) {
            Form form = formOf(Node.of(Choice.plain(plain), Place.of("settings")), "the value");
            return Reflection.call(() -> form.factory().invoke(null, form.type().build(plain, matchers)));
        }

        private Form formOf(Node node, String key) {
            // A list that fits no form goes to one for lists, whose message names the item at fault.
            return forms.stream()
                    .filter(form -> form.type().fits(node))
                    .findFirst()
                    .or(() -> forms.stream()
                            .filter(form -> node instanceof Node.Sequence && form.type() instanceof ListOf)
                            .reduce((narrower, wider) -> wider))
                    .orElseThrow(() -> node.place()
                            .fault(key + " must be: " + describe() + "; not " + Suggestions.quote(node.written())));
        }
    }
}
