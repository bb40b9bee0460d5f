package foaf.io.chart;

import foaf.io.chart.canvas.Pen;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The look of a series. Markers change with the colour, so that a chart can be read in grey too. */
record SeriesStyle(int number, Series.Dash dash) {
    private static final int[] OKABE_ITO = {0x0072B2, 0xD55E00, 0x009E73, 0x000000, 0xCC79A7, 0xE69F00, 0x56B4E9};
    static final int COLOURS = OKABE_ITO.length;
    private static final double WIDTH = 1.2;

    /** The style of each series of a chart. One with no colour takes the first that is free. */
    static List<SeriesStyle> of(List<Series> all) {
        Set<Integer> taken = all.stream().map(series -> series.colour).collect(Collectors.toSet());
        PrimitiveIterator.OfInt free = IntStream.iterate(0, number -> number + 1)
                .filter(number -> !taken.contains(number))
                .iterator();
        return all.stream()
                .map(series -> new SeriesStyle(
                        series.colour == Series.NEXT_COLOUR ? free.nextInt() : series.colour, series.dash))
                .toList();
    }

    /** Its own dash or, once the colours have run out, one that tells it from the earlier series. */
    Series.Dash shownDash() {
        Series.Dash[] all = Series.Dash.values();
        return dash == Series.Dash.SOLID ? all[number / OKABE_ITO.length % all.length] : dash;
    }

    Color colour() {
        return new Color(OKABE_ITO[number % OKABE_ITO.length]);
    }

    /** The colour for an area, through which other marks show. */
    Color shade() {
        Color colour = colour();
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 64);
    }

    Pen pen() {
        return switch (shownDash()) {
            case SOLID -> new Pen(WIDTH);
            case DASHED -> new Pen(WIDTH, 4.5, 2.2);
            case DOTTED -> new Pen(WIDTH, 1.1, 1.7);
        };
    }

    /** A marker around a place, with about the area of a disc of radius r. */
    Shape marker(double x, double y, double r) {
        return switch (number % 6) {
            case 0 -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            case 1 -> polygon(x, y, 0.87 * r, -1, -1, 1, -1, 1, 1, -1, 1);
            case 2 -> polygon(x, y, 1.3 * r, 0, -1, 0.9, 0.6, -0.9, 0.6);
            case 3 -> polygon(x, y, 1.25 * r, 0, -1, 1, 0, 0, 1, -1, 0);
            case 4 -> polygon(x, y, 1.3 * r, 0, 1, 0.9, -0.6, -0.9, -0.6);
            default -> polygon(x, y, 1.3 * r, 1, 0, -0.6, 0.9, -0.6, -0.9);
        };
    }

    private static Shape polygon(double x, double y, double size, double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + size * corners[0], y + size * corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(x + size * corners[i], y + size * corners[i + 1]);
        }
        path.closePath();
        return path;
    }
}
