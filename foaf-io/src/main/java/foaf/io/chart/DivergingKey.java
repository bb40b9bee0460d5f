package foaf.io.chart;

import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The colours and frames of the cells of a {@link HeatTable}, and the key that explains them. */
final class DivergingKey {
    static final double SIZE = 7;

    /** Blue and orange stay apart under each common colour blindness. Their lightness falls alike from the middle. */
    private static final int[] BELOW = {0xF4F4F4, 0xD3E5F2, 0xA3C9E4, 0x68A6D1, 0x2B76B0, 0x0B4678};

    private static final int[] ABOVE = {0xF4F4F4, 0xFBDFC2, 0xF6B87F, 0xE68A3E, 0xB5560F, 0x763000};

    private static final double SWATCH_WIDTH = 24;
    private static final double SWATCH_HEIGHT = 9;
    private static final double GAP = 4;
    private static final double LONGEST_WORDS = 140;
    private static final int NOTE_LINES = 6;
    /** The share of the way to the darkest colour past which white text has more contrast than black. */
    private static final double DARK = 0.75;

    private final HeatTable.Key key;
    private final TextBlock below;
    private final TextBlock above;
    private final TextBlock framed;
    private final TextBlock note;

    /** A key whose note is wrapped to this width, or to that of the colours if they are wider. */
    DivergingKey(HeatTable.Key key, double tableWidth) {
        this.key = key;
        below = TextBlock.line(key.below(), SIZE, Math.max(LONGEST_WORDS, barWidth()) / 2);
        above = TextBlock.line(key.above(), SIZE, Math.max(LONGEST_WORDS, barWidth()) / 2);
        framed = TextBlock.wrapped(key.framed(), SIZE, LONGEST_WORDS, 2);
        note = TextBlock.wrapped(key.note(), SIZE, Math.max(tableWidth, width()), NOTE_LINES);
    }

    private double barWidth() {
        return SWATCH_WIDTH * (key.labels().size() + 1);
    }

    private double frameLeft() {
        return Math.max(barWidth(), below.width() + GAP + above.width()) + 4 * GAP;
    }

    double width() {
        return frameLeft() + SWATCH_WIDTH + GAP + framed.width();
    }

    private double barTop() {
        return Math.max(below.height(), above.height()) + 1;
    }

    private double noteTop() {
        return barTop() + SWATCH_HEIGHT + 2 * SIZE;
    }

    double height() {
        return noteTop() + note.height();
    }

    /** How many limits a value has reached, with its sign. */
    private int step(double value) {
        long reached =
                key.limits().stream().filter(limit -> Math.abs(value) >= limit).count();
        return (int) (value < 0 ? -reached : reached);
    }

    private double darkness(int step) {
        return (double) Math.abs(step) / key.limits().size();
    }

    private Color colour(int step) {
        return ColourBar.blend(step < 0 ? BELOW : ABOVE, darkness(step));
    }

    void paintCell(Graphics2D surface, HeatTable.Cell cell, TextBlock text, Rectangle2D box) {
        int step = step(cell.value());
        if (!Double.isNaN(cell.value())) {
            surface.setPaint(colour(step));
            surface.fill(box);
        }
        if (cell.framed()) {
            paintFrame(surface, box);
        }
        if (!text.lines().isEmpty()) {
            surface.setPaint(darkness(step) > DARK ? Color.WHITE : Color.BLACK);
            surface.fill(text.outline(box.getCenterX(), box.getCenterY(), TextBlock.MIDDLE, TextBlock.MIDDLE));
        }
    }

    /** A black line with a white one inside it, which shows on a dark cell too. */
    private static void paintFrame(Graphics2D surface, Rectangle2D box) {
        surface.setStroke(SeriesStyle.THIN);
        surface.setPaint(Color.WHITE);
        surface.draw(inset(box, 0.9));
        surface.setPaint(Color.BLACK);
        surface.draw(inset(box, 0.3));
    }

    private static Rectangle2D inset(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() + by, box.getY() + by, box.getWidth() - 2 * by, box.getHeight() - 2 * by);
    }

    void paint(Graphics2D surface, double left, double top) {
        double y = top + barTop();
        int steps = key.limits().size();
        for (int step = -steps; step <= steps; step++) {
            surface.setPaint(colour(step));
            surface.fill(new Rectangle2D.Double(left + (step + steps) * SWATCH_WIDTH, y, SWATCH_WIDTH, SWATCH_HEIGHT));
        }
        List<String> labels = key.labels();
        for (int i = 0; i < labels.size(); i++) {
            TextBlock.line(labels.get(i), SIZE, SWATCH_WIDTH)
                    .draw(
                            surface,
                            left + (i + 1) * SWATCH_WIDTH,
                            y + SWATCH_HEIGHT + 1,
                            TextBlock.MIDDLE,
                            TextBlock.START);
        }
        below.draw(surface, left, top, TextBlock.START, TextBlock.START);
        above.draw(surface, left + frameLeft() - 4 * GAP, top, TextBlock.END, TextBlock.START);
        if (!framed.lines().isEmpty()) {
            Rectangle2D box = new Rectangle2D.Double(left + frameLeft(), y, SWATCH_WIDTH, SWATCH_HEIGHT);
            paintFrame(surface, box);
            framed.draw(surface, box.getMaxX() + GAP, box.getCenterY(), TextBlock.START, TextBlock.MIDDLE);
        }
        note.draw(surface, left, top + noteTop(), TextBlock.START, TextBlock.START);
    }
}
