package foaf.io.chart;

import foaf.io.chart.Ticks.Tick;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** The colours of a heat map or a continuous trait, and the bar that explains them. */
final class ColourBar {
    /** Evenly spaced colours of viridis (van der Walt and Smith, CC0), whose lightness rises steadily. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private static final Color MISSING = new Color(0xD0D0D0);
    private static final double GAP = 7;
    private static final double WIDTH = 9;

    private final AxisScale scale;
    private final List<Tick> ticks;
    private final TextBlock label;

    ColourBar(Chart.HeatMapCells cells, int height) {
        this(
                cells.colours(),
                Arrays.stream(cells.values()).flatMapToDouble(Arrays::stream).toArray(),
                height);
    }

    ColourBar(Axis axis, double[] values, int height) {
        scale = AxisScale.fit(axis, values, height, 0);
        ticks = scale.verticalTicks();
        label = Panel.axisLabel(scale);
    }

    Color colour(double value) {
        double place = scale.axis().place(value);
        return Double.isNaN(place) ? MISSING : blend(VIRIDIS, scale.at(place) / scale.length());
    }

    /** The colour at a share of the way along evenly spaced ones. */
    static Color blend(int[] colours, double share) {
        double at = Math.max(0, Math.min(1, share)) * (colours.length - 1);
        int below = Math.min((int) at, colours.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (colours[below] >> shift) & 0xFF;
            int to = (colours[below + 1] >> shift) & 0xFF;
            colour |= (int) Math.round(from + (at - below) * (to - from)) << shift;
        }
        return new Color(colour);
    }

    double width() {
        return GAP + WIDTH + Panel.depth(ticks) + label.height();
    }

    void paint(Graphics2D surface, double frameRight) {
        double left = frameRight + GAP;
        int height = scale.length();
        for (int top = 0; top < height; top++) {
            surface.setPaint(blend(VIRIDIS, 1 - (top + 0.5) / height));
            surface.fill(new Rectangle2D.Double(left, top, WIDTH, Math.min(2, height - top)));
        }
        surface.setPaint(Color.BLACK);
        surface.setStroke(SeriesStyle.THIN);
        surface.draw(new Rectangle2D.Double(left, 0, WIDTH, height));
        for (Tick tick : ticks) {
            double y = height - scale.at(tick.place());
            double length = tick.label().isEmpty() ? PlotFrame.TICK / 2 : PlotFrame.TICK;
            surface.draw(new Line2D.Double(left + WIDTH, y, left + WIDTH + length, y));
            AxisScale.label(tick)
                    .draw(surface, left + WIDTH + Panel.LABEL_OFFSET, y, TextBlock.START, TextBlock.MIDDLE);
        }
        label.drawUpwards(surface, frameRight + width(), height / 2.0, TextBlock.MIDDLE, TextBlock.END);
    }
}
