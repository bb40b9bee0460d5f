package foaf.study.sweep;

import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Series;
import foaf.stats.Accumulator;
import foaf.study.report.Discrepancy;
import foaf.study.sweep.ParameterGrid.Dimension;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A measure over one swept parameter, with its band and its theory: a curve for each value of a second, if any. */
final class CurveChart {
    /** Every colour but black, which is left for the theory. */
    private static final int[] COLOURS = {0, 1, 2, 4, 5, 6};

    private static final int BLACK = 3;
    private static final Dimension SINGLE = new Dimension("", List.of(""), 1);

    private static final int MAX_CURVES = COLOURS.length;
    private static final double LOGARITHMIC_SPAN = 30;

    private final SweepTables tables;
    private final Dimension along;
    private final Dimension family;
    private final boolean numeric;
    /** The indices of the values of {@link #along}, from left to right. */
    private final int[] order;

    private final double[] x;

    private CurveChart(SweepTables tables, Dimension along, Dimension family) {
        this.tables = tables;
        this.along = along;
        this.family = family;
        numeric = along.isNumeric();
        IntToDoubleFunction position =
                index -> numeric ? Dimension.number(along.values().get(index)) : index;
        order = IntStream.range(0, along.values().size())
                .boxed()
                .sorted(Comparator.comparingDouble(position::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        x = Arrays.stream(order).mapToDouble(position).toArray();
    }

    /** Whether two swept dimensions make few enough curves to tell apart. */
    static boolean fit(List<Dimension> swept) {
        return swept.stream().anyMatch(dimension -> dimension.values().size() <= MAX_CURVES);
    }

    /** The curves of a sweep over one dimension, or over two that {@link #fit}. */
    static CurveChart of(SweepTables tables, ParameterGrid grid) {
        // The x axis takes what cannot be a family of curves, then numbers before words, then the longer list.
        List<Dimension> swept = grid.swept().stream()
                .sorted(Comparator.comparing(
                                (Dimension dimension) -> dimension.values().size() <= MAX_CURVES)
                        .thenComparing(dimension -> !dimension.isNumeric())
                        .thenComparing(dimension -> -dimension.values().size()))
                .toList();
        return new CurveChart(tables, swept.get(0), swept.size() < 2 ? SINGLE : swept.get(1));
    }

    Chart chart(String measure) {
        IntToDoubleFunction mean =
                point -> tables.summary(point).measure(measure).mean();
        IntToDoubleFunction sd = point -> tables.summary(point).measure(measure).sd();
        Chart chart = Chart.of(xAxis(), measureAxis(tables, measure));
        for (int curve = 0; curve < family.values().size(); curve++) {
            String label = family.equals(SINGLE)
                    ? "mean ± sd"
                    : family.name() + "=" + family.values().get(curve);
            double[] low = values(curve, point -> mean.applyAsDouble(point) - sd.applyAsDouble(point));
            double[] high = values(curve, point -> mean.applyAsDouble(point) + sd.applyAsDouble(point));
            Series series = numeric
                    ? Series.line(label, x, values(curve, mean)).withBand(low, high)
                    : Series.points(label, x, values(curve, mean)).withErrorBars(low, high);
            chart = chart.add(series.colour(COLOURS[curve]));
        }
        return withTheory(withTheory(chart, measure, true), measure, false);
    }

    private Chart withTheory(Chart simulated, String measure, boolean exact) {
        Chart chart = simulated;
        String label = tables.label(exact);
        for (int curve = 0; curve < family.values().size(); curve++) {
            double[] theory = values(curve, point -> {
                Prediction prediction = tables.prediction(point);
                return prediction.isExact(measure) == exact ? prediction.measure(measure) : Double.NaN;
            });
            if (!Arrays.stream(theory).allMatch(Double::isNaN)) {
                chart = chart.add(theorySeries(label, theory, exact));
                // One entry in the legend stands for the theory of all the curves.
                label = "";
            }
        }
        return chart;
    }

    private Series theorySeries(String label, double[] theory, boolean exact) {
        Series series = numeric ? Series.line(label, x, theory) : Series.points(label, x, theory);
        if (family.equals(SINGLE)) {
            return numeric ? series.dashed() : series;
        }
        // Black again, with another marker.
        return exact ? series.dashed().colour(BLACK) : series.dotted().colour(BLACK + 7);
    }

    private double[] values(int curve, IntToDoubleFunction ofPoint) {
        return Arrays.stream(order)
                .mapToDouble(index -> ofPoint.applyAsDouble(index * along.stride() + curve * family.stride()))
                .toArray();
    }

    private Axis xAxis() {
        if (!numeric) {
            return Axis.categories(along.name(), along.values());
        }
        return !isEven(x) && arePositiveAndFarApart(x) ? Axis.log(along.name()) : Axis.linear(along.name());
    }

    private static boolean isEven(double[] rising) {
        double step = rising[1] - rising[0];
        return rising.length > 2
                && IntStream.range(2, rising.length)
                        .allMatch(i -> Math.abs(rising[i] - rising[i - 1] - step) < 1e-6 * step);
    }

    static Axis measureAxis(SweepTables tables, String measure) {
        List<Accumulator> points = IntStream.range(0, tables.experiment().points())
                .mapToObj(point -> tables.summary(point).measure(measure))
                .toList();
        String label = Discrepancy.label(measure);
        return isLogarithmic(points) ? Axis.log(label) : Axis.linear(label);
    }

    /** A correlation near 0 has a tiny positive mean by chance, so one negative run rules the logarithm out. */
    static boolean isLogarithmic(List<Accumulator> points) {
        return points.stream().noneMatch(runs -> runs.min() < 0)
                && arePositiveAndFarApart(
                        points.stream().mapToDouble(Accumulator::mean).toArray());
    }

    private static boolean arePositiveAndFarApart(double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 0 && range.getMin() > 0 && range.getMax() >= LOGARITHMIC_SPAN * range.getMin();
    }
}
