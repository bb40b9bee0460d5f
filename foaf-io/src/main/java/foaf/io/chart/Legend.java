package foaf.io.chart;

import foaf.io.chart.Series.MarkType;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** The names of a chart's series, each beside a swatch of its style. */
final class Legend {
    private static final double SIZE = 7.5;
    private static final double SWATCH_WIDTH = 15;
    private static final double GAP = 4;
    private static final double INSET = 5;
    private static final double CLEARANCE = 4;
    private static final double SPACING = 1.5;

    private final List<PlacedSeries> placedSeries;
    private final List<PlacedSeries> named;
    private final List<TextBlock> labels;
    private final int frameWidth;

    Legend(List<PlacedSeries> placedSeries, int frameWidth) {
        this.placedSeries = placedSeries;
        this.frameWidth = frameWidth;
        named = placedSeries.stream()
                .filter(placed -> !placed.series().label.isBlank())
                .toList();
        labels = named.stream()
                .map(placed -> TextBlock.wrapped(placed.series().label, SIZE, frameWidth - SWATCH_WIDTH - GAP, 3))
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
            if (right >= INSET && low >= INSET && placedSeries.stream().noneMatch(placed -> placed.touches(box))) {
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
            paintSwatch(surface, named.get(i), left, top + 0.65 * SIZE);
            labels.get(i).draw(surface, left + SWATCH_WIDTH + GAP, top, TextBlock.START, TextBlock.START);
            if (i % columns == columns - 1) {
                top += rowHeight(i + 1 - columns, columns);
            }
        }
    }

    private double columnWidth() {
        return SWATCH_WIDTH
                + GAP
                + labels.stream().mapToDouble(TextBlock::width).max().orElse(0);
    }

    private double rowHeight(int first, int columns) {
        return SPACING
                + labels.stream()
                        .skip(first)
                        .limit(columns)
                        .mapToDouble(TextBlock::height)
                        .max()
                        .orElse(0);
    }

    private static void paintSwatch(Graphics2D surface, PlacedSeries placed, double left, double y) {
        Series series = placed.series();
        double middle = left + SWATCH_WIDTH / 2;
        Rectangle2D box = new Rectangle2D.Double(left, y - 3.2, SWATCH_WIDTH, 6.4);
        if (series.range.shaded() || series.mark == MarkType.BARS) {
            surface.setPaint(placed.style().shade());
            surface.fill(box);
        }
        surface.setPaint(placed.style().colour());
        surface.setStroke(SeriesStyle.THIN);
        if (series.range.exists() && !series.range.shaded()) {
            surface.draw(new Line2D.Double(middle, y - 4, middle, y + 4));
        }
        if (series.mark == MarkType.BARS) {
            surface.draw(box);
        } else if (series.mark == MarkType.POINTS
                || (placed.runs().size() == 1 && placed.runs().get(0).size() == 1)) {
            surface.fill(AffineTransform.getTranslateInstance(middle, y)
                    .createTransformedShape(placed.style().marker(1.9)));
        } else if (series.mark != MarkType.BAND) {
            surface.setStroke(placed.style().stroke());
            surface.draw(new Line2D.Double(left, y, left + SWATCH_WIDTH, y));
        }
    }
}
