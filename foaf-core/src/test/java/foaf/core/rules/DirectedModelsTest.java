package foaf.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The directed models against their limit distributions, and against a plain program. */
class DirectedModelsTest {
    private static final int SIZE = 50_000;
    private static final int RUNS = 10;

    /** A vertex born with k = 0 that gains at the rate (A + Bk)/t has p(k) = p(k−1)(A + B(k−1))/(1 + A + Bk). */
    private static void assertLimit(AttachmentRule rule, double base, double slope) {
        List<Network> networks = IntStream.range(0, RUNS)
                .mapToObj(run -> Growth.of(rule).directed().run(run).grow(SIZE))
                .toList();
        double expected = 1 / (1 + base);
        for (int k = 0; k < 6; k++) {
            int degree = k;
            double found = networks.stream()
                    .mapToDouble(network -> fraction(network, network::inDegree, degree))
                    .average()
                    .orElseThrow();
            // The binomial variance is an upper bound, since the number of arcs is fixed or nearly so.
            assertThat(found)
                    .as("%s at in-degree %d", rule, k)
                    .isCloseTo(expected, within(4 * Math.sqrt(expected / SIZE / RUNS)));
            expected *= (base + slope * k) / (1 + base + slope * (k + 1));
        }
    }

    private static double fraction(Network network, IntToDoubleFunction degree, int k) {
        return IntStream.range(0, network.vertices())
                        .filter(vertex -> degree.applyAsDouble(vertex) == k)
                        .count()
                / (double) network.vertices();
    }

    @Test
    void priceHasItsLimitDistribution() {
        assertLimit(new Price(3, 1), 3.0 / 4, 3.0 / 4);
        assertLimit(new Price(2, 4.5), 9 / 6.5, 2 / 6.5);
    }

    @Test
    void followHasItsLimitDistribution() {
        assertLimit(new Follow(1, 1), 1, 1.0 / 2);
        assertLimit(new Follow(1, 3), 1, 3.0 / 4);
    }

    @Test
    void copyingEveryArcGivesTheDistributionOfKrapivskyAndRedner() {
        // p(k) = 1/((k + 1)(k + 2)) is the case A = B = 1.
        assertLimit(new Follow(1, Count.ALL), 1, 1);
    }

    @Test
    void directedScaleFreeAgreesWithAPlainProgram() {
        DirectedScaleFree rule = new DirectedScaleFree(0.3, 0.1, 0.4, 1.5, 0.25);
        int runs = 1500;
        int size = 40;
        SplittableRandom random = new SplittableRandom(27);
        List<Network> plain = IntStream.range(0, runs)
                .mapToObj(run -> plain(rule, size, random))
                .toList();
        List<Network> grown = IntStream.range(0, runs)
                .mapToObj(run -> Growth.of(rule).run(run).grow(size))
                .toList();

        for (ToDoubleFunction<Network> measure : List.<ToDoubleFunction<Network>>of(
                network -> (double) network.arcs(),
                network -> (double) network.edges(),
                network -> fraction(network, network::inDegree, 0),
                network -> fraction(network, network::outDegree, 0),
                network -> fraction(network, network::outDegree, 1),
                network -> network.inDegree(0),
                network -> network.outDegree(0))) {
            double[] differences = IntStream.range(0, runs)
                    .mapToDouble(run -> measure.applyAsDouble(grown.get(run)) - measure.applyAsDouble(plain.get(run)))
                    .toArray();
            double se = Math.sqrt(
                            Arrays.stream(differences).map(each -> each * each).sum())
                    / runs;
            assertThat(Arrays.stream(differences).average().orElseThrow()).isCloseTo(0, within(4 * se));
        }
    }

    /** Event by event on a matrix, up to the event that would bring one vertex too many. */
    private static Network plain(DirectedScaleFree rule, int size, SplittableRandom random) {
        boolean[][] arcs = new boolean[size][size];
        int[] in = new int[size];
        int[] out = new int[size];
        NetworkBuilder builder = new NetworkBuilder().directed(true).ensureVertices(size);
        for (int vertices = 3, event = -3; ; event++) {
            double kind = event < 0
                    ? 1
                    : vertices == 3 ? random.nextDouble(rule.alpha() + rule.gamma()) : random.nextDouble();
            boolean brings = kind < rule.alpha() + rule.gamma();
            if (brings && vertices == size) {
                return builder.build();
            }
            int tail = event < 0
                    ? event + 3
                    : kind < rule.alpha() ? vertices : pick(vertices, vertex -> out[vertex] + rule.dout(), random);
            int head = event < 0
                    ? (tail + 1) % 3
                    : brings && tail < vertices
                            ? vertices
                            : pick(
                                    vertices,
                                    vertex -> vertex == tail || arcs[tail][vertex] ? 0 : in[vertex] + rule.din(),
                                    random);
            vertices += brings ? 1 : 0;
            int[][] made = head < 0
                    ? new int[0][]
                    : event >= 0 && random.nextDouble() < rule.rho()
                            ? new int[][] {{tail, head}, {head, tail}}
                            : new int[][] {{tail, head}};
            for (int[] arc : made) {
                if (!arcs[arc[0]][arc[1]]) {
                    arcs[arc[0]][arc[1]] = true;
                    out[arc[0]]++;
                    in[arc[1]]++;
                    builder.addEdges(arc);
                }
            }
        }
    }

    private static int pick(int vertices, IntToDoubleFunction weight, SplittableRandom random) {
        double left = random.nextDouble()
                * IntStream.range(0, vertices).mapToDouble(weight).sum();
        for (int vertex = 0; vertex < vertices; vertex++) {
            left -= weight.applyAsDouble(vertex);
            if (left < 0) {
                return vertex;
            }
        }
        return -1;
    }
}
