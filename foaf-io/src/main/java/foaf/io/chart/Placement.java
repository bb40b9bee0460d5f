package foaf.io.chart;

import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.drawing.model.Point2D;

/**
 * Where the vertices of a network go, in units of about the space that one needs. Each component is laid out alone,
 * since springs would drive them apart, and they are then set in rows, the largest first.
 */
record Placement(double[] x, double[] y, double width, double height) {
    private static final double GAP = 1;

    static Placement of(Network network, long seed) {
        Draws draws = Draws.of(seed, 0);
        List<int[]> components = new ConnectivityInspector<>(network.asGraph())
                .connectedSets().stream()
                        .map(set -> set.stream().mapToInt(v -> v).sorted().toArray())
                        .sorted(Comparator.<int[]>comparingInt(members -> -members.length)
                                .thenComparingInt(members -> members[0]))
                        .toList();
        List<Placement> parts = new ArrayList<>();
        double area = 0;
        double rowWidth = 0;
        for (int[] members : components) {
            Placement part = fitted(Springs.place(induced(network, members), network.vertices(), draws));
            parts.add(part);
            area += (part.width + GAP) * (part.height + GAP);
            rowWidth = Math.max(rowWidth, part.width);
        }
        // The rest goes below a large component, unless it is too much for that.
        rowWidth = Math.sqrt(area) > 1.3 * rowWidth ? 1.1 * Math.sqrt(area) : rowWidth;

        double[] x = new double[network.vertices()];
        double[] y = new double[network.vertices()];
        double left = 0;
        double top = 0;
        double width = 0;
        double height = 0;
        for (int i = 0; i < parts.size(); i++) {
            Placement part = parts.get(i);
            if (left + part.width > rowWidth) {
                left = 0;
                top = height + GAP;
            }
            int[] members = components.get(i);
            for (int v = 0; v < members.length; v++) {
                x[members[v]] = left + part.x[v];
                y[members[v]] = top + part.y[v];
            }
            width = Math.max(width, left + part.width);
            height = Math.max(height, top + part.height);
            left += part.width + GAP;
        }
        return new Placement(x, y, width, height);
    }

    private static Network induced(Network network, int[] members) {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(members.length);
        for (int v = 0; v < members.length; v++) {
            for (int friend : network.friends(members[v])) {
                if (friend < members[v]) {
                    builder.addEdge(Arrays.binarySearch(members, friend), v);
                }
            }
        }
        return builder.build();
    }

    /** The places moved to the origin, and scaled so that the longer side grows as the root of their number. */
    private static Placement fitted(Point2D[] places) {
        DoubleSummaryStatistics xs =
                Arrays.stream(places).mapToDouble(Point2D::getX).summaryStatistics();
        DoubleSummaryStatistics ys =
                Arrays.stream(places).mapToDouble(Point2D::getY).summaryStatistics();
        double width = xs.getMax() - xs.getMin();
        double height = ys.getMax() - ys.getMin();
        double scale = places.length == 1 ? 0 : 1.5 * (Math.sqrt(places.length) - 1) / Math.max(width, height);
        return new Placement(
                Arrays.stream(places)
                        .mapToDouble(place -> (place.getX() - xs.getMin()) * scale)
                        .toArray(),
                Arrays.stream(places)
                        .mapToDouble(place -> (place.getY() - ys.getMin()) * scale)
                        .toArray(),
                width * scale,
                height * scale);
    }
}
