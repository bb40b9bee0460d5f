package foaf.stats.fit;

import foaf.core.Job;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import java.util.ArrayList;
import java.util.List;

/**
 * One measured network, to set other networks beside. They are taken with direction only if it is directed. Immutable.
 */
public final class NetworkComparison {
    private static final long BYTES_PER_VERTEX = 400;
    private static final long BYTES_PER_EDGE = 300;

    private final NetworkSummary observed;
    private final List<Measure> measures;
    private final long seed;
    private final long bytes;

    private NetworkComparison(Measurements measured, List<Measure> measures, boolean allCurves) {
        this.measures = List.copyOf(measures);
        observed = NetworkSummary.of(measured, measures, allCurves);
        seed = measured.seed();
        bytes = (BYTES_PER_VERTEX * measured.vertices() + BYTES_PER_EDGE * measured.edges()) / (allCurves ? 1 : 2);
    }

    /** Compares these measures, the degrees and the clustering by degree, and if asked the costly curves too. */
    public static NetworkComparison of(Measurements measured, List<Measure> measures, boolean allCurves) {
        return new NetworkComparison(measured, measures, allCurves);
    }

    /** Sets the first networks of a job beside the observed one. They are made and measured on the runner. */
    public GoodnessOfFit with(Job<Network> networks, int runs, Runner runner) {
        List<NetworkSummary> summaries = new ArrayList<>();
        runner.run(runs, bytes, new Summarising(networks, observed, measures, seed), summaries::add);
        Require.not(summaries.isEmpty(), "a comparison needs at least 1 network");
        return new GoodnessOfFit(measures, new Simulations(observed, summaries));
    }

    private record Summarising(Job<Network> networks, NetworkSummary observed, List<Measure> measures, long seed)
            implements Job<NetworkSummary> {
        @Override
        public NetworkSummary run(long index) {
            Network network = networks.run(index);
            return NetworkSummary.of(
                    Measurements.of(
                            observed.isDirected() ? network.toDirected() : network.skeleton(), Runner.local(1), seed),
                    measures,
                    !observed.fractions().isEmpty());
        }
    }
}
