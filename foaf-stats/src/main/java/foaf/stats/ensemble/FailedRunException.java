package foaf.stats.ensemble;

import foaf.core.BadInputException;
import foaf.core.RuleType;

/** The rule or a measure failed in one run of an ensemble. It says which, so that the run can be grown again. */
public final class FailedRunException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String model;
    private final int vertices;
    private final long seed;
    private final long run;

    FailedRunException(String reason, String model, int vertices, long seed, long run, Throwable cause) {
        super(reason + ", in run " + run + " of " + model + " with n=" + vertices + " and seed " + seed, cause);
        this.reason = reason;
        this.model = model;
        this.vertices = vertices;
        this.seed = seed;
        this.run = run;
    }

    /** What went wrong, without the run. */
    public String reason() {
        return reason;
    }

    /** The rule, as {@link RuleType#describe} writes it. */
    public String model() {
        return model;
    }

    public int vertices() {
        return vertices;
    }

    public long seed() {
        return seed;
    }

    public long run() {
        return run;
    }
}
