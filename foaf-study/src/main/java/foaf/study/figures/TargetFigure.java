package foaf.study.figures;

import foaf.analytics.PaperFormulas;
import foaf.core.Growth;
import foaf.core.Parameter;
import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.stats.Accumulator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Figure 3 of the paper: the triangles through each target, as it is when chosen, against its degree. */
final class TargetFigure {
    static final List<Parameter> PARAMETERS =
            List.of(FigureValues.count("n", 200, 1e8, 100_000), FigureValues.count("nq", 1, 100, 2));

    private static final String CAPTION = """
            Triangles through the target against its degree, in one network with nq = {nq}, q = 1 and n = {n}. Each \
            target is taken as it is when chosen, before the newcomer links to it, and each point is the mean over the \
            targets of one degree; at the highest degrees that is a single target. The paper's prediction, \
            C(nq, 2) + nq(k − nq) = {prediction}, is an approximation of this mean and an exact upper bound, which is why it \
            never lies below the points. No vertex has fewer than k − 1.""";

    static Content make(FigureRuns networks, FigureValues values) {
        int n = values.count("n");
        int nq = values.count("nq");
        String prediction = (nq == 1 ? "" : nq) + "k − " + nq * (nq + 1) / 2;
        Table table = networks.grow(new Friend(1, nq), n, 1, growth -> observe(growth, n))
                .get(0);
        ChartData data = new ChartData(table, "k");
        Chart chart = Chart.of(
                        Axis.linear("degree k of the target").from(0),
                        Axis.linear("triangles through the target").from(0))
                .add(data.line("prediction " + prediction + ", an upper bound", "predicted")
                        .colour(1))
                .add(data.points("simulated mean", "simulated"))
                .add(data.line("lower bound k − 1", "lower_bound").colour(3).dotted());
        return Content.of(chart, values.fill(CAPTION).replace("{prediction}", prediction))
                .table("", table);
    }

    static Table observe(Growth growth, int n) {
        Map<Integer, Accumulator> byDegree = new TreeMap<>();
        for (ChosenTarget target : ChosenTarget.allOf(growth, n)) {
            byDegree.computeIfAbsent(target.degree(), k -> new Accumulator()).add(target.triangles());
        }
        Table table = new Table("k", "targets", "simulated", "predicted", "lower_bound");
        byDegree.forEach((k, triangles) -> table.add(
                k,
                triangles.count(),
                triangles.mean(),
                PaperFormulas.hubTriangles(((Friend) growth.rule()).nq(), k),
                k - 1));
        return table;
    }
}
