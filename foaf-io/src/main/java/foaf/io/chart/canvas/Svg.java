package foaf.io.chart.canvas;

import static foaf.io.chart.canvas.Ink.numbers;

import foaf.io.chart.canvas.Drawing.TextLine;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** A scene as SVG that refers to nothing outside itself. */
public final class Svg {
    /** The fonts after DejaVu Sans are no wider than it, so a viewer that lacks it shows no collisions. */
    private static final String START = """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" role="img" xml:space="preserve"
             font-family="'DejaVu Sans', Arial, Helvetica, 'Liberation Sans', sans-serif" font-size="%3$s" stroke-miterlimit="%4$s">
            <title>%5$s</title>
            <rect width="%1$s" height="%2$s" fill="white"/>
            """;

    /** The exponent of a power of ten, and the text up to the next one. */
    private static final Pattern EXPONENT = Pattern.compile("(?<=10)([⁻⁰¹²³⁴-⁹]+)([^⁻⁰¹²³⁴-⁹]*)");

    public static byte[] bytes(Scene scene) {
        StringBuilder svg = new StringBuilder(START.formatted(
                numbers(scene.width()),
                numbers(scene.height()),
                numbers(scene.fontSize()),
                numbers(Pen.MITRE_LIMIT),
                escape(scene.description())));
        int clips = 0;
        for (Ink ink : scene.drawing().inks) {
            String clip = "";
            if (ink.clip() != null) {
                svg.append("<clipPath id=\"clip" + ++clips + "\">" + open(ink.clip()) + "/></clipPath>\n");
                clip = attribute("clip-path", "url(#clip" + clips + ")");
            }
            svg.append(open(ink.shape()) + look(ink) + clip + "/>\n");
        }
        scene.drawing().texts.forEach(line -> svg.append(text(line)));
        return svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String open(Shape shape) {
        if (shape instanceof Ellipse2D disc) {
            return "<circle" + attribute("cx", numbers(disc.getCenterX())) + attribute("cy", numbers(disc.getCenterY()))
                    + attribute("r", numbers(disc.getWidth() / 2));
        }
        return "<path" + attribute("d", Ink.path(shape, (type, points) -> "MLQCZ".charAt(type) + points));
    }

    private static String look(Ink ink) {
        Pen pen = ink.pen();
        if (pen == null) {
            return paint("fill", ink.colour());
        }
        return attribute("fill", "none")
                + paint("stroke", ink.colour())
                + attribute("stroke-width", numbers(pen.width()))
                + attribute("stroke-dasharray", numbers(pen.dashes()));
    }

    /** The viewer aligns the text, since only it knows how wide its font is. */
    private static String text(TextLine line) {
        String x = numbers(line.place().getTranslateX());
        String y = numbers(line.place().getTranslateY());
        return "<text" + attribute("x", x) + attribute("y", y)
                + attribute("text-anchor", line.across() == 0 ? "" : line.across() == 1 ? "end" : "middle")
                + attribute("transform", line.place().getShearY() == 0 ? "" : "rotate(-90 " + x + " " + y + ")")
                + attribute("font-weight", line.face() == Typeface.BOLD ? "bold" : "")
                + paint("fill", line.colour())
                + ">" + withRaisedExponents(escape(line.text())) + "</text>\n";
    }

    /** Many fonts lack some of Unicode's superscripts, so ordinary digits are raised in their place. */
    private static String withRaisedExponents(String text) {
        return EXPONENT.matcher(text)
                .replaceAll(match -> "<tspan dy=\"-0.5em\" font-size=\"65%\">"
                        + Normalizer.normalize(match.group(1), Normalizer.Form.NFKC)
                        + "</tspan><tspan dy=\"0.325em\">$2</tspan>");
    }

    private static String paint(String use, Color colour) {
        return attribute(use, "rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")")
                + attribute(use + "-opacity", colour.getAlpha() == 255 ? "" : numbers(colour.getAlpha() / 255.0));
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + value + "\"";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
