package foaf.cli.python;

import foaf.core.AttachmentRule;
import foaf.core.Step;
import java.util.function.Function;

/** A Python function as a rule. It returns what Python raised, in words, or nothing if all went well. */
final class FunctionRule implements AttachmentRule {
    private static final long serialVersionUID = 1;

    private final String name;
    private final transient Function<Step, String> function;

    FunctionRule(String name, Function<Step, String> function) {
        this.name = name;
        this.function = function;
    }

    @Override
    public void attach(Step step) {
        String raised = function.apply(step);
        if (!raised.isEmpty()) {
            throw new RaisedInPython(raised);
        }
    }

    /** The library knows this rule by its class. This puts the name of the function in its place. */
    String withOwnName(String text) {
        return text.replace(getClass().getName(), name).replaceAll(" \\(FunctionRule\\.java:\\d+\\)", "");
    }

    private static final class RaisedInPython extends RuntimeException {
        private static final long serialVersionUID = 1;

        RaisedInPython(String message) {
            super(message, null, false, false);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // The message already names the Python class.
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
