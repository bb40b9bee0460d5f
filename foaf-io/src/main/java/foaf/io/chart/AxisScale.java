package foaf.io.chart;

import foaf.io.chart.Ticks.Tick;
import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Pen;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * An axis fitted to its data and to a length.
 *
 * @param low the place where the axis starts, which is a logarithm on a logarithmic axis
 * @param whole whether all values are whole numbers, so that ticks should be too
 */
record AxisScale(Axis axis, double low, double high, int length, boolean whole) {
    private static final double TICK = 3;
    private static final double GAP = 2;
    private static final double LONGEST_LABEL = 110;
    private static final double LABEL_GAP = 5;
    private static final int LENGTH_PER_TICK = 24;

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
                && Arrays.stream(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
        if (high - low <= Math.max(1e-12 * (axis.logarithmic ? 1 + size : size), 1e-300)) {
            margin = axis.logarithmic || size < 1e-300 || places.getCount() == 0 ? 0.5 : size / 10;
            // One whole number, such as the only degree, stands between its neighbours.
            high += whole && !axis.logarithmic ? Math.max(1, margin) : margin;
            return new AxisScale(axis, Double.isNaN(from) ? 2 * low - high : low, high, length, whole);
        }
        double start = Double.isNaN(from) ? low - margin : low;
        double end = Double.isNaN(to) ? high + margin : high;
        return new AxisScale(axis, start, end, length, whole && high - low > 1);
    }

    /** How far from the start a place lies. */
    double at(double place) {
        return (place - low) / (high - low) * length;
    }

    /** The ticks and labels of an axis that runs up from the origin, on its left (-1) or its right (1). */
    Drawing drawBeside(int side) {
        Drawing drawing = new Drawing();
        for (Tick tick : verticalTicks()) {
            double y = -at(tick.place());
            drawing.stroke(new Line2D.Double(0, y, side * markLength(tick), y), Color.BLACK, Pen.THIN);
            drawing.text(label(tick), side * (TICK + GAP), y, side < 0 ? Anchor.RIGHT : Anchor.LEFT);
        }
        double x = side * (drawing.bounds().getWidth() + GAP);
        return drawing.textUpwards(title(), x, -length / 2.0, side < 0 ? Anchor.BOTTOM : Anchor.TOP);
    }

    /** The ticks and labels below an axis that runs right from the origin. */
    Drawing drawBelow() {
        Drawing drawing = new Drawing();
        boolean rotated = needsRotatedLabels();
        for (Tick tick : rotated ? verticalTicks() : horizontalTicks()) {
            double x = at(tick.place());
            drawing.stroke(new Line2D.Double(x, 0, x, markLength(tick)), Color.BLACK, Pen.THIN);
            if (rotated) {
                drawing.textUpwards(label(tick), x, TICK + GAP, Anchor.RIGHT);
            } else {
                drawing.text(label(tick), x, TICK + 1, Anchor.TOP);
            }
        }
        return drawing.text(title(), length / 2.0, drawing.bounds().getMaxY() + GAP, Anchor.TOP);
    }

    private static double markLength(Tick tick) {
        return tick.label().isEmpty() ? TICK / 2 : TICK;
    }

    private TextBlock title() {
        return TextBlock.wrapped(axis.label, length, 3);
    }

    /** Ticks for labels that are stacked, as beside a vertical axis. */
    List<Tick> verticalTicks() {
        return ticks(axis.categories.isEmpty() ? length / LENGTH_PER_TICK + 1 : (int) (length / TextBlock.LINE_HEIGHT));
    }

    /** As many ticks as leave room for their labels side by side. */
    private List<Tick> horizontalTicks() {
        int most = axis.categories.isEmpty() ? length / LENGTH_PER_TICK + 1 : axis.categories.size();
        while (most > 2 && crowded(ticks(most))) {
            most = Math.min(most - 1, length);
        }
        return ticks(most);
    }

    /** Whether the names of categories are long and too many for a row, and so are better rotated. */
    private boolean needsRotatedLabels() {
        List<Tick> all = Ticks.categories(axis.categories, Math.max(1, axis.categories.size()));
        return crowded(all) && all.stream().anyMatch(tick -> label(tick).width() > 4 * TextBlock.SIZE);
    }

    private TextBlock label(Tick tick) {
        return TextBlock.line(tick.label(), Math.min(LONGEST_LABEL, Math.max(length, LONGEST_LABEL / 2)));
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
