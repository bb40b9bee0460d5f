package foaf.core;

/** A rule threw, or broke the contract of {@link AttachmentRule}. The message names the rule and the step. */
public final class RuleException extends BadInputException {
    private static final long serialVersionUID = 1;

    RuleException(AttachmentRule rule, int newcomer, Throwable cause) {
        super(
                "rule " + RuleType.describe(rule) + ", in the step that adds vertex " + newcomer + ", "
                        + explain(rule.getClass(), cause),
                cause);
    }

    static RuleException inStep(AttachmentRule rule, int newcomer, Throwable cause) {
        // A full heap need not be the rule's fault, and the caller reports it with the size reached.
        if (cause instanceof OutOfMemoryError full) {
            throw full;
        }
        return new RuleException(rule, newcomer, cause);
    }

    /** What a rule's code threw, and where. */
    static String explain(Class<?> rule, Throwable thrown) {
        Throwable cause =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (cause instanceof Violation) {
            return String.valueOf(cause.getMessage());
        }
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().equals(rule.getName())) {
                return "threw " + cause + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return "threw " + cause;
    }
}
