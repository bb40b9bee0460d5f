package foaf.analytics;

import foaf.core.TooLargeException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Forecasts the work of {@link DegreeSolver} before each stage, and stops it early if the whole would be too much. Work
 * is counted in multiplications and not in seconds, so a request gets the same answer on every machine. The
 * triangles of a large stage are not counted, since they are worked out beside the shares on a second core.
 */
final class WorkLimit {
    private static final double DEFAULT_LIMIT = 3e10;
    /** Work below this is done without a forecast. */
    private static final double FORECAST_FROM = 1e7;

    /** The work on the shares from which a stage takes two threads. */
    private static final double TWO_THREADS_FROM = 3e8;

    private static final double BYTES_PER_ENTRY = 20;
    private static final double MAX_ENTRIES = 1e9;
    /** The logarithm of the factor by which high degrees grow in a stage. */
    private static final double STAGE_GROWTH = 0.2;

    private static final double LONGEST_STAGE = StrictMath.log(4);

    private final SolverOptions options;
    private final long end;
    private final double fullLossRate;
    private double lossRate;
    private double spent;

    WorkLimit(SolverOptions options, long start, long end) {
        this.options = options;
        this.end = end;
        double logSpan = Math.max(1, StrictMath.log((double) end / (double) start));
        double mostLoss = 0.9 * options.tolerance();
        // Small networks are usually cheap, so they are solved far inside the tolerance.
        double targetLoss = options.tolerance() * StrictMath.pow((double) end / 1e6, 3);
        lossRate = Math.max(1e-19, Math.min(mostLoss, targetLoss)) / logSpan;
        fullLossRate = options.quick() ? lossRate : mostLoss / logSpan;
    }

    /** The mass that may be lost while the logarithm of the size grows by 1. */
    double lossRate() {
        return lossRate;
    }

    static long stageEnd(MasterEquation equation, long time, long end) {
        double logSpan = Math.min(LONGEST_STAGE, STAGE_GROWTH / equation.slope());
        return Math.min(end, Math.max(time + 8, (long) ((double) time * StrictMath.exp(logSpan))));
    }

    /** The largest absolute value in Q, up to a highest degree. */
    static double uniformisationRate(MasterEquation equation, double maxDegree) {
        return 1 + equation.p() + equation.slope() * maxDegree;
    }

    /**
     * Adds the cost of the next stage to the work done. If the whole would be too much, it raises the {@link #lossRate}
     * to all that the tolerance allows and returns false, so that the stage is planned again.
     *
     * @throws TooLargeException if the whole is too much at that rate too
     */
    boolean charge(MasterEquation equation, long time, int maxDegree) {
        double limit = DEFAULT_LIMIT * options.effort();
        double stage = cost(equation, time, stageEnd(equation, time, end), maxDegree);
        // The first stages are cheap, and tell little about the rest.
        if (spent + stage > Math.min(FORECAST_FROM, limit) && !affords(equation, time, maxDegree, limit)) {
            lossRate = fullLossRate;
            return false;
        }
        requireMemory(equation, maxDegree);
        spent += stage;
        return true;
    }

    private boolean affords(MasterEquation equation, long time, int maxDegree, double limit) {
        // Forecasts tend to rise as the solver goes, so a run that is well under way may use twice the limit.
        double allowed = spent > limit / 20 ? 2 * limit : limit;
        double total = spent + forecast(equation, time, maxDegree, Double.POSITIVE_INFINITY);
        if (total > allowed) {
            total = spent + forecast(equation, time, maxDegree, Math.max(maxDegree, equation.degreeCutoff(lossRate)));
        }
        if (total > allowed && lossRate >= fullLossRate) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "the degree distribution at n=%d is forecast to take %.1e multiplications, and the limit is"
                            + " %.1e; lower n, loosen the tolerance or raise the effort",
                    end,
                    BigDecimal.valueOf(total).round(new MathContext(2, RoundingMode.UP)),
                    limit));
        }
        return total <= allowed;
    }

    private void requireMemory(MasterEquation equation, int maxDegree) {
        double entries = entries(equation, maxDegree);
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

    /** Whether the triangles of this stage are worth a thread of their own. */
    boolean takesTwoThreads(MasterEquation equation, long time, long until, double maxDegree) {
        return options.clustering()
                && !options.quick()
                && equation.picksAllFriends()
                && rowCost(equation, time, until, maxDegree) >= TWO_THREADS_FROM;
    }

    private double cost(MasterEquation equation, long time, long until, double maxDegree) {
        int rows = options.clustering() && !takesTwoThreads(equation, time, until, maxDegree) ? 2 : 1;
        return rows * rowCost(equation, time, until, maxDegree) + equation.setUpCost(maxDegree);
    }

    private double rowCost(MasterEquation equation, long time, long until, double maxDegree) {
        double mean = uniformisationRate(equation, maxDegree) * StrictMath.log((double) until / (double) time);
        double products = Math.min((double) (until - time), mean + 8 * Math.sqrt(mean) + 10);
        return products * (entries(equation, maxDegree) + 4 * maxDegree);
    }

    private double entries(MasterEquation equation, double maxDegree) {
        double plain = equation.entries(maxDegree);
        return options.quick() ? plain : Math.min(plain, (maxDegree + 1) * equation.entriesPerDegree(lossRate));
    }
}
