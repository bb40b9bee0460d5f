package foaf.study.history;

import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.history.Periods;
import foaf.stats.history.Periods.Cut;
import foaf.stats.history.Periods.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Whether the weights change over time, in words and as a table for people. */
final class PeriodPhrases {
    private PeriodPhrases() {}

    static boolean changes(HistoryOutcome outcome) {
        return outcome.analysis().periods().supported() > 1;
    }

    /** Whether there are weights to compare between periods. */
    static boolean areShown(HistoryOutcome outcome) {
        return outcome.components().size() > 1
                && outcome.analysis().periods().periods().size() > 1;
    }

    static String of(HistoryOutcome outcome) {
        Periods periods = outcome.analysis().periods();
        List<Cut> cuts = periods.cuts();
        if (outcome.components().size() == 1) {
            return "Over time: a single mechanism has no weights that could change.";
        } else if (cuts.size() < 2) {
            return "Over time: there are too few choices to look for change.";
        } else if (!changes(outcome)) {
            return "Over time: no change was found. Weights of their own for up to "
                    + cuts.get(cuts.size() - 1).periods()
                    + " periods do not predict held-out choices clearly better than one set.";
        }
        Cut chosen = cuts.stream()
                .filter(cut -> cut.periods() == periods.supported())
                .findFirst()
                .orElseThrow();
        return "Over time: the weights change. With " + chosen.periods()
                + " periods, the log-likelihood of held-out choices rises by "
                + MixturePhrases.logLikelihood(chosen.improvement())
                + " (standard error " + MixturePhrases.logLikelihood(chosen.se()) + ")"
                + (outcome.hasImpossibleChoices()
                        ? "."
                        : ", and their gain by "
                                + Numbers.rounded(
                                        100
                                                * (chosen.heldOutGain()
                                                                / cuts.get(0).heldOutGain()
                                                        - 1),
                                        2) + "%.");
    }

    /** The weights in at most this many periods, evenly spread from the first to the last. */
    static Table table(HistoryOutcome outcome, int most) {
        List<Period> periods = outcome.analysis().periods().periods();
        TimeLabels times = new TimeLabels(outcome.history());
        List<String> columns = new ArrayList<>(List.of("period", "times"));
        columns.addAll(outcome.labels());
        Table table = new Table(columns);
        IntStream.range(0, most)
                .map(row -> Math.round((float) row * (periods.size() - 1) / (most - 1)))
                .distinct()
                .forEach(index -> {
                    Period period = periods.get(index);
                    List<String> cells = new ArrayList<>(List.of(
                            (index + 1) + " of " + periods.size(),
                            times.between(period.firstEvent(), period.lastEvent())));
                    period.weights().forEach(weight -> cells.add(MixturePhrases.weight(weight.value())));
                    table.add(cells.toArray());
                });
        return table;
    }
}
