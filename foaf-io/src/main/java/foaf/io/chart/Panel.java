package foaf.io.chart;

import foaf.io.chart.Series.MarkType;
import foaf.io.chart.Ticks.Tick;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A chart laid out around its frame, whose top left corner is the origin. */
final class Panel {
    static final double LABEL_OFFSET = PlotFrame.TICK + 2;

    private static final double SIZE = 8.5;
    private static final double GAP = 3;
    private static final double PADDING = 0.04;

    private final Chart chart;
    private final AxisScale x;
    private final AxisScale y;
    private final boolean rotatedLabels;
    private final List<Tick> xTicks;
    private final List<Tick> yTicks;
    private final TextBlock letter;
    private final TextBlock title;
    private final List<PlacedSeries> placedSeries = new ArrayList<>();
    private final Legend legend;
    private final Optional<Point2D> legendInside;
    private final @Nullable ColourBar colourBar;

    Panel(Chart chart, String letter, int width, int height) {
        this.chart = chart;
        x = AxisScale.fit(
                chart.x, chart.series.stream().flatMapToDouble(this::xValues).toArray(), width, PADDING);
        double[] heights = chart.series.stream().flatMapToDouble(this::yValues).toArray();
        y = AxisScale.fit(barsStartAtZero(heights) ? chart.y.from(0) : chart.y, heights, height, PADDING);
        rotatedLabels = !chart.x.categories.isEmpty() && x.needsRotatedLabels();
        xTicks = rotatedLabels ? x.verticalTicks() : x.horizontalTicks();
        yTicks = y.verticalTicks();
        this.letter = TextBlock.line(letter, 10.5, width);
        title = TextBlock.wrapped(chart.title, SIZE, width, 3);
        Set<Integer> taken = chart.series.stream().map(series -> series.colour).collect(Collectors.toSet());
        int free = 0;
        for (Series series : chart.series) {
            while (taken.contains(free)) {
                free++;
            }
            int colour = series.colour == Series.NEXT_COLOUR ? free++ : series.colour;
            PlacedSeries placed = PlacedSeries.of(series, new SeriesStyle(colour, series.dash), x, y);
            if (!placed.isEmpty()) {
                placedSeries.add(placed);
            }
        }
        legend = new Legend(placedSeries, width);
        legendInside = chart.cells == null ? legend.freePlace(height) : Optional.empty();
        colourBar = chart.cells == null ? null : new ColourBar(chart.cells, height);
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

    static TextBlock axisLabel(AxisScale scale) {
        return TextBlock.wrapped(scale.axis().label, SIZE, scale.length(), 2);
    }

    /** How far the labels of ticks reach from their axis when they are stacked. */
    static double depth(List<Tick> ticks) {
        return LABEL_OFFSET
                + ticks.stream()
                        .mapToDouble(tick -> AxisScale.label(tick).width())
                        .max()
                        .orElse(0)
                + GAP;
    }

    double left() {
        return Math.max(depth(yTicks) + axisLabel(y).height(), overhang(-1));
    }

    double right() {
        return Math.max(colourBar == null ? 1 : colourBar.width(), overhang(1));
    }

    double top() {
        return Math.max(title.height(), letter.height()) + GAP + 1;
    }

    double bottom() {
        double legendHeight = legendInside.isPresent() ? 0 : GAP + legend.height(legend.columnsBelow());
        return belowTicks() + axisLabel(x).height() + legendHeight;
    }

    private double belowTicks() {
        return rotatedLabels ? depth(xTicks) : LABEL_OFFSET + AxisScale.FONT_SIZE + GAP;
    }

    /** How far the labels below the frame stick out past its left (-1) or right (1) side. */
    private double overhang(int side) {
        double half = x.length() / 2.0;
        return xTicks.stream()
                .mapToDouble(tick -> side * (x.at(tick.place()) - half)
                        + (rotatedLabels
                                        ? AxisScale.FONT_SIZE
                                        : AxisScale.label(tick).width())
                                / 2
                        - half)
                .max()
                .orElse(0);
    }

    void paint(Graphics2D surface) {
        int width = x.length();
        int height = y.length();
        PlotFrame frame = new PlotFrame(x, xTicks, y, yTicks);
        frame.add(placedSeries);
        if (chart.cells != null && colourBar != null) {
            double[][] values = chart.cells.values();
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < values[i].length; j++) {
                    frame.fill(
                            x.at(i - 0.5), y.at(j - 0.5), x.at(i + 0.5), y.at(j + 0.5), colourBar.colour(values[i][j]));
                }
            }
            colourBar.paint(surface, width);
        } else if (placedSeries.isEmpty()) {
            TextBlock.line("nothing to show", SIZE, width)
                    .draw(surface, width / 2.0, height / 2.0, TextBlock.MIDDLE, TextBlock.MIDDLE);
        }
        frame.paint(surface);
        paintLabels(surface, width, height);
        Point2D below =
                new Point2D.Double(0, height + belowTicks() + axisLabel(x).height() + GAP);
        legend.paint(surface, legendInside.orElse(below), legendInside.isPresent() ? 1 : legend.columnsBelow());
    }

    private void paintLabels(Graphics2D surface, int width, int height) {
        for (Tick tick : xTicks) {
            if (rotatedLabels) {
                AxisScale.label(tick)
                        .drawUpwards(
                                surface, x.at(tick.place()), height + LABEL_OFFSET, TextBlock.END, TextBlock.MIDDLE);
            } else {
                AxisScale.label(tick)
                        .draw(
                                surface,
                                x.at(tick.place()),
                                height + PlotFrame.TICK + 1,
                                TextBlock.MIDDLE,
                                TextBlock.START);
            }
        }
        for (Tick tick : yTicks) {
            AxisScale.label(tick)
                    .draw(surface, -LABEL_OFFSET, height - y.at(tick.place()), TextBlock.END, TextBlock.MIDDLE);
        }
        axisLabel(x).draw(surface, width / 2.0, height + belowTicks(), TextBlock.MIDDLE, TextBlock.START);
        axisLabel(y).drawUpwards(surface, -depth(yTicks), height / 2.0, TextBlock.MIDDLE, TextBlock.END);
        title.draw(surface, width / 2.0, -GAP, TextBlock.MIDDLE, TextBlock.END);
        if (!letter.lines().isEmpty()) {
            // An outline makes the letter bold without a second font.
            Shape bold = letter.outline(-left(), -GAP, TextBlock.START, TextBlock.END);
            surface.setStroke(SeriesStyle.THIN);
            surface.fill(bold);
            surface.draw(bold);
        }
    }
}
