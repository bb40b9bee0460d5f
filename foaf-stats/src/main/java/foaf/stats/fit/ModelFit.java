package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.core.DirectedRule;
import foaf.core.EvolvingRule;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.core.support.Require;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Estimates, tests and ranks growth rules against one network, by simulation at its size. Immutable.
 *
 * <pre>{@code
 * Ranking ranking = ModelFit.of(network).seed(7).rank(List.of(Rules.builtIn().split("friend:nq=all")));
 * double p = ranking.models().get(0).pValue();
 * }</pre>
 *
 * <p>Parameters are estimated by the method of simulated moments from the fitted {@linkplain FitStatistics statistics},
 * with confidence sets from their profiles. A model is rejected only if no values are found that pass a Monte Carlo test
 * of all statistics. Models are ranked by a normal likelihood of all statistics, with a penalty for each parameter. A
 * model takes from a few hundred to many thousands of simulations. The result depends on the seed, and not on the
 * runner or the order of vertices.
 */
public final class ModelFit {
    private static final int MIN_VERTICES = 10;

    private static final double MIN_EFFORT = 0.01;
    private static final double MAX_EFFORT = 1000;

    /** Kept so that a change of {@link #statistics} does not measure the network again. */
    private final Measurements measured;

    private final FitSettings settings;

    private ModelFit(Measurements measured, FitSettings settings) {
        this.measured = measured;
        this.settings = settings;
    }

    private ModelFit with(Consumer<FitSettings> change) {
        return new ModelFit(measured, settings.with(change));
    }

    /** Fits to a network of at least 10 vertices and 1 edge, with seed 1, effort 1 and all cores. */
    public static ModelFit of(Network network) {
        if (network.vertices() < MIN_VERTICES || network.edges() == 0) {
            throw new BadInputException("a fit needs at least " + MIN_VERTICES + " vertices and 1 edge, not "
                    + network.vertices() + " and " + network.edges());
        }
        Measurements measured = Measurements.of(network);
        return new ModelFit(
                measured, new FitSettings(Observation.of(measured, FitStatistics.standard(Measures.builtIn()))));
    }

    public ModelFit seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** The same fit with its budget of simulations multiplied by a factor from 0.01 to 1000. */
    public ModelFit effort(double effort) {
        Require.that(effort >= MIN_EFFORT && effort <= MAX_EFFORT, "effort must be a number from 0.01 to 1000");
        return with(copy -> copy.effort = effort);
    }

    /** The same fit with its simulations on another runner, which the caller closes. */
    public ModelFit on(Runner runner) {
        return with(copy -> copy.runner = runner);
    }

    /** The same fit with up to 24 other statistics, which must be defined for this network. */
    public ModelFit statistics(FitStatistics statistics) {
        // Copies of this fit share the measurements, which are not safe for several threads.
        synchronized (measured) {
            return with(copy -> copy.observed = Observation.of(measured, statistics));
        }
    }

    /**
     * The same fit with another limit on a rule's starting graph, as a fraction of the network's edges. The default is
     * 0.05, so that no model wins by starting from a large clique, and 1 removes the limit. For a rejected model it
     * limits the start's triangles and degeneracy too. A starting graph of up to 28 edges is always allowed, and so is
     * one that the given values of a model require.
     */
    public ModelFit maxStartShare(double share) {
        Require.that(share >= 0 && share <= 1, "the starting graph's share of the edges must be a number from 0 to 1");
        return with(copy -> copy.maxStartShare = share);
    }

    /** The same fit with a listener, which is often told the approximate fraction of the work done. */
    public ModelFit onProgress(DoubleConsumer listener) {
        return with(copy -> copy.progress = listener);
    }

    /** The network beside so many that keep its degrees, in all that {@link FittedModel#goodnessOfFit} has. */
    public GoodnessOfFit sameDegrees(int runs) {
        synchronized (measured) {
            return NetworkComparison.of(measured, Feature.followedBy(settings.observed.further()), false)
                    .with(Baseline.SAME_DEGREES.networks(measured, settings.seed), runs, settings.runner);
        }
    }

    /**
     * Ranks every rule of a catalogue, as if each were written with no values. A rule that fits far worse than the best
     * after a coarse search is {@linkplain FittedModel.Caveat#DROPPED_EARLY dropped early}. An undirected network
     * leaves out each {@link DirectedRule}. A directed one leaves out the undirected rules that link old vertices,
     * since those links have no direction.
     */
    public Ranking rank(Rules rules) {
        List<ModelText> models = rules.all().stream()
                .filter(this::suits)
                .map(type -> new ModelText(type, Map.of()))
                .toList();
        return new ModelSelection(settings, models).withScreening();
    }

    private boolean suits(RuleType type) {
        boolean directed = DirectedRule.class.isAssignableFrom(type.ruleClass());
        return measured.network().isDirected()
                ? directed || !EvolvingRule.class.isAssignableFrom(type.ruleClass())
                : !directed;
    }

    /**
     * Ranks models as {@link Rules#split} reads them. A parameter is fitted if its value is {@code ?}, or if it is left
     * out and has no default. One that allows {@code all} gives two models: with a number, and with {@code all}. An
     * enum gives a model for each choice. The result for one model does not depend on the others.
     *
     * @throws BadInputException if there is no model, a rule refuses a given value, or none of the rules can be run at
     *     this size. If any can be run, those that fail are listed as {@linkplain Ranking#unfitted unfitted}.
     */
    public Ranking rank(List<ModelText> models) {
        return rank(models, () -> {});
    }

    /** As {@link #rank(List)}, with a call after each of the models, for showing progress. */
    public Ranking rank(List<ModelText> models, Runnable afterEach) {
        return new ModelSelection(settings, models).withoutScreening(afterEach);
    }
}
