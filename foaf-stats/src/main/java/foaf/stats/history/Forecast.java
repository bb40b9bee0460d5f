package foaf.stats.history;

import foaf.stats.inference.Estimate;
import java.util.List;

/**
 * How well a model that is fitted to the first four fifths of the choices predicts the rest, given each actor and all
 * earlier events.
 *
 * @param choices how many were held out
 * @param ranked how many of those were ranked among all their candidates: all, or in a large history a random sample
 * @param gain as {@link Mixture#gain}. Its interval covers only the error of that sample
 * @param rankers the model, and then the usual scores of link prediction
 */
public record Forecast(int choices, int ranked, Estimate gain, List<Ranker> rankers) {
    /** The mean of 1/rank of the chosen vertex, and the fraction of ranks up to 10. Ties get their mean rank. */
    public record Ranker(String name, double mrr, double mrrSe, double hitsAt10) {}

    public Forecast {
        rankers = List.copyOf(rankers);
    }
}
