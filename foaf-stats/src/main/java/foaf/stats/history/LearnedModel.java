package foaf.stats.history;

import foaf.core.History;

/**
 * The result of {@link HistoryFit#learn}.
 *
 * @param history the data, with tied events in the order that was scored
 */
public record LearnedModel(
        ChoiceModel model, History history, int startingEdges, long seed, Logit choose, Logit act, Forecast forecast) {}
