package foaf.stats.fit;

import foaf.core.Parameter;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.stats.fit.FittedModel.Piece;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The fit of one candidate, in stages: a coarse search, a fine one, the test, and the confidence sets. */
final class CandidateFit {
    private static final List<Integer> REPLICATES = List.of(999, 499, 199, 99);
    private static final int REPLICATES_FOR_POOR_FIT = 199;
    private static final int REPLICATES_IF_DROPPED = 39;

    // Shares of the budget. That of a test is of a candidate with no free parameter, so that the values which a fit
    // prints get the same test when they are given.
    private static final double TEST_SHARE = 0.5;
    private static final double PROFILE_SHARE = 0.7;
    private static final double RETEST_SHARE = 0.25;

    private static final int POINTS_PER_PROFILE = 8;
    private static final int RUNS_PER_STATISTIC = 8;
    private static final int MAX_PROFILE_RUNS = 256;
    private static final int RUNS_FOR_POOR_FIT = 16;

    /** With the fitted statistics alone this far away, no value is left that could pass. */
    private static final double HOPELESS_DISTANCE = 100;

    /** At or below this p-value the model is so unlikely that a confidence set would mislead. */
    private static final double CLEAR_LEVEL = 0.01;

    private static final double Z_95 = 1.959963984540054;

    private final Candidate candidate;
    private final FitSettings settings;
    private final SimulationBudget budget;
    private final Simulator searching;
    private final Simulator profiling;
    private final Simulator testing;
    private final ParameterSearch search;

    /** Makes the coarse search. */
    CandidateFit(Candidate candidate, FitSettings settings, DoubleConsumer spent) {
        this.candidate = candidate;
        this.settings = settings;
        budget = new SimulationBudget(candidate, settings.observed().network(), settings.effort(), spent);
        searching = new Simulator(candidate, settings, budget, Simulator.Stage.SEARCH);
        profiling = new Simulator(candidate, settings, budget, Simulator.Stage.PROFILE);
        testing = new Simulator(candidate, settings, budget, Simulator.Stage.TEST);
        search = new ParameterSearch(candidate, settings.observed(), searching, budget);
    }

    /** The distance that the coarse search reached. Its weights are the same for all candidates. */
    double coarseDistance() {
        return search.profile().best().distance();
    }

    /** Ends the fit at the coarse estimate, if that is far from the data. */
    Optional<FittedModel> drop() {
        return search.isPoorFit()
                ? Optional.of(rejectedAtOptimum(REPLICATES_IF_DROPPED, EnumSet.of(Caveat.DROPPED_EARLY)))
                        .filter(FittedModel::isRejected)
                : Optional.empty();
    }

    FittedModel finish() {
        boolean poorFit = search.refine();
        IntegerProfile found = search.profile();
        double affordable = searching.affordableRuns(found.best().point());
        int replicates = REPLICATES.stream()
                .filter(count -> count <= TEST_SHARE * budget.shareWithoutParameters() * affordable)
                .findFirst()
                .orElse(99);
        int fewer = Math.min(replicates, REPLICATES_FOR_POOR_FIT);
        if (poorFit) {
            FittedModel model = rejectedAtOptimum(fewer, EnumSet.noneOf(Caveat.class));
            if (model.caveats().contains(Caveat.NO_CONFIDENCE_SET)) {
                return model;
            }
        }
        RealProfiles profiles =
                new RealProfiles(profiling, found, profileRuns(affordable), budget.allowance(PROFILE_SHARE));
        LocalModel best = profiles.best();
        if (best.leastDistance(best.fittedMetric(), LocalModel.NONE_HELD) > HOPELESS_DISTANCE) {
            FittedModel model = rejectedAtOptimum(fewer, EnumSet.noneOf(Caveat.class));
            if (model.caveats().contains(Caveat.NO_CONFIDENCE_SET)) {
                return model;
            }
        }
        return infer(profiles, replicates);
    }

    private int profileRuns(double affordable) {
        int reals = candidate.realParameters().size();
        // Each point of a profile also simulates its slopes, with a quarter of the runs for each parameter.
        double points = POINTS_PER_PROFILE * Math.max(1, reals) * (reals > 1 ? 1 + reals / 4.0 : 1);
        return Math.max(
                RUNS_PER_STATISTIC * settings.observed().fitted(),
                ParameterSearch.clampedPowerOfTwo(PROFILE_SHARE * affordable / points, 64, MAX_PROFILE_RUNS));
    }

    /** The full inference, for a model that comes near the data. */
    private FittedModel infer(RealProfiles profiles, int replicates) {
        LocalModel best = profiles.best();
        Rounding rounding = new Rounding(candidate, best.linearization(best.fittedMetric()));
        List<List<Piece>> sets = perReal(profiles::confidenceSet);
        FamilyPValue test = new FamilyPValue(candidate, testing, rounding, replicates);
        FamilyPValue.Tested estimate = test.at(best.nearest(best.fittedMetric(), LocalModel.NONE_HELD))
                .or(() -> test.at(best.point()))
                .orElseThrow(testing::failure);
        FamilyPValue.Tested largest = estimate.passes()
                ? estimate
                : test.maximise(estimate, search.profile(), profiles, budget.allowance(RETEST_SHARE));
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if (largest.passes() && !estimate.passes()) {
            caveats.add(Caveat.HELD_OUT_USED);
        }
        FamilyPValue.Tested shown = largest.passes() ? largest : estimate;
        if (isClearRejection(largest)) {
            caveats.add(Caveat.NO_CONFIDENCE_SET);
            sets = sensitivityRanges(best, shown.replicates());
        }
        boolean complete = profiles.isComplete() || isClearRejection(largest);
        return result(shown, largest.pValue(), best, rounding, sets, caveats, complete);
    }

    /** Tests the optimum of the search alone, for a model that is far from the data. */
    private FittedModel rejectedAtOptimum(int replicates, Set<Caveat> caveats) {
        GaussNewtonSearch optimum = search.profile().best();
        LocalModel local = LocalModel.at(searching, optimum.point(), optimum.differenceSteps(), RUNS_FOR_POOR_FIT)
                .orElseThrow(searching::failure);
        Rounding rounding = new Rounding(candidate, local.linearization(misfitMetric(local.sample())));
        FamilyPValue.Tested tested = new FamilyPValue(candidate, testing, rounding, replicates)
                .at(optimum.point())
                .orElseThrow(testing::failure);
        if (isClearRejection(tested) || caveats.contains(Caveat.DROPPED_EARLY)) {
            caveats.add(Caveat.NO_CONFIDENCE_SET);
        }
        return result(
                tested, tested.pValue(), local, rounding, sensitivityRanges(local, tested.replicates()), caveats, true);
    }

    private static boolean isClearRejection(FamilyPValue.Tested tested) {
        return tested.pValue()
                <= Math.max(CLEAR_LEVEL, 1.0 / (1 + tested.replicates().size()));
    }

    private MahalanobisMetric misfitMetric(SimulatedSample sample) {
        return MahalanobisMetric.maximumLikelihood(sample, settings.observed().fitted());
    }

    /** Each position ± 1.96 standard errors, with the model's own error counted in them. */
    private List<List<Piece>> sensitivityRanges(LocalModel local, SimulatedSample replicates) {
        Linearization linearization = local.linearization(misfitMetric(replicates));
        return perReal(real -> {
            double margin = Z_95 * linearization.standardError(real);
            double position = local.point().position(real);
            return List.of(new Piece(position - margin, position + margin));
        });
    }

    private List<List<Piece>> perReal(IntFunction<List<Piece>> set) {
        return IntStream.range(0, candidate.realParameters().size())
                .mapToObj(set)
                .toList();
    }

    private FittedModel result(
            FamilyPValue.Tested shown,
            double pValue,
            LocalModel local,
            Rounding rounding,
            List<List<Piece>> realSets,
            Set<Caveat> caveats,
            boolean complete) {
        IntegerProfile found = search.profile();
        if (found.reachesStartBound()) {
            caveats.add(Caveat.START_BOUND);
        }
        Estimates estimates = new Estimates(candidate, shown.values());
        List<Parameter> integers = candidate.integerParameters();
        for (int i = 0; i < integers.size(); i++) {
            estimates.addInteger(integers.get(i), found.confidenceSet(i));
        }
        for (int i = 0; i < realSets.size(); i++) {
            estimates.addReal(i, realSets.get(i), rounding);
        }
        return new FittedModel(
                estimates,
                new Comparison(shown.replicates(), local),
                pValue,
                caveats,
                complete && (found.isComplete() || caveats.contains(Caveat.DROPPED_EARLY)),
                searching
                        .failedRun()
                        .or(profiling::failedRun)
                        .or(testing::failedRun)
                        .orElse(null));
    }
}
