package foaf.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the range of an {@code int} parameter of a {@link Rule}, both ends included. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Count {
    /** What the rule receives when the user writes {@code all}. */
    int ALL = Integer.MAX_VALUE;

    int min() default 1;

    int max() default 10_000;

    /** Whether {@code all} is a value too. */
    boolean orAll() default false;

    /** The value when none is given, as a user would type it. Empty means that a value is required. */
    String byDefault() default "";
}
