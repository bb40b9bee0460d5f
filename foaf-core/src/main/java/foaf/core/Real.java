package foaf.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the range of a {@code double} parameter of a {@link Rule}, both ends included. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Real {
    double min();

    /** The greatest value. A fit searches the whole range, so keep it as narrow as the model allows. */
    double max();

    /** The value when none is given, as a user would type it. Empty means that a value is required. */
    String byDefault() default "";
}
