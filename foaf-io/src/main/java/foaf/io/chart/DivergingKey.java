package foaf.io.chart;

import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Pen;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The colours and frames of the cells of a {@link HeatTable}, and the key that explains them. */
record DivergingKey(HeatTable.Key key) {
    /** Blue and orange stay apart under each common colour blindness. Their lightness falls alike from the middle. */
    private static final int[] BELOW = {0xF4F4F4, 0xD3E5F2, 0xA3C9E4, 0x68A6D1, 0x2B76B0, 0x0B4678};

    private static final int[] ABOVE = {0xF4F4F4, 0xFBDFC2, 0xF6B87F, 0xE68A3E, 0xB5560F, 0x763000};

    private static final double SWATCH_WIDTH = 28;
    private static final double SWATCH_HEIGHT = 10;
    private static final double GAP = 4;
    /** The share of the way to the darkest colour past which white text has more contrast than black. */
    private static final double DARK = 0.75;

    /** The width of the colours where there is room. */
    double barWidth() {
        return SWATCH_WIDTH * Math.max(9, key.labels().size() + 1);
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

    Color fill(HeatTable.Cell cell) {
        return Double.isNaN(cell.value()) ? Color.WHITE : colour(step(cell.value()));
    }

    Color ink(HeatTable.Cell cell) {
        return darkness(step(cell.value())) > DARK ? Color.WHITE : Color.BLACK;
    }

    void drawCell(Drawing drawing, HeatTable.Cell cell, TextBlock text, Rectangle2D box) {
        if (!Double.isNaN(cell.value())) {
            drawing.fill(box, fill(cell));
        }
        if (cell.framed()) {
            drawFrame(drawing, box);
        }
        drawing.text(text.coloured(ink(cell)), box.getCenterX(), box.getCenterY(), Anchor.CENTRE);
    }

    /** A black line with a white one inside it, which shows on a dark cell too. */
    private static Drawing drawFrame(Drawing drawing, Rectangle2D box) {
        return drawing.stroke(inset(box, 0.9), Color.WHITE, Pen.THIN).stroke(inset(box, 0.3), Color.BLACK, Pen.THIN);
    }

    private static Rectangle2D inset(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() + by, box.getY() + by, box.getWidth() - 2 * by, box.getHeight() - 2 * by);
    }

    /** The colours, with the meaning of a frame beside them if this width allows, and else below. */
    Drawing draw(double width) {
        Drawing drawing = bar(Math.min(width, barWidth()));
        if (key.framed().isBlank()) {
            return drawing;
        }
        Drawing framed = drawFrame(new Drawing(), new Rectangle2D.Double(0, 0, SWATCH_WIDTH, SWATCH_HEIGHT));
        double beside = width - barWidth() - 4 * GAP;
        boolean below = beside < 5 * SWATCH_WIDTH;
        TextBlock words = TextBlock.wrapped(key.framed(), (below ? width : beside) - SWATCH_WIDTH - GAP, 3);
        framed.text(words, SWATCH_WIDTH + GAP, 0, Anchor.TOP_LEFT);
        return below ? drawing.addBelow(framed, GAP) : drawing.add(framed, width - beside, 0);
    }

    private Drawing bar(double width) {
        Drawing bar = new Drawing()
                .text(TextBlock.wrapped(key.below(), width / 2 - GAP, 2), 0, -1, Anchor.BOTTOM_LEFT)
                .text(TextBlock.wrapped(key.above(), width / 2 - GAP, 2), width, -1, Anchor.BOTTOM_RIGHT);
        int steps = key.limits().size();
        double swatch = width / (2 * steps + 1);
        for (int step = -steps; step <= steps; step++) {
            bar.fill(new Rectangle2D.Double((step + steps) * swatch, 0, swatch, SWATCH_HEIGHT), colour(step));
        }
        List<TextBlock> labels = key.labels().stream()
                .map(label -> TextBlock.line(label, 2 * swatch))
                .toList();
        // Labels that would touch take turns on two lines.
        int lines = labels.stream().allMatch(label -> label.width() + 2 < swatch) ? 1 : 2;
        for (int i = 0; i < labels.size(); i++) {
            bar.text(
                    labels.get(i), (i + 1) * swatch, SWATCH_HEIGHT + 1 + i % lines * TextBlock.LINE_HEIGHT, Anchor.TOP);
        }
        return bar;
    }
}
