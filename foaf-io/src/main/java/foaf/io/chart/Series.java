package foaf.io.chart;

/**
 * Numbers for a {@link Chart}, and how they are drawn. Immutable: arrays are copied.
 *
 * <p>A value that its axis cannot show (NaN, an infinity, zero on a logarithmic axis) is left out, and breaks a line. A
 * series with an empty label has no entry in the legend. An array that does not have one value for each x causes an
 * {@link IllegalArgumentException}.
 */
public final class Series {
    enum MarkType {
        LINE,
        POINTS,
        BARS,
        BAND,
        VERTICAL
    }

    enum Dash {
        SOLID,
        DASHED,
        DOTTED
    }

    /** A range around each value, shaded or drawn as error bars. */
    record ValueRange(double[] low, double[] high, boolean shaded) {
        static final ValueRange NONE = new ValueRange(new double[0], new double[0], false);

        boolean exists() {
            return low.length > 0;
        }
    }

    static final int NEXT_COLOUR = -1;

    final String label;
    final MarkType mark;
    final double[] x;
    final double[] y;
    final ValueRange range;
    final Dash dash;
    final int colour;

    private Series(String label, MarkType mark, double[] x, double[] y, ValueRange range, Dash dash, int colour) {
        this.label = label;
        this.mark = mark;
        this.x = x;
        this.y = y;
        this.range = range;
        this.dash = dash;
        this.colour = colour;
    }

    private static Series of(String label, MarkType mark, double[] x, double[] y) {
        return new Series(label, mark, x.clone(), copy(label, x, y), ValueRange.NONE, Dash.SOLID, NEXT_COLOUR);
    }

    private static double[] copy(String label, double[] x, double[] values) {
        if (values.length != x.length) {
            throw new IllegalArgumentException(
                    "the series '" + label + "' has " + values.length + " values for " + x.length + " values of x");
        }
        return values.clone();
    }

    /** A line through the points in their order. A point with no neighbour is drawn as a marker. */
    public static Series line(String label, double[] x, double[] y) {
        return of(label, MarkType.LINE, x, y);
    }

    /** A marker at each point. */
    public static Series points(String label, double[] x, double[] y) {
        return of(label, MarkType.POINTS, x, y);
    }

    /** Bars centred on x, as wide as the least gap between them. */
    public static Series bars(String label, double[] x, double[] heights) {
        return of(label, MarkType.BARS, x, heights);
    }

    /** A shaded band with no line. */
    public static Series band(String label, double[] x, double[] low, double[] high) {
        return of(label, MarkType.BAND, x, high).withBand(low, high);
    }

    /** A line across the whole chart at one x, such as a threshold. */
    public static Series vertical(String label, double x) {
        return of(label, MarkType.VERTICAL, new double[] {x}, new double[] {Double.NaN});
    }

    /** The same series over a shaded band. On a logarithmic axis a low end of zero or less reaches the frame. */
    public Series withBand(double[] low, double[] high) {
        return withRange(low, high, true);
    }

    /** The same series with error bars in place of any band. */
    public Series withErrorBars(double[] low, double[] high) {
        return withRange(low, high, false);
    }

    private Series withRange(double[] low, double[] high, boolean shaded) {
        return new Series(
                label, mark, x, y, new ValueRange(copy(label, x, low), copy(label, x, high), shaded), dash, colour);
    }

    public Series dashed() {
        return new Series(label, mark, x, y, range, Dash.DASHED, colour);
    }

    public Series dotted() {
        return new Series(label, mark, x, y, range, Dash.DOTTED, colour);
    }

    /**
     * The same series in a chosen colour, so that two series can share one. Otherwise each takes the first that is
     * free.
     *
     * @param number 0 blue, 1 vermilion, 2 green, 3 black, 4 purple, 5 orange, 6 sky blue (Okabe and Ito's colours for
     *     colour-blind readers); higher numbers repeat them with other dashes and markers
     */
    public Series colour(int number) {
        if (number < 0) {
            throw new IllegalArgumentException("colours count from 0, so there is no colour " + number);
        }
        return new Series(label, mark, x, y, range, dash, number);
    }
}
