package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.stats.DegreeKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One model, estimated and tested against a network. Immutable. */
public final class FittedModel {
    /** The level of the test behind {@link #isRejected}. */
    public static final double LEVEL = 0.05;

    /** A closed range of a parameter's values. */
    public record Piece(double low, double high) {
        public boolean contains(double value) {
            return low <= value && value <= high;
        }

        /** The pieces in rising order, joined wherever they overlap or lie no more than {@code gap} apart. */
        static List<Piece> merged(List<Piece> pieces, double gap) {
            List<Piece> merged = new ArrayList<>();
            for (Piece next : pieces.stream()
                    .sorted(Comparator.comparingDouble(Piece::low))
                    .toList()) {
                int last = merged.size() - 1;
                if (last >= 0 && next.low <= merged.get(last).high + gap) {
                    merged.set(last, new Piece(merged.get(last).low, Math.max(merged.get(last).high, next.high)));
                } else {
                    merged.add(next);
                }
            }
            return List.copyOf(merged);
        }
    }

    /** What a reader of the result should know. */
    public enum Caveat {
        /**
         * The model is clearly rejected, so its intervals are not confidence intervals. Each is a sensitivity range:
         * ±1.96 standard errors, from a covariance that is enlarged to account for the model's lack of fit.
         */
        NO_CONFIDENCE_SET,
        /** After a coarse search it fitted far worse than another model, so its estimate and its test are rough. */
        DROPPED_EARLY,
        /** The {@linkplain ModelFit#maxStartShare limit on the starting graph} ruled out values next to those found. */
        START_BOUND,
        /**
         * The values that best match the fitted statistics were rejected. The estimates are other values, which got a
         * larger p-value, and so they depend on the held-out statistics too.
         */
        HELD_OUT_USED,
        /** The network has more components than the model makes, and passes without its {@link #soleMisses}. */
        REJECTED_BY_COMPONENTS,
        /**
         * The model always makes the same number of edges, and the network has a few more or fewer, as it would if it
         * grew from another starting graph. The model passes without its {@link #soleMisses}.
         */
        REJECTED_BY_START
    }

    record Failures(@Nullable String first, int count, int simulations) {
        Failures plus(Failures more) {
            return new Failures(first == null ? more.first : first, count + more.count, simulations + more.simulations);
        }
    }

    private final Estimates found;
    private final double pValue;
    private final int replicates;
    private final double score;
    private final GoodnessOfFit goodness;
    private final boolean searchComplete;
    private final Set<Caveat> caveats;
    private final List<String> soleMisses;
    private final Failures failures;
    private final List<Statistic> statistics;

    FittedModel(
            Estimates found,
            ModelCheck check,
            double pValue,
            EnumSet<Caveat> caveats,
            boolean searchComplete,
            Failures failures) {
        this.found = found;
        this.pValue = pValue;
        replicates = check.replicates().size();
        score = check.deviance()
                + MahalanobisMetric.PARAMETER_PENALTY * found.candidate().freeParameters();
        goodness = new GoodnessOfFit(
                Feature.followedBy(check.replicates().observed().further()),
                check.replicates().simulations());
        this.searchComplete = searchComplete;
        this.failures = failures;
        statistics = check.statistics();
        Set<Caveat> all = EnumSet.copyOf(caveats);
        List<String> ofComponents = isRejected() ? check.missesFromComponents() : List.of();
        soleMisses = isRejected() && ofComponents.isEmpty()
                ? check.missesFromStart(rule().start().edges())
                : ofComponents;
        if (!soleMisses.isEmpty()) {
            all.add(ofComponents.isEmpty() ? Caveat.REJECTED_BY_START : Caveat.REJECTED_BY_COMPONENTS);
        }
        this.caveats = Collections.unmodifiableSet(all);
    }

    /** The model as it was asked for, with {@code ?} for each free parameter: {@code friend:q=?,nq=all}. */
    public String candidate() {
        return found.candidate().name();
    }

    /** The rule at the estimates, ready to grow synthetic networks. */
    public AttachmentRule rule() {
        return found.rule();
    }

    /** The parameters that were left to the fit, by name, in declared order. */
    public Map<String, ParameterEstimate> estimates() {
        return found.byName();
    }

    /** The 95% confidence set of one of the {@link #estimates}, as pieces in rising order. There is usually one. */
    public List<Piece> confidenceSet(String parameter) {
        List<Piece> pieces = found.sets().get(parameter);
        if (pieces == null) {
            throw new BadInputException(candidate() + " does not estimate " + parameter);
        }
        return pieces;
    }

    /**
     * The Monte Carlo p-value (1 + r)/(1 + R), where r of the R {@link #replicates} fit the model at least as badly as
     * the data do. If the first estimate was rejected, this is the largest p-value among all the values tested.
     */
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
     * An information criterion: minus twice the approximate log-likelihood of the statistics, plus 3.84 for each free
     * parameter. Lower is better, and only differences between models of the same network have a meaning.
     */
    public double score() {
        return score;
    }

    /**
     * The typical factor by which the model is off. For each of edges, triangles, wedges, average clustering, largest
     * degree and degeneracy, take the observed value and the model's median, and divide the larger by the smaller. This
     * is the geometric mean of the six ratios.
     */
    public double typicalMiss() {
        return goodness.typicalMiss();
    }

    /** The same over those of the six that were not fitted, or NaN if all were. */
    public double heldOutMiss() {
        return goodness.typicalMiss(name -> statistics.stream()
                .noneMatch(each -> each.fitted() && each.name().equals(name)));
    }

    public Set<Caveat> caveats() {
        return caveats;
    }

    /**
     * The statistics that alone cause the rejection, under {@link Caveat#REJECTED_BY_COMPONENTS} or {@link
     * Caveat#REJECTED_BY_START}: the model passes the test without them. Otherwise empty.
     */
    public List<String> soleMisses() {
        return soleMisses;
    }

    /** What went wrong in the first simulation that failed, if any did. The fit leaves such simulations out. */
    public Optional<String> failure() {
        return Optional.ofNullable(failures.first());
    }

    /** How many simulations failed, in the search and the test together. */
    public int failedSimulations() {
        return failures.count();
    }

    public int simulations() {
        return failures.simulations();
    }

    /** The network beside the {@link #replicates}, in the degrees, the clustering by degree and at least the statistics. */
    public GoodnessOfFit goodnessOfFit() {
        return goodness;
    }

    /** False if the simulation budget ran out first, so that better values or wider intervals may exist. */
    public boolean isSearchComplete() {
        return searchComplete;
    }

    /** Every statistic, those that were fitted first. */
    public List<Statistic> statistics() {
        return statistics;
    }

    /** The statistics outside the model's 95% band, the largest {@linkplain Statistic#miss difference} first. */
    public List<Statistic> misses() {
        return statistics.stream()
                .filter(statistic -> statistic.band().isOff())
                .sorted(Comparator.comparingDouble(statistic -> -Math.abs(statistic.miss())))
                .toList();
    }

    /** The degree distribution and the clustering by degree, in logarithmic bins that follow the observed degrees. */
    public List<DegreeBin> degrees() {
        return degrees(DegreeKind.UNDIRECTED);
    }

    /** The same for any kind of degree. In- and out-degrees have no clustering, and no bins unless the fit is directed. */
    public List<DegreeBin> degrees(DegreeKind kind) {
        return goodness.bins(kind);
    }
}
