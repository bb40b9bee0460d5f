package foaf.analytics;

import static java.math.BigDecimal.ONE;

import foaf.analytics.numeric.Recurrence;
import foaf.analytics.numeric.Window;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** The friend rule with nq=all, for which every recursion closes exactly. */
record AllFriends(double q, double p, Start start) implements RuleTheory, MasterEquation {
    /** A variance below this part of the second moment is the rounding of {@link Recurrence}. */
    private static final BigDecimal NOISE = new BigDecimal("1e-31");

    @Override
    public Map<String, Expected> counts(long n) {
        BigDecimal keep = new BigDecimal(q, MathContext.UNLIMITED);
        BigDecimal link = new BigDecimal(p, MathContext.UNLIMITED);
        BigDecimal first = new BigDecimal(start.edges());
        long t0 = start.vertices();
        Recurrence moments = new Recurrence();
        int time = moments.time(t0);
        int edges = addCliques(moments, time, 2);
        int triangles = addCliques(moments, edges, 3);

        int wedges = moments.variable(new BigDecimal(start.wedges()));
        moments.gains(wedges, times(2, keep).add(keep.pow(2)), wedges);
        moments.gains(wedges, times(2, link.add(keep).add(link.multiply(keep))), edges);

        // The square of the edges gains 2pE, with no 1/t. Following t(t-1) and (t-1)E brings it into the same form.
        int pairs = moments.variable(BigDecimal.valueOf(t0 * (t0 - 1)));
        moments.gains(pairs, times(2, ONE), pairs);
        moments.gains(pairs, times(2, ONE), time);
        int scaled = moments.variable(times(t0 - 1, first));
        for (int part : new int[] {scaled, edges}) {
            moments.gains(scaled, ONE.add(times(2, keep)), part);
        }
        moments.gains(scaled, link, pairs);
        moments.gains(scaled, link, time);
        int square = moments.variable(first.pow(2));
        moments.gains(square, link, time);
        moments.gains(square, times(2, link), scaled);
        moments.gains(square, times(2, link.add(keep.multiply(ONE.add(times(2, link))))), edges);
        moments.gains(square, times(4, keep), square);
        moments.gains(square, times(2, keep.pow(2)), wedges);

        BigDecimal[] x = moments.solve(t0, n);
        BigDecimal variance = x[square].subtract(x[edges].pow(2));
        double sd = variance.compareTo(x[square].multiply(NOISE)) > 0 ? Math.sqrt(variance.doubleValue()) : 0;
        Map<String, Expected> counts = new LinkedHashMap<>();
        counts.put(EDGES, new Expected(x[edges].doubleValue(), sd, true));
        counts.put(WEDGES, Expected.exactly(x[wedges].doubleValue()));
        counts.put(TRIANGLES, Expected.exactly(x[triangles].doubleValue()));
        return counts;
    }

    @Override
    public Expected cliques(int size, long n) {
        // One search of the starting graph for the largest size counts the smaller ones too.
        start.cliques(size);
        Recurrence chain = new Recurrence();
        int last = chain.time(start.vertices());
        for (int m = 2; m <= size; m++) {
            last = addCliques(chain, last, m);
        }
        return Expected.exactly(chain.solve(start.vertices(), n)[last].doubleValue());
    }

    /** The newcomer extends a clique that holds its target, or copies one with itself in the target's place. */
    private int addCliques(Recurrence recurrence, int smaller, int m) {
        BigDecimal keep = new BigDecimal(q, MathContext.UNLIMITED);
        int cliques = recurrence.variable(new BigDecimal(start.cliques(m)));
        recurrence.gains(cliques, times(m - 1L, new BigDecimal(p).multiply(keep.pow(m - 2))), smaller);
        recurrence.gains(cliques, times(m, keep.pow(m - 1)), cliques);
        return cliques;
    }

    private static BigDecimal times(long factor, BigDecimal value) {
        return value.multiply(BigDecimal.valueOf(factor));
    }

    @Override
    public Map<String, Regime> regimes(int largestClique) {
        Map<String, Regime> regimes = new LinkedHashMap<>();
        Regime regime = Regime.LINEAR;
        for (int m = 2; m <= largestClique; m++) {
            double own = m * StrictMath.pow(q, m - 1);
            if (p > 0 && (q > 0 || m == 2)) {
                regime = regime.feeding(own);
            } else {
                regime = own > 0 && start.cliques(m) > 0 ? new Regime(own, 0) : Regime.CONSTANT;
            }
            regimes.put(Theory.cliqueName(m), regime);
            if (m == 2) {
                regimes.put(WEDGES, regime.equals(Regime.CONSTANT) ? regime : regime.feeding(2 * q + q * q));
            }
        }
        return regimes;
    }

    @Override
    public boolean hasClustering() {
        return true;
    }

    @Override
    public DegreeLaw degrees(long n, Settings settings) {
        return DegreeSolver.solve(this, start, n, settings);
    }

    @Override
    public StationaryLaw stationary() {
        return CutBalance.solve(q, p);
    }

    @Override
    public double slope() {
        return q;
    }

    @Override
    public Window kept(int targetDegree, double allowance) {
        return Window.binomial(targetDegree, q, allowance);
    }

    @Override
    public double entries(double maxDegree) {
        return (maxDegree + 1) * Math.min(maxDegree / 2 + 2, 7 * Math.sqrt(q * (1 - q) * maxDegree) + 6);
    }

    @Override
    public double reach(double share) {
        return CutBalance.exists(q, 1) ? (double) CutBalance.solve(q, 1).reach(share) : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean exact() {
        return true;
    }

    @Override
    public boolean inheritsEdges() {
        return true;
    }

    @Override
    public double newTriangles(int degree) {
        return 2 * p * q * degree;
    }
}
