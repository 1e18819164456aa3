package io.polarshape.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Declares a component of a plugin's settings record. The record drives parsing, defaults, messages, {@code list} and
 * the JSON schema. A component named {@code shapingBits} has the key {@code shaping-bits}.
 *
 * <p>A component's type is one of:
 *
 * <ul>
 *   <li>{@code int}, {@code long}, {@code double}, {@code boolean}, {@code String}, or an enum, written in lower case;
 *   <li>{@code int[]}, {@code double[]} or {@code double[][]}, where a bare number stands for a row of one;
 *   <li>{@link NumberTable} or {@link TextFile}, written as the path of a file;
 *   <li>{@link Matcher.Factory}, written as a matcher plugin;
 *   <li>a class with public static methods {@code of}, each taking one of the above: the one that fits is called;
 *   <li>{@code Optional}, {@code OptionalInt} or {@code OptionalDouble} of these, for a key that may be left out;
 *   <li>another settings record, such as {@link Target}, whose keys are then written beside this record's own.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    /** {@return one line that says what the setting does, with its unit} */
    String value();

    /** {@return the default as a user would write it; if empty, a key that is not optional is required} */
    String fallback() default "";

    /** {@return the least value allowed, for a number or each number of an array} */
    double min() default Double.NEGATIVE_INFINITY;

    /** {@return the greatest value allowed, for a number or each number of an array} */
    double max() default Double.POSITIVE_INFINITY;
}
