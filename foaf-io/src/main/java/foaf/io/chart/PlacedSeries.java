package foaf.io.chart;

import foaf.io.chart.Series.MarkType;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Pen;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A series as it lies in a frame whose bottom left corner is the origin. Heights in the frame are negative.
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
    record PlacedValue(double x, double low, double high) {}

    /** Nearer than this, two values cannot be told apart in print, and only make the file larger. */
    private static final double RESOLUTION = 0.25;

    /** Dashing a line that runs far outside the frame takes time and memory for nothing. */
    private static final double CLIP_DISTANCE = 2e4;

    private static final double BELOW_THE_FRAME = 10;
    private static final int MANY_POINTS = 60;
    private static final double HALF_CAP = 1.25;

    static PlacedSeries of(Series series, SeriesStyle style, AxisScale x, AxisScale y) {
        List<List<PlacedValue>> runs = runs(series.x, series.y, series.y, false, x, y);
        if (series.mark == MarkType.VERTICAL && !Double.isNaN(at(x, series.x[0]))) {
            double at = at(x, series.x[0]);
            runs = List.of(List.of(new PlacedValue(at, 0, 0), new PlacedValue(at, -y.length(), -y.length())));
        } else if (series.mark == MarkType.BAND) {
            runs = List.of();
        }
        List<List<PlacedValue>> rangeRuns =
                series.range.exists() ? runs(series.x, series.range.low(), series.range.high(), true, x, y) : List.of();
        double gap = leastGap(Arrays.stream(series.x).map(value -> at(x, value)).toArray());
        double baseline = y.axis().logarithmic ? 0 : -at(y, 0);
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
            double low = range && y.axis().logarithmic && lows[i] <= 0 ? BELOW_THE_FRAME : -at(y, lows[i]);
            PlacedValue point = new PlacedValue(at(x, xs[i]), low, -at(y, highs[i]));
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

    void drawBand(Drawing drawing) {
        for (List<PlacedValue> run : rangeRuns) {
            if (isBand(run)) {
                Path2D outline = line(run);
                for (int i = run.size() - 1; i >= 0; i--) {
                    outline.lineTo(run.get(i).x, run.get(i).low);
                }
                drawing.fill(outline, style.shade());
            }
        }
    }

    /** A band over one value has no area, so it is shown as an error bar. */
    private boolean isBand(List<PlacedValue> rangeRun) {
        return series.range.shaded() && rangeRun.size() > 1;
    }

    /** Draws all but the band. */
    void drawMarks(Drawing drawing) {
        double radius = runs.stream().mapToInt(List::size).sum() > MANY_POINTS ? 1.35 : 1.9;
        for (List<PlacedValue> run : runs) {
            if (series.mark == MarkType.BARS) {
                run.forEach(top -> drawBar(drawing, top));
            } else if (series.mark == MarkType.POINTS || run.size() == 1) {
                run.forEach(point -> drawing.fill(style.marker(point.x, point.high, radius), style.colour()));
            } else {
                drawing.stroke(line(run), style.colour(), style.pen());
            }
        }
        rangeRuns.stream()
                .filter(run -> !isBand(run))
                .flatMap(List::stream)
                .forEach(range -> drawing.stroke(errorBar(range), style.colour(), Pen.THIN));
    }

    private void drawBar(Drawing drawing, PlacedValue top) {
        Rectangle2D bar = new Rectangle2D.Double();
        bar.setFrameFromDiagonal(top.x - barWidth / 2, baseline, top.x + barWidth / 2, top.high);
        drawing.fill(bar, style.shade()).stroke(bar, style.colour(), Pen.THIN);
    }

    private static Path2D line(List<PlacedValue> run) {
        Path2D line = new Path2D.Double();
        line.moveTo(run.get(0).x, run.get(0).high);
        run.stream().skip(1).forEach(point -> line.lineTo(point.x, point.high));
        return line;
    }

    private static Path2D errorBar(PlacedValue range) {
        Path2D bar = new Path2D.Double();
        bar.moveTo(range.x, range.low);
        bar.lineTo(range.x, range.high);
        for (double end : new double[] {range.low, range.high}) {
            bar.moveTo(range.x - HALF_CAP, end);
            bar.lineTo(range.x + HALF_CAP, end);
        }
        return bar;
    }

    /** A sample for the legend, around the origin: a short stretch of the series, or one value of it. */
    Drawing swatch() {
        double half = Legend.SWATCH_WIDTH / 2;
        double height = series.mark == MarkType.BARS ? -3.2 : 0;
        boolean joined = series.mark != MarkType.POINTS
                && series.mark != MarkType.BARS
                && runs.stream().anyMatch(run -> run.size() > 1);
        List<PlacedValue> values = joined
                ? List.of(new PlacedValue(-half, 0, 0), new PlacedValue(half, 0, 0))
                : List.of(new PlacedValue(0, height, height));
        List<PlacedValue> ranges = rangeRuns.stream().anyMatch(this::isBand)
                ? List.of(new PlacedValue(-half, 3.2, -3.2), new PlacedValue(half, 3.2, -3.2))
                : List.of(new PlacedValue(0, 4, -4));
        PlacedSeries sample = new PlacedSeries(
                series,
                style,
                runs.isEmpty() ? runs : List.of(values),
                rangeRuns.isEmpty() ? rangeRuns : List.of(ranges),
                2 * half,
                -height);
        Drawing swatch = new Drawing();
        sample.drawBand(swatch);
        sample.drawMarks(swatch);
        return swatch;
    }
}
