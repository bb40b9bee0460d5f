package foaf.io.chart;

import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.TextBlock;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Names, each beside a swatch of the style that it stands for. */
final class Legend {
    static final double SWATCH_WIDTH = 14;

    private static final double GAP = 3;
    private static final double INSET = 5;
    private static final double CLEARANCE = 3;
    private static final double SPACING = 1;

    /** The places to try in a frame, best first, as fractions of the free space across and down. */
    private static final double[][] PLACES = {{1, 0}, {0, 0}, {0, 1}, {1, 1}, {1, 0.5}, {0, 0.5}, {0.5, 1}, {0.5, 0}};

    private final List<Drawing> entries = new ArrayList<>();
    private final double width;

    /** A legend with no entries yet, which is to be no wider than this. */
    Legend(double width) {
        this.width = width;
    }

    /** Adds an entry, whose swatch is drawn around the origin. */
    void add(Drawing swatch, String label) {
        entries.add(new Drawing()
                .add(swatch, SWATCH_WIDTH / 2, TextBlock.LINE_HEIGHT / 2)
                .text(TextBlock.wrapped(label, width - SWATCH_WIDTH - GAP, 4), SWATCH_WIDTH + GAP, 0, Anchor.TOP_LEFT));
    }

    Drawing inOneColumn() {
        Drawing column = new Drawing();
        entries.forEach(entry -> column.addBelow(entry, SPACING));
        return column;
    }

    Drawing inRows() {
        double pitch = inOneColumn().bounds().getWidth() + 3 * GAP;
        int columns = Math.max(1, (int) ((width + 3 * GAP) / pitch));
        Drawing rows = new Drawing();
        double top = 0;
        for (int i = 0; i < entries.size(); i++) {
            top = i % columns == 0 ? rows.bounds().getMaxY() + SPACING : top;
            rows.add(entries.get(i), i % columns * pitch, top);
        }
        return rows;
    }

    /** Where the top left corner of one column can go inside a frame and hide none of the data. */
    Optional<Point2D> freePlace(Drawing data, Rectangle2D frame) {
        Rectangle2D size = inOneColumn().bounds();
        double across = frame.getWidth() - 2 * INSET - size.getWidth();
        double down = frame.getHeight() - 2 * INSET - size.getHeight();
        for (double[] place : PLACES) {
            double x = frame.getX() + INSET + place[0] * across;
            double y = frame.getY() + INSET + place[1] * down;
            Rectangle2D box = new Rectangle2D.Double(
                    x - CLEARANCE, y - CLEARANCE, size.getWidth() + 2 * CLEARANCE, size.getHeight() + 2 * CLEARANCE);
            if (across >= 0 && down >= 0 && !data.touches(box)) {
                return Optional.of(new Point2D.Double(x, y));
            }
        }
        return Optional.empty();
    }
}
