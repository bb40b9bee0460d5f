package foaf.core;

/** A request past a stated limit, or past the memory of this JVM. */
public final class TooLargeException extends BadInputException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message);
    }
}
