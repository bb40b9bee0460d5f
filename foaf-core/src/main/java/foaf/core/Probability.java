package foaf.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a {@code double} parameter of a {@link Rule} as running from 0 to 1. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Probability {
    /** The value when none is given, as a user would type it. Empty means that a value is required. */
    String byDefault() default "";
}
