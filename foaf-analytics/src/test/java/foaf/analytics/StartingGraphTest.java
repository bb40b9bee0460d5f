package foaf.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Network;
import foaf.core.NetworkBuilder;
import org.junit.jupiter.api.Test;

class StartingGraphTest {
    private static final int VERTICES = 5;

    /** The graph whose edges are the set bits, in a fixed order of the pairs. */
    private static Network graph(int edges) {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(VERTICES);
        int pair = 0;
        for (int v = 1; v < VERTICES; v++) {
            for (int w = 0; w < v; w++) {
                if ((edges >> pair++ & 1) == 1) {
                    builder.addEdge(v, w);
                }
            }
        }
        return builder.build();
    }

    private static boolean isClique(Network network, int subset) {
        for (int v = 1; v < VERTICES; v++) {
            for (int w = 0; w < v; w++) {
                if ((subset >> v & subset >> w & 1) == 1 && !network.areFriends(v, w)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Test
    void cliquesOfEveryGraphOnFiveVerticesEqualACountOfSubsets() {
        for (int edges = 0; edges < 1 << 10; edges++) {
            Network network = graph(edges);
            double[] cliques = new double[VERTICES + 1];
            for (int subset = 0; subset < 1 << VERTICES; subset++) {
                cliques[Integer.bitCount(subset)] += isClique(network, subset) ? 1 : 0;
            }
            StartingGraph start = new StartingGraph(network);
            for (int size = 2; size <= VERTICES; size++) {
                assertThat(start.cliques(size))
                        .as("graph %d, size %d", edges, size)
                        .isEqualTo(cliques[size]);
            }
        }
    }

    /** A search would be refused as too costly. */
    @Test
    void aCompleteGraphNeedsNoSearch() {
        assertThat(new StartingGraph(Network.complete(100)).cliques(10)).isEqualTo(17_310_309_456_440.0);
    }
}
