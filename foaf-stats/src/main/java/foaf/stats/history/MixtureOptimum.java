package foaf.stats.history;

import foaf.core.BadInputException;
import foaf.core.Parameter;
import foaf.core.Runner;
import foaf.stats.history.BoxSearch.ParameterRange;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The maximum-likelihood mixture for a range of choices, and its intervals. The search is over the free parameters of
 * all mechanisms, and at each point a {@link WeightSolver} finds the best weights. Immutable.
 */
final class MixtureOptimum {
    /** The log-likelihood given to a combination of parameters that a mechanism's constructor refuses. */
    private static final double REFUSED = -1e15;
    /** The ends of a weight's interval are sought on a grid of this many cells across each parameter's interval. */
    private static final int CELLS = 32;

    private final Choices choices;
    private final List<MechanismFamily> families;
    private final ChoiceRange range;
    private final List<ParameterRange> box;
    private final double[] point;
    private final WeightSolver.Solution solution;

    /** Fits the first {@code size} choices, by a local search from another optimum if one is given. */
    MixtureOptimum(Choices choices, List<MechanismFamily> families, int size, @Nullable MixtureOptimum near) {
        this.choices = choices;
        this.families = families;
        range = ChoiceRange.of(0, size);
        box = families.stream()
                .flatMap(family -> family.free().stream())
                .map(free -> new ParameterRange(free.min(), free.max(), free.kind() == Parameter.Kind.INTEGER))
                .toList();
        double[] start = near == null ? WeightSolver.equalWeights(families.size()) : near.solution.weights();
        if (box.isEmpty()) {
            point = new double[0];
        } else if (near == null) {
            point = BoxSearch.global(values -> score(values, start), box).point();
        } else {
            double[] steps =
                    box.stream().mapToDouble(limits -> limits.width() / CELLS).toArray();
            point = new BoxSearch(values -> score(values, start), box, near.point)
                    .climb(steps, 1e-3)
                    .point();
        }
        solution = solverAt(point).solve(start);
    }

    static MixtureOptimum of(Choices choices, List<MechanismFamily> families) {
        return new MixtureOptimum(choices, families, choices.size(), null);
    }

    /**
     * Refits to a slightly different set of choices, by a local search from this optimum. If a mechanism with free
     * parameters has the weight 0 here, they are not identified and make no useful start, so the search is global.
     */
    MixtureOptimum refit(Choices others) {
        boolean unidentified = IntStream.range(0, families.size())
                .anyMatch(j ->
                        solution.weights()[j] == 0 && !families.get(j).free().isEmpty());
        return new MixtureOptimum(others, families, others.size(), unidentified ? null : this);
    }

    WeightSolver.Solution solution() {
        return solution;
    }

    List<Mechanism> mechanisms() {
        return mechanismsAt(point);
    }

    double[][] ratios() {
        return solverAt(point).ratios();
    }

    private List<Mechanism> mechanismsAt(double[] values) {
        List<Mechanism> mechanisms = new ArrayList<>();
        int from = 0;
        for (MechanismFamily family : families) {
            mechanisms.add(family.at(values, from));
            from += family.free().size();
        }
        return mechanisms;
    }

    private WeightSolver solverAt(double[] values) {
        List<Mechanism> mechanisms = mechanismsAt(values);
        double[][] ratios = new double[mechanisms.size()][];
        for (int j = 0; j < ratios.length; j++) {
            try {
                ratios[j] = choices.ratios(mechanisms.get(j));
            } catch (BadInputException e) {
                String advice = ". The search tries values across the declared range, so narrow that if the mechanism"
                        + " cannot take them all";
                throw families.get(j).free().isEmpty() ? e : new BadInputException(e.getMessage() + advice, e);
            }
        }
        return new WeightSolver(ratios, range);
    }

    private boolean isRefused(double[] values) {
        try {
            mechanismsAt(values);
            return false;
        } catch (BadInputException refused) {
            return true;
        }
    }

    private double score(double[] values, double[] start) {
        return isRefused(values) ? REFUSED : solverAt(values).solve(start).score();
    }

    Mixture withIntervals(Runner runner) {
        List<Estimate> parameters = runner.map(point.length, index -> parameter((int) index));
        List<Estimate> weights = runner.map(families.size(), index -> {
            int j = (int) index;
            return new Estimate(solution.weights()[j], weightEnd(j, 0, parameters), weightEnd(j, 1, parameters));
        });
        return mixture(weights, parameters);
    }

    /** The profile-likelihood interval of a free parameter, with everything else refitted at each value. */
    private Estimate parameter(int index) {
        double[] steps = box.stream()
                .mapToDouble(limits -> limits.width() / Math.sqrt(range.size() + 64.0))
                .toArray();
        return ProfileLikelihood.interval(
                value -> {
                    List<ParameterRange> slice = new ArrayList<>(box);
                    slice.set(index, new ParameterRange(value, value, false));
                    return new BoxSearch(values -> score(values, solution.weights()), slice, point)
                            .climb(steps, 0.01)
                            .value();
                },
                point[index],
                solution.score(),
                box.get(index),
                steps[index]);
    }

    /**
     * One end of a weight's interval: the most extreme value of the weight that the likelihood-ratio test accepts, over
     * all values of the free parameters within their own intervals.
     *
     * @param bound 0 for the lower end, and 1 for the upper
     */
    private double weightEnd(int mechanism, double bound, List<Estimate> parameters) {
        if (solution.weights()[mechanism] == bound) {
            return bound;
        }
        double sign = 2 * bound - 1;
        // All weights search the same grid of parameters, so they reuse each other's cached likelihood ratios.
        List<ParameterRange> grid = new ArrayList<>();
        double[] units = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            Estimate interval = parameters.get(i);
            double unit = (interval.high() - interval.low()) / CELLS;
            units[i] = box.get(i).whole() || unit == 0 ? Math.max(1, Math.rint(unit)) : unit;
            grid.add(new ParameterRange(
                    Math.ceil((interval.low() - point[i]) / units[i]),
                    Math.floor((interval.high() - point[i]) / units[i]),
                    true));
        }
        double[] steps = new double[point.length];
        Arrays.fill(steps, CELLS / 4.0);
        BoxSearch search = new BoxSearch(
                cells -> {
                    double[] values = new double[point.length];
                    Arrays.setAll(values, i -> box.get(i).nearest(point[i] + cells[i] * units[i]));
                    return isRefused(values) ? REFUSED : signedWeightEnd(values, mechanism, bound);
                },
                grid,
                new double[point.length]);
        return sign * search.climb(steps, 1).value() + 0.0;
    }

    /**
     * The end of the weight's interval with the parameters fixed at these values, or {@link #REFUSED} if the test
     * rejects them. A lower end is negated, so that both ends are found by maximising.
     */
    private double signedWeightEnd(double[] values, int mechanism, double bound) {
        WeightSolver solver = solverAt(values);
        WeightSolver.Solution best = solver.solve(solution.weights());
        double drop = ProfileLikelihood.DROP - (solution.score() - best.score());
        return drop <= 0
                ? REFUSED
                : (2 * bound - 1) * ProfileLikelihood.weightEnd(solver, best, mechanism, drop, bound);
    }

    Mixture pointEstimate() {
        return mixture(withoutIntervals(solution.weights()), withoutIntervals(point));
    }

    private static List<Estimate> withoutIntervals(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> new Estimate(value, Double.NaN, Double.NaN))
                .toList();
    }

    private Mixture mixture(List<Estimate> weights, List<Estimate> parameters) {
        List<Mixture.Component> components = new ArrayList<>();
        List<Mechanism> mechanisms = mechanisms();
        int index = 0;
        for (int j = 0; j < families.size(); j++) {
            Map<String, Estimate> estimates = new LinkedHashMap<>();
            for (Parameter free : families.get(j).free()) {
                Estimate found = parameters.get(index++);
                boolean unused = weights.get(j).value() == 0;
                estimates.put(free.name(), unused ? new Estimate(Double.NaN, found.low(), found.high()) : found);
            }
            components.add(new Mixture.Component(families.get(j), mechanisms.get(j), weights.get(j), estimates));
        }
        return new Mixture(components, choices, solution);
    }
}
