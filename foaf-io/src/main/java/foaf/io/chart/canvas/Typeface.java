package foaf.io.chart.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The outlines of the bundled DejaVu Sans. They are read by FontBox and not by AWT, whose font manager fails on a
 * machine with no fonts, and whose native code gives other outlines on other machines.
 */
final class Typeface {
    static final Typeface DEJAVU = new Typeface("net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf");

    /** A character at size 1, with y running down. */
    record Glyph(Shape outline, double advance) {}

    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private Typeface(String resource) {
        try (InputStream in = Typeface.class.getClassLoader().getResourceAsStream(resource)) {
            byte[] bytes = Objects.requireNonNull(in, resource).readAllBytes();
            font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The glyph of a character, which is an empty box if the font lacks it. */
    synchronized Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::read);
    }

    private Glyph read(int codePoint) {
        try {
            int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
            GlyphData data = font.getGlyph().getGlyph(id);
            double unit = 1.0 / font.getUnitsPerEm();
            Shape outline = data == null
                    ? new Path2D.Double()
                    : new Path2D.Double(data.getPath(), AffineTransform.getScaleInstance(unit, -unit));
            return new Glyph(outline, font.getAdvanceWidth(id) * unit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
