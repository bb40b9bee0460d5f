package foaf.study.figures;

import foaf.analytics.DegreeLaw;
import foaf.analytics.PaperFormulas;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.Parameter;
import foaf.core.rules.Friend;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.Accumulator;
import foaf.stats.DegreeTable;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import java.util.List;

/** Figure 1 of the paper: degree distributions against theory. */
final class DegreeFigure {
    static final List<Parameter> PARAMETERS = List.of(
            FigureValues.count("n", 10, 1e6, 1000),
            FigureValues.runs(2, 100),
            FigureValues.real("q_a", 0, 1, 0.3),
            FigureValues.real("q_b", 0, 1, 0.8),
            FigureValues.count("nq", 1, 100, 2),
            FigureValues.real("q_c", 0.01, 1, 1),
            FigureValues.count("n_c", 200, 1e9, 1_000_000));

    private static final int BINS_PER_DECADE = 6;
    private static final Axis DEGREE = Axis.log("degree k");
    private static final Axis SHARE = Axis.log("fraction of vertices P(k)");
    private static final String CAPTION = """
            Degree distributions. A and B: all friends at q = {q_a} and q = {q_b}, n = {n}, starting from a triangle. \
            Points are means of {runs} networks, and the line is the exact expectation from the paper's recursion. Networks \
            differ widely at a high q, and all degrees of one network move together, so neighbouring points tend to \
            the same side of the line; the tables give standard errors. C: one network with nq = {nq}, \
            q = {q_c} and n = {n_c}, by degree and in logarithmic bins. Both curves in C are approximate: the \
            mean-field formula as printed, which starts each vertex at the mean degree and is no probability distribution on the \
            real degrees, and the mean-field master equation, iterated with the newcomer added. A degree that never \
            occurs has no point, so the last points of single degrees lie on the floor of one vertex in the whole \
            sample.""";

    static Content make(FigureRuns networks, FigureValues values) {
        Table sparse = allFriends(networks, values.real("q_a"), values.count("n"), values.count("runs"));
        Table dense = allFriends(networks, values.real("q_b"), values.count("n"), values.count("runs"));
        Friend rule = new Friend(values.real("q_c"), values.count("nq"));
        DegreeTable degrees = networks.measure(rule, values.count("n_c"), 1, Measurements::degrees)
                .get(0);
        DegreeLaw iterated =
                Theory.of(rule).withoutClustering().tolerance(1e-13).degrees(values.count("n_c"));
        Table fixed = new Table("k", "simulated", "mean_field", "master_equation");
        for (int k = rule.leastLinks(); k <= degrees.counts().max(); k++) {
            fixed.add(
                    k,
                    degrees.counts().share(k),
                    PaperFormulas.meanFieldShare(rule.q(), rule.nq(), k),
                    iterated.share(k));
        }
        Table bins = new Table("k_low", "k_high", "k", "simulated");
        degrees.logBins(BINS_PER_DECADE).forEach(bin -> bins.add(bin.low(), bin.high(), bin.centre(), bin.density()));

        ChartData byDegree = new ChartData(fixed, "k");
        Chart third = Chart.of(DEGREE, SHARE)
                .title(values.fill("nq = {nq}, q = {q_c}"))
                .add(byDegree.points("simulated", "simulated").colour(6))
                .add(byDegree.line("mean field", "mean_field").colour(1))
                .add(byDegree.line("master equation", "master_equation")
                        .colour(3)
                        .dashed())
                .add(Series.points("simulated, binned", bins.numbers("k"), bins.numbers("simulated")));
        Picture picture = Picture.panels(List.of(chart(values, "q_a", sparse), chart(values, "q_b", dense), third));
        return Content.of(picture, values.fill(CAPTION))
                .table("a", sparse)
                .table("b", dense)
                .table("c", fixed)
                .table("c-binned", bins);
    }

    private static Table allFriends(FigureRuns networks, double q, int n, int networkCount) {
        Friend rule = new Friend(q, Count.ALL);
        List<Histogram> runs = networks.measure(rule, n, networkCount, Measurements::degreeCounts);
        DegreeLaw law = Theory.of(rule).withoutClustering().tolerance(1e-15).degrees(n);
        long highest = runs.stream().mapToLong(Histogram::max).reduce(law.maxDegree(), Math::max);
        Table table = new Table("k", "simulated", "simulated_se", "exact");
        for (int k = 1; k <= highest; k++) {
            Accumulator count = new Accumulator();
            for (Histogram run : runs) {
                count.add((double) run.count(k));
            }
            table.add(k, count.mean() / n, count.se() / n, law.share(k));
        }
        return table;
    }

    private static Chart chart(FigureValues values, String q, Table table) {
        return Chart.of(DEGREE, SHARE.from(0.3 / values.count("n") / values.count("runs")))
                .title("all friends, q = " + Numbers.full(values.real(q)))
                .add(Series.points("simulated", table.numbers("k"), table.numbers("simulated")))
                .add(Series.line("exact", table.numbers("k"), table.numbers("exact")));
    }
}
