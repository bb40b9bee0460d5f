package foaf.study.fit;

import foaf.stats.fit.FittedModel;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A fit as the terminal shows it. */
public final class FitText {
    private static final int MAX_DETAILED = 3;

    private FitText() {}

    public static String of(FitOutcome outcome) {
        List<String> lines =
                new ArrayList<>(List.of(outcome.subject(), "", Prose.wrapped(FitVerdict.of(outcome), ""), ""));
        if (!outcome.models().isEmpty()) {
            lines.add(RankingTable.of(outcome).toString().stripTrailing());
        }
        RankingTable.notes(outcome).forEach(note -> lines.add(Prose.wrapped(note, "")));
        for (FittedModel model : outcome.models()) {
            if (outcome.models().size() <= MAX_DETAILED || outcome.chosen().equals(Optional.of(model))) {
                lines.addAll(List.of("", FitPhrases.name(model)));
                ModelNotes notes = new ModelNotes(outcome, model);
                notes.estimates().forEach(line -> lines.add(Prose.wrapped(line, "  ")));
                notes.caveats().forEach(line -> lines.add(Prose.wrapped(line, "  ")));
                List<String> misses = model.isRejected() ? MissPhrases.misses(model) : List.of();
                for (int i = 0; i < misses.size(); i++) {
                    lines.add(Prose.wrapped(misses.get(i), i == 0 ? "  " : "    "));
                }
            }
        }
        outcome.chosen()
                .ifPresent(model -> lines.addAll(List.of("", growHeading(model), "  " + outcome.growCommand(model))));
        return String.join("\n", lines) + "\n";
    }

    private static String growHeading(FittedModel model) {
        return model.isRejected()
                ? "To grow the nearest look-alike, from a model that is rejected:"
                : "To grow a look-alike:";
    }
}
