package foaf.study.figures;

import foaf.analytics.Regime;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Parameter;
import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Picture;
import foaf.stats.Accumulator;
import foaf.stats.Measurements;
import java.util.List;
import java.util.Objects;

/** The powers of n with which edges and triangles grow under all friends. */
final class ExponentFigure {
    static final List<Parameter> PARAMETERS = List.of(FigureValues.count("n", 10, 1e5, 100), FigureValues.runs(9, 50));

    private static final int LARGE = 1_000_000;
    private static final int FACTOR = 3;

    /** A multiple of 6, so that the limit has a point at both thresholds. */
    private static final int STEPS = 60;

    /** Exact counts are costly, so they are close together only where the curves bend. */
    private static final double[] SOLVED = {0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1};

    private static final List<String> COUNTS = List.of("edges", "triangles");
    private static final String CAPTION = """
            Growth exponents for all friends: the slope of the logarithm of the expected count against that of n. A: \
            edges, whose limit is the larger of 1 and 2q. B: triangles, whose limit is the largest of 1, 2q and 3q². \
            The other curves are exact slopes from n to 3n; they near the limit slowly at q = 1/2, and for triangles at \
            q = 2/3, where the counts gain a factor ln n. Points are slopes of the means of {runs} networks from n = {n} to \
            3n, with bars of two approximate standard errors.""";

    static Content make(FigureRuns networks, FigureValues values) {
        int small = values.count("n");
        Table limits = new Table("count", "q", "limit");
        Table exact = new Table("count", "q", "from_n" + small, "from_n1000000");
        for (String count : COUNTS) {
            for (int step = 1; step <= STEPS; step++) {
                Friend rule = new Friend((double) step / STEPS, Count.ALL);
                Regime regime = Objects.requireNonNull(Theory.of(rule).regimes().get(count));
                limits.add(count, rule.q(), regime.exponent());
            }
            for (double q : SOLVED) {
                Theory theory = Theory.of(new Friend(q, Count.ALL));
                int size = 2 + COUNTS.indexOf(count);
                exact.add(count, q, exactSlope(theory, size, small), exactSlope(theory, size, LARGE));
            }
        }
        Table simulated = new Table("count", "q", "slope", "slope_se");
        for (int tenths = 1; tenths < 10; tenths++) {
            Friend rule = new Friend(tenths / 10.0, Count.ALL);
            List<double[][]> runs = networks.grow(rule, FACTOR * small, values.count("runs"), growth ->
                    new double[][] {counts(growth, small), counts(growth, FACTOR * small)});
            for (int count = 0; count < COUNTS.size(); count++) {
                addSlope(simulated, rule.q(), runs, count);
            }
        }
        List<Chart> charts = COUNTS.stream()
                .map(count -> chart(count, limits, exact, simulated, values))
                .toList();
        return Content.of(Picture.panels(charts), values.fill(CAPTION))
                .table("limit", limits)
                .table("exact", exact)
                .table("simulated", simulated);
    }

    private static double exactSlope(Theory theory, int cliqueSize, long n) {
        return slope(
                theory.cliques(cliqueSize, n).mean(),
                theory.cliques(cliqueSize, FACTOR * n).mean());
    }

    private static double slope(double before, double after) {
        return StrictMath.log(after / before) / StrictMath.log(FACTOR);
    }

    private static double[] counts(Growth growth, int n) {
        Measurements measured = Measurements.of(growth.grow(n));
        return new double[] {(double) measured.edges(), (double) measured.triangles()};
    }

    /** The error is by the delta method, paired, since each small network is the start of its large one. */
    private static void addSlope(Table table, double q, List<double[][]> runs, int count) {
        Accumulator before = new Accumulator();
        Accumulator after = new Accumulator();
        for (double[][] run : runs) {
            before.add(run[0][count]);
            after.add(run[1][count]);
        }
        Accumulator gap = new Accumulator();
        runs.forEach(run -> gap.add(run[1][count] / after.mean() - run[0][count] / before.mean()));
        table.add(COUNTS.get(count), q, slope(before.mean(), after.mean()), gap.se() / StrictMath.log(FACTOR));
    }

    private static Chart chart(String count, Table limits, Table exact, Table simulated, FigureValues values) {
        ChartData slopes = new ChartData(exact, "q").where(count);
        ChartData measured = new ChartData(simulated, "q").where(count);
        return Chart.of(Axis.linear("probability q").from(0), Axis.linear("growth exponent of " + count))
                .add(new ChartData(limits, "q")
                        .where(count)
                        .line("limit", "limit")
                        .colour(3))
                .add(slopes.line("exact, n = 10⁶", "from_n1000000").colour(1).dashed())
                .add(slopes.line(values.fill("exact, n = {n}"), "from_n" + values.count("n"))
                        .colour(0)
                        .dotted())
                .add(measured.pointsWithErrors(values.fill("simulated, n = {n}"), "slope")
                        .colour(0));
    }
}
