package foaf.io.chart.layout;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.rules.Friend;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementTest {
    private static Point2D at(Placement placement, int vertex) {
        return new Point2D.Double(placement.x()[vertex], placement.y()[vertex]);
    }

    private static Network binaryTree(int vertices) {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(vertices);
        for (int v = 1; v < vertices; v++) {
            builder.addEdge(v, (v - 1) / 2);
        }
        return builder.build();
    }

    private static List<Line2D.Double> lines(Network network, long seed) {
        Placement placement = Placement.of(network, seed);
        return network.asGraph().edgeSet().stream()
                .map(edge -> new Line2D.Double(at(placement, edge.older()), at(placement, edge.younger())))
                .toList();
    }

    /** The pairs of edges that meet, less those that meet at a vertex. */
    private static long crossings(Network network, long seed) {
        List<Line2D.Double> lines = lines(network, seed);
        long meetings = 0;
        for (int i = 0; i < lines.size(); i++) {
            meetings += lines.subList(0, i).stream()
                    .filter(lines.get(i)::intersectsLine)
                    .count();
        }
        for (int v = 0; v < network.vertices(); v++) {
            meetings -= network.degree(v) * (network.degree(v) - 1L) / 2;
        }
        return meetings;
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "8, 8", "30, 30", "5, 40", "1, 300"})
    void aGridIsDrawnWithNoCrossing(int rows, int columns) {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(rows * columns);
        for (int v = 0; v < rows * columns; v++) {
            builder.addEdge(v, v % columns > 0 ? v - 1 : v).addEdge(v, v >= columns ? v - columns : v);
        }
        assertThat(crossings(builder.build(), 1)).isZero();
    }

    // The limits are the crossings in the layouts of these networks by sfdp -Goverlap=true, of Graphviz 2.43.
    @Test
    void treeLikeNetworksHaveFewerCrossingsThanGraphvizGivesThem() {
        assertThat(crossings(binaryTree(2047), 1)).isLessThan(241);
        assertThat(crossings(Growth.of(new Friend(0.4, 2)).seed(1).grow(3000), 1))
                .isLessThan(2623);
    }

    /** The mean of exp(2iθ) over the edges has length 1 if all are parallel, and 0 if no axis is preferred. */
    @Test
    void theBranchesOfATreePointEveryWay() {
        List<Line2D.Double> lines = lines(binaryTree(2047), 1);
        double cos = 0;
        double sin = 0;
        for (Line2D.Double line : lines) {
            double angle = Math.atan2(line.y2 - line.y1, line.x2 - line.x1);
            cos += Math.cos(2 * angle) / lines.size();
            sin += Math.sin(2 * angle) / lines.size();
        }
        assertThat(Math.hypot(cos, sin)).isLessThan(0.2);
    }

    @Test
    void aLargeStarIsCentredOnItsHub() {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(2000);
        for (int leaf = 1; leaf < 2000; leaf++) {
            builder.addEdge(0, leaf);
        }
        Placement placement = Placement.of(builder.build(), 1);
        assertThat(at(placement, 0).distance(placement.width() / 2, placement.height() / 2))
                .isLessThan(placement.width() / 20);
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
