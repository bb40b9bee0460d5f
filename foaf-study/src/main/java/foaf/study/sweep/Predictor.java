package foaf.study.sweep;

import com.google.common.base.Suppliers;
import foaf.analytics.Closure;
import foaf.analytics.DegreeLaw;
import foaf.analytics.Expected;
import foaf.analytics.Theory;
import foaf.core.Network;
import foaf.io.runs.Experiment;
import foaf.stats.ensemble.Sweep;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out the theory at the points of a sweep. It depends only on the rules, the sizes and the starting graph, so a
 * merge finds the same values as the run did. Safe to share between threads.
 *
 * @param closure null if there is no theory
 */
public record Predictor(@Nullable Closure closure, IntFunction<Prediction> predictions) {
    /** Gives no theory. */
    public static final Predictor NONE = new Predictor(null, point -> Prediction.NONE);

    private static final String AVERAGE_CLUSTERING = "average_clustering";

    // Fractions of a theory's usual limit of work. Work is counted, not timed, so every machine agrees.
    private static final double EFFORT_AT_A_POINT = 0.03;
    private static final double EFFORT_IN_ALL = 0.5;

    /** The starting graph is null if it is each rule's own. A rule that the closure does not cover is refused at once. */
    public static Predictor of(
            Experiment experiment, Sweep sweep, @Nullable Network start, Theory.Factory factory, Closure closure) {
        Theory.Factory plain =
                start == null ? factory : factory.of(sweep.rule(0)).from(start)::withRule;
        Theory.Factory theories =
                closure == Closure.PAIR ? rule -> plain.of(rule).closure(closure) : plain;
        if (closure == Closure.PAIR) {
            sweep.rules().forEach(theories::of);
        }
        double effort = Math.min(EFFORT_AT_A_POINT, EFFORT_IN_ALL / sweep.points());
        return new Predictor(
                closure,
                point ->
                        predict(experiment, () -> theories.of(sweep.rule(point)).effort(effort), sweep.size(point)));
    }

    /** A theory holds its starting graph, so it is made again for the degrees and not kept for each point. */
    private static Prediction predict(Experiment experiment, Supplier<Theory> source, int size) {
        Theory theory = source.get();
        Map<String, Expected> measures = new HashMap<>(theory.counts(size));
        Expected edges = measures.get("edges");
        if (edges != null) {
            measures.putIfAbsent("mean_degree", new Expected(2 * edges.mean() / size, Double.NaN, edges.exact()));
        }
        // The pair approximation has found its degrees along with its counts.
        boolean pairs = theory.closure() == Closure.PAIR && theory.hasPairs();
        Supplier<Optional<DegreeLaw>> degrees = pairs
                ? Suppliers.ofInstance(theory.degreesIfKnown(size))
                : Suppliers.memoize(() -> source.get().degreesIfKnown(size));
        if (experiment.measures().contains(AVERAGE_CLUSTERING) && theory.hasClustering()) {
            degrees.get()
                    .ifPresent(law -> measures.putIfAbsent(
                            AVERAGE_CLUSTERING, new Expected(law.averageClustering(), Double.NaN, law.exact())));
        }
        return new Prediction(measures, experiment.degrees() ? degrees : Optional::empty, pairs);
    }
}
