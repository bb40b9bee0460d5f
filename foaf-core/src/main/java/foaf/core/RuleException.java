package foaf.core;

/** A rule threw, or broke the contract of {@link AttachmentRule}. The message names the rule and the step. */
public final class RuleException extends BadInputException {
    private static final long serialVersionUID = 1;

    RuleException(AttachmentRule rule, int newcomer, Throwable cause) {
        super(
                "rule " + RuleType.describe(Watchdog.unwrap(rule)) + ", in the step that adds vertex " + newcomer + ", "
                        + explain(Watchdog.unwrap(rule), cause),
                cause);
    }

    private static String explain(AttachmentRule rule, Throwable cause) {
        if (cause instanceof Violation) {
            return String.valueOf(cause.getMessage());
        }
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().equals(rule.getClass().getName())) {
                return "threw " + cause + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return "threw " + cause;
    }
}
