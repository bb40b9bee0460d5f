package foaf.io.format.time;

import foaf.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** The edges of a history have no times of their own, which a table of vertices may still give them. */
public final class NoTimesException extends BadInputException {
    private static final long serialVersionUID = 1;

    public NoTimesException(String message) {
        super(message);
    }

    public NoTimesException(BadInputException error) {
        this(String.valueOf(error.getMessage()));
    }

    /** Whether an error is one of these, perhaps with more words around it. */
    public static boolean caused(@Nullable Throwable error) {
        return error != null && (error instanceof NoTimesException || caused(error.getCause()));
    }
}
