package foaf.io.chart.layout;

import foaf.core.Network;
import java.util.Arrays;

/** A connected graph at one level of detail. A mass counts the vertices that one stands for, and a weight pulls. */
record WeightedGraph(int[] masses, int[][] neighbours, double[][] weights) {
    /**
     * One component, given by its vertices in rising order. Edges between vertices of high degree pull less, or a dense
     * group would collapse to a point.
     */
    static WeightedGraph of(Network network, int[] members) {
        int[] masses = new int[members.length];
        int[][] neighbours = new int[members.length][];
        double[][] weights = new double[members.length][];
        for (int v = 0; v < members.length; v++) {
            int[] friends = network.friends(members[v]);
            masses[v] = 1;
            neighbours[v] = Arrays.stream(friends)
                    .map(friend -> Arrays.binarySearch(members, friend))
                    .toArray();
            weights[v] = Arrays.stream(friends)
                    .mapToDouble(friend -> 1.0 / Math.min(friends.length, network.degree(friend)))
                    .toArray();
        }
        return new WeightedGraph(masses, neighbours, weights);
    }

    int vertices() {
        return masses.length;
    }
}
