package foaf.core.rules;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Growth;
import foaf.core.Network;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The facts that hold in every run. */
class FriendTest {
    static long trianglesThrough(Network network, int vertex) {
        int[] friends = network.friends(vertex);
        long count = 0;
        for (int i = 0; i < friends.length; i++) {
            for (int j = 0; j < i; j++) {
                count += network.areFriends(friends[i], friends[j]) ? 1 : 0;
            }
        }
        return count;
    }

    static long triangles(Network network) {
        long corners = 0;
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            corners += trianglesThrough(network, vertex);
        }
        return corners / 3;
    }

    private static long pairs(long items) {
        return items * (items - 1) / 2;
    }

    @Property(tries = 80, seed = "1")
    void certainLinksFixTheEdgesAndBoundTheTriangles(
            @ForAll @IntRange(min = 1, max = 12) int nq, @ForAll @IntRange(max = 150) int steps, @ForAll long seed) {
        Network network = Growth.of(new Friend(1, nq)).seed(seed).grow(nq + 2 + steps);
        assertThat(network.edges()).isEqualTo(pairs(nq + 2) + (nq + 1L) * steps);
        assertThat(triangles(network) - pairs(nq + 2) * nq / 3).isBetween((long) nq * steps, (nq + pairs(nq)) * steps);
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            long degree = network.degree(vertex);
            assertThat(trianglesThrough(network, vertex)).isBetween(degree - 1, pairs(nq) + nq * (degree - nq));
        }
    }

    @Property(tries = 80, seed = "2")
    void oneFriendMakesATriangleForEveryEdgeBeyondATree(
            @ForAll @DoubleRange(max = 1) double q, @ForAll @IntRange(min = 3, max = 300) int n, @ForAll long seed) {
        Network network = Growth.of(new Friend(q, 1)).seed(seed).grow(n);
        assertThat(triangles(network)).isEqualTo(network.edges() - n + 1);
    }

    @Property(tries = 40, seed = "3")
    void theHubGainsOneFriendAndNqTrianglesAStep(
            @ForAll @IntRange(min = 1, max = 8) int nq, @ForAll @IntRange(max = 100) int steps, @ForAll long seed) {
        Network network = Growth.of(new Hub(nq)).seed(seed).grow(nq + 1 + steps);
        assertThat(network.degree(0)).isEqualTo(nq + steps);
        assertThat(trianglesThrough(network, 0)).isEqualTo(pairs(nq) + (long) nq * steps);
    }
}
