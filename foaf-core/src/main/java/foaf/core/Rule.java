package foaf.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a record that implements {@link AttachmentRule}, or a mechanism of a history. Its components are its parameters: a {@code double} under
 * {@link Probability} or {@link Real}, an {@code int} under {@link Count}, a {@code boolean}, false by default, or an
 * enum, to which {@link Choice} can give a default.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Rule {
    /** The name on the command line: lower-case letters, digits and hyphens. */
    String name();

    /** One sentence on who is linked to. */
    String summary();

    /** The starting graph in words, for a rule that overrides {@link AttachmentRule#start}. */
    String start() default "";

    /** Where the model was published. */
    String citation() default "";
}
