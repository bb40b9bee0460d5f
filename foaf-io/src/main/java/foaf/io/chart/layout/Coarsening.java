package foaf.io.chart.layout;

import foaf.core.Draws;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A graph of about half the size, made by contracting a matching. Heavy-edge matching comes first, as in METIS, and
 * two-hop matching then pairs the remaining vertices that share a neighbour. Without it a star would lose only one leaf
 * at each level.
 *
 * @param parents the vertex of the coarse graph that each fine vertex became
 */
record Coarsening(WeightedGraph coarse, int[] parents) {
    private static final int UNMATCHED = -1;

    static Coarsening of(WeightedGraph fine, Draws draws) {
        int[] partners = new int[fine.vertices()];
        Arrays.fill(partners, UNMATCHED);
        matchNeighbours(fine, partners, draws);
        matchTwoHops(fine, partners);

        int[][] groups = IntStream.range(0, fine.vertices())
                .filter(v -> partners[v] < v)
                .mapToObj(v -> partners[v] == UNMATCHED ? new int[] {v} : new int[] {partners[v], v})
                .toArray(int[][]::new);
        int[] parents = new int[fine.vertices()];
        for (int group = 0; group < groups.length; group++) {
            for (int member : groups[group]) {
                parents[member] = group;
            }
        }
        return new Coarsening(contract(fine, groups, parents), parents);
    }

    /** Light vertices choose first, and prefer light partners, which keeps the masses even. */
    private static void matchNeighbours(WeightedGraph graph, int[] partners, Draws draws) {
        double[] keys = new double[graph.vertices()];
        Arrays.setAll(keys, v -> graph.masses()[v] + draws.nextDouble());
        for (int vertex : IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> keys[v]))
                .toList()) {
            int best = UNMATCHED;
            double bestScore = 0;
            for (int i = 0; partners[vertex] == UNMATCHED && i < graph.neighbours()[vertex].length; i++) {
                int other = graph.neighbours()[vertex][i];
                double score = graph.weights()[vertex][i] / graph.masses()[other];
                if (partners[other] == UNMATCHED && score > bestScore) {
                    best = other;
                    bestScore = score;
                }
            }
            if (best != UNMATCHED) {
                partners[vertex] = best;
                partners[best] = vertex;
            }
        }
    }

    private static void matchTwoHops(WeightedGraph graph, int[] partners) {
        for (int[] neighbours : graph.neighbours()) {
            int waiting = UNMATCHED;
            for (int vertex : neighbours) {
                if (partners[vertex] != UNMATCHED) {
                    continue;
                }
                if (waiting == UNMATCHED) {
                    waiting = vertex;
                } else {
                    partners[vertex] = waiting;
                    partners[waiting] = vertex;
                    waiting = UNMATCHED;
                }
            }
        }
    }

    /** Masses add up, and so do the weights of edges that become parallel. */
    private static WeightedGraph contract(WeightedGraph fine, int[][] groups, int[] parents) {
        int[] masses = new int[groups.length];
        int[][] neighbours = new int[groups.length][];
        double[][] weights = new double[groups.length][];
        double[] sums = new double[groups.length];
        int[] found = new int[groups.length];
        for (int group = 0; group < groups.length; group++) {
            int count = 0;
            for (int member : groups[group]) {
                masses[group] += fine.masses()[member];
                for (int i = 0; i < fine.neighbours()[member].length; i++) {
                    int other = parents[fine.neighbours()[member][i]];
                    if (other != group) {
                        if (sums[other] == 0) {
                            found[count++] = other;
                        }
                        sums[other] += fine.weights()[member][i];
                    }
                }
            }
            neighbours[group] = Arrays.copyOf(found, count);
            weights[group] = new double[count];
            for (int i = 0; i < count; i++) {
                weights[group][i] = sums[found[i]];
                sums[found[i]] = 0;
            }
        }
        return new WeightedGraph(masses, neighbours, weights);
    }
}
