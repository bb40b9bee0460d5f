package foaf.stats.fit;

import foaf.stats.fit.FamilyPValue.Tested;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.stats.fit.FittedModel.Piece;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The fit of one candidate, in four stages: a coarse search, a fine search, the goodness-of-fit test, and the
 * confidence sets. A model that is clearly rejected has no true parameter values to cover, so it gets Wald intervals
 * that allow for its own error instead (the sensitivity ranges).
 */
final class CandidateFit {
    private static final List<Integer> REPLICATES = List.of(999, 499, 199, 99);

    private static final int REPLICATES_IF_DROPPED = 39;

    // Fractions of the simulation budget. The test's budget ignores the number of free parameters, so that fitting
    // again with the printed values given repeats the same test.
    private static final double TEST_SHARE = 0.5;
    private static final double PROFILE_SHARE = 0.7;
    private static final double RETEST_SHARE = 0.25;

    /** The profiles may cost twice the whole budget, since an unfinished confidence set is of little use. */
    private static final double MAX_PROFILE_SHARE = 2;

    private static final int POINTS_PER_PROFILE = 8;
    private static final int RUNS_PER_STATISTIC = 8;
    private static final int MAX_PROFILE_RUNS = 256;
    private static final int RUNS_FOR_POOR_FIT = 16;

    /** Beyond this distance in the fitted statistics (10 standard deviations), only the optimum itself is tested. */
    private static final double MAX_DISTANCE_TO_RETEST = 100;
    /**
     * After a rejection, the optima whose distance is within this of the least are examined too. It is generous because
     * their distances use the covariance at the best optimum, which can overstate them.
     */
    private static final double OPTIMUM_TOLERANCE = 25;

    private static final int MIN_OPTIMA = 6;

    private static final double Z_95 = 1.959963984540054;

    private final Candidate candidate;
    private final Observation observed;
    private final SimulationBudget budget;
    private final Simulator searching;
    private final Simulator profiling;
    private final Simulator testing;
    private final Simulator matching;
    private final ParameterSearch search;
    private final double coarseDistance;

    /** Runs the coarse search, and tells {@code spent} the fraction of the budget used as the fit goes on. */
    CandidateFit(Candidate candidate, FitSettings settings, DoubleConsumer spent) {
        this.candidate = candidate;
        observed = settings.observed;
        budget = new SimulationBudget(candidate, observed.network(), settings.effort, spent);
        searching = new Simulator(candidate, settings, budget, Simulator.Stage.SEARCH);
        profiling = new Simulator(candidate, settings, budget, Simulator.Stage.PROFILE);
        testing = new Simulator(candidate, settings, budget, Simulator.Stage.TEST);
        matching = new Simulator(candidate, settings, budget, Simulator.Stage.MATCH);
        search = new ParameterSearch(candidate, observed, searching, budget);
        coarseDistance = search.profile().best().distance();
    }

    /** The least distance of the coarse search. All candidates use the same weights there, so it can be compared. */
    double coarseDistance() {
        return coarseDistance;
    }

    /** The result at the coarse estimate, if that is far from the data and a small test rejects it; otherwise empty. */
    Optional<FittedModel> drop() {
        return search.isPoorFit()
                ? rejectedAtOptimum(REPLICATES_IF_DROPPED, EnumSet.of(Caveat.DROPPED_EARLY))
                : Optional.empty();
    }

    /** Runs the stages that follow the coarse search. */
    FittedModel finish() {
        boolean poorFit = search.refine();
        IntegerProfile found = search.profile();
        double affordable = searching.affordableRuns(found.best().point());
        int replicates = REPLICATES.stream()
                .filter(count -> count <= TEST_SHARE * budget.shareWithoutParameters() * affordable)
                .findFirst()
                .orElse(99);
        Optima optima = new Optima(profiling, profileRuns(affordable));
        Supplier<LocalModel> best = () -> optima.of(found.best()).orElseThrow(profiling::failure);
        Optional<FittedModel> rejected = poorFit || best.get().leastDistance() > MAX_DISTANCE_TO_RETEST
                ? rejectedAtOptimum(Math.min(replicates, FamilyPValue.ENOUGH_TO_REJECT), EnumSet.noneOf(Caveat.class))
                : Optional.empty();
        return rejected.orElseGet(() -> infer(optima, best.get(), replicates));
    }

    /** How many runs to simulate at each point of a profile, given how many the whole budget would pay for. */
    private int profileRuns(double affordable) {
        int reals = candidate.realParameters().size();
        // With several real parameters, each point also needs a Jacobian, at a quarter of the runs for each parameter.
        double points = POINTS_PER_PROFILE * Math.max(1, reals) * (reals > 1 ? 1 + reals / 4.0 : 1);
        return Math.max(
                RUNS_PER_STATISTIC * observed.fitted(),
                ParameterSearch.clampedPowerOfTwo(PROFILE_SHARE * affordable / points, 64, MAX_PROFILE_RUNS));
    }

    /** Tests a model that comes near the data, and gives it confidence sets unless it is clearly rejected. */
    private FittedModel infer(Optima optima, LocalModel best, int replicates) {
        Rounding rounding = new Rounding(candidate, best.linearization(best.fittedMetric()));
        FamilyPValue test = new FamilyPValue(testing, rounding, replicates);
        Tested estimate =
                test.at(best.nearest()).or(() -> test.at(best.point())).orElseThrow(testing::failure);
        Tested largest = estimate.passes() ? estimate : test.maximise(estimate, pointsToRetest(optima));
        if (largest.passes()) {
            EnumSet<Caveat> caveats =
                    largest.equals(estimate) ? EnumSet.noneOf(Caveat.class) : EnumSet.of(Caveat.HELD_OUT_USED);
            return withConfidenceSets(largest, largest.pValue(), optima, rounding, caveats);
        }
        Matched matched = match(replicates, false);
        double pValue = Math.max(largest.pValue(), matched.tested.pValue());
        return largest.isClearRejection() && matched.tested.isClearRejection()
                ? withSensitivityRanges(matched, pValue, EnumSet.noneOf(Caveat.class))
                : withConfidenceSets(matched.tested, pValue, optima, rounding, EnumSet.noneOf(Caveat.class));
    }

    /**
     * The points at which the model might still pass after its estimate is rejected: those along the profile of each
     * real parameter, which covers the values that the fitted statistics allow, and the other optima of the search.
     */
    private List<LocalModel> pointsToRetest(Optima optima) {
        IntegerProfile found = search.profile();
        RealProfiles profiles = new RealProfiles(optima, found.best(), found, budget.allowance(PROFILE_SHARE));
        IntStream.range(0, candidate.realParameters().size()).forEach(profiles::follow);
        BooleanSupplier affordable = budget.allowance(RETEST_SHARE);
        int close = Math.max(MIN_OPTIMA, found.within(OPTIMUM_TOLERANCE).size());
        found.ranked().stream()
                .limit(close)
                .takeWhile(optimum -> affordable.getAsBoolean())
                .forEach(optima::of);
        return optima.visited();
    }

    /** The result at a tested point, with confidence sets that leave out any integer values that a test rules out. */
    private FittedModel withConfidenceSets(
            Tested tested, double pValue, Optima optima, Rounding rounding, EnumSet<Caveat> caveats) {
        IntegerProfile found = search.profile();
        GaussNewtonSearch start = found.ranked().stream()
                .filter(one -> one.integers().equals(tested.point().integers()))
                .filter(one -> optima.of(one).isPresent())
                .findFirst()
                .orElse(found.best());
        BooleanSupplier affordable = budget.allowance(MAX_PROFILE_SHARE);
        IntegerProfile allowed = found.without(other -> !other.integers().equals(start.integers())
                && affordable.getAsBoolean()
                && optima.of(other).filter(CandidateFit::hasLeastPossiblePValue).isPresent());
        RealProfiles profiles = new RealProfiles(optima, start, allowed, affordable);
        Estimates sets = Estimates.of(
                tested.values(), integer -> allowed.confidenceSet(integer, true), profiles::confidenceSet, rounding);
        if (found.reachesStartBound(true)) {
            caveats.add(Caveat.START_BOUND);
        }
        return result(sets, tested, pValue, optima.of(start).orElseThrow(), caveats, profiles.isComplete());
    }

    /** Whether the data are more extreme than every run at a point, which rules out its integer values. */
    private static boolean hasLeastPossiblePValue(LocalModel model) {
        return MonteCarloPValue.of(model.sample()) < 1.0 / model.sample().size();
    }

    /** For a model far from the data: tests only the point that matches best. Empty unless that is clearly rejected. */
    private Optional<FittedModel> rejectedAtOptimum(int replicates, EnumSet<Caveat> caveats) {
        Matched matched = match(replicates, caveats.contains(Caveat.DROPPED_EARLY));
        return matched.tested.isClearRejection()
                ? Optional.of(withSensitivityRanges(matched, matched.tested.pValue(), caveats))
                : Optional.empty();
    }

    /** The estimate that {@link ParameterSearch#match} finds, and its test. */
    private record Matched(IntegerProfile found, LocalModel local, Rounding rounding, Tested tested) {}

    private Matched match(int replicates, boolean rough) {
        IntegerProfile found = search.match(matching, rough);
        GaussNewtonSearch optimum = found.best();
        LocalModel local = LocalModel.at(matching, optimum.point(), optimum.differenceSteps(), RUNS_FOR_POOR_FIT)
                .orElseThrow(matching::failure);
        Rounding rounding = new Rounding(candidate, local.linearization(MahalanobisMetric.matching(local.sample(), 1)));
        Tested tested = new FamilyPValue(testing, rounding, replicates)
                .at(optimum.point())
                .orElseThrow(testing::failure);
        return new Matched(found, local, rounding, tested);
    }

    /** The result for a rejected model: each position ± 1.96 standard errors, under the covariance Σ + τ²S. */
    private FittedModel withSensitivityRanges(Matched at, double pValue, EnumSet<Caveat> caveats) {
        Tested tested = at.tested;
        Linearization linearization = at.local.linearization(MahalanobisMetric.matching(tested.replicates(), 1));
        IntFunction<List<Piece>> reals = real -> {
            double margin = Z_95 * linearization.standardError(real);
            double position = tested.point().position(real);
            return List.of(new Piece(position - margin, position + margin));
        };
        Estimates ranges =
                Estimates.of(tested.values(), integer -> at.found.confidenceSet(integer, false), reals, at.rounding);
        caveats.add(Caveat.NO_CONFIDENCE_SET);
        if (at.found.reachesStartBound(false)) {
            caveats.add(Caveat.START_BOUND);
        }
        return result(ranges, tested, pValue, at.local, caveats, true);
    }

    private FittedModel result(
            Estimates estimates,
            Tested shown,
            double pValue,
            LocalModel local,
            EnumSet<Caveat> caveats,
            boolean complete) {
        IntegerProfile found = search.profile();
        boolean searchComplete = complete && (found.isComplete() || caveats.contains(Caveat.DROPPED_EARLY));
        FittedModel.Failures failures = searching
                .failures()
                .plus(profiling.failures())
                .plus(matching.failures())
                .plus(testing.failures());
        ModelCheck check = new ModelCheck(shown.replicates(), local);
        return new FittedModel(estimates, check, pValue, caveats, searchComplete, failures);
    }
}
