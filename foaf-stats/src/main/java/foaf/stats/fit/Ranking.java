package foaf.stats.fit;

import java.util.List;

/**
 * The models of one network. Even the best may fit badly, so check {@link FittedModel#isRejected}.
 *
 * @param models those that could be fitted, best first
 * @param unfitted the others, in the order given
 */
public record Ranking(List<FittedModel> models, List<Unfitted> unfitted) {
    /**
     * A model that could not be fitted.
     *
     * @param candidate the model, as in {@link FittedModel#candidate}
     * @param reason why not, in words
     * @param tooDense true if it is ruled out by making far too many edges; false if its rule refused or failed to run
     */
    public record Unfitted(String candidate, String reason, boolean tooDense) {}

    public Ranking {
        models = List.copyOf(models);
        unfitted = List.copyOf(unfitted);
    }
}
