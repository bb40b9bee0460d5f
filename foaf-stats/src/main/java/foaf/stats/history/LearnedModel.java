package foaf.stats.history;

import foaf.core.History;

/**
 * The result of {@link HistoryFit#learn}.
 *
 * @param history the data, with tied events in the order that was scored
 * @param startingEdges as {@link HistoryFit#startingEdges}
 * @param choose whom an actor chooses
 * @param act who acts
 */
public record LearnedModel(
        ChoiceModel model, History history, int startingEdges, long seed, Logit choose, Logit act, Forecast forecast) {}
