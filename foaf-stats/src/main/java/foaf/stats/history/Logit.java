package foaf.stats.history;

import foaf.stats.inference.Estimate;
import java.util.List;

/**
 * A fitted conditional logit: who acts, or whom the actor chooses.
 *
 * @param choices how many the history has
 * @param choicesUsed how many of them entered the estimates, which is fewer only in a very long history
 * @param rivals how many other candidates were sampled for each choice, or 0 if all were taken
 * @param logLikelihood that of all choices among all their candidates. In a large history it is estimated from a sample of
 *     the choices, and only then is its interval wider than a point
 */
public record Logit(
        List<Coefficient> terms,
        int choices,
        int choicesUsed,
        int rivals,
        Estimate logLikelihood,
        double uniformLogLikelihood) {
    /** What the data say of a term. */
    public enum Status {
        ESTIMATED,
        /** It is the same for all candidates, or other terms fix it or separate the choices with it. A model gives it 0. */
        NOT_IDENTIFIED,
        /** No candidate ever had a higher value than the chosen one, so the estimate would be infinite. A model gives it 25. */
        ALWAYS_HIGHEST,
        /** The reverse. A model gives it −25. */
        ALWAYS_LOWEST
    }

    /**
     * One term. All its numbers are NaN unless it was {@linkplain Status#ESTIMATED estimated}.
     *
     * @param estimate with Wald's 95% interval
     * @param change a rise of the term in words, such as "twice the degree"; for a product, one for each factor
     * @param factor how many times as likely that makes a choice. For a single term it includes the products with it,
     *     averaged over the chosen vertices. For a product it is the further factor when all its changes come together
     */
    public record Coefficient(
            String term, Status status, Estimate estimate, double se, List<String> change, double factor) {
        /** About how much the log-likelihood would fall without this term, by Wald's quadratic approximation. */
        public double lossIfDropped() {
            return estimate.value() * estimate.value() / (2 * se * se);
        }
    }

    public Logit {
        terms = List.copyOf(terms);
    }

    public double gain() {
        return StrictMath.exp((logLikelihood.value() - uniformLogLikelihood) / choices);
    }
}
