package foaf.io.chart;

import foaf.io.chart.Ticks.Tick;
import foaf.io.chart.canvas.TextBlock;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * An axis fitted to its data and to a length in points.
 *
 * @param low the place where the axis starts, which is a logarithm on a logarithmic axis
 * @param whole whether all values are whole numbers, so that ticks should be too
 */
record AxisScale(Axis axis, double low, double high, int length, boolean whole) {
    static final double FONT_SIZE = 8;

    private static final double LONGEST_LABEL = 90;
    private static final double LABEL_GAP = 5;
    private static final int POINTS_PER_TICK = 24;

    /** A scale that holds these values, padded by a fraction of their range at each end that the axis leaves open. */
    static AxisScale fit(Axis axis, double[] values, int length, double padding) {
        if (!axis.categories.isEmpty()) {
            return new AxisScale(axis, -0.5, axis.categories.size() - 0.5, length, true);
        }
        double from = axis.place(axis.from);
        double to = axis.place(axis.to);
        DoubleSummaryStatistics places = Arrays.stream(values)
                .map(axis::place)
                .filter(place -> !Double.isNaN(place) && !(place < from) && !(place > to))
                .summaryStatistics();
        double lone = !Double.isNaN(from) ? from : !Double.isNaN(to) ? to : 0.5;
        double low = !Double.isNaN(from) ? from : places.getCount() > 0 ? places.getMin() : lone;
        double high = !Double.isNaN(to) ? to : places.getCount() > 0 ? places.getMax() : lone;
        double margin = (high - low) * padding;
        double size = Math.max(Math.abs(low), Math.abs(high));
        boolean whole = places.getCount() > 0
                && high - low > 1
                && Arrays.stream(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
        if (high - low <= Math.max(1e-12 * (axis.logarithmic ? 1 + size : size), 1e-300)) {
            margin = axis.logarithmic || size < 1e-300 || places.getCount() == 0 ? 0.5 : size / 10;
            return new AxisScale(axis, Double.isNaN(from) ? low - margin : low, high + margin, length, false);
        }
        return new AxisScale(
                axis, Double.isNaN(from) ? low - margin : low, Double.isNaN(to) ? high + margin : high, length, whole);
    }

    /** How many points from the start a place lies. */
    double at(double place) {
        return (place - low) / (high - low) * length;
    }

    /** Ticks for labels that are stacked, as beside a vertical axis. */
    List<Tick> verticalTicks() {
        return ticks(axis.categories.isEmpty() ? length / POINTS_PER_TICK + 1 : (int) (length / (FONT_SIZE + 2)));
    }

    /** As many ticks as leave room for their labels side by side. */
    List<Tick> horizontalTicks() {
        int most = axis.categories.isEmpty() ? length / POINTS_PER_TICK + 1 : axis.categories.size();
        while (most > 2 && crowded(ticks(most))) {
            most = Math.min(most - 1, length);
        }
        return ticks(most);
    }

    /** Whether the names of categories are long and too many for a row, and so are better rotated. */
    boolean needsRotatedLabels() {
        List<Tick> all = Ticks.categories(axis.categories, Math.max(1, axis.categories.size()));
        return crowded(all) && all.stream().anyMatch(tick -> label(tick).width() > 4 * FONT_SIZE);
    }

    static TextBlock label(Tick tick) {
        return TextBlock.line(tick.label(), FONT_SIZE, LONGEST_LABEL);
    }

    private boolean crowded(List<Tick> ticks) {
        double end = Double.NEGATIVE_INFINITY;
        for (Tick tick : ticks) {
            double half = label(tick).width() / 2;
            if (half > 0) {
                if (at(tick.place()) - half < end + LABEL_GAP) {
                    return true;
                }
                end = at(tick.place()) + half;
            }
        }
        return false;
    }

    private List<Tick> ticks(int most) {
        if (!axis.categories.isEmpty()) {
            return Ticks.categories(axis.categories, most);
        }
        return axis.logarithmic ? Ticks.logarithmic(low, high, most) : Ticks.linear(low, high, most, whole);
    }
}
