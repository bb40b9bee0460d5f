package foaf.io.chart.canvas;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** Lines of text, drawn as outlines so that neither the writer nor the reader of a file needs a font. */
public record TextBlock(List<String> lines, double size) {
    /** Where a text lies beside its anchor: after it, around it or before it. */
    public static final double START = 0;

    public static final double MIDDLE = 0.5;
    public static final double END = 1;

    private static final double LEADING = 1.22;
    private static final double BASELINE = 0.97;
    private static final int MAX_CHARACTERS = 1000;

    /** One line, cut short with an ellipsis if it is wider than this. */
    public static TextBlock line(String text, double size, double maxWidth) {
        return wrapped(text, size, maxWidth, 1);
    }

    /** Text broken at spaces, commas and underscores, or anywhere if need be. What does not fit the lines becomes an ellipsis. */
    public static TextBlock wrapped(String text, double size, double maxWidth, int maxLines) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (!rest.isEmpty() && lines.size() < maxLines) {
            int end = fitting(rest, maxWidth / size);
            if (end == rest.length()) {
                lines.add(rest);
            } else if (lines.size() == maxLines - 1) {
                lines.add(rest.substring(0, fitting(rest, maxWidth / size - 1)).stripTrailing() + "…");
            } else {
                int mark = Math.max(rest.lastIndexOf(',', end - 1), rest.lastIndexOf('_', end - 1));
                int gap = Math.max(rest.lastIndexOf(' ', end), mark + 1);
                end = gap > end / 3 ? gap : end;
                lines.add(rest.substring(0, end).stripTrailing());
            }
            rest = rest.substring(end).stripLeading();
        }
        return new TextBlock(List.copyOf(lines), size);
    }

    /** The start of a text, with a space for each character that neither a font nor XML has a place for. */
    static String printable(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().limit(MAX_CHARACTERS).forEach(c -> {
            int type = Character.getType(c);
            boolean blank = type == Character.CONTROL || type == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
            kept.appendCodePoint(blank ? ' ' : c);
        });
        return kept.toString();
    }

    /** The length of the longest start that fits a width at size 1, and of one character at least. */
    private static int fitting(String text, double width) {
        double used = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            used += Typeface.DEJAVU.glyph(text.codePointAt(at)).advance();
            if (used > width && at > 0) {
                return at;
            }
        }
        return text.length();
    }

    public double width() {
        return lines.stream().mapToDouble(this::widthOf).max().orElse(0);
    }

    public double height() {
        return lines.size() * LEADING * size;
    }

    private double widthOf(String line) {
        double width = 0;
        for (int c : line.codePoints().toArray()) {
            width += Typeface.DEJAVU.glyph(c).advance();
        }
        return width * size;
    }

    /** The outline at an anchor, aligned across and down by {@link #START}, {@link #MIDDLE} or {@link #END}. */
    public Shape outline(double x, double y, double across, double down) {
        Path2D path = new Path2D.Double();
        double baseline = y - down * height() + BASELINE * size;
        for (String line : lines) {
            double pen = x - across * widthOf(line);
            for (int c : line.codePoints().toArray()) {
                Typeface.Glyph glyph = Typeface.DEJAVU.glyph(c);
                path.append(
                        glyph.outline().getPathIterator(new AffineTransform(size, 0, 0, size, pen, baseline)), false);
                pen += glyph.advance() * size;
            }
            baseline += LEADING * size;
        }
        return path;
    }

    /** Draws the {@link #outline} in black. */
    public void draw(Graphics2D surface, double x, double y, double across, double down) {
        fill(surface, outline(x, y, across, down));
    }

    /** Draws the text turned to read upwards. The alignment turns with it. */
    public void drawUpwards(Graphics2D surface, double x, double y, double across, double down) {
        fill(
                surface,
                AffineTransform.getQuadrantRotateInstance(-1, x, y)
                        .createTransformedShape(outline(x, y, across, down)));
    }

    private void fill(Graphics2D surface, Shape outline) {
        if (!lines.isEmpty()) {
            surface.setPaint(Color.BLACK);
            surface.fill(outline);
        }
    }
}
