package foaf.stats.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.RealVector;

/**
 * The observed network beside the replicates of a fitted model.
 *
 * @param nearby shows whether a statistic that is the same in all replicates moves with the parameters
 */
record Comparison(SimulatedSample replicates, LocalModel nearby) {
    private static final Set<Feature> TYPICAL_MISS = Set.of(
            Feature.EDGES,
            Feature.TRIANGLES,
            Feature.WEDGES,
            Feature.CLUSTERING,
            Feature.MAX_DEGREE,
            Feature.DEGENERACY);

    private Observation observed() {
        return replicates.observed();
    }

    List<Statistic> statistics() {
        RealVector residual = replicates.residual();
        double[][] covariance = replicates.covariance();
        List<Statistic> statistics = new ArrayList<>();
        for (Observation.Compared statistic : observed().compared()) {
            int i = statistics.size();
            double sd = Math.sqrt(covariance[i][i]);
            statistics.add(new Statistic(
                    statistic.name(),
                    i < observed().fitted(),
                    replicates.isConstant(statistic) && nearby.isFixed(statistic),
                    Band.of(statistic.of(observed().network()), replicates.sorted(statistic::of)),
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

    double typicalMiss() {
        return geometricMeanFactor(feature -> true);
    }

    double heldOutMiss() {
        return geometricMeanFactor(feature -> observed().compared().stream()
                .limit(observed().fitted())
                .noneMatch(fitted -> fitted.index() == feature.index()));
    }

    private double geometricMeanFactor(Predicate<Feature> included) {
        return StrictMath.exp(Feature.ALL.stream()
                .filter(included.and(TYPICAL_MISS::contains))
                .mapToDouble(feature -> StrictMath.log(factor(feature)))
                .average()
                .orElse(Double.NaN));
    }

    /** A zero counts as half of the least value that matters, so that the factor is finite and still at least 2. */
    private double factor(Feature feature) {
        double value = observed().network().value(feature);
        double median = Band.of(value, replicates.sorted(network -> network.value(feature)))
                .median();
        double larger = Math.max(value, median);
        double smaller = Math.min(value, median);
        if (larger == 0) {
            return 1;
        }
        return smaller > 0
                ? larger / smaller
                : 2 * Math.max(1, larger / feature.resolution(observed().vertices()));
    }

    /** The statistics that a second component changes by itself: the count, and any that the model never varies. */
    List<String> missesFromComponents() {
        boolean more = differenceFromMedian(Feature.COMPONENTS) > 0;
        List<String> names = new ArrayList<>(MonteCarloPValue.impossible(replicates));
        if (!names.contains(Feature.COMPONENTS.key())) {
            names.add(0, Feature.COMPONENTS.key());
        }
        return more && isCompared(Feature.COMPONENTS) ? ifPassesWithout(names) : List.of();
    }

    /** Those that the model never varies, if its edges are among them and off by no more than such a start has. */
    List<String> missesFromStart(long startEdges) {
        List<String> names = MonteCarloPValue.impossible(replicates);
        boolean few = Math.abs(differenceFromMedian(Feature.EDGES)) <= (double) Math.max(3, 2 * startEdges);
        return few && names.contains(Feature.EDGES.key()) ? ifPassesWithout(names) : List.of();
    }

    private boolean isCompared(Feature feature) {
        return observed().compared().stream().anyMatch(statistic -> statistic.index() == feature.index());
    }

    private double differenceFromMedian(Feature feature) {
        double[] sorted = replicates.sorted(network -> network.value(feature));
        return observed().network().value(feature) - sorted[sorted.length / 2];
    }

    private List<String> ifPassesWithout(List<String> names) {
        return MonteCarloPValue.without(replicates, names) > FittedModel.LEVEL ? List.copyOf(names) : List.of();
    }
}
