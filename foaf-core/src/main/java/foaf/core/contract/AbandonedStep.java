package foaf.core.contract;

/**
 * Leaves a rule's code when its step no longer counts. It is an error, so that a rule's {@code catch} of exceptions lets
 * it pass. Unwinding costs microseconds, so it is thrown only at a rule that goes on choosing.
 */
public final class AbandonedStep extends Error {
    private static final long serialVersionUID = 1;

    public AbandonedStep() {
        super(null, null, false, false);
    }
}
