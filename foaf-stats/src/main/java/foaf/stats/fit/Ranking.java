package foaf.stats.fit;

import java.util.List;

/** The fitted models, best first, and the others. Even the best may be {@linkplain FittedModel#isRejected rejected}. */
public record Ranking(List<FittedModel> models, List<Unfitted> unfitted) {
    /** Scores that differ by less than this are treated as tied. */
    private static final double TIE = 4;

    /**
     * A model that could not be fitted.
     *
     * @param tooDense true if it is ruled out by making far too many edges; false if its rule refused or failed to run
     */
    public record Unfitted(String candidate, String reason, boolean tooDense) {}

    public Ranking {
        models = List.copyOf(models);
        unfitted = List.copyOf(unfitted);
    }

    /**
     * The rank of one of the models, from 1. The best model and those whose scores are within 4 of it share rank 1. The
     * best of the rest starts the next group in the same way, which gives ranks such as 1, 1, 3.
     */
    public int rankOf(FittedModel model) {
        int leader = 0;
        for (int i = 0; i < models.size(); i++) {
            leader = models.get(i).score() - models.get(leader).score() < TIE ? leader : i;
            if (models.get(i).equals(model)) {
                return leader + 1;
            }
        }
        throw new IllegalArgumentException(model.candidate() + " is not in this ranking");
    }

    public List<FittedModel> tiedWith(FittedModel model) {
        int rank = rankOf(model);
        return models.stream()
                .filter(other -> !other.equals(model) && rankOf(other) == rank)
                .toList();
    }
}
