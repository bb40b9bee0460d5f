package foaf.cli.study;

import foaf.cli.study.Grid.Dimension;
import foaf.core.BadInputException;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.io.runs.Experiment;
import foaf.stats.DegreeTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A panel for each measure: a curve with its band over one swept parameter, or a heat map over two. */
public final class StudyCharts {
    private static final String DEGREES = "degrees";
    private static final int MOST_DEGREE_CURVES = 7;
    private static final double LOGARITHMIC_SPAN = 30;

    private final Results results;
    private final Grid grid;
    private final List<Dimension> swept;

    private StudyCharts(Results results) {
        this.results = results;
        grid = new Grid(results.experiment());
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
    public static void require(Experiment experiment, List<String> names) {
        List<Dimension> swept = new Grid(experiment).swept();
        for (String name : names) {
            if (name.equals(DEGREES)
                    ? !experiment.degrees()
                    : !experiment.measures().contains(name)) {
                throw new BadInputException("cannot plot '" + name + "': it is not among the --measures");
            }
            if (name.equals(DEGREES) && experiment.points() > MOST_DEGREE_CURVES) {
                throw new BadInputException("cannot plot the degrees of " + experiment.points()
                        + " points; one picture holds at most " + MOST_DEGREE_CURVES);
            }
            if (!name.equals(DEGREES) && swept.size() > 2) {
                throw new BadInputException("--plot shows one or two swept parameters, and this sweep has "
                        + swept.stream().map(Dimension::name).collect(Collectors.joining(", "))
                        + "; fix some, or plot summary.csv yourself");
            }
        }
    }

    /** The picture of measures that {@link #require} accepts. */
    public static Picture of(Results results, List<String> names) {
        StudyCharts maker = new StudyCharts(results);
        List<Chart> charts = new ArrayList<>();
        for (String name : names) {
            if (name.equals(DEGREES)) {
                charts.add(maker.byDegree("share of vertices", DegreeTable.Row::share, Prediction::share));
                charts.add(maker.byDegree("clustering C(k)", DegreeTable.Row::clustering, Prediction::clustering));
            } else {
                charts.add(maker.swept.size() == 2 ? maker.heatMap(name) : maker.curve(name));
            }
        }
        charts.set(0, charts.get(0).title(maker.grid.fixedPart()));
        return Picture.panels(charts);
    }

    private Chart curve(String name) {
        Dimension along = swept.isEmpty() ? new Dimension("n", List.of("" + grid.size(0)), 1) : swept.get(0);
        double[] given = along.values().stream().mapToDouble(Dimension::number).toArray();
        boolean numeric = given.length > 1 && Arrays.stream(given).noneMatch(Double::isNaN);
        IntToDoubleFunction place = point -> numeric ? given[point] : point;
        int[] points = IntStream.range(0, given.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] x = at(points, place);
        double[] mean = at(points, point -> results.summary(point).measure(name).mean());
        double[] sd = at(points, point -> results.summary(point).measure(name).sd());
        double[] low =
                IntStream.range(0, x.length).mapToDouble(i -> mean[i] - sd[i]).toArray();
        double[] high =
                IntStream.range(0, x.length).mapToDouble(i -> mean[i] + sd[i]).toArray();
        Axis across = !numeric
                ? Axis.categories(along.name(), along.values())
                : isEven(x) ? Axis.linear(along.name()) : fitting(along.name(), x);
        Chart chart = Chart.of(across, fitting(name, mean))
                .add(
                        numeric
                                ? Series.line("mean ± sd", x, mean).withBand(low, high)
                                : Series.points("mean ± sd", x, mean).withErrorBars(low, high));
        for (boolean exact : new boolean[] {true, false}) {
            double[] theory = at(points, point -> {
                Prediction prediction = results.prediction(point);
                return prediction.isExact(name) == exact ? prediction.measure(name) : Double.NaN;
            });
            if (!Arrays.stream(theory).allMatch(Double::isNaN)) {
                String label = theoryLabel(exact);
                chart = chart.add(numeric ? Series.line(label, x, theory).dashed() : Series.points(label, x, theory));
            }
        }
        return chart;
    }

    private Chart heatMap(String name) {
        Dimension across = swept.get(0);
        Dimension up = swept.get(1);
        double[][] means = new double[across.values().size()][up.values().size()];
        for (int point = 0; point < results.experiment().points(); point++) {
            means[across.indexAt(point)][up.indexAt(point)] =
                    results.summary(point).measure(name).mean();
        }
        return Chart.heatMap(
                Axis.categories(across.name(), across.values()),
                Axis.categories(up.name(), up.values()),
                fitting(
                        name,
                        Arrays.stream(means).flatMapToDouble(Arrays::stream).toArray()),
                means);
    }

    private interface ByDegree {
        double of(Prediction prediction, int degree);
    }

    private Chart byDegree(String label, ToDoubleFunction<DegreeTable.Row> simulated, ByDegree expected) {
        Chart chart = Chart.of(Axis.log("degree k"), Axis.log(label));
        for (int point = 0; point < results.experiment().points(); point++) {
            List<DegreeTable.Row> rows = results.summary(point).degrees();
            Prediction prediction = results.prediction(point);
            double[] k = rows.stream().mapToDouble(DegreeTable.Row::degree).toArray();
            double[] theory = rows.stream()
                    .mapToDouble(row -> expected.of(prediction, row.degree()))
                    .toArray();
            String name = pointName(point);
            chart = chart.add(Series.points(
                            name.isEmpty() ? "simulated" : name,
                            k,
                            rows.stream().mapToDouble(simulated).toArray())
                    .colour(point));
            if (!Arrays.stream(theory).allMatch(Double::isNaN)) {
                String kind = theoryLabel(prediction.hasExactDegrees());
                chart = chart.add(Series.line(name.isEmpty() ? kind : name + ", " + kind, k, theory)
                        .colour(name.isEmpty() ? 1 : point));
            }
        }
        return chart;
    }

    private String pointName(int point) {
        return swept.stream()
                .map(dimension -> dimension.name() + "=" + dimension.valueAt(point))
                .collect(Collectors.joining(", "));
    }

    private static String theoryLabel(boolean exact) {
        return exact ? "exact" : "approximate";
    }

    private static double[] at(int[] points, IntToDoubleFunction value) {
        return Arrays.stream(points).mapToDouble(value).toArray();
    }

    private static boolean isEven(double[] rising) {
        double step = rising[1] - rising[0];
        return rising.length > 2
                && IntStream.range(2, rising.length)
                        .allMatch(i -> Math.abs(rising[i] - rising[i - 1] - step) < 1e-6 * step);
    }

    /** Logarithmic if the values are all positive and far apart. */
    private static Axis fitting(String label, double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 0 && range.getMin() > 0 && range.getMax() >= LOGARITHMIC_SPAN * range.getMin()
                ? Axis.log(label)
                : Axis.linear(label);
    }
}
