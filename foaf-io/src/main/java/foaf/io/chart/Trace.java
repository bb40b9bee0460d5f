package foaf.io.chart;

import foaf.io.chart.Series.Mark;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A series as it lies in a frame, in points from the bottom left corner.
 *
 * @param runs the stretches of values that have a place, between which a line is broken
 * @param spans the same for the band or the error bars
 * @param barWidth the least gap between two values of x
 * @param ground the height at which bars stand
 */
record Trace(Series series, Pen pen, List<List<Spot>> runs, List<List<Spot>> spans, double barWidth, double ground) {
    /** A value, or the two ends of a range. */
    record Spot(double x, double low, double high) {}

    /** Nearer than this, two values cannot be told apart in print, and only make the file larger. */
    private static final double GRAIN = 0.25;

    /** Dashing a line that runs far outside the frame takes time and memory for nothing. */
    private static final double FAR = 2e4;

    private static final double BELOW_THE_FRAME = -10;
    private static final int MANY_POINTS = 60;

    static Trace of(Series series, Pen pen, Scale x, Scale y) {
        List<List<Spot>> runs = runs(series.x, series.y, series.y, false, x, y);
        if (series.mark == Mark.VERTICAL && !Double.isNaN(at(x, series.x[0]))) {
            double at = at(x, series.x[0]);
            runs = List.of(List.of(new Spot(at, 0, 0), new Spot(at, y.length(), y.length())));
        } else if (series.mark == Mark.BAND) {
            runs = List.of();
        }
        List<List<Spot>> spans = series.spread.exists()
                ? runs(series.x, series.spread.low(), series.spread.high(), true, x, y)
                : List.of();
        double gap = leastGap(Arrays.stream(series.x).map(value -> at(x, value)).toArray());
        double ground = y.axis().logarithmic ? 0 : at(y, 0);
        return new Trace(series, pen, runs, spans, gap > 0 ? gap : x.length() / 8.0, ground);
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

    private static List<List<Spot>> runs(double[] xs, double[] lows, double[] highs, boolean range, Scale x, Scale y) {
        List<List<Spot>> runs = new ArrayList<>();
        List<Spot> run = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            double low = range && y.axis().logarithmic && lows[i] <= 0 ? BELOW_THE_FRAME : at(y, lows[i]);
            Spot spot = new Spot(at(x, xs[i]), low, at(y, highs[i]));
            if (Double.isNaN(spot.x + spot.low + spot.high)) {
                run = run.isEmpty() ? run : new ArrayList<>();
            } else if (run.isEmpty()) {
                run.add(spot);
                runs.add(run);
            } else if (apart(run.get(run.size() - 1), spot)) {
                run.add(spot);
            }
        }
        return runs;
    }

    private static boolean apart(Spot one, Spot other) {
        return Math.abs(one.x - other.x) + Math.abs(one.low - other.low) + Math.abs(one.high - other.high) > GRAIN;
    }

    private static double at(Scale scale, double value) {
        return Math.max(-FAR, Math.min(FAR, scale.at(scale.axis().place(value))));
    }

    boolean isEmpty() {
        return runs.isEmpty() && spans.isEmpty();
    }

    double markerRadius() {
        return runs.stream().mapToInt(List::size).sum() > MANY_POINTS ? 1.35 : 1.9;
    }

    /** Whether anything is drawn inside a box. */
    boolean touches(Rectangle2D box) {
        boolean joined = series.mark != Mark.POINTS && series.mark != Mark.BARS;
        return touches(box, runs, joined) || touches(box, spans, series.spread.shaded());
    }

    private boolean touches(Rectangle2D box, List<List<Spot>> stretches, boolean joined) {
        for (List<Spot> stretch : stretches) {
            Spot last = stretch.get(0);
            for (Spot spot : stretch) {
                Spot from = joined ? last : spot;
                boolean hit = box.intersectsLine(from.x, from.low, spot.x, spot.low)
                        || box.intersectsLine(from.x, from.high, spot.x, spot.high)
                        || covers(from, spot, box);
                if (hit || (series.mark == Mark.BARS && touchesBar(box, spot))) {
                    return true;
                }
                last = spot;
            }
        }
        return false;
    }

    /** Whether an error bar, or the piece of a band between two spots, reaches into a box. */
    private static boolean covers(Spot from, Spot to, Rectangle2D box) {
        Path2D piece = new Path2D.Double();
        piece.moveTo(from.x, from.low);
        piece.lineTo(to.x, to.low);
        piece.lineTo(to.x, to.high);
        piece.lineTo(from.x, from.high);
        return box.intersectsLine(to.x, to.low, to.x, to.high) || piece.contains(box.getCenterX(), box.getCenterY());
    }

    private boolean touchesBar(Rectangle2D box, Spot top) {
        return box.intersects(top.x - barWidth / 2, Math.min(ground, top.high), barWidth, Math.abs(top.high - ground));
    }
}
