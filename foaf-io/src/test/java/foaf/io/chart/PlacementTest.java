package foaf.io.chart;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static Point2D at(Placement placement, int vertex) {
        return new Point2D.Double(placement.x()[vertex], placement.y()[vertex]);
    }

    @Test
    void aGridIsDrawnWithNoCrossing() {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(64);
        for (int v = 0; v < 64; v++) {
            builder.addEdge(v, v % 8 < 7 ? v + 1 : v).addEdge(v, v < 56 ? v + 8 : v);
        }
        Network grid = builder.build();
        Placement placement = Placement.of(grid, 1);
        List<Line2D.Double> lines = grid.asGraph().edgeSet().stream()
                .map(edge -> new Line2D.Double(at(placement, edge.older()), at(placement, edge.younger())))
                .toList();
        long meetings = lines.stream()
                .mapToLong(one -> lines.stream()
                        .filter(other -> other != one && one.intersectsLine(other))
                        .count())
                .sum();
        // Ordered pairs of edges that share an end: 4 corners, 24 vertices on the rim and 36 inside.
        assertThat(meetings).isEqualTo(4 * 2 + 24 * 6 + 36 * 12);
    }

    @Test
    void twinsAndComponentsAndLoneVerticesAllKeepApart() {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(40);
        for (int leaf = 1; leaf < 20; leaf++) {
            builder.addEdge(0, leaf);
        }
        builder.addEdge(20, 21)
                .addEdge(21, 22)
                .addEdge(22, 20)
                .addEdge(23, 24)
                .addEdge(25, 26)
                .addEdge(26, 27);
        Placement placement = Placement.of(builder.build(), 1);
        for (int v = 0; v < 40; v++) {
            assertThat(placement.x()[v]).isBetween(0.0, placement.width());
            assertThat(placement.y()[v]).isBetween(0.0, placement.height());
            for (int other = 0; other < v; other++) {
                assertThat(at(placement, v).distance(at(placement, other))).isGreaterThan(0.3);
            }
        }
    }
}
