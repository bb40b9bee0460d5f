package foaf.cli.study;

import foaf.analytics.DegreeLaw;
import foaf.analytics.Expected;
import foaf.analytics.Theory;
import foaf.core.BadInputException;
import foaf.core.rules.Rules;
import foaf.io.runs.Experiment;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What theory expects at one point; NaN stands for what it does not give. It follows from the manifest alone, so a merge
 * finds the same values as the run did.
 */
record Prediction(Map<String, Expected> measures, @Nullable DegreeLaw law) {
    private static final Prediction NONE = new Prediction(Map.of(), null);
    private static final Rules BUILT_IN = Rules.builtIn();
    private static final String AVERAGE_CLUSTERING = "average_clustering";

    // Shares of the work that 'foaf theory' allows itself. Work is counted, not timed, so every machine agrees.
    private static final double EFFORT_AT_A_POINT = 0.03;
    private static final double EFFORT_IN_ALL = 0.5;

    static Prediction of(Experiment experiment, String model, int size) {
        boolean builtIn = BUILT_IN.all().stream().anyMatch(type -> type.name().equals(experiment.rule()));
        if (!builtIn || !experiment.start().isEmpty()) {
            return NONE;
        }
        Theory theory = Theory.of(BUILT_IN.parse(model))
                .effort(Math.min(EFFORT_AT_A_POINT, EFFORT_IN_ALL / experiment.points()));
        Map<String, Expected> measures = new HashMap<>(theory.counts(size));
        Expected edges = measures.get("edges");
        if (edges != null) {
            measures.put("mean_degree", new Expected(2 * edges.mean() / size, Double.NaN, edges.exact()));
        }
        DegreeLaw law =
                experiment.degrees() || experiment.measures().contains(AVERAGE_CLUSTERING) ? law(theory, size) : null;
        if (law != null) {
            measures.put(AVERAGE_CLUSTERING, new Expected(law.averageClustering(), Double.NaN, law.exact()));
        }
        return new Prediction(measures, experiment.degrees() ? law : null);
    }

    private static @Nullable DegreeLaw law(Theory theory, int size) {
        try {
            return theory.degrees(size);
        } catch (BadInputException unknownOrCostly) {
            return null;
        }
    }

    double measure(String name) {
        Expected expected = measures.get(name);
        return expected == null ? Double.NaN : expected.mean();
    }

    boolean isExact(String name) {
        Expected expected = measures.get(name);
        return expected != null && expected.exact();
    }

    double share(int degree) {
        return law == null || degree > law.maxDegree() ? Double.NaN : law.share(degree);
    }

    double clustering(int degree) {
        return law == null || degree < 2 ? Double.NaN : law.clustering(degree);
    }

    boolean hasExactDegrees() {
        return law != null && law.exact();
    }
}
