package foaf.io.chart;

import foaf.io.chart.Series.MarkType;
import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Pen;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A chart laid out around its frame, whose bottom left corner is the origin. */
final class Panel {
    static final double GAP = 3;

    private static final double PADDING = 0.04;

    private final Chart chart;
    private final AxisScale x;
    private final AxisScale y;
    private final Rectangle2D frame;

    Panel(Chart chart, int width, int height) {
        this.chart = chart;
        double[] places = chart.series.stream().flatMapToDouble(this::xValues).toArray();
        AxisScale fitted = AxisScale.fit(chart.x, places, width, PADDING);
        // The edges of bars lie between whole numbers, but their ticks should not.
        x = new AxisScale(chart.x, fitted.low(), fitted.high(), width, fitted.whole() || hasWholeBars());
        double[] heights = chart.series.stream().flatMapToDouble(this::yValues).toArray();
        y = AxisScale.fit(barsStartAtZero(heights) ? chart.y.from(0) : chart.y, heights, height, PADDING);
        frame = new Rectangle2D.Double(0, -height, width, height);
    }

    private boolean hasWholeBars() {
        return !chart.series.isEmpty()
                && chart.series.stream()
                        .allMatch(series -> series.mark == MarkType.BARS
                                && Arrays.stream(series.x).allMatch(x -> x % 1 == 0));
    }

    private DoubleStream xValues(Series series) {
        DoubleStream.Builder values = DoubleStream.builder();
        double half = series.mark == MarkType.BARS && !chart.x.logarithmic ? PlacedSeries.leastGap(series.x) / 2 : 0;
        for (int i = 0; i < series.x.length; i++) {
            double place = chart.y.place(series.y[i]);
            boolean cutOff = series.mark != MarkType.BARS && (series.y[i] < chart.y.from || series.y[i] > chart.y.to);
            if (series.mark == MarkType.VERTICAL || (!Double.isNaN(place) && !cutOff)) {
                values.add(series.x[i] - half).add(series.x[i] + half);
            }
        }
        return values.build();
    }

    private DoubleStream yValues(Series series) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < series.x.length; i++) {
            boolean cutOff = series.x[i] < chart.x.from || series.x[i] > chart.x.to;
            if (!Double.isNaN(chart.x.place(series.x[i])) && !cutOff) {
                values.add(series.y[i]).add(series.mark == MarkType.BARS ? 0 : Double.NaN);
                if (series.range.exists()) {
                    values.add(series.range.low()[i]).add(series.range.high()[i]);
                }
            }
        }
        return values.build();
    }

    private boolean barsStartAtZero(double[] heights) {
        return chart.series.stream().anyMatch(series -> series.mark == MarkType.BARS)
                && !chart.y.logarithmic
                && Double.isNaN(chart.y.from)
                && !(chart.y.to <= 0)
                && Arrays.stream(heights).noneMatch(height -> height < 0);
    }

    /** The series that have something to show. */
    private List<PlacedSeries> placeSeries() {
        List<PlacedSeries> placed = new ArrayList<>();
        List<SeriesStyle> styles = SeriesStyle.of(chart.series);
        for (int i = 0; i < styles.size(); i++) {
            placed.add(PlacedSeries.of(chart.series.get(i), styles.get(i), x, y));
        }
        placed.removeIf(PlacedSeries::isEmpty);
        return placed;
    }

    Drawing draw() {
        Drawing panel = new Drawing();
        List<PlacedSeries> placed = placeSeries();
        if (chart.cells != null) {
            drawCells(panel, chart.cells);
        } else if (placed.isEmpty()) {
            TextBlock notice = TextBlock.line("nothing to show", x.length());
            panel.text(notice, frame.getCenterX(), frame.getCenterY(), Anchor.CENTRE);
        }
        Drawing data = new Drawing();
        placed.forEach(series -> series.drawBand(data));
        placed.forEach(series -> series.drawMarks(data));
        Legend legend = new Legend(x.length());
        placed.stream()
                .filter(series -> !series.series().label.isBlank())
                .forEach(series -> legend.add(series.swatch(), series.series().label));
        Optional<Point2D> inside = legend.freePlace(panel.addClipped(data, frame), frame);

        panel.stroke(frame, Color.BLACK, Pen.THIN).add(x.drawBelow(), 0, 0).add(y.drawBeside(-1), 0, 0);
        panel.text(
                TextBlock.wrapped(chart.title, x.length(), 3), frame.getCenterX(), frame.getY() - GAP, Anchor.BOTTOM);
        return inside.map(corner -> panel.add(legend.inOneColumn(), corner.getX(), corner.getY()))
                .orElseGet(() -> panel.addBelow(legend.inRows(), GAP));
    }

    private void drawCells(Drawing panel, Chart.HeatMapCells cells) {
        double[][] values = cells.values();
        double[] all = Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
        ColourBar bar = new ColourBar(cells.colours(), all, y.length());
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
                Rectangle2D cell = new Rectangle2D.Double();
                // A cell reaches under those that are drawn after it, so that smoothing leaves no seam.
                cell.setFrameFromDiagonal(x.at(i - 0.5), -y.at(j - 0.5), x.at(i + 0.5) + 0.3, -y.at(j + 0.5) - 0.3);
                panel.fill(cell, bar.colour(values[i][j]));
            }
        }
        panel.add(bar.draw(), x.length() + 2 * GAP, 0);
    }
}
