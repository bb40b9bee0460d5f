package foaf.cli.python;

import foaf.core.AttachmentRule;
import foaf.core.Step;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import java.util.function.Function;

/** A Python function as a rule or a measure. It returns a number, or else what Python raised, in words. */
final class PythonFunction implements AttachmentRule, Measure {
    private static final long serialVersionUID = 1;

    private final String name;
    private final transient Function<Object, Object> function;

    PythonFunction(String name, Function<Object, Object> function) {
        this.name = name;
        this.function = function;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void attach(Step step) {
        call(step);
    }

    @Override
    public double of(Measurements measurements) {
        return call(measurements.network());
    }

    private double call(Object argument) {
        Object result = function.apply(argument);
        if (result instanceof Number number) {
            return number.doubleValue();
        }
        throw new RaisedInPython(result.toString());
    }

    /** The library knows a rule by its class. This puts the name of the function in its place. */
    String withOwnName(String text) {
        return text.replace(getClass().getName(), name).replaceAll(" \\(PythonFunction\\.java:\\d+\\)", "");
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
