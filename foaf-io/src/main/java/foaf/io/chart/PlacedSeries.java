package foaf.io.chart;

import foaf.io.chart.Series.MarkType;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A series as it lies in a frame, in points from the bottom left corner.
 *
 * @param runs the stretches of values that the axes can show, between which a line is broken
 * @param rangeRuns the same for the band or the error bars
 * @param barWidth the least gap between two values of x
 * @param baseline the height at which bars stand
 */
record PlacedSeries(
        Series series,
        SeriesStyle style,
        List<List<PlacedValue>> runs,
        List<List<PlacedValue>> rangeRuns,
        double barWidth,
        double baseline) {
    /** A value, or the two ends of a range. */
    record PlacedValue(double x, double low, double high) {}

    /** Nearer than this, two values cannot be told apart in print, and only make the file larger. */
    private static final double RESOLUTION = 0.25;

    /** Dashing a line that runs far outside the frame takes time and memory for nothing. */
    private static final double CLIP_DISTANCE = 2e4;

    private static final double BELOW_THE_FRAME = -10;
    private static final int MANY_POINTS = 60;

    static PlacedSeries of(Series series, SeriesStyle style, AxisScale x, AxisScale y) {
        List<List<PlacedValue>> runs = runs(series.x, series.y, series.y, false, x, y);
        if (series.mark == MarkType.VERTICAL && !Double.isNaN(at(x, series.x[0]))) {
            double at = at(x, series.x[0]);
            runs = List.of(List.of(new PlacedValue(at, 0, 0), new PlacedValue(at, y.length(), y.length())));
        } else if (series.mark == MarkType.BAND) {
            runs = List.of();
        }
        List<List<PlacedValue>> rangeRuns =
                series.range.exists() ? runs(series.x, series.range.low(), series.range.high(), true, x, y) : List.of();
        double gap = leastGap(Arrays.stream(series.x).map(value -> at(x, value)).toArray());
        double baseline = y.axis().logarithmic ? 0 : at(y, 0);
        return new PlacedSeries(series, style, runs, rangeRuns, gap > 0 ? gap : x.length() / 8.0, baseline);
    }

    /** The least distance between two different values, or 0 if there are not two. */
    static double leastGap(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double least = 0;
        for (int i = 1; i < sorted.length; i++) {
            double gap = sorted[i] - sorted[i - 1];
            least = gap > 0 && (least == 0 || gap < least) ? gap : least;
        }
        return least;
    }

    private static List<List<PlacedValue>> runs(
            double[] xs, double[] lows, double[] highs, boolean range, AxisScale x, AxisScale y) {
        List<List<PlacedValue>> runs = new ArrayList<>();
        List<PlacedValue> run = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            double low = range && y.axis().logarithmic && lows[i] <= 0 ? BELOW_THE_FRAME : at(y, lows[i]);
            PlacedValue point = new PlacedValue(at(x, xs[i]), low, at(y, highs[i]));
            if (Double.isNaN(point.x + point.low + point.high)) {
                run = run.isEmpty() ? run : new ArrayList<>();
            } else if (run.isEmpty()) {
                run.add(point);
                runs.add(run);
            } else if (apart(run.get(run.size() - 1), point)) {
                run.add(point);
            }
        }
        return runs;
    }

    private static boolean apart(PlacedValue one, PlacedValue other) {
        return Math.abs(one.x - other.x) + Math.abs(one.low - other.low) + Math.abs(one.high - other.high) > RESOLUTION;
    }

    private static double at(AxisScale scale, double value) {
        return Math.max(
                -CLIP_DISTANCE, Math.min(CLIP_DISTANCE, scale.at(scale.axis().place(value))));
    }

    boolean isEmpty() {
        return runs.isEmpty() && rangeRuns.isEmpty();
    }

    double markerRadius() {
        return runs.stream().mapToInt(List::size).sum() > MANY_POINTS ? 1.35 : 1.9;
    }

    /** Whether anything is drawn inside a box. */
    boolean touches(Rectangle2D box) {
        boolean joined = series.mark != MarkType.POINTS && series.mark != MarkType.BARS;
        return touches(box, runs, joined) || touches(box, rangeRuns, series.range.shaded());
    }

    private boolean touches(Rectangle2D box, List<List<PlacedValue>> stretches, boolean joined) {
        for (List<PlacedValue> stretch : stretches) {
            PlacedValue last = stretch.get(0);
            for (PlacedValue point : stretch) {
                PlacedValue from = joined ? last : point;
                boolean hit = box.intersectsLine(from.x, from.low, point.x, point.low)
                        || box.intersectsLine(from.x, from.high, point.x, point.high)
                        || covers(from, point, box);
                if (hit || (series.mark == MarkType.BARS && touchesBar(box, point))) {
                    return true;
                }
                last = point;
            }
        }
        return false;
    }

    /** Whether an error bar, or the piece of a band between two values, reaches into a box. */
    private static boolean covers(PlacedValue from, PlacedValue to, Rectangle2D box) {
        Path2D piece = new Path2D.Double();
        piece.moveTo(from.x, from.low);
        piece.lineTo(to.x, to.low);
        piece.lineTo(to.x, to.high);
        piece.lineTo(from.x, from.high);
        return box.intersectsLine(to.x, to.low, to.x, to.high) || piece.contains(box.getCenterX(), box.getCenterY());
    }

    private boolean touchesBar(Rectangle2D box, PlacedValue top) {
        return box.intersects(
                top.x - barWidth / 2, Math.min(baseline, top.high), barWidth, Math.abs(top.high - baseline));
    }
}
