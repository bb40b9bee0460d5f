package foaf.io.chart;

import java.util.List;

/** An axis of a {@link Chart}: its label, its kind, and its ends where the data should not decide them. Immutable. */
public final class Axis {
    final String label;
    final boolean logarithmic;
    final List<String> categories;
    final double from;
    final double to;

    private Axis(String label, boolean logarithmic, List<String> categories, double from, double to) {
        if (from >= to || Double.isInfinite(from) || Double.isInfinite(to) || (logarithmic && (from <= 0 || to <= 0))) {
            throw new IllegalArgumentException("the axis '" + label + "' cannot run from " + from + " to " + to);
        }
        this.label = label;
        this.logarithmic = logarithmic;
        this.categories = List.copyOf(categories);
        this.from = from;
        this.to = to;
    }

    /** An evenly spaced axis. */
    public static Axis linear(String label) {
        return categories(label, List.of());
    }

    /** A logarithmic axis. Values that are not above zero are left out. */
    public static Axis log(String label) {
        return new Axis(label, true, List.of(), Double.NaN, Double.NaN);
    }

    /** An axis of named categories, which have the values 0, 1, 2 and so on. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, false, names, Double.NaN, Double.NaN);
    }

    /** The same axis, starting at this value. What lies below it is cut off. */
    public Axis from(double lowest) {
        return new Axis(label, logarithmic, categories, lowest, to);
    }

    /** The same axis, ending at this value. What lies above it is cut off. */
    public Axis to(double highest) {
        return new Axis(label, logarithmic, categories, from, highest);
    }

    /** The coordinate of a value along the axis: itself or its logarithm, and NaN if the axis cannot show it. */
    double place(double value) {
        double place = logarithmic ? StrictMath.log10(value) : value;
        // The width of a range must stay finite too.
        return Math.abs(place) < 1e307 ? place : Double.NaN;
    }
}
