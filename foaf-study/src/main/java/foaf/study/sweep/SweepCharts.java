package foaf.study.sweep;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.io.Numbers;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.HeatTable;
import foaf.io.chart.HeatTable.Cell;
import foaf.io.chart.Picture;
import foaf.io.chart.PictureStyle;
import foaf.io.chart.Series;
import foaf.io.runs.Experiment;
import foaf.stats.Accumulator;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import foaf.study.measure.DegreeViews;
import foaf.study.sweep.ParameterGrid.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A panel for each measure: {@link CurveChart}, or a heat map over two swept parameters that both have many values. If
 * nothing is swept, a measure would be a single point, so the picture is the degrees alone, or else a table.
 */
public final class SweepCharts {
    /** The name that stands for the pooled degree distribution among the measures. */
    public static final String DEGREES = "degrees";

    private static final int MAX_DEGREE_CURVES = 7;
    private static final double GAP = 0.1;

    private final SweepTables tables;
    private final ParameterGrid grid;
    private final List<Dimension> swept;

    private SweepCharts(SweepTables tables) {
        this.tables = tables;
        grid = new ParameterGrid(tables.experiment());
        swept = grid.swept();
    }

    /** What is drawn when the user does not say. */
    public static List<String> byDefault(Experiment experiment) {
        List<String> measures = experiment.measures().stream()
                .filter(name ->
                        !name.equals("vertices") || experiment.measures().size() == 1)
                .toList();
        return measures.isEmpty() || (experiment.points() == 1 && experiment.degrees()) ? List.of(DEGREES) : measures;
    }

    /** Throws a {@link BadInputException} unless these measures of an experiment can be drawn. */
    public static void require(Experiment experiment, List<String> names, boolean heatMap) {
        List<Dimension> swept = new ParameterGrid(experiment).swept();
        if (heatMap && swept.size() < 2) {
            throw new BadInputException("a heat map needs two swept parameters, and this sweep has " + swept.size());
        }
        for (String name : names) {
            Require.that(
                    name.equals(DEGREES)
                            ? experiment.degrees()
                            : experiment.measures().contains(name),
                    "cannot plot '" + name + "': it is not among the measures");
            if (name.equals(DEGREES) && experiment.points() > MAX_DEGREE_CURVES) {
                throw new BadInputException("cannot plot the degrees of " + experiment.points()
                        + " points; one picture holds at most " + MAX_DEGREE_CURVES);
            }
            if (!name.equals(DEGREES) && swept.size() > 2) {
                throw new BadInputException("a plot shows one or two swept parameters, and this sweep has "
                        + swept.stream().map(Dimension::name).collect(Collectors.joining(", "))
                        + "; fix some, or plot the CSV table yourself");
            }
        }
    }

    public static Picture of(SweepTables tables, List<String> names, boolean heatMap) {
        SweepCharts maker = new SweepCharts(tables);
        if (maker.swept.isEmpty() && !names.contains(DEGREES)) {
            return maker.table(names);
        }
        boolean cells = maker.swept.size() == 2 && (heatMap || !CurveChart.fit(maker.swept));
        List<Chart> charts = new ArrayList<>();
        for (String name : names) {
            if (name.equals(DEGREES)) {
                tables.solveDegrees();
                charts.add(maker.byDegree(
                        DegreeKind.UNDIRECTED, "fraction of vertices", DegreeTable.Row::share, Prediction::share));
                charts.add(maker.byDegree(
                        DegreeKind.UNDIRECTED, "clustering C(k)", DegreeTable.Row::clustering, Prediction::clustering));
                DegreeViews.ofArcs(tables.experiment().directed())
                        .forEach(kind -> charts.add(maker.byDegree(
                                kind, "fraction of vertices", DegreeTable.Row::share, (theory, k) -> Double.NaN)));
            } else if (!maker.swept.isEmpty()) {
                charts.add(
                        cells
                                ? maker.heatMap(name)
                                : CurveChart.of(tables, maker.grid).chart(name));
            }
        }
        // The legend of several curves names their values, so the title says what they show.
        boolean several = maker.swept.size() == 2 && !cells && !names.get(0).equals(DEGREES);
        String title = maker.grid.fixedPart() + (several ? ": mean ± sd" : "");
        return Picture.informativePanels(charts).styled(PictureStyle.DEFAULT.title(title));
    }

    private Picture table(List<String> names) {
        HeatTable.Key key = new HeatTable.Key(
                List.of(2.0, 3.0, 4.0),
                List.of("−4", "−3", "−2", "+2", "+3", "+4"),
                "standard errors below theory",
                "standard errors above theory",
                "",
                "");
        Prediction prediction = tables.prediction(0);
        List<String> columns = List.of("min", "mean", "sd", "max", "theory");
        HeatTable table = HeatTable.of(grid.fixedPart(), List.of(new HeatTable.Columns("", columns)), key);
        for (String name : names) {
            Accumulator runs = tables.summary(0).measure(name);
            double theory = prediction.measure(name);
            double errors = runs.se() > 0 ? (runs.mean() - theory) / runs.se() : Double.NaN;
            Cell mean = new Cell(number(runs.mean()), errors, false);
            Cell expected = Cell.plain((Double.isNaN(theory) || prediction.isExact(name) ? "" : "≈") + number(theory));
            table = table.add(name, List.of(plain(runs.min()), mean, plain(runs.sd()), plain(runs.max()), expected));
        }
        return table;
    }

    private static Cell plain(double value) {
        return Cell.plain(number(value));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, 4).replace('-', '−') : "–";
    }

    private Chart heatMap(String name) {
        Dimension across = swept.get(0);
        Dimension up = swept.get(1);
        double[][] means = new double[across.values().size()][up.values().size()];
        for (int point = 0; point < tables.experiment().points(); point++) {
            means[across.indexAt(point)][up.indexAt(point)] =
                    tables.summary(point).measure(name).mean();
        }
        return Chart.heatMap(
                Axis.categories(across.name(), across.values()),
                Axis.categories(up.name(), up.values()),
                CurveChart.measureAxis(tables, name),
                means);
    }

    private interface ByDegree {
        double of(Prediction prediction, int degree);
    }

    private Chart byDegree(
            DegreeKind degreeKind, String label, ToDoubleFunction<DegreeTable.Row> simulated, ByDegree expected) {
        Chart chart = Chart.of(Axis.log(degreeKind.label() + " k"), Axis.log(label));
        for (int point = 0; point < tables.experiment().points(); point++) {
            List<DegreeTable.Row> rows = tables.summary(point).degrees(degreeKind);
            Prediction prediction = tables.prediction(point);
            double[] k = rows.stream().mapToDouble(DegreeTable.Row::degree).toArray();
            double[] along = withBreaks(rows, prediction);
            double[] theory = Arrays.stream(along)
                    .map(degree -> Double.isNaN(degree) ? degree : expected.of(prediction, (int) degree))
                    .toArray();
            String name = pointName(point);
            chart = chart.add(Series.points(
                            name.isEmpty() ? "simulated" : name,
                            k,
                            rows.stream().mapToDouble(simulated).toArray())
                    .colour(point));
            if (!Arrays.stream(theory).allMatch(Double::isNaN)) {
                String kind = tables.label(prediction.hasExactDegrees());
                chart = chart.add(Series.line(name.isEmpty() ? kind : name + ", " + kind, along, theory)
                        .colour(name.isEmpty() ? 1 : point));
            }
        }
        return chart;
    }

    /** The simulated degrees, with NaN to break the line where the theory has next to no vertices between two. */
    private static double[] withBreaks(List<DegreeTable.Row> rows, Prediction prediction) {
        DoubleStream.Builder degrees = DoubleStream.builder();
        for (int row = 0; row < rows.size(); row++) {
            int low = rows.get(Math.max(0, row - 1)).degree();
            int high = rows.get(row).degree();
            if (prediction.share((low + high) / 2) < GAP * Math.min(prediction.share(low), prediction.share(high))) {
                degrees.add(Double.NaN);
            }
            degrees.add(high);
        }
        return degrees.build().toArray();
    }

    private String pointName(int point) {
        return swept.stream()
                .map(dimension -> dimension.name() + "=" + dimension.valueAt(point))
                .collect(Collectors.joining(", "));
    }
}
