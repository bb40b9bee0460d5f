package foaf.study.history;

import foaf.io.Table;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.List;

/** The analysis of a history as the terminal shows it. The verdict comes last, where it stays in sight. */
public final class HistoryText {
    private static final int MOST_PERIODS = 4;

    private final List<String> lines = new ArrayList<>();

    private HistoryText() {}

    public static String of(HistoryOutcome outcome) {
        HistoryText text = new HistoryText();
        text.add(outcome.subject()).add(GrowthPhrases.of(outcome)).add("").add(MixturePhrases.table(outcome), "");
        MixturePhrases.notes(outcome).forEach(text::add);
        text.add("").add(PeriodPhrases.of(outcome));
        if (PeriodPhrases.changes(outcome)) {
            text.add(PeriodPhrases.table(outcome, MOST_PERIODS), "  ");
        }
        Sensitivity sensitivity = new Sensitivity(outcome);
        text.add(sensitivity.ties()).add(sensitivity.actor());
        if (sensitivity.tiesMatter() || sensitivity.actorMatters()) {
            text.add(sensitivity.differences(), "  ");
        }
        text.add(LookAlikePhrases.heading(outcome)).add(LookAlikePhrases.table(outcome), "  ");
        text.add("").add(HistoryVerdict.of(outcome));
        return String.join("\n", text.lines) + "\n";
    }

    private HistoryText add(String paragraph) {
        lines.add(Prose.wrapped(paragraph, ""));
        return this;
    }

    private void add(Table table, String indent) {
        if (!table.rows().isEmpty()) {
            table.toString().lines().forEach(line -> lines.add(indent + line));
        }
    }
}
