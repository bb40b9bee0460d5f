package foaf.io.chart.layout;

import foaf.core.Draws;
import foaf.core.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/**
 * Where the vertices of a network go, in units of about the space that one needs. Each component is laid out alone,
 * since repulsion would drive them apart, and they are then set in rows, the largest first.
 */
public record Placement(double[] x, double[] y, double width, double height) {
    private static final double GAP = 1;
    private static final int ANGLES = 90;

    public static Placement of(Network network, long seed) {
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
            Placement part = fitted(ForceLayout.of(WeightedGraph.of(network, members), draws));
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

    /** The points rotated to their least height, and scaled to a width that grows as the root of their number. */
    private static Placement fitted(Coordinates points) {
        Coordinates level = IntStream.range(0, ANGLES)
                .mapToObj(step -> points.rotated(Math.PI * step / ANGLES))
                .min(Comparator.comparingDouble(Coordinates::height))
                .orElseThrow();
        Coordinates scaled =
                level.scaled(points.size() == 1 ? 0 : 1.5 * (Math.sqrt(points.size()) - 1) / level.width());
        return new Placement(scaled.x(), scaled.y(), scaled.width(), scaled.height());
    }
}
