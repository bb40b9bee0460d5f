package foaf.stats.fit;

import foaf.core.AttachmentRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.RealVector;

/** One model, estimated and tested against a network. Immutable. */
public final class FittedModel {
    /** The level of the test behind {@link #isRejected}. */
    public static final double LEVEL = 0.05;

    private final String candidate;
    private final AttachmentRule rule;
    private final Map<String, ParameterEstimate> estimates;
    private final double pValue;
    private final int replicates;
    private final double score;
    private final boolean searchComplete;
    private final List<Statistic> statistics;
    private final List<DegreeBin> degrees;

    FittedModel(
            Candidate candidate,
            NetworkSummary observed,
            OneStepEstimator estimator,
            ParametricBootstrap bootstrap,
            boolean searchComplete) {
        RealVector residual = estimator.residual();
        this.candidate = candidate.name();
        rule = estimator.rule();
        estimates = Collections.unmodifiableMap(new LinkedHashMap<>(estimator.estimates()));
        pValue = bootstrap.pValue();
        replicates = bootstrap.replicates();
        score = MahalanobisMetric.maximumLikelihood(bootstrap.all(), observed, Feature.ALL.size(), residual)
                        .deviance(residual)
                + MahalanobisMetric.PARAMETER_PENALTY * candidate.freeParameters();
        this.searchComplete = searchComplete;
        statistics = Feature.ALL.stream()
                .map(feature -> compare(feature, observed, bootstrap))
                .toList();
        degrees = bins(observed, bootstrap.all());
    }

    private static Statistic compare(Feature feature, NetworkSummary observed, ParametricBootstrap bootstrap) {
        SimulatedSample sample = bootstrap.all();
        int i = feature.index();
        double residual = sample.residual(observed).getEntry(i);
        double sd = Math.sqrt(sample.variance(deviation -> deviation.getEntry(i)));
        return new Statistic(
                feature.key(),
                i < Feature.FITTED,
                bootstrap.isFixed(feature),
                Band.of(observed.value(feature), sample.sorted(network -> network.value(feature))),
                sd > 0 ? residual / sd : Double.NaN,
                residual / feature.scale());
    }

    private static List<DegreeBin> bins(NetworkSummary observed, SimulatedSample sample) {
        List<DegreeBin> bins = new ArrayList<>();
        while (true) {
            int bin = bins.size();
            Band tail = Band.of(observed.tailAt(bin), sample.sorted(network -> network.tailAt(bin)));
            if (tail.observed() == 0 && tail.high() == 0) {
                return List.copyOf(bins);
            }
            Band clustering = Band.of(observed.clusteringAt(bin), sample.sorted(network -> network.clusteringAt(bin)));
            bins.add(new DegreeBin(
                    NetworkSummary.firstDegree(bin), NetworkSummary.firstDegree(bin + 1) - 1, tail, clustering));
        }
    }

    /** The model as it was asked for, with {@code ?} for each free parameter: {@code friend:q=?,nq=all}. */
    public String candidate() {
        return candidate;
    }

    /** The rule at the estimates, ready to grow look-alike networks. */
    public AttachmentRule rule() {
        return rule;
    }

    /** The parameters that were left to the fit, by name, in declared order. */
    public Map<String, ParameterEstimate> estimates() {
        return estimates;
    }

    /** (1 + r)/(1 + R), where r of the R {@link #replicates} fit the model at least as badly as the data do. */
    public double pValue() {
        return pValue;
    }

    public int replicates() {
        return replicates;
    }

    /** Whether the p-value is at most {@link #LEVEL}. A model that is not rejected is not thereby shown to be true. */
    public boolean isRejected() {
        return pValue <= LEVEL;
    }

    /**
     * Minus twice the approximate log-likelihood of the statistics, plus 3.84 for each free parameter. Lower is better,
     * and only differences between models of one network have a meaning.
     */
    public double score() {
        return score;
    }

    /** False if the budget ended the search over whole numbers, so that better values or wider intervals may exist. */
    public boolean isSearchComplete() {
        return searchComplete;
    }

    /** Every statistic, those that were fitted first. */
    public List<Statistic> statistics() {
        return statistics;
    }

    /**
     * The statistics that lie outside the model's 95% band, the largest {@linkplain Statistic#miss difference} first.
     */
    public List<Statistic> misses() {
        return statistics.stream()
                .filter(statistic -> statistic.band().isOff())
                .sorted(Comparator.comparingDouble(statistic -> -Math.abs(statistic.miss())))
                .toList();
    }

    /** The degree distribution and the clustering by degree, in logarithmic bins from degree 1 up. */
    public List<DegreeBin> degrees() {
        return degrees;
    }
}
