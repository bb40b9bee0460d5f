package foaf.study.figures;

import foaf.analytics.DegreeLaw;
import foaf.analytics.StationaryLaw;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** The approach to the stationary distribution below q*, and the drift above it. Nothing is simulated. */
final class StationaryFigure {
    static final List<Parameter> PARAMETERS =
            List.of(FigureValues.real("q_a", 0.01, 0.56, 0.4), FigureValues.real("q_b", 0.57, 0.99, 0.75));

    private static final List<Integer> SIZES = List.of(30, 300, 3000);
    private static final int[] COLOURS = {5, 2, 0};
    private static final double TOLERANCE = 1e-10;
    private static final double LEAST_SHOWN = 1e-6;

    static Content make(FigureValues values) {
        double low = values.real("q_a");
        double high = values.real("q_b");
        StationaryLaw limit = Theory.of(new Friend(low, Count.ALL)).stationary();
        Table below = table(low, List.of(limit::share));
        Table above = table(high, List.of());
        Chart settling = chart("q = " + Numbers.full(low) + ", below q*", below)
                .add(new ChartData(below, "k")
                        .line("stationary", "stationary")
                        .colour(3)
                        .dashed());
        Chart drifting = chart("q = " + Numbers.full(high) + ", above q*", above);
        String caption = String.format(Locale.ROOT, """
            The expected degree distribution for all friends as the network grows, from the exact recursion with no \
            simulation. A: below the threshold q* ≈ 0.5671 it settles on the stationary distribution, whose tail falls as k to \
            the power −%s. B: above the threshold there is no stationary distribution, and the whole distribution drifts to \
            higher degrees.""", Numbers.rounded(limit.exponent(), 3));
        return Content.of(Picture.panels(List.of(settling, drifting)), caption)
                .table("a", below)
                .table("b", above)
                .parameter("q", List.of(low, high))
                .parameter("n", SIZES)
                .parameter("tolerance", TOLERANCE);
    }

    private static Table table(double q, List<IntToDoubleFunction> limit) {
        Theory theory = Theory.of(new Friend(q, Count.ALL)).withoutClustering().tolerance(TOLERANCE);
        List<DegreeLaw> laws = SIZES.stream().map(theory::degrees).toList();
        List<String> columns = new ArrayList<>(List.of("k"));
        SIZES.forEach(n -> columns.add("n" + n));
        limit.forEach(unused -> columns.add("stationary"));
        Table table = new Table(columns);
        for (int k = 1; k <= laws.get(laws.size() - 1).maxDegree(); k++) {
            int degree = k;
            List<Object> row = new ArrayList<>(List.of(degree));
            laws.forEach(law -> row.add(law.share(degree)));
            limit.forEach(law -> row.add(law.applyAsDouble(degree)));
            table.add(row.toArray());
        }
        return table;
    }

    private static Chart chart(String title, Table table) {
        Chart chart = Chart.of(
                        Axis.log("degree k"),
                        Axis.log("expected fraction P(k)").from(LEAST_SHOWN).to(0.5))
                .title(title);
        ChartData data = new ChartData(table, "k");
        for (int i = 0; i < SIZES.size(); i++) {
            String label = String.format(Locale.ROOT, "n = %,d", SIZES.get(i));
            chart = chart.add(data.line(label, "n" + SIZES.get(i)).colour(COLOURS[i]));
        }
        return chart;
    }
}
