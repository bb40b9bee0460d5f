package foaf.io.chart;

import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Pen;
import java.awt.Color;
import java.awt.geom.Rectangle2D;

/** The colours of a heat map or a continuous trait, and the bar that explains them. */
final class ColourBar {
    /** Evenly spaced colours of viridis (van der Walt and Smith, CC0), whose lightness rises steadily. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private static final Color MISSING = new Color(0xD0D0D0);
    private static final double WIDTH = 9;

    private final AxisScale scale;

    ColourBar(Axis axis, double[] values, int height) {
        scale = AxisScale.fit(axis, values, height, 0);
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

    Drawing draw() {
        Drawing drawing = new Drawing();
        int height = scale.length();
        for (int top = 0; top < height; top++) {
            // Each strip reaches under the next, so that smoothing leaves no seam.
            Rectangle2D strip = new Rectangle2D.Double(0, top - height, WIDTH, Math.min(2, height - top));
            drawing.fill(strip, blend(VIRIDIS, 1 - (top + 0.5) / height));
        }
        return drawing.stroke(new Rectangle2D.Double(0, -height, WIDTH, height), Color.BLACK, Pen.THIN)
                .add(scale.drawBeside(1), WIDTH, 0);
    }
}
