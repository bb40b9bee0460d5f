package foaf.study.fit;

import foaf.io.Table;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.List;

/** The table of the models that the terminal and the page show, and the notes under it. */
final class RankingTable {
    private static final String KEY = "A lower score is better, and includes a price for each fitted parameter; scores"
            + " within 4 tie. The typical miss is the geometric mean of the factors by which a model's medians differ"
            + " from the network in edges, triangles, wedges, average clustering, largest degree and degeneracy. The"
            + " held-out miss takes those of the six that were not fitted.";

    private RankingTable() {}

    static Table of(FitOutcome outcome) {
        Table table = new Table("rank", "model", "score", "p-value", "typical miss", "verdict");
        for (FittedModel model : outcome.models()) {
            table.add(
                    rank(outcome, model),
                    FitPhrases.name(model),
                    Math.rint(10 * (model.score() - outcome.models().get(0).score())) / 10,
                    FitPhrases.pValue(model),
                    Prose.factor(model.typicalMiss()),
                    verdict(model));
        }
        return table;
    }

    private static String rank(FitOutcome outcome, FittedModel model) {
        return outcome.ranking().rankOf(model)
                + (outcome.ranking().tiedWith(model).isEmpty() ? "" : " (tie)");
    }

    private static String verdict(FittedModel model) {
        String test = (model.isRejected() ? "rejected" : "not rejected")
                + (model.caveats().contains(Caveat.DROPPED_EARLY) ? ", dropped early" : "");
        if (model.caveats().contains(Caveat.REJECTED_BY_COMPONENTS)) {
            return test + " only because of components";
        }
        if (model.caveats().contains(Caveat.REJECTED_BY_START)) {
            return test + " only because of a few edges";
        }
        return model.isRejected() && !model.misses().isEmpty()
                ? test + "; the network has "
                        + MissPhrases.direction(model.misses().get(0))
                : test;
    }

    /** How to read the table, and what holds for the fit as a whole. */
    static List<String> notes(FitOutcome outcome) {
        List<String> notes = new ArrayList<>();
        if (!outcome.models().isEmpty()) {
            boolean floor = outcome.models().stream().anyMatch(FitPhrases::isAtFloor);
            notes.add(KEY + (floor ? " A p-value with ≤ is the least that the model's replicates can show." : ""));
            if (!outcome.choices().hasDefaultStatistics()) {
                List<String> ignored = outcome.choices().ignored();
                notes.add(sentence("Fitted", outcome.statisticNames(true)) + " "
                        + sentence("Held out", outcome.statisticNames(false))
                        + (ignored.isEmpty() ? "" : " " + sentence("Ignored", ignored)));
            }
        }
        if (!outcome.modelsWith(Caveat.DROPPED_EARLY).isEmpty()) {
            notes.add("A model that was dropped early lay far behind the best after a first coarse search, so its"
                    + " numbers are rough. Name it to fit it in full.");
        }
        List<String> bounded = outcome.modelsWith(Caveat.START_BOUND).stream()
                .map(FitPhrases::name)
                .toList();
        if (!bounded.isEmpty() && outcome.models().size() > 1) {
            notes.add(ModelNotes.startBound(outcome, Prose.listed(bounded)));
        }
        outcome.ranking()
                .unfitted()
                .forEach(model -> notes.add((model.tooDense() ? "Ruled out: " : "Not fitted: ") + model.candidate()
                        + " (" + model.reason() + ")."));
        return notes;
    }

    private static String sentence(String use, List<String> names) {
        return use + ": " + (names.isEmpty() ? "none" : String.join(", ", names)) + ".";
    }
}
