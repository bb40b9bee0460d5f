package foaf.io.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;

/** The look of a vertex. Shape 0 is a disc, and the others are the markers of a {@link SeriesStyle}. */
record VertexStyle(Color fill, Color outline, int shape) {
    static final VertexStyle PLAIN = ofGroup(0);
    static final VertexStyle OTHER = new VertexStyle(new Color(0xB4B4B4), Color.WHITE, 0);
    static final VertexStyle MISSING = new VertexStyle(Color.WHITE, new Color(0x505050), 0);

    /** Colour-blind readers tell only so many colours apart, so the shape changes when they run out. */
    static VertexStyle ofGroup(int group) {
        return new VertexStyle(
                new SeriesStyle(group, Series.Dash.SOLID).colour(), Color.WHITE, group / SeriesStyle.COLOURS);
    }

    /** Paints in place of a disc, with the stroke that is set. */
    void paint(Graphics2D surface, Ellipse2D disc) {
        Shape mark = shape == 0
                ? disc
                : AffineTransform.getTranslateInstance(disc.getCenterX(), disc.getCenterY())
                        .createTransformedShape(new SeriesStyle(shape, Series.Dash.SOLID).marker(disc.getWidth() / 2));
        surface.setPaint(fill);
        surface.fill(mark);
        surface.setPaint(outline);
        surface.draw(mark);
    }
}
