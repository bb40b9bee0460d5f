package foaf.core;

import org.jspecify.annotations.Nullable;

/** A request or an input that cannot be served. The message names the cause and is fit to show to a user. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
