package foaf.study.fit;

import foaf.core.Network;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.Rules;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.stats.fit.ParameterEstimate;
import foaf.stats.fit.Ranking;
import foaf.stats.fit.Statistic;
import foaf.study.compare.ComparedModel;
import foaf.study.support.ParameterValues;
import java.util.List;

/** A fitted model with its place in the ranking, which counts from 0 and never ties, and what a report concludes. */
record RankedModel(Ranking ranking, int place) {
    /** A rejection at this p-value or below is not narrow. */
    private static final double CLEAR_LEVEL = 0.01;

    private static final int SMALL_START = 20;
    private static final double NOTABLE_START_SHARE = 0.02;

    /** A parameter that was left to the fit, with its 95% confidence set or the rough range that stands in for one. */
    record Estimated(
            Parameter parameter, ParameterEstimate estimate, List<FittedModel.Piece> pieces, boolean confidence) {
        String name() {
            return parameter.name();
        }

        boolean isChoice() {
            return !parameter.choices().isEmpty();
        }

        /** False for a choice and for {@code all}, which are models of their own. */
        boolean hasRange() {
            return !isChoice() && !ParameterValues.isAll(parameter, estimate.value());
        }
    }

    FittedModel fit() {
        return ranking.models().get(place);
    }

    String name() {
        return RuleType.describe(fit().rule());
    }

    ComparedModel compared(String label) {
        return new ComparedModel(label, false, fit().goodnessOfFit());
    }

    RuleType type() {
        return RuleType.of(fit().rule());
    }

    boolean isBuiltIn() {
        return Rules.builtIn().all().stream().anyMatch(type -> type.ruleClass().isInstance(fit().rule()));
    }

    int rank() {
        return ranking.rankOf(fit());
    }

    boolean isTied() {
        return !ranking.tiedWith(fit()).isEmpty();
    }

    double scoreAboveBest() {
        return fit().score() - ranking.models().get(0).score();
    }

    boolean has(Caveat caveat) {
        return fit().caveats().contains(caveat);
    }

    /** Whether no simulated network fitted as badly as the data, so that the p-value is only an upper bound. */
    boolean isAtFloor() {
        return isAtFloor(fit().pValue(), fit().replicates());
    }

    static boolean isAtFloor(double pValue, int replicates) {
        return pValue * (1 + replicates) < 1.5;
    }

    List<Estimated> estimates() {
        return fit().estimates().entrySet().stream()
                .map(each -> new Estimated(
                        type().parameter(each.getKey()),
                        each.getValue(),
                        fit().confidenceSet(each.getKey()),
                        !has(Caveat.NO_CONFIDENCE_SET)))
                .toList();
    }

    /** Every statistic, those that were fitted first. */
    List<StatisticCheck> statistics() {
        return compared(fit().statistics());
    }

    /** Those outside the model's 95% band, the furthest first. */
    List<StatisticCheck> misses() {
        return compared(fit().misses());
    }

    private List<StatisticCheck> compared(List<Statistic> statistics) {
        return statistics.stream()
                .map(each -> new StatisticCheck(each, fit().goodnessOfFit().scalar(each.name())))
                .toList();
    }

    /** Whether a true model could well have been rejected like this: by a moderate p-value, with nothing far off. */
    boolean isNarrowlyRejected() {
        return fit().pValue() > CLEAR_LEVEL
                && !isAtFloor()
                && !has(Caveat.DROPPED_EARLY)
                && statistics().stream().noneMatch(StatisticCheck::isFar);
    }

    /** The edges of the rule's starting graph as a fraction of the network's, or 0 if that graph is too small to matter. */
    double notableStartShare(Network network) {
        Network start = fit().rule().start();
        double share = (double) start.edges() / (double) network.edges();
        return start.vertices() > Math.min(SMALL_START, network.vertices() / 2) && share > NOTABLE_START_SHARE
                ? share
                : 0;
    }
}
