package foaf.io.chart;

/**
 * Numbers for a {@link Chart}, and how they are drawn. Immutable: arrays are copied.
 *
 * <p>A value with no place on its axis (NaN, an infinity, zero on a logarithmic axis) is left out, and breaks a line. A
 * series with an empty label has no entry in the legend.
 */
public final class Series {
    enum Mark {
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
    record Spread(double[] low, double[] high, boolean shaded) {
        static final Spread NONE = new Spread(new double[0], new double[0], false);

        boolean exists() {
            return low.length > 0;
        }
    }

    static final int NEXT_COLOUR = -1;

    final String label;
    final Mark mark;
    final double[] x;
    final double[] y;
    final Spread spread;
    final Dash dash;
    final int colour;

    private Series(String label, Mark mark, double[] x, double[] y, Spread spread, Dash dash, int colour) {
        this.label = label;
        this.mark = mark;
        this.x = x;
        this.y = y;
        this.spread = spread;
        this.dash = dash;
        this.colour = colour;
    }

    private static Series of(String label, Mark mark, double[] x, double[] y) {
        return new Series(label, mark, x.clone(), copy(label, x, y), Spread.NONE, Dash.SOLID, NEXT_COLOUR);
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
        return of(label, Mark.LINE, x, y);
    }

    /** A marker at each point. */
    public static Series points(String label, double[] x, double[] y) {
        return of(label, Mark.POINTS, x, y);
    }

    /** Bars centred on x, as wide as the least gap between them. */
    public static Series bars(String label, double[] x, double[] heights) {
        return of(label, Mark.BARS, x, heights);
    }

    /** A shaded band with no line. */
    public static Series band(String label, double[] x, double[] low, double[] high) {
        return of(label, Mark.BAND, x, high).withBand(low, high);
    }

    /** A line across the whole chart at one x, such as a threshold. */
    public static Series vertical(String label, double x) {
        return of(label, Mark.VERTICAL, new double[] {x}, new double[] {Double.NaN});
    }

    /** The same series over a shaded band. On a logarithmic axis a low end of zero or less reaches the frame. */
    public Series withBand(double[] low, double[] high) {
        return withSpread(low, high, true);
    }

    /** The same series with error bars in place of any band. */
    public Series withErrorBars(double[] low, double[] high) {
        return withSpread(low, high, false);
    }

    private Series withSpread(double[] low, double[] high, boolean shaded) {
        return new Series(
                label, mark, x, y, new Spread(copy(label, x, low), copy(label, x, high), shaded), dash, colour);
    }

    /** The same series with its line dashed. */
    public Series dashed() {
        return new Series(label, mark, x, y, spread, Dash.DASHED, colour);
    }

    /** The same series with its line dotted. */
    public Series dotted() {
        return new Series(label, mark, x, y, spread, Dash.DOTTED, colour);
    }

    /**
     * The same series in a chosen colour, so that two series can share one. Otherwise each takes the first that is free.
     *
     * @param number 0 blue, 1 vermilion, 2 green, 3 black, 4 purple, 5 orange, 6 sky blue (Okabe and Ito's colours for
     *     colour-blind readers); higher numbers repeat them with other dashes and markers
     */
    public Series colour(int number) {
        if (number < 0) {
            throw new IllegalArgumentException("colours count from 0, so there is no colour " + number);
        }
        return new Series(label, mark, x, y, spread, dash, number);
    }
}
