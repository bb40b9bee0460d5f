package foaf.study.fit;

import foaf.stats.fit.FittedModel.Caveat;
import foaf.study.compare.CompareDocument;
import foaf.study.report.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The answer of a fit in words: which models pass, how near the first comes, and what qualifies that. */
final class FitVerdict {
    private static final int MAX_NAMED = 3;

    private final FitOutcome outcome;
    private final List<RankedModel> models;
    private final List<RankedModel> accepted;

    FitVerdict(FitOutcome outcome) {
        this.outcome = outcome;
        models = outcome.models();
        accepted = outcome.models(model -> !model.fit().isRejected());
    }

    String finding() {
        if (models.isEmpty()) {
            return (outcome.unfitted(false).isEmpty() ? "No model fits: each" : "Each model that could be run")
                    + " makes far more edges than this network has.";
        }
        return Prose.joined(List.of(test(), leader(), error(), misses()));
    }

    private String test() {
        if (!accepted.isEmpty()) {
            int others = accepted.size() - 1;
            return withP(accepted.get(0)) + " is consistent with this network"
                    + (others == 0
                            ? ""
                            : others == 1 ? ", and so is 1 other model" : ", and so are " + others + " others")
                    + ".";
        }
        String fitted = outcome.ranking().unfitted().isEmpty() ? "" : " that could be fitted";
        return switch (models.size()) {
                    case 1 -> withP(models.get(0)) + " is";
                    case 2 -> "Both models" + fitted + " are";
                    default -> "All " + models.size() + " models" + fitted + " are";
                }
                + " rejected at the 5% level.";
    }

    private static String withP(RankedModel model) {
        return model.name() + " (p-value " + ModelNotes.pValue(model) + ")";
    }

    private String leader() {
        RankedModel first = models.get(0);
        List<String> tied = names(outcome.models(model -> model.rank() == 1 && model.place() > 0));
        String place = tied.isEmpty() ? " ranks first" : " ties for first with " + named(tied);
        if (models.size() == 1) {
            return "";
        } else if (!first.fit().isRejected()) {
            return "It" + place + ".";
        }
        return first.name() + place + (accepted.isEmpty() ? "." : ", but is rejected at the 5% level.");
    }

    private String error() {
        double heldOut = models.get(0).fit().heldOutMiss();
        return "Its error factor is " + Prose.factor(models.get(0).fit().typicalMiss())
                + ", " + CompareDocument.against(models.get(0).fit().goodnessOfFit(), outcome.sameDegrees())
                + (Double.isNaN(heldOut)
                        ? "."
                        : "; it is " + Prose.factor(heldOut) + " on the statistics that were not fitted.");
    }

    private String misses() {
        RankedModel first = models.get(0);
        List<StatisticCheck> misses = first.misses();
        String soleCause = new ModelNotes(outcome, first).soleCause("It");
        if (!first.fit().isRejected() || !soleCause.isEmpty()) {
            return soleCause;
        } else if (misses.isEmpty()) {
            return "No single statistic is off, but the model seldom gives them in this combination.";
        }
        return "What counts most against it: "
                + Prose.listed(misses.stream()
                        .limit(MAX_NAMED)
                        .map(StatisticCheck::discrepancy)
                        .map(each -> each.label() + " (" + each.size() + ")")
                        .toList())
                + ".";
    }

    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        if (!models.isEmpty()) {
            caveats.addAll(List.of(doubtfulRejection(), startBound()));
        }
        List<String> ruledOut = outcome.unfitted(true);
        if (!models.isEmpty() && !ruledOut.isEmpty()) {
            caveats.add(named(ruledOut) + " made far too many edges to be fitted, and "
                    + (ruledOut.size() == 1 ? "is" : "are") + " ruled out.");
        }
        List<String> untested = outcome.unfitted(false);
        if (!untested.isEmpty()) {
            caveats.add(named(untested) + " could not be fitted, so the test says nothing of "
                    + (untested.size() == 1 ? "it." : "them."));
        }
        if (!accepted.isEmpty()) {
            caveats.add("Passing the test does not show that a model made the network.");
        }
        caveats.removeIf(String::isEmpty);
        return caveats;
    }

    /** A reason to doubt a rejection that the finding rests on. */
    private String doubtfulRejection() {
        int rejectedAhead = accepted.isEmpty() ? models.size() : accepted.get(0).place();
        for (RankedModel model : models.subList(0, rejectedAhead)) {
            String cause = new ModelNotes(outcome, model).soleCause(model.name());
            if (!cause.isEmpty()) {
                // That of the first model is part of the finding.
                return model.place() == 0 ? "" : cause;
            }
        }
        RankedModel nearest = Collections.max(
                models, Comparator.comparingDouble(model -> model.fit().pValue()));
        return accepted.isEmpty() && nearest.isNarrowlyRejected()
                ? "The rejection of " + withP(nearest) + " is narrow, and one true model in twenty is rejected too."
                : "";
    }

    /** A rejection at the bound says nothing of the values beyond it, so any such model qualifies the finding. */
    private String startBound() {
        List<RankedModel> bounded =
                outcome.models(model -> model.has(Caveat.START_BOUND) && (accepted.isEmpty() || model.place() == 0));
        return bounded.isEmpty() ? "" : new ModelNotes(outcome, bounded.get(0)).startBound(named(names(bounded)));
    }

    private static List<String> names(List<RankedModel> some) {
        return some.stream().map(RankedModel::name).toList();
    }

    private static String named(List<String> names) {
        return names.size() > MAX_NAMED ? names.size() + " models" : Prose.listed(names);
    }
}
