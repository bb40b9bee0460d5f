package foaf.io.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The look of a series. Markers change with the colour, so that a chart can be read in grey too. */
record SeriesStyle(int number, Series.Dash dash) {
    static final Stroke THIN = new BasicStroke(0.6f);

    private static final int[] OKABE_ITO = {0x0072B2, 0xD55E00, 0x009E73, 0x000000, 0xCC79A7, 0xE69F00, 0x56B4E9};
    static final int COLOURS = OKABE_ITO.length;
    private static final float WIDTH = 1.2f;

    Color colour() {
        return new Color(OKABE_ITO[number % OKABE_ITO.length]);
    }

    /** The colour for an area, through which other marks show. */
    Color shade() {
        Color colour = colour();
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 64);
    }

    /** Joins are bevelled, since round ones come out a pixel apart on different JDKs. */
    Stroke stroke() {
        Series.Dash[] all = Series.Dash.values();
        return switch (dash == Series.Dash.SOLID ? all[number / OKABE_ITO.length % all.length] : dash) {
            case SOLID -> new BasicStroke(WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
            case DASHED -> dashes(4.5f, 2.2f);
            case DOTTED -> dashes(1.1f, 1.7f);
        };
    }

    private static Stroke dashes(float... pattern) {
        return new BasicStroke(WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, pattern, 0);
    }

    /** A marker around the origin. */
    Shape marker(double radius) {
        double r = radius;
        return switch (number % 6) {
            case 0 -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
            case 1 -> new Rectangle2D.Double(-0.87 * r, -0.87 * r, 1.74 * r, 1.74 * r);
            case 2 -> polygon(1.3 * r, 0, -1, 0.9, 0.6, -0.9, 0.6);
            case 3 -> polygon(1.25 * r, 0, -1, 1, 0, 0, 1, -1, 0);
            case 4 -> polygon(1.3 * r, 0, 1, 0.9, -0.6, -0.9, -0.6);
            default -> polygon(1.3 * r, 1, 0, -0.6, 0.9, -0.6, -0.9);
        };
    }

    private static Shape polygon(double size, double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(size * corners[0], size * corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(size * corners[i], size * corners[i + 1]);
        }
        path.closePath();
        return path;
    }
}
