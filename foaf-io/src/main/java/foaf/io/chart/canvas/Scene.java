package foaf.io.chart.canvas;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.function.Consumer;

/**
 * A picture that is laid out and can be painted on any surface. Lengths are in points, 72 to the inch.
 *
 * @param description what the picture shows, for screen readers and the properties of a file
 */
public record Scene(int width, int height, String description, Consumer<Graphics2D> painter) {
    public Scene {
        description = TextBlock.printable(description);
    }

    void paint(Graphics2D surface) {
        surface.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        surface.setPaint(Color.WHITE);
        surface.fillRect(0, 0, width, height);
        surface.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        painter.accept(surface);
        surface.dispose();
    }
}
