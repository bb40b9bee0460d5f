package foaf.core.contract;

import foaf.core.AttachmentRule;
import foaf.core.RuleException;
import foaf.core.RuleType;

/**
 * A rule threw or broke its contract in a step. The message names the rule and the step.
 *
 * <p>Users see it as a {@link RuleException}, which only the exported package can construct. So each public type that
 * runs a rule catches this one and converts it.
 */
public final class RuleFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private RuleFailure(AttachmentRule rule, int newcomer, Throwable cause) {
        super(
                "rule " + RuleType.describe(rule) + ", in the step that adds vertex " + newcomer + ", "
                        + explain(rule.getClass(), cause),
                cause);
    }

    /** The failure to throw for what a rule threw. An {@link OutOfMemoryError} is rethrown as it is. */
    public static RuleFailure inStep(AttachmentRule rule, int newcomer, Throwable cause) {
        // A full heap need not be the rule's fault, and the caller reports it with the size reached.
        if (cause instanceof OutOfMemoryError full) {
            throw full;
        }
        return new RuleFailure(rule, newcomer, cause);
    }

    /** What a rule's code threw, and where. */
    public static String explain(Class<?> rule, Throwable thrown) {
        Throwable cause =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        String what = cause instanceof ContractViolation ? String.valueOf(cause.getMessage()) : "threw " + cause;
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().equals(rule.getName())) {
                return what + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return what;
    }
}
