package foaf.stats.history;

import foaf.core.Growth;
import foaf.core.Runner;
import foaf.stats.DegreeKind;
import foaf.stats.inference.Estimate;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The attachment kernel, which is the rate of gaining links as a function of degree, together with the power of the
 * degree that fits it best.
 *
 * <p>From {@link HistoryFit#kernel}, a rate is the maximum-likelihood weight of a candidate, scaled so that the average
 * candidate has the weight 1. PAFit (Pham, Sheridan and Shimodaira 2020) is an earlier estimator of this kind.
 *
 * <p>From {@link #measure}, the rate of degree k is G/Σ(N_k/t). G is the number of links gained by vertices of that
 * degree, the sum is over the steps, and N_k of the t vertices before a step have degree k. So in one step such a
 * vertex gains rate/t links on average.
 *
 * <p>The kernel of a directed history or growth goes by in-degree, and only the head of an arc gains it. Its power is
 * (k + 1)^alpha, since vertices of in-degree 0 gain arcs too.
 */
public final class Kernel {
    /** Each degree below this has a bin of its own. From here on, each bin is twice as wide as the one before. */
    private static final int FIRST_WIDE = 16;

    static final int BINS = binOf(Integer.MAX_VALUE) + 1;

    private final DegreeKind kind;
    private final List<Bin> bins;
    private final Supplier<Power> fitPower;
    private final DoubleFunction<double[]> findPowerRates;
    private @Nullable Power power;
    private double @Nullable [] powerRates;

    /**
     * The degrees from {@code low} to {@code high}.
     *
     * @param meanDegree the mean degree of the vertices in the bin, weighted by their exposure
     * @param rate NaN if the history does not identify it, for example if a vertex of this bin was chosen every time
     *     that one was a candidate
     * @param se the standard error of the rate; NaN unless the rate is positive
     * @param gains the links that were gained
     */
    public record Bin(int low, int high, double meanDegree, double rate, double se, long gains) {}

    /**
     * The best kernel of the form scale·k^alpha. Alpha is that of the mechanism {@code degree:alpha=?}, from −5 to 5.
     *
     * @param alpha NaN if no choice was between different degrees
     * @param scale the factor that gives the power the same mean as the rates
     * @param choices how many choices it was fitted to
     * @param pValue of the likelihood-ratio test of the power against the nonparametric kernel, which is approximate;
     *     NaN for a kernel from {@link Kernel#measure}, and with fewer than three bins
     */
    public record Power(Estimate alpha, double scale, long choices, double pValue) {
        /** scale·k^alpha; for an in-degree, give k + 1. For a kernel from {@link Kernel#measure}, compare with {@link Kernel#powerRate} instead. */
        public double at(double degree) {
            return scale * StrictMath.pow(degree, alpha.value());
        }
    }

    Kernel(DegreeKind kind, List<Bin> bins, Supplier<Power> fitPower, DoubleFunction<double[]> findPowerRates) {
        this.kind = kind;
        this.findPowerRates = findPowerRates;
        this.bins = List.copyOf(bins);
        this.fitPower = fitPower;
    }

    /**
     * Measures the rates while networks grow, in runs 0 to {@code runs - 1} of a growth. A link that an evolving rule
     * makes between old vertices is a gain for both, even if it is removed later. The standard error is the larger of
     * two estimates, one from the variation between steps and one from that between runs.
     */
    public static Kernel measure(Growth growth, int vertices, int runs, Runner runner) {
        return MeasuredKernel.of(growth, vertices, runs, runner);
    }

    public DegreeKind kind() {
        return kind;
    }

    /** The bins that ever held a vertex: one for each degree up to 15, then 16 to 31, 32 to 63 and so on. */
    public List<Bin> bins() {
        return bins;
    }

    /**
     * The best power. For a kernel from {@link #measure} it is fitted at the first call, to at most about 500,000 links
     * of the first runs. Each link that a vertex gains is treated as a choice made by the other end of the link. The
     * candidates are the vertices that have a link and are not yet neighbours of that end.
     */
    public synchronized Power power() {
        if (power == null) {
            power = fitPower.get();
        }
        return power;
    }

    /**
     * The rate that a bin would have under the best power, or NaN for an undirected degree of 0, to which the power does not apply.
     *
     * <p>For a kernel from {@link #measure}, this is the number of links that the bin is expected to gain if the same
     * choices are made by the power, divided by the same exposure Σ(N_k/t). It need not be a straight line on
     * logarithmic axes: the total weight may grow faster than t, and hubs are often no candidates because they are
     * already linked to the actor. The first call grows the runs again, on the same runner.
     */
    public synchronized double powerRate(Bin bin) {
        if (bin.low() + offset(kind) == 0 || Double.isNaN(power().alpha().value())) {
            return Double.NaN;
        }
        if (powerRates == null) {
            powerRates = findPowerRates.apply(power().alpha().value());
        }
        return powerRates[bins.indexOf(bin)];
    }

    static DegreeKind kindOf(boolean directed) {
        return directed ? DegreeKind.IN : DegreeKind.UNDIRECTED;
    }

    /** What is added to a degree before it is raised to a power. */
    static int offset(DegreeKind kind) {
        return kind == DegreeKind.IN ? 1 : 0;
    }

    static int binOf(int degree) {
        return degree < FIRST_WIDE
                ? degree
                : FIRST_WIDE + Integer.numberOfLeadingZeros(FIRST_WIDE) - Integer.numberOfLeadingZeros(degree);
    }

    static Bin bin(int index, double meanDegree, double rate, double se, long gains) {
        int low = index < FIRST_WIDE ? index : FIRST_WIDE << (index - FIRST_WIDE);
        int high = index < FIRST_WIDE ? index : low + (low - 1);
        return new Bin(low, high, Math.max(low, Math.min(high, meanDegree)), rate, se, gains);
    }
}
