package foaf.stats.fit;

import foaf.stats.fit.Observation.Compared;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealVector;

/**
 * Compares the observed network with the replicates of a fitted model, one statistic at a time.
 *
 * @param nearby runs near the estimate, which show whether a statistic that is constant among the replicates changes
 *     with the parameters
 */
record ModelCheck(SimulatedSample replicates, LocalModel nearby) {
    private Observation observed() {
        return replicates.observed();
    }

    List<Statistic> statistics() {
        RealVector residual = replicates.residual();
        double[][] covariance = replicates.covariance();
        List<Statistic> statistics = new ArrayList<>();
        for (Compared statistic : observed().compared()) {
            int i = statistics.size();
            double sd = Math.sqrt(covariance[i][i]);
            statistics.add(new Statistic(
                    statistic.name(),
                    i < observed().fitted(),
                    replicates.isConstant(statistic) && nearby.isFixed(statistic),
                    replicates.band(statistic::of),
                    sd > 0 ? residual.getEntry(i) / sd : Double.NaN,
                    residual.getEntry(i) / statistic.scale()));
        }
        return List.copyOf(statistics);
    }

    /** Minus twice the synthetic log-likelihood of all statistics. */
    double deviance() {
        return MahalanobisMetric.maximumLikelihood(replicates, observed().size())
                .deviance(replicates.residual());
    }

    /**
     * Checks whether extra components alone explain a rejection. They change the number of components, and can change
     * statistics that are constant under the model, such as the edges of a tree. Returns the names of these statistics
     * if the model passes without them, and otherwise none.
     */
    List<String> missesFromComponents() {
        List<Compared> count =
                observed().compared().stream().filter(Feature.COMPONENTS::is).toList();
        List<Compared> omitted = new ArrayList<>(MonteCarloPValue.unattained(replicates));
        if (!omitted.containsAll(count)) {
            omitted.addAll(0, count);
        }
        Band components = band(Feature.COMPONENTS);
        return !count.isEmpty() && components.observed() > components.median() ? ifPassesWithout(omitted) : List.of();
    }

    /**
     * Checks whether another starting graph would explain a rejection. That needs a model with a constant number of
     * edges, from which the network differs by at most 3, or twice the edges of the starting graph. Returns the names
     * of the constant statistics that the network does not match if the model passes without them, and otherwise none.
     */
    List<String> missesFromStart(long startEdges) {
        List<Compared> omitted = MonteCarloPValue.unattained(replicates);
        Band edges = band(Feature.EDGES);
        boolean few = Math.abs(edges.observed() - edges.median()) <= (double) Math.max(3, 2 * startEdges);
        return few && omitted.stream().anyMatch(Feature.EDGES::is) ? ifPassesWithout(omitted) : List.of();
    }

    private Band band(Feature feature) {
        return replicates.band(network -> network.value(feature));
    }

    private List<String> ifPassesWithout(List<Compared> omitted) {
        Observation rest = observed().without(omitted);
        boolean passes = rest.size() == 0
                || MonteCarloPValue.of(SimulatedSample.of(rest, replicates.networks())) > FittedModel.LEVEL;
        return passes ? omitted.stream().map(Compared::name).toList() : List.of();
    }
}
