package dev.inventory.api.solver;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a component of a problem record, for listings and for binding JSON. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Input {
    /** Returns the input's meaning and unit, in a few words. */
    String value();

    /** Returns the JSON that stands in when a problem file leaves the input out, or empty for no default. */
    String orElse() default "";
}
