package foaf.cli.study;

import foaf.analytics.DegreeLaw;
import foaf.analytics.Expected;
import foaf.analytics.Theory;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.rules.Rules;
import foaf.io.runs.Experiment;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out the theory at the points of an experiment. It follows from the manifest and the starting graph alone, so a
 * merge finds the same values as the run did. Safe to share between threads.
 */
public final class Predictor {
    /** Gives no theory. */
    public static final Predictor NONE = new Predictor(null, false, false);

    private static final Rules BUILT_IN = Rules.builtIn();
    private static final String AVERAGE_CLUSTERING = "average_clustering";

    // Shares of the work that 'foaf theory' allows itself. Work is counted, not timed, so every machine agrees.
    private static final double EFFORT_AT_A_POINT = 0.03;
    private static final double EFFORT_IN_ALL = 0.5;

    private final @Nullable Function<AttachmentRule, Theory> theories;
    private final boolean clustering;
    private final boolean degrees;

    private Predictor(@Nullable Function<AttachmentRule, Theory> theories, boolean clustering, boolean degrees) {
        this.theories = theories;
        this.clustering = clustering;
        this.degrees = degrees;
    }

    /**
     * The theory of a built-in rule, and none for any other.
     *
     * @param start the experiment's starting graph; null if it is the rule's own, or is not at hand
     * @param degreesShown whether the pooled degrees will be shown, since their law is the costly part
     */
    public static Predictor of(Experiment experiment, @Nullable Network start, boolean degreesShown) {
        if (!covers(experiment) || (start == null && !experiment.start().isEmpty())) {
            return NONE;
        }
        Function<AttachmentRule, Theory> theories = start == null
                ? Theory::of
                : Theory.of(BUILT_IN.parse(experiment.models().get(0))).from(start)::withRule;
        double effort = Math.min(EFFORT_AT_A_POINT, EFFORT_IN_ALL / experiment.points());
        return new Predictor(
                theories.andThen(theory -> theory.effort(effort)),
                experiment.measures().contains(AVERAGE_CLUSTERING),
                experiment.degrees() && degreesShown);
    }

    /** Whether the experiment's rule is one that theory may know. */
    public static boolean covers(Experiment experiment) {
        return BUILT_IN.all().stream().anyMatch(type -> type.name().equals(experiment.rule()));
    }

    Prediction at(String model, int size) {
        if (theories == null) {
            return new Prediction(Map.of(), null);
        }
        Theory theory = theories.apply(BUILT_IN.parse(model));
        Map<String, Expected> measures = new HashMap<>(theory.counts(size));
        Expected edges = measures.get("edges");
        if (edges != null) {
            measures.put("mean_degree", new Expected(2 * edges.mean() / size, Double.NaN, edges.exact()));
        }
        DegreeLaw law = degrees || (clustering && theory.hasClustering()) ? law(theory, size) : null;
        if (law != null) {
            measures.put(AVERAGE_CLUSTERING, new Expected(law.averageClustering(), Double.NaN, law.exact()));
        }
        return new Prediction(measures, degrees ? law : null);
    }

    private static @Nullable DegreeLaw law(Theory theory, int size) {
        try {
            return theory.degrees(size);
        } catch (BadInputException unknownOrCostly) {
            return null;
        }
    }
}
