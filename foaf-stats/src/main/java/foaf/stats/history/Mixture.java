package foaf.stats.history;

import foaf.stats.inference.Estimate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A fitted mixture, in which each choice follows one of several mechanisms, taken with its weight as the chance. */
public final class Mixture {
    private final List<Component> components;
    private final int choices;
    private final int impossibleChoices;
    private final double logRatio;
    private final double uniformLogLikelihood;

    /**
     * One mechanism of a mixture. Intervals are by profile likelihood, and so approximate in a short history.
     *
     * @param family what was asked for
     * @param mechanism its best member
     * @param parameters the free ones by name; the estimate is NaN if the weight is 0, since all values then do alike
     */
    public record Component(
            MechanismFamily family, Mechanism mechanism, Estimate weight, Map<String, Estimate> parameters) {
        public Component {
            parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        }
    }

    Mixture(List<Component> components, Choices choices, WeightSolver.Solution solution) {
        this.components = List.copyOf(components);
        this.choices = choices.size();
        impossibleChoices = solution.impossible();
        logRatio = solution.exactLogRatio();
        uniformLogLikelihood = choices.uniformLogLikelihood();
    }

    /** In the order in which they were asked for. */
    public List<Component> components() {
        return components;
    }

    /** How many events were scored. */
    public int choices() {
        return choices;
    }

    /**
     * The choices to which every mechanism gives no chance, as {@code walk} does to a stranger. If there are any, the
     * log-likelihood is −∞, the gain is 0, and the weights are those that best explain the other choices.
     */
    public int impossibleChoices() {
        return impossibleChoices;
    }

    public double logLikelihood() {
        return uniformLogLikelihood + logRatio;
    }

    public double uniformLogLikelihood() {
        return uniformLogLikelihood;
    }

    /** How many times likelier than under {@code uniform} a choice is, as a geometric mean. */
    public double gain() {
        return StrictMath.exp(logRatio / choices);
    }
}
