package foaf.study.figures;

import foaf.analytics.Expected;
import foaf.analytics.Theory;
import foaf.core.Parameter;
import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.Measurements;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Figure 2 of the paper: triangles against q for nq = 1. */
final class TriangleFigure {
    static final List<Parameter> PARAMETERS =
            List.of(FigureValues.count("n", 4, 1e9, 1000), FigureValues.count("points", 2, 9990, 50));

    private static final double Z = 1.96;

    static Content make(FigureRuns networks, FigureValues values) {
        Table table = new Table("q", "simulated", "expected", "band_low", "band_high");
        int points = values.count("points");
        int inside = 0;
        for (int step = 1; step <= points; step++) {
            Friend rule = new Friend((double) step / points, 1);
            long triangles = networks.measure(rule, values.count("n"), 1, Measurements::triangles)
                    .get(0);
            Expected law = Theory.of(rule).cliques(3, values.count("n"));
            table.add(rule.q(), triangles, law.mean(), law.mean() - Z * law.sd(), law.mean() + Z * law.sd());
            inside += Math.abs((double) triangles - law.mean()) <= Z * law.sd() ? 1 : 0;
        }
        ChartData data = new ChartData(table, "q");
        Chart counts = chart("triangles", true, table::numbers);
        Chart excess = chart(
                "triangles − expected triangles",
                false,
                name -> name.equals("q") ? table.numbers(name) : data.plus(name, -1, "expected"));
        return Content.of(Picture.panels(List.of(counts, excess)), values.fill(caption(inside)))
                .table("", table);
    }

    private static String caption(int inside) {
        return String.format(Locale.ROOT, """
            Triangles against q for nq = 1 and n = {n}. A: each point is one network, and the line is the exact \
            expectation q(n − 3) + 1. B: the same with the expectation taken away. The band is 1.96 standard deviations \
            to each side, the deviation being the root of (n − 3)q(1 − q). By the central limit theorem it holds about \
            95%% of networks, an approximation that is poorest near q = 0 and q = 1; here it holds %d of {points}.""", inside);
    }

    private static Chart chart(String label, boolean legend, Function<String, double[]> column) {
        double[] q = column.apply("q");
        return Chart.of(Axis.linear("probability q").from(0), Axis.linear(label))
                .add(Series.line(legend ? "expected, with 95% band" : "", q, column.apply("expected"))
                        .withBand(column.apply("band_low"), column.apply("band_high"))
                        .colour(1))
                .add(Series.points(legend ? "simulated" : "", q, column.apply("simulated")));
    }
}
