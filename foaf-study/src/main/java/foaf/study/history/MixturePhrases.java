package foaf.study.history;

import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.history.HistoryAnalysis.Contribution;
import foaf.stats.history.Mixture;
import foaf.stats.history.Mixture.Component;
import foaf.stats.inference.Estimate;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The fitted mixture as a table for people, and the notes below it. */
final class MixturePhrases {
    private MixturePhrases() {}

    /** Three decimals, unless they would hide a weight that is not 0. */
    static String weight(double value) {
        return value < 0.0005 ? Numbers.rounded(value, 1) : String.format(Locale.ROOT, "%.3f", value);
    }

    static String interval(Estimate weight) {
        return weight(weight.low()) + " to " + weight(weight.high());
    }

    static String logLikelihood(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : value > 0 ? "infinite" : "minus infinity";
        }
        return String.format(Locale.ROOT, "%,.1f", value);
    }

    static Table table(HistoryOutcome outcome) {
        List<String> columns =
                new ArrayList<>(List.of("mechanism", "weight", "95% interval", "gain alone", "loss if dropped"));
        if (outcome.components().stream().anyMatch(each -> !each.parameters().isEmpty())) {
            columns.add("parameters");
        }
        Table table = new Table(columns);
        for (int j = 0; j < outcome.components().size(); j++) {
            Component component = outcome.components().get(j);
            Contribution contribution = outcome.analysis().contributions().get(j);
            List<String> cells = List.of(
                    HistoryOutcome.label(component),
                    weight(component.weight().value()),
                    outcome.components().size() == 1 ? "-" : interval(component.weight()),
                    Prose.decimals(contribution.aloneGain()),
                    logLikelihood(contribution.lossIfDropped()),
                    MechanismParameter.free(component).stream()
                            .map(MechanismParameter::phrase)
                            .collect(Collectors.joining(", ")));
            table.add(cells.subList(0, columns.size()).toArray());
        }
        return table;
    }

    /** The scores of the mixture, how to read the table, and the caveats on parameters. */
    static List<String> notes(HistoryOutcome outcome) {
        Mixture mixture = outcome.mixture();
        double heldOut = outcome.analysis().heldOutGain();
        List<String> notes = new ArrayList<>();
        notes.add("Gain " + Prose.decimals(mixture.gain()) + " on " + Prose.counted(mixture.choices(), "choice")
                + (Double.isNaN(heldOut)
                        ? "; there are too few to hold any out. "
                        : "; held-out gain " + Prose.decimals(heldOut) + " on the last fifth, from a fit to the rest. ")
                + "Log-likelihood " + logLikelihood(mixture.logLikelihood()) + ", against "
                + logLikelihood(mixture.uniformLogLikelihood()) + " for uniform.");
        if (outcome.hasImpossibleChoices() && outcome.components().size() > 1) {
            notes.add("The weights, intervals, losses and periods leave out the "
                    + Prose.counted(mixture.impossibleChoices(), "choice") + " to which no mechanism gives a chance.");
        }
        boolean zero = outcome.analysis().contributions().stream()
                .anyMatch(each -> each.aloneLogLikelihood() == Double.NEGATIVE_INFINITY);
        notes.add("A gain is how many times as likely a typical choice is as under uniform"
                + (zero ? "; it is 0 if any choice has no chance." : ".")
                + (outcome.components().size() > 1 ? " A loss is in log-likelihood, with the others refitted." : ""));
        notes.addAll(caveats(outcome));
        return notes;
    }

    static List<String> caveats(HistoryOutcome outcome) {
        return outcome.components().stream()
                .flatMap(component -> MechanismParameter.free(component).stream())
                .flatMap(parameter -> parameter.caveat().stream())
                .toList();
    }
}
