package foaf.stats;

import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.Runner;
import java.util.Arrays;
import java.util.Random;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.util.LargeIntArray;

/** A partition of high modularity, by the Leiden algorithm (Traag, Waltman and van Eck 2019) in its authors' library. */
record Communities(int[] labels, double modularity) {
    /** Each iteration starts from the partition of the one before. */
    private static final int ITERATIONS = 3;

    static Communities of(Network network, long seed) {
        Clustering partition = new Clustering(network.vertices());
        if (network.edges() == 0) {
            return new Communities(partition.getClusters(), Double.NaN);
        }
        long[] starts = new long[network.vertices() + 1];
        LargeIntArray friends = new LargeIntArray(2 * network.edges());
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            starts[vertex + 1] = starts[vertex] + network.degree(vertex);
            for (int i = 0; i < network.degree(vertex); i++) {
                friends.set(starts[vertex] + i, network.friend(vertex, i));
            }
        }
        double[] degrees = new double[network.vertices()];
        Arrays.setAll(degrees, network::degree);
        // With degrees as weights and this resolution, the library's quality is the modularity.
        var weighted = new nl.cwts.networkanalysis.Network(degrees, starts, friends, false);
        LeidenAlgorithm leiden = new LeidenAlgorithm(
                0.5 / (double) network.edges(),
                1,
                LeidenAlgorithm.DEFAULT_RANDOMNESS,
                new Random(Draws.derive(seed, 0)));
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Runner.checkInterrupt();
            leiden.improveClustering(weighted, partition);
        }
        return new Communities(partition.getClusters(), leiden.calcQuality(weighted, partition));
    }
}
