package foaf.study.figures;

import foaf.analytics.PaperFormulas;
import foaf.core.Parameter;
import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Series;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The law of the triangle count for nq = 1, against the paper's central limit theorem. */
final class NormalFigure {
    static final List<Parameter> PARAMETERS = List.of(
            FigureValues.count("n", 10, 1e8, 1000),
            FigureValues.runs(1, 1000),
            FigureValues.real("q", 0.001, 0.999, 0.3));

    private static final int BIN = 5;
    private static final double DEVIATIONS_SHOWN = 4;
    private static final String CAPTION = """
            The triangle count of {runs} networks with nq = 1, q = {q} and n = {n}, in bins of five counts. Its exact \
            distribution, averaged over each bin, is that of 1 + Binomial(n − 3, q). The curve is the approximation from the \
            paper's central limit theorem: the normal distribution with mean qn and variance q(1 − q)n.""";

    static Content make(FigureRuns networks, FigureValues values) {
        double q = values.real("q");
        int n = values.count("n");
        long[] counts = networks.measure(new Friend(q, 1), n, values.count("runs"), Measurements::triangles).stream()
                .mapToLong(count -> count)
                .toArray();
        Histogram simulated = Histogram.of(counts);
        IntToDoubleFunction exact = PaperFormulas.triangleLaw(q, n);
        double mean = q * n;
        double sd = Math.sqrt(q * (1 - q) * n);
        int first = (int) Math.min((double) simulated.values()[0], mean - DEVIATIONS_SHOWN * sd) / BIN * BIN;
        int last = (int) Math.max((double) simulated.max(), mean + DEVIATIONS_SHOWN * sd) / BIN * BIN + BIN - 1;

        Table byCount = new Table("triangles", "simulated", "exact", "normal");
        for (int count = first; count <= last; count++) {
            double z = (count - mean) / sd;
            double normal = StrictMath.exp(-z * z / 2) / (sd * Math.sqrt(2 * Math.PI));
            byCount.add(count, simulated.share(count), exact.applyAsDouble(count), normal);
        }
        double[] centres = binned(byCount, "triangles");
        Chart chart = Chart.of(Axis.linear("triangles"), Axis.linear("probability of each count"))
                .add(Series.bars("simulated", centres, binned(byCount, "simulated")))
                .add(Series.line("normal", byCount.numbers("triangles"), byCount.numbers("normal")))
                .add(Series.points("exact", centres, binned(byCount, "exact")).colour(3));
        return Content.of(chart, values.fill(CAPTION)).table("", byCount);
    }

    private static double[] binned(Table table, String column) {
        double[] values = table.numbers(column);
        double[] means = new double[values.length / BIN];
        for (int row = 0; row < values.length; row++) {
            means[row / BIN] += values[row] / BIN;
        }
        return means;
    }
}
