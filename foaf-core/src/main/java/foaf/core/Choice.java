package foaf.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a default to an enum parameter of a {@link Rule}. Without this annotation, a value is required. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Choice {
    /** The value when none is given, as a user would type it. Empty means that a value is required. */
    String byDefault() default "";
}
