package foaf.io.chart.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Shapes in the order of painting, and text above them, with y running down. A drawing knows its bounds. */
public final class Drawing {
    /**
     * One line of text.
     *
     * @param across the fraction of its width that lies before the origin
     * @param place takes text of size 1, with the origin on its baseline, to the drawing
     */
    record TextLine(String text, Typeface face, Color colour, double across, AffineTransform place) {
        TextLine moved(AffineTransform move) {
            AffineTransform both = new AffineTransform(move);
            both.concatenate(place);
            return new TextLine(text, face, colour, across, both);
        }

        /** As {@link #place}, with the origin at the left end. */
        AffineTransform start() {
            AffineTransform start = new AffineTransform(place);
            start.translate(-across * face.width(text), 0);
            return start;
        }
    }

    final List<Ink> inks = new ArrayList<>();
    final List<TextLine> texts = new ArrayList<>();
    private final Rectangle2D bounds = new Rectangle2D.Double();

    /** The box around the origin and all that is drawn. */
    public Rectangle2D bounds() {
        return bounds.getBounds2D();
    }

    public Drawing fill(Shape shape, Color colour) {
        inks.add(new Ink(shape, colour, null, null));
        bounds.add(shape.getBounds2D());
        return this;
    }

    public Drawing stroke(Shape shape, Color colour, Pen pen) {
        inks.add(new Ink(shape, colour, pen, null));
        bounds.add(shape.getBounds2D());
        return this;
    }

    public Drawing text(TextBlock text, double x, double y, Anchor anchor) {
        return text(text, AffineTransform.getTranslateInstance(x, y), anchor);
    }

    /** Draws text turned to read upwards. The anchor turns with it. */
    public Drawing textUpwards(TextBlock text, double x, double y, Anchor anchor) {
        return text(text, new AffineTransform(0, -1, 1, 0, x, y), anchor);
    }

    private Drawing text(TextBlock text, AffineTransform move, Anchor anchor) {
        Rectangle2D box = new Rectangle2D.Double(
                -anchor.across * text.width(), -anchor.down * text.height(), text.width(), text.height());
        for (int i = 0; i < text.lines().size(); i++) {
            AffineTransform place = new AffineTransform(move);
            place.translate(0, box.getY() + TextBlock.BASELINE + i * TextBlock.LINE_HEIGHT);
            place.scale(TextBlock.SIZE, TextBlock.SIZE);
            texts.add(new TextLine(text.lines().get(i), text.face(), text.colour(), anchor.across, place));
            bounds.add(move.createTransformedShape(box).getBounds2D());
        }
        return this;
    }

    /** Adds another drawing, with its origin at a place. */
    public Drawing add(Drawing part, double x, double y) {
        return add(part, AffineTransform.getTranslateInstance(x, y));
    }

    /** Adds another drawing, with a point of its bounds at a place. */
    public Drawing add(Drawing part, double x, double y, Anchor anchor) {
        Rectangle2D box = part.bounds;
        return add(
                part, x - box.getX() - anchor.across * box.getWidth(), y - box.getY() - anchor.down * box.getHeight());
    }

    public Drawing add(Drawing part, AffineTransform move) {
        part.inks.forEach(ink -> inks.add(ink.moved(move)));
        part.texts.forEach(line -> texts.add(line.moved(move)));
        bounds.add(move.createTransformedShape(part.bounds).getBounds2D());
        return this;
    }

    /** Adds another drawing under this one, after a gap, with the left of its bounds at x = 0. */
    public Drawing addBelow(Drawing part, double gap) {
        return part.bounds.isEmpty() ? this : add(part, 0, bounds.getMaxY() + gap, Anchor.TOP_LEFT);
    }

    /** Adds the shapes of another drawing, as far as they lie in a box. */
    public Drawing addClipped(Drawing part, Rectangle2D box) {
        for (Ink ink : part.inks) {
            boolean inside = box.createUnion(ink.shape().getBounds2D()).equals(box);
            if (inside || ink.area().intersects(box)) {
                inks.add(new Ink(ink.shape(), ink.colour(), ink.pen(), inside ? null : box));
            }
        }
        bounds.add(box);
        return this;
    }

    /** Whether any shape reaches into a box. */
    public boolean touches(Rectangle2D box) {
        return inks.stream().anyMatch(ink -> ink.area().intersects(box));
    }
}
