package io.polarshape.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Lets {@code optimize} search a {@link Setting}. A boolean or an enum takes each of its values. A number moves in
 * steps from its present value, which for a key left out is the one reported to {@link DesignContext#choose} or
 * {@link ModemContext#choose}; an
 * optional key with no value at all is left alone.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
public @interface Tunable {
    /** {@return a change of the number that is large enough to matter} */
    double step() default 1;

    /** {@return whether the step is a fraction of the present value} */
    boolean relative() default false;

    /** {@return the least value worth trying; the setting's own limit holds as well} */
    double from() default Double.NEGATIVE_INFINITY;

    /** {@return the greatest value worth trying; the setting's own limit holds as well} */
    double to() default Double.POSITIVE_INFINITY;
}
