package io.polarshape.engine.config.settings;

import io.polarshape.api.Matcher;
import io.polarshape.engine.config.text.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a setting holds. A value goes from a node to a plain value in a {@link Choice}, and from there to Java's type.
 * {@link SettingTypes} defines each type.
 *
 * @param words the type as a user is told it
 * @param fits whether a node has this type's shape, so that it was meant as one
 * @param schema the JSON Schema of a setting of this type
 * @param options the words that it can be, if it is an enum
 */
public record SettingType(
        String words,
        Predicate<Node> fits,
        Parser parser,
        Builder builder,
        Function<SettingKey, Map<String, Object>> schema,
        List<String> options) {
    /** Gives a node's plain value, checked against the setting's limits. */
    @FunctionalInterface
    public interface Parser {
        Object read(Node node, SettingKey setting, ChoiceReader reader);
    }

    /** Gives a plain value as the settings record takes it. */
    @FunctionalInterface
    public interface Builder {
        Object build(Object plain, Function<Choice, Matcher.Factory> matchers);
    }

    /** A type whose plain value is Java's too. */
    SettingType(String words, Predicate<Node> fits, Parser parser, Function<SettingKey, Map<String, Object>> schema) {
        this(words, fits, parser, (plain, matchers) -> plain, schema, List.of());
    }

    SettingType builtBy(Builder other) {
        return new SettingType(words, fits, parser, other, schema, options);
    }

    /** Whether it is a matcher, which has settings of its own. */
    public boolean isMatcher() {
        return this == SettingTypes.MATCHER;
    }
}
