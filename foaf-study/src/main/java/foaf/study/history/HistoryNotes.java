package foaf.study.history;

import foaf.stats.history.EventCounts;
import foaf.stats.history.HistoryAnalysis;
import foaf.stats.history.HistoryAnalysis.Contribution;
import foaf.stats.history.HistoryAnalysis.Variant;
import foaf.stats.history.HistoryAnalysis.Variant.Kind;
import foaf.stats.history.Mixture;
import foaf.stats.history.Periods.Cut;
import foaf.study.report.Prose;
import java.util.List;
import java.util.Locale;

/** The sentences and cells that explain the details of the report of a history. */
final class HistoryNotes {
    static String method(boolean directed) {
        return (directed
                        ? "Each arc to an old vertex is scored as a choice. Its source is the actor, and chooses among the earlier vertices that it does not yet point to."
                        : "Each edge is scored as a choice. The actor is its new end, or else its source, and chooses among the earlier vertices that are not yet its neighbours.")
                + " It follows each mechanism with the probability given by the weight, and chooses uniformly if that mechanism favours no candidate.";
    }

    static String events(HistoryAnalysis analysis) {
        EventCounts counts = analysis.counts();
        int all = counts.total();
        boolean directed = analysis.history().isDirected();
        int unscored = all - analysis.mixture().choices();
        return "Of the " + (directed ? "arcs" : "edges")
                + (analysis.startingEdges() > 0 ? " after the starting graph, " : ", ")
                + percent(unscored, all) + (directed ? " point to a new vertex" : " bring two new vertices")
                + " and are not scored, "
                + percent(all - unscored - counts.noneNew(), all)
                + (directed ? " come from one, and " : " bring one, and ") + percent(counts.noneNew(), all)
                + " join two old ones; " + percent(counts.closingTriangle(), all) + " close a triangle, and "
                + percent(counts.tied(), all) + " have the same time as another.";
    }

    /** Never 0% or 100% by rounding. */
    static String percent(int part, int whole) {
        double percent = 100.0 * part / whole;
        if (part == 0 || part == whole || (percent >= 10 && percent <= 99)) {
            return Math.round(percent) + "%";
        }
        return percent < 0.1
                ? "under 0.1%"
                : percent > 99.9 ? "over 99.9%" : String.format(Locale.ROOT, "%.1f%%", percent);
    }

    static String likelihood(Mixture mixture) {
        return "The log-likelihood of the " + Prose.counted(mixture.choices(), "choice") + " is "
                + logLikelihood(mixture.logLikelihood()) + ", against " + logLikelihood(mixture.uniformLogLikelihood())
                + " under uniform attachment. A likelihood ratio compares the two for a typical choice, as a geometric"
                + " mean. Each row below comes from fits of its own.";
    }

    static String logLikelihood(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "infinite" : "minus infinity";
        }
        return String.format(Locale.ROOT, "%,.1f", value);
    }

    static String alone(Contribution contribution) {
        return contribution.aloneLogLikelihood() == Double.NEGATIVE_INFINITY
                ? "none: it cannot make some of the edges"
                : Prose.decimals(contribution.aloneGain());
    }

    static String periods(HistoryOutcome outcome) {
        List<Cut> cuts = outcome.analysis().periods().cuts();
        if (!outcome.isMixed()) {
            return "A single mechanism has no weights that could change.";
        } else if (cuts.size() < 2) {
            return "There are too few choices to look for change.";
        } else if (!outcome.changesOverTime()) {
            return "No change was found. Separate weights for up to "
                    + cuts.get(cuts.size() - 1).periods()
                    + " periods do not predict held-out choices clearly better than one set.";
        }
        Cut chosen = cuts.stream()
                .filter(cut -> cut.periods() == outcome.analysis().periods().supported())
                .findFirst()
                .orElseThrow();
        return "The weights change. With separate weights for " + chosen.periods()
                + " periods, the log-likelihood of held-out choices rises by " + logLikelihood(chosen.improvement())
                + " (standard error " + logLikelihood(chosen.se()) + ").";
    }

    static String ties(HistoryOutcome outcome) {
        return outcome.variants(Kind.SHUFFLED).isEmpty()
                ? "No two edges have the same time, so their order is known."
                : "Edges with the same time were " + (outcome.isShuffled() ? "shuffled" : "kept in file order")
                        + ", and the fit was repeated in other orders.";
    }

    static String actor(HistoryOutcome outcome) {
        if (outcome.history().isDirected()) {
            return "The source of an arc is always taken to choose.";
        }
        return outcome.variants(Kind.SWAPPED).isEmpty()
                ? "Every choice is a newcomer's, so it does not matter which end is the source."
                : "Between two old vertices the source was taken to choose, and the fit was repeated with the target"
                        + " choosing. That scores other choices, so a higher ratio does not show which end acts.";
    }

    static String assumption(Variant variant) {
        return switch (variant.kind()) {
            case SWAPPED -> "the target chooses";
            case FILE_ORDER -> "ties in file order";
            case SHUFFLED -> "ties shuffled anew";
        };
    }

    static String simulated(HistoryOutcome outcome) {
        int count = outcome.analysis().lookAlikes();
        return count == 0
                ? "None were simulated."
                : "In " + Prose.counted(count, "simulated network") + ", the real actors act at their real times and"
                        + " choose by the fitted mixture. "
                        + (outcome.varying().isEmpty()
                                ? "Every measure equals the observed one."
                                : "The table leaves out the measures that never differ.");
    }

    /** Where the simulated networks lie, if that is beyond chance. */
    static String side(Resemblance each) {
        String side = each.observed() > each.values().max() ? "too low" : "too high";
        return each.isFar() ? "far " + side : each.beyondChance() ? side : "";
    }
}
