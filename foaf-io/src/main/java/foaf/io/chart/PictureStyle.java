package foaf.io.chart;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.core.support.Settings;
import foaf.io.Numbers;
import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Scene;
import foaf.io.chart.canvas.TextBlock;
import java.awt.geom.AffineTransform;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A title, a width and a font size for {@link Picture#styled}. Immutable. What is not set is left to the picture.
 *
 * <pre>{@code
 * picture.styled(PictureStyle.DEFAULT.title("").width("85mm").fontSize(7)).write(Path.of("figure.pdf"));
 * }</pre>
 */
public final class PictureStyle {
    public static final PictureStyle DEFAULT = new PictureStyle(new StyleValues());

    /** The space around a picture, in the units of its layout. */
    static final double MARGIN = 4;

    private static final Map<String, Double> POINTS = Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0);
    private static final Pattern LENGTH = Pattern.compile("([0-9]*\\.?[0-9]+) ?(mm|cm|in|pt)");
    /** A picture narrower than this many times its font size has no room between its labels. */
    private static final double LEAST_EMS = 18;

    private static final class StyleValues extends Settings<StyleValues> {
        @Nullable
        String title;

        @Nullable
        Double width;

        @Nullable
        Double fontSize;
    }

    private final StyleValues set;

    private PictureStyle(StyleValues set) {
        if (set.width != null && set.fontSize != null && set.width < LEAST_EMS * set.fontSize) {
            throw new BadInputException("text of " + Numbers.brief(set.fontSize) + " points needs a width of at least "
                    + (int) Math.ceil(LEAST_EMS * set.fontSize / (72 / 25.4)) + "mm");
        }
        this.set = set;
    }

    /** The same with a title in place of the picture's own. An empty one also removes the titles of panels. */
    public PictureStyle title(String title) {
        return new PictureStyle(set.with(copy -> copy.title = title.strip()));
    }

    /**
     * The same with the width of the file. The height follows from the layout.
     *
     * @param length a number and a unit, such as {@code 85mm}, {@code 8.5cm}, {@code 3.4in} or {@code 240pt}
     */
    public PictureStyle width(String length) {
        Matcher parts = LENGTH.matcher(length.strip().toLowerCase(Locale.ROOT));
        Require.that(
                parts.matches(),
                "a width is a number and a unit, such as 85mm, 8.5cm, 3.4in or 240pt, not '" + length + "'");
        double points = Double.parseDouble(parts.group(1)) * Objects.requireNonNull(POINTS.get(parts.group(2)));
        if (points < 72 || points > 50 * 72) {
            throw new BadInputException("a width must be from 1in to 50in (25.4mm to 1270mm), not " + length);
        }
        return new PictureStyle(set.with(copy -> copy.width = points));
    }

    /**
     * The same with the size of all text, in points. Lines and markers grow with it.
     *
     * @throws BadInputException unless it is from 4 to 72, and at most an eighteenth of a width that is set
     */
    public PictureStyle fontSize(double points) {
        Require.that(
                points >= 4 && points <= 72, "a font size must be from 4 to 72 points, not " + Numbers.brief(points));
        return new PictureStyle(set.with(copy -> copy.fontSize = points));
    }

    /** This style, with what it leaves open taken from another. */
    PictureStyle over(PictureStyle other) {
        return new PictureStyle(set.with(copy -> {
            copy.title = set.title == null ? other.set.title : set.title;
            copy.width = set.width == null ? other.set.width : set.width;
            copy.fontSize = set.fontSize == null ? other.set.fontSize : set.fontSize;
        }));
    }

    boolean removesTitles() {
        return "".equals(set.title);
    }

    /** How many points a unit of the layout becomes. A picture's own font size shrinks to suit a narrow width. */
    double scale(double ownFontSize) {
        double fitting = set.width == null ? ownFontSize : Math.min(ownFontSize, set.width / LEAST_EMS);
        return Objects.requireNonNullElse(set.fontSize, fitting) / TextBlock.SIZE;
    }

    /** Lays a picture out under its title, given its own width in points. The layout gets the most units to take. */
    Scene scene(String ownTitle, String content, double ownWidth, double scale, DoubleFunction<Drawing> layout) {
        String title = Objects.requireNonNullElse(set.title, ownTitle);
        double width = Objects.requireNonNullElse(set.width, Math.max(ownWidth, LEAST_EMS * TextBlock.SIZE * scale));
        double room = width / scale - 2 * MARGIN;
        Drawing body = layout.apply(room);
        // If labels leave a layout no way to fit, smaller text is better than lost text.
        double fitted = Math.min(scale, width / (body.bounds().getWidth() + MARGIN));
        double middle = width / fitted / 2;
        TextBlock heading = TextBlock.wrapped(title, room, 4);
        Drawing page = new Drawing()
                .text(heading, middle, MARGIN, Anchor.TOP)
                .add(body, middle, title.isEmpty() ? MARGIN : heading.height() + 2 * MARGIN, Anchor.TOP);
        return new Scene(
                width,
                Math.ceil((page.bounds().getMaxY() + MARGIN) * fitted),
                TextBlock.SIZE * fitted,
                title.isEmpty() ? content : title + ": " + content,
                new Drawing().add(page, AffineTransform.getScaleInstance(fitted, fitted)));
    }
}
