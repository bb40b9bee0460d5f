package foaf.stats.fit;

import foaf.core.BadInputException;
import foaf.core.Draws;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.stats.Measurements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Estimates, tests and ranks growth rules against one network, by simulation at its size. Immutable.
 *
 * <pre>{@code
 * Ranking ranking = ModelFit.of(network).seed(7).rank(List.of(Rules.builtIn().split("friend:nq=all")));
 * double p = ranking.models().get(0).pValue();
 * }</pre>
 *
 * <p>Parameters are estimated by the method of simulated moments from six statistics. A parametric bootstrap, which
 * estimates the real parameters again in each replicate, tests five other statistics together with the residuals of the
 * six. Models are ranked by a normal likelihood of all eleven, with a penalty for each parameter. A model takes from a
 * few hundred to some thousands of simulations. The result depends on the seed, and not on the runner or the order of
 * vertices.
 */
public final class ModelFit {
    private static final int MIN_VERTICES = 10;

    private static final double MIN_EFFORT = 0.01;
    private static final double MAX_EFFORT = 1000;

    // Wide, since other integer values are measured with the best one's covariance, which can overstate their distance.
    private static final double TEST_TOLERANCE = 25;
    private static final int MAX_TESTS = 4;

    // How many times denser than the data a run may grow. The bootstrap needs the whole upper tail of a dense model.
    private static final int SEARCH_DENSITY = 2;
    private static final int BOOTSTRAP_DENSITY = 16;

    private final NetworkSummary observed;
    private final long seed;
    private final double effort;
    private final Runner runner;

    private ModelFit(NetworkSummary observed, long seed, double effort, Runner runner) {
        this.observed = observed;
        this.seed = seed;
        this.effort = effort;
        this.runner = runner;
    }

    /**
     * Fits to a network with seed 1, effort 1 and all cores.
     *
     * @throws BadInputException if it has fewer than 10 vertices, or no edge
     * @throws foaf.core.TooLargeException if it has too many edges for its triangles to be counted
     */
    public static ModelFit of(Network network) {
        if (network.vertices() < MIN_VERTICES || network.edges() == 0) {
            throw new BadInputException("a fit needs at least " + MIN_VERTICES + " vertices and 1 edge, not "
                    + network.vertices() + " and " + network.edges());
        }
        return new ModelFit(NetworkSummary.of(Measurements.of(network)), 1, 1, Runner.local());
    }

    /** The same fit with another seed. */
    public ModelFit seed(long seed) {
        return new ModelFit(observed, seed, effort, runner);
    }

    /**
     * The same fit with its budget of simulations multiplied by a factor.
     *
     * @throws BadInputException unless the factor is from 0.01 to 1000
     */
    public ModelFit effort(double effort) {
        if (!(effort >= MIN_EFFORT && effort <= MAX_EFFORT)) {
            throw new BadInputException("effort must be a number from 0.01 to 1000");
        }
        return new ModelFit(observed, seed, effort, runner);
    }

    /** The same fit with its simulations on another runner, which the caller closes. */
    public ModelFit on(Runner runner) {
        return new ModelFit(observed, seed, effort, runner);
    }

    /**
     * Ranks every rule of a catalogue, as if each were written with no values.
     *
     * @throws BadInputException if none of the rules can be run at this size
     */
    public Ranking rank(Rules rules) {
        return rank(
                rules.all().stream().map(type -> new ModelText(type, Map.of())).toList());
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

    /**
     * As {@link #rank(List)}, with a call after each of the models, for showing progress.
     *
     * @throws BadInputException as {@link #rank(List)} does
     */
    public Ranking rank(List<ModelText> models, Runnable afterEach) {
        List<List<Candidate>> groups = models.stream().map(Candidate::of).toList();
        List<FittedModel> fitted = new ArrayList<>();
        List<Ranking.Unfitted> unfitted = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (List<Candidate> group : groups) {
            for (Candidate candidate : group) {
                try {
                    if (seen.add(candidate.name())) {
                        fitted.add(fit(candidate));
                    }
                } catch (UnfittableException e) {
                    unfitted.add(
                            new Ranking.Unfitted(candidate.name(), String.valueOf(e.getMessage()), e.isTooDense()));
                }
            }
            afterEach.run();
        }
        if (fitted.isEmpty() && unfitted.stream().noneMatch(Ranking.Unfitted::tooDense)) {
            throw new BadInputException(unfitted.stream()
                    .map(model -> "cannot fit " + model.candidate() + ": " + model.reason())
                    .collect(Collectors.joining("\n", models.isEmpty() ? "there is no model to fit" : "", "")));
        }
        fitted.sort(Comparator.comparingDouble(FittedModel::score));
        return new Ranking(fitted, unfitted);
    }

    FittedModel fit(Candidate candidate) {
        SimulationBudget budget = new SimulationBudget(candidate, observed, effort);
        // The search overfits the noise of its own runs, so the bootstrap needs another seed.
        Simulator searching = new Simulator(candidate, observed, SEARCH_DENSITY, Draws.derive(seed, 0), runner, budget);
        Simulator testing =
                new Simulator(candidate, observed, BOOTSTRAP_DENSITY, Draws.derive(seed, 1), runner, budget);
        ParameterSearch.SearchResult found = new ParameterSearch(candidate, observed, searching, budget).run();
        return test(candidate, found, testing);
    }

    /**
     * The bootstrap holds the integer parameters fixed, and an estimate that is off by one may well be rejected. So the
     * best few combinations are tested in turn, and the model is rejected only if they all are.
     */
    private FittedModel test(Candidate candidate, ParameterSearch.SearchResult found, Simulator simulator) {
        IntegerProfile profile = found.profile();
        List<GaussNewtonSearch> toTest = profile.within(TEST_TOLERANCE).stream()
                .limit(found.poorFit() ? 1 : MAX_TESTS)
                .toList();
        Map<ParameterPoint, Double> notRejected = profile.remainingTolerance();
        List<FittedModel> rejected = new ArrayList<>();
        for (GaussNewtonSearch local : toTest) {
            ParametricBootstrap bootstrap = new ParametricBootstrap(observed, local, found, simulator);
            boolean passed = bootstrap.pValue() > FittedModel.LEVEL;
            OneStepEstimator estimator = new OneStepEstimator(
                    candidate, observed, passed ? notRejected : profile.remainingTolerance(), bootstrap);
            FittedModel model = new FittedModel(candidate, observed, estimator, bootstrap, profile.isComplete());
            if (passed) {
                return model;
            }
            rejected.add(model);
            notRejected.remove(local.point());
        }
        return Collections.min(
                rejected,
                Comparator.comparingDouble(FittedModel::pValue).reversed().thenComparingDouble(FittedModel::score));
    }
}
