package foaf.io.chart;

import foaf.core.Draws;
import foaf.core.Network;
import java.util.Arrays;

/**
 * A rough layout of a connected network from its distances to a few far-flung vertices: their two principal
 * components, after Harel and Koren (2002). Springs that start from random places leave long branches tangled.
 */
final class Pivots {
    private static final int PIVOTS = 30;
    private static final int ROUNDS = 40;

    private Pivots() {}

    /** The x and the y of each vertex, within 1 of the origin. */
    static double[][] coordinates(Network network, Draws draws) {
        int n = network.vertices();
        double[][] distances = new double[Math.min(n, PIVOTS)][];
        double[] nearest = new double[n];
        Arrays.fill(nearest, n);
        int pivot = draws.nextInt(n);
        for (int i = 0; i < distances.length; i++) {
            distances[i] = distancesFrom(network, pivot);
            double mean = Arrays.stream(distances[i]).average().orElseThrow();
            pivot = 0;
            for (int v = 0; v < n; v++) {
                nearest[v] = Math.min(nearest[v], distances[i][v]);
                pivot = nearest[v] > nearest[pivot] ? v : pivot;
                distances[i][v] -= mean;
            }
        }
        double[] x = component(distances, new double[n], draws);
        return new double[][] {withinOne(x), withinOne(component(distances, x, draws))};
    }

    private static double[] distancesFrom(Network network, int source) {
        double[] distances = new double[network.vertices()];
        int[] queue = new int[network.vertices()];
        queue[0] = source;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int friend : network.friends(queue[head])) {
                if (distances[friend] == 0 && friend != source) {
                    distances[friend] = distances[queue[head]] + 1;
                    queue[tail++] = friend;
                }
            }
        }
        return distances;
    }

    /** The unit vector at right angles to an earlier one along which the rows vary most, by power iteration. */
    private static double[] component(double[][] rows, double[] earlier, Draws draws) {
        double[] vector = new double[earlier.length];
        Arrays.setAll(vector, v -> draws.nextDouble());
        for (int round = 0; round < ROUNDS; round++) {
            double[] next = new double[vector.length];
            for (double[] row : rows) {
                add(next, dot(row, vector), row);
            }
            add(next, -dot(next, earlier), earlier);
            Arrays.fill(vector, 0);
            add(vector, 1 / Math.max(Math.sqrt(dot(next, next)), 1e-9), next);
        }
        return vector;
    }

    private static double[] withinOne(double[] vector) {
        double most = Arrays.stream(vector).map(Math::abs).reduce(1e-9, Math::max);
        return Arrays.stream(vector).map(value -> value / most).toArray();
    }

    private static void add(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
