package foaf.study.history;

import foaf.core.History;
import foaf.stats.history.HistoryAnalysis;
import foaf.stats.history.HistoryAnalysis.Variant;
import foaf.stats.history.Mixture;
import foaf.stats.history.Mixture.Component;
import foaf.study.support.Prose;
import java.util.List;

/** What was analysed and what was found. The text, the page, the JSON and the tables are all made from this. */
public record HistoryOutcome(String source, long seed, HistoryAnalysis analysis) {
    History history() {
        return analysis.history();
    }

    Mixture mixture() {
        return analysis.mixture();
    }

    List<Component> components() {
        return mixture().components();
    }

    /** The mechanisms as they were asked for, which tells apart two of one name. */
    List<String> labels() {
        return components().stream().map(HistoryOutcome::label).toList();
    }

    static String label(Component component) {
        return component.family().toString();
    }

    /** The components that are built-in mechanisms of these names. A plug-in may take a name and mean something else. */
    List<Component> builtIn(String... names) {
        return components().stream()
                .filter(component ->
                        List.of(names).contains(component.family().declaration().name())
                                && component.mechanism().getClass().getPackage().equals(Mixture.class.getPackage()))
                .toList();
    }

    /** Whether the ties were shuffled, in which case the order of the file is one of the variants. */
    boolean isShuffled() {
        return analysis.variants().stream().anyMatch(variant -> variant.kind() == Variant.Kind.FILE_ORDER);
    }

    boolean hasImpossibleChoices() {
        return mixture().impossibleChoices() > 0;
    }

    String subject() {
        return source + ": " + Prose.size(history().vertices(), history().events()) + ", "
                + new TimeLabels(history()).span() + " (seed " + seed + ")";
    }
}
