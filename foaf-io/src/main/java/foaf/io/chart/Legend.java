package foaf.io.chart;

import foaf.io.chart.Series.Mark;
import foaf.io.chart.canvas.Text;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** The names of the traces of a chart, each beside a sample. */
final class Legend {
    private static final double SIZE = 7.5;
    private static final double SAMPLE = 15;
    private static final double GAP = 4;
    private static final double INSET = 5;
    private static final double CLEARANCE = 4;
    private static final double SPACING = 1.5;

    private final List<Trace> traces;
    private final List<Trace> named;
    private final List<Text> labels;
    private final int frameWidth;

    Legend(List<Trace> traces, int frameWidth) {
        this.traces = traces;
        this.frameWidth = frameWidth;
        named = traces.stream().filter(trace -> !trace.series().label.isBlank()).toList();
        labels = named.stream()
                .map(trace -> Text.wrapped(trace.series().label, SIZE, frameWidth - SAMPLE - GAP, 3))
                .toList();
    }

    /** Where the top left corner of one column of entries can go inside the frame and hide nothing. */
    Optional<Point2D> freePlace(int frameHeight) {
        double width = columnWidth();
        double height = height(1);
        double right = frameWidth - INSET - width;
        double low = frameHeight - INSET - height;
        double[][] places = {
            {right, INSET},
            {INSET, INSET},
            {INSET, low},
            {right, low},
            {right, (low + INSET) / 2},
            {INSET, (low + INSET) / 2},
            {(right + INSET) / 2, low},
            {(right + INSET) / 2, INSET}
        };
        for (double[] place : places) {
            Rectangle2D box = new Rectangle2D.Double(
                    place[0] - CLEARANCE,
                    frameHeight - place[1] - height - CLEARANCE,
                    width + 2 * CLEARANCE,
                    height + 2 * CLEARANCE);
            if (right >= INSET && low >= INSET && traces.stream().noneMatch(trace -> trace.touches(box))) {
                return Optional.of(new Point2D.Double(place[0], place[1]));
            }
        }
        return Optional.empty();
    }

    /** How many columns of entries fit below the frame. */
    int columnsBelow() {
        return Math.max(1, (int) ((frameWidth + 2 * GAP) / (columnWidth() + 2 * GAP)));
    }

    double height(int columns) {
        double height = 0;
        for (int first = 0; first < labels.size(); first += columns) {
            height += rowHeight(first, columns);
        }
        return height;
    }

    void paint(Graphics2D surface, Point2D corner, int columns) {
        double top = corner.getY();
        for (int i = 0; i < named.size(); i++) {
            double left = corner.getX() + i % columns * (columnWidth() + 2 * GAP);
            paintSample(surface, named.get(i), left, top + 0.65 * SIZE);
            labels.get(i).draw(surface, left + SAMPLE + GAP, top, Text.START, Text.START);
            if (i % columns == columns - 1) {
                top += rowHeight(i + 1 - columns, columns);
            }
        }
    }

    private double columnWidth() {
        return SAMPLE + GAP + labels.stream().mapToDouble(Text::width).max().orElse(0);
    }

    private double rowHeight(int first, int columns) {
        return SPACING
                + labels.stream()
                        .skip(first)
                        .limit(columns)
                        .mapToDouble(Text::height)
                        .max()
                        .orElse(0);
    }

    private static void paintSample(Graphics2D surface, Trace trace, double left, double y) {
        Series series = trace.series();
        double middle = left + SAMPLE / 2;
        Rectangle2D box = new Rectangle2D.Double(left, y - 3.2, SAMPLE, 6.4);
        if (series.spread.shaded() || series.mark == Mark.BARS) {
            surface.setPaint(trace.pen().shade());
            surface.fill(box);
        }
        surface.setPaint(trace.pen().colour());
        surface.setStroke(Pen.THIN);
        if (series.spread.exists() && !series.spread.shaded()) {
            surface.draw(new Line2D.Double(middle, y - 4, middle, y + 4));
        }
        if (series.mark == Mark.BARS) {
            surface.draw(box);
        } else if (series.mark == Mark.POINTS
                || (trace.runs().size() == 1 && trace.runs().get(0).size() == 1)) {
            surface.fill(AffineTransform.getTranslateInstance(middle, y)
                    .createTransformedShape(trace.pen().marker(1.9)));
        } else if (series.mark != Mark.BAND) {
            surface.setStroke(trace.pen().stroke());
            surface.draw(new Line2D.Double(left, y, left + SAMPLE, y));
        }
    }
}
