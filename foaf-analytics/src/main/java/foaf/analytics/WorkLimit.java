package foaf.analytics;

import foaf.core.TooLargeException;
import java.util.Locale;

/**
 * Forecasts the work of {@link DegreeSolver} before each stage, and stops it early if the whole would be too much. Work
 * is counted in multiplications and not in seconds, so a request gets the same answer on every machine.
 */
final class WorkLimit {
    private static final double DEFAULT_LIMIT = 3e10;
    /** Work below this is done without a forecast. */
    private static final double FORECAST_FROM = 1e7;

    private static final double BYTES_PER_ENTRY = 20;
    private static final double MAX_ENTRIES = 1e9;
    /** The logarithm of the factor by which high degrees grow in a stage. */
    private static final double STAGE_GROWTH = 0.2;

    private static final double LONGEST_STAGE = StrictMath.log(4);

    private final SolverOptions options;
    private final long end;
    private final double lossRate;
    private double spent;

    WorkLimit(SolverOptions options, long end, double lossRate) {
        this.options = options;
        this.end = end;
        this.lossRate = lossRate;
    }

    /** The size at which the stage that begins at this size ends. */
    static long stageEnd(MasterEquation equation, long time, long end) {
        double logSpan = Math.min(LONGEST_STAGE, STAGE_GROWTH / equation.slope());
        return Math.min(end, Math.max(time + 8, (long) ((double) time * StrictMath.exp(logSpan))));
    }

    /** The largest absolute value in Q, up to a highest degree. */
    static double uniformisationRate(MasterEquation equation, double maxDegree) {
        return 1 + equation.p() + equation.slope() * maxDegree;
    }

    /** Adds the cost of the next stage to the work done, or throws a {@link TooLargeException}. */
    void charge(MasterEquation equation, long time, int maxDegree) {
        double limit = DEFAULT_LIMIT * options.effort();
        double stage = cost(equation, time, stageEnd(equation, time, end), maxDegree);
        // The first stages are cheap, and tell little about the rest.
        if (spent + stage > Math.min(FORECAST_FROM, limit)) {
            requireAffordable(equation, time, maxDegree, limit);
        }
        requireMemory(equation, maxDegree);
        spent += stage;
    }

    private void requireAffordable(MasterEquation equation, long time, int maxDegree, double limit) {
        // Forecasts tend to rise as the solver goes, so a run that is well under way may use twice the limit.
        double allowed = spent > limit / 20 ? 2 * limit : limit;
        double total = spent + forecast(equation, time, maxDegree, Double.POSITIVE_INFINITY);
        if (total > allowed) {
            total = spent + forecast(equation, time, maxDegree, Math.max(maxDegree, equation.degreeCutoff(lossRate)));
        }
        if (total > allowed) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "the degree distribution at n=%d is forecast to take %.0e multiplications, and the limit is"
                            + " %.0e; lower n, loosen the tolerance or raise the effort",
                    end,
                    total,
                    limit));
        }
    }

    private void requireMemory(MasterEquation equation, int maxDegree) {
        double entries = equation.entries(maxDegree);
        if (entries > MAX_ENTRIES
                || entries * BYTES_PER_ENTRY
                        > 0.6 * (double) Runtime.getRuntime().maxMemory()) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "the degree distribution at n=%d reaches degree %d, whose matrix of %.0f MB does not fit in memory",
                    end,
                    maxDegree,
                    entries * BYTES_PER_ENTRY / 1e6));
        }
    }

    private double forecast(MasterEquation equation, long from, double maxDegree, double highest) {
        double total = 0;
        double degree = maxDegree;
        for (long time = from; time < end; ) {
            long until = stageEnd(equation, time, end);
            if (time > from) {
                double degreeGrowth = StrictMath.pow((double) until / (double) time, equation.slope());
                degree = Math.min(Math.min(highest, (double) until), degree * degreeGrowth);
            }
            total += cost(equation, time, until, degree);
            time = until;
        }
        return total;
    }

    private double cost(MasterEquation equation, long time, long until, double maxDegree) {
        double mean = uniformisationRate(equation, maxDegree) * StrictMath.log((double) until / (double) time);
        double products = Math.min((double) (until - time), mean + 8 * Math.sqrt(mean) + 10);
        double each = (options.clustering() ? 2 : 1) * (equation.entries(maxDegree) + 4 * maxDegree);
        return products * each + equation.setUpCost(maxDegree);
    }
}
