package foaf.io.chart.layout;

import java.util.Arrays;

/** A position in the plane for each vertex. */
record Coordinates(double[] x, double[] y) {
    Coordinates(int size) {
        this(new double[size], new double[size]);
    }

    int size() {
        return x.length;
    }

    double width() {
        return max(x) - min(x);
    }

    double height() {
        return max(y) - min(y);
    }

    Coordinates rotated(double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        Coordinates rotated = new Coordinates(size());
        Arrays.setAll(rotated.x, v -> cos * x[v] - sin * y[v]);
        Arrays.setAll(rotated.y, v -> sin * x[v] + cos * y[v]);
        return rotated;
    }

    /** Scaled, and moved so that the least x and the least y are 0. */
    Coordinates scaled(double factor) {
        double left = min(x);
        double top = min(y);
        Coordinates scaled = new Coordinates(size());
        Arrays.setAll(scaled.x, v -> factor * (x[v] - left));
        Arrays.setAll(scaled.y, v -> factor * (y[v] - top));
        return scaled;
    }

    private static double min(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    private static double max(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
