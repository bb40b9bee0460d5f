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
 * estimates the real parameters again in each replicate, tests five other statistics and whatever the estimate leaves of
 * the six. Models are ranked by a normal likelihood of all eleven, with a price on each parameter. A model takes from a few
 * hundred to some thousands of simulations. The result depends on the seed, and not on the runner or the order of vertices.
 */
public final class ModelFit {
    private static final int FEWEST_VERTICES = 10;

    private static final double LEAST_EFFORT = 0.01;
    private static final double MOST_EFFORT = 1000;

    // A rival is measured with the covariance of the best, which can overstate its distance several times.
    private static final double WORTH_TESTING = 25;
    private static final int MOST_TESTS = 4;

    // How many times denser than the data a run may grow. The bootstrap needs the whole upper tail of a dense model.
    private static final int SEARCH_DENSITY = 2;
    private static final int BOOTSTRAP_DENSITY = 16;

    private final Summary observed;
    private final long seed;
    private final double effort;
    private final Runner runner;

    private ModelFit(Summary observed, long seed, double effort, Runner runner) {
        this.observed = observed;
        this.seed = seed;
        this.effort = effort;
        this.runner = runner;
    }

    /** Fits to a network of at least 10 vertices and one edge, with seed 1, effort 1 and all cores. */
    public static ModelFit of(Network network) {
        if (network.vertices() < FEWEST_VERTICES || network.edges() == 0) {
            throw new BadInputException("a fit needs at least " + FEWEST_VERTICES + " vertices and 1 edge, not "
                    + network.vertices() + " and " + network.edges());
        }
        return new ModelFit(Summary.of(Measurements.of(network)), 1, 1, Runner.local());
    }

    /** The same fit with another seed. */
    public ModelFit seed(long seed) {
        return new ModelFit(observed, seed, effort, runner);
    }

    /** The same fit with its budget of simulations multiplied by a factor from 0.01 to 1000. */
    public ModelFit effort(double effort) {
        if (!(effort >= LEAST_EFFORT && effort <= MOST_EFFORT)) {
            throw new BadInputException("effort must be a number from 0.01 to 1000");
        }
        return new ModelFit(observed, seed, effort, runner);
    }

    /** The same fit with its simulations on another runner, which the caller closes. */
    public ModelFit on(Runner runner) {
        return new ModelFit(observed, seed, effort, runner);
    }

    /** Ranks every rule of a catalogue, as if each were written with no values. */
    public Ranking rank(Rules rules) {
        return rank(
                rules.all().stream().map(type -> new ModelText(type, Map.of())).toList());
    }

    /**
     * Ranks models as {@link Rules#split} reads them. A parameter is fitted if its value is {@code ?}, or if it is left out
     * and has no default. One that allows {@code all} gives two models: with a number, and with {@code all}. The result
     * for one model does not depend on the others.
     *
     * @throws BadInputException if a value is out of range, or none of the rules can be run at this size
     */
    public Ranking rank(List<ModelText> models) {
        return rank(models, () -> {});
    }

    /** As {@link #rank(List)}, with a call after each of the models, for showing progress. */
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
                } catch (Unfittable e) {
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
        Budget budget = new Budget(candidate, observed, effort);
        // The search picks runs that happen to suit the data, so the bootstrap must not meet them again.
        Simulator searching = new Simulator(candidate, observed, SEARCH_DENSITY, Draws.derive(seed, 0), runner, budget);
        Simulator testing =
                new Simulator(candidate, observed, BOOTSTRAP_DENSITY, Draws.derive(seed, 1), runner, budget);
        Search.Result found = new Search(candidate, observed, searching, budget).run();
        return test(candidate, found, testing);
    }

    /**
     * The bootstrap holds whole numbers as they are, and an estimate that is one off may well be rejected. So the nearest
     * few are tested in turn, and the model is rejected only if they all are.
     */
    private FittedModel test(Candidate candidate, Search.Result found, Simulator simulator) {
        Profile profile = found.profile();
        List<Descent> toTest = profile.within(WORTH_TESTING).stream()
                .limit(found.farOff() ? 1 : MOST_TESTS)
                .toList();
        Map<Point, Double> standing = profile.rooms();
        List<FittedModel> rejected = new ArrayList<>();
        for (Descent descent : toTest) {
            Bootstrap bootstrap = new Bootstrap(observed, descent, found, simulator);
            boolean passed = bootstrap.pValue() > FittedModel.LEVEL;
            Estimation estimation = new Estimation(candidate, observed, passed ? standing : profile.rooms(), bootstrap);
            FittedModel model = new FittedModel(candidate, observed, estimation, bootstrap, profile.isComplete());
            if (passed) {
                return model;
            }
            rejected.add(model);
            standing.remove(descent.point());
        }
        return Collections.min(
                rejected,
                Comparator.comparingDouble(FittedModel::pValue).reversed().thenComparingDouble(FittedModel::score));
    }
}
