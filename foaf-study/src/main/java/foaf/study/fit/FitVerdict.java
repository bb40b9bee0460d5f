package foaf.study.fit;

import foaf.stats.fit.FittedModel;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.stats.fit.Ranking;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The few sentences that open a report: which models pass, how near the first comes, and what qualifies that. */
public final class FitVerdict {
    /** A rejection at this p-value or below is not narrow. */
    private static final double CLEAR_LEVEL = 0.01;

    private static final int MAX_NAMED = 3;

    private final FitOutcome outcome;
    private final List<FittedModel> models;
    private final List<String> ruledOut;
    private final List<String> untested;

    private FitVerdict(FitOutcome outcome) {
        this.outcome = outcome;
        models = outcome.models();
        ruledOut = unfitted(outcome.ranking(), true);
        untested = unfitted(outcome.ranking(), false);
    }

    private static List<String> unfitted(Ranking ranking, boolean tooDense) {
        return ranking.unfitted().stream()
                .filter(model -> model.tooDense() == tooDense)
                .map(Ranking.Unfitted::candidate)
                .toList();
    }

    public static String of(FitOutcome outcome) {
        return String.join(" ", new FitVerdict(outcome).sentences());
    }

    private List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        List<FittedModel> accepted =
                models.stream().filter(model -> !model.isRejected()).toList();
        if (models.isEmpty()) {
            sentences.add((untested.isEmpty() ? "No model fits: each" : "Each model that could be run")
                    + " makes far more edges than this network has.");
        } else {
            sentences.addAll(accepted.isEmpty() ? allRejected() : someAccepted(accepted));
            // A rejection at the bound says nothing of the values beyond it, so any such model qualifies the verdict.
            List<String> bounded = outcome.modelsWith(Caveat.START_BOUND).stream()
                    .filter(model -> accepted.isEmpty() || model.equals(models.get(0)))
                    .map(FitPhrases::name)
                    .toList();
            if (!bounded.isEmpty()) {
                sentences.add(ModelNotes.startBound(outcome, models.size() == 1 ? "it" : named(bounded)));
            }
            if (!ruledOut.isEmpty()) {
                sentences.add(named(ruledOut) + (ruledOut.size() == 1 ? " is" : " are")
                        + " ruled out by making far too many edges.");
            }
        }
        if (!untested.isEmpty()) {
            sentences.add(named(untested) + " could not be fitted, so the test says nothing of "
                    + (untested.size() == 1 ? "it." : "them."));
        }
        int dropped = outcome.modelsWith(Caveat.DROPPED_EARLY).size();
        if (dropped > 0) {
            sentences.add(dropped + (dropped == 1 ? " model" : " models") + " far behind the best "
                    + (dropped == 1 ? "was" : "were") + " dropped early.");
        }
        if (!accepted.isEmpty()) {
            sentences.add("A model that is not rejected is not thereby shown to have made the network.");
        }
        return sentences;
    }

    private static String named(List<String> names) {
        return names.size() > MAX_NAMED ? names.size() + " models" : Prose.listed(names);
    }

    private List<String> someAccepted(List<FittedModel> accepted) {
        FittedModel first = models.get(0);
        FittedModel best = accepted.get(0);
        int others = accepted.size() - 1;
        List<String> sentences = new ArrayList<>(List.of(FitPhrases.withP(best) + " is consistent with this network."));
        if (others > 0) {
            sentences.add(others == 1 ? "So is 1 other model." : "So are " + others + " other models.");
        }
        sentences.add(leader(first.isRejected() ? ", but is rejected at the 5% level." : "."));
        soleCause(models.subList(0, models.indexOf(best))).ifPresent(sentences::add);
        return sentences;
    }

    private List<String> allRejected() {
        FittedModel nearest = Collections.max(models, Comparator.comparingDouble(FittedModel::pValue));
        Optional<String> soleCause = soleCause(models);
        boolean narrow = soleCause.isEmpty() && isNarrow(nearest);
        boolean alone = models.size() == 1 && ruledOut.isEmpty();
        String opening;
        if (!untested.isEmpty()) {
            opening = "No model that could be fitted passes the test: ";
        } else if (narrow
                || soleCause.isPresent()
                || !outcome.modelsWith(Caveat.START_BOUND).isEmpty()) {
            opening = alone ? "The model does not pass the test: " : "No model passes the test: ";
        } else {
            opening = alone ? "The model does not fit: " : "No model fits: ";
        }
        String count = switch (models.size()) {
            case 1 -> FitPhrases.withP(nearest) + " is";
            case 2 -> ruledOut.isEmpty() ? "both are" : "2 are";
            default -> (ruledOut.isEmpty() ? "all " : "") + models.size() + " are";
        };
        List<String> sentences = new ArrayList<>(List.of(opening + count + " rejected at the 5% level."));
        soleCause.ifPresent(sentences::add);
        if (narrow) {
            sentences.add("The rejection" + (models.size() == 1 ? "" : " of " + FitPhrases.withP(nearest))
                    + " is narrow, though, and one true model in twenty is rejected too.");
        }
        sentences.add(leader(", but being first is not fitting."));
        return sentences;
    }

    private static boolean isNarrow(FittedModel model) {
        return model.pValue() > CLEAR_LEVEL
                && !FitPhrases.isAtFloor(model)
                && !model.caveats().contains(Caveat.DROPPED_EARLY)
                && model.statistics().stream().noneMatch(MissPhrases::isFar);
    }

    /** Of the best of these models that only the components or the starting graph reject. */
    private Optional<String> soleCause(List<FittedModel> rejected) {
        return rejected.stream()
                .flatMap(model -> new ModelNotes(outcome, model)
                        .soleCause(models.size() == 1 ? "It" : FitPhrases.name(model)).stream())
                .findFirst();
    }

    /** The first model, those that tie with it, and its miss. */
    private String leader(String ending) {
        FittedModel first = models.get(0);
        List<String> tied =
                outcome.ranking().tiedWith(first).stream().map(FitPhrases::name).toList();
        String place = models.size() == 1
                ? ""
                : FitPhrases.name(first) + (tied.isEmpty() ? " ranks first" : " ties for first with " + named(tied))
                        + ending + " ";
        String heldOut =
                Double.isNaN(first.heldOutMiss()) ? "" : ", and its held-out miss " + Prose.factor(first.heldOutMiss());
        return place + (tied.isEmpty() ? "Its" : "The first one's") + " typical miss is a factor of "
                + Prose.factor(first.typicalMiss()) + heldOut + ".";
    }
}
