package foaf.stats.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Monte Carlo goodness-of-fit test of one rule, with all its parameter values given (Barnard 1963).
 *
 * <p>The observed network is pooled with the replicates. The test statistic of each network is its squared Mahalanobis
 * distance from the mean of the pool, in all statistics. If the rule generated the data, the networks are exchangeable,
 * so the test holds its level whatever the distribution of the statistics.
 */
final class MonteCarloPValue {
    /** (1 + r)/(1 + R), where r of the R replicates have a test statistic at least as large as that of the data. */
    static double of(SimulatedSample replicates) {
        Observation observed = replicates.observed();
        long extreme = 0;
        if (unattained(replicates).isEmpty()) {
            List<NetworkSummary> networks = new ArrayList<>(replicates.networks());
            networks.add(observed.network());
            SimulatedSample pool = SimulatedSample.of(observed, networks);
            MahalanobisMetric metric = MahalanobisMetric.efficient(pool, observed.size());
            double ofData = metric.distance(pool.residual());
            extreme = IntStream.range(0, replicates.size())
                    .filter(replicate -> metric.distance(pool.deviation(replicate)) >= ofData)
                    .count();
        }
        return (1.0 + (double) extreme) / (1 + replicates.size());
    }

    /** The statistics that have one value in all replicates and another in the data. */
    static List<Observation.Compared> unattained(SimulatedSample replicates) {
        return replicates.observed().compared().stream()
                .filter(statistic -> replicates.isConstant(statistic)
                        && !replicates.agreesWith(replicates.observed().network(), statistic))
                .toList();
    }
}
