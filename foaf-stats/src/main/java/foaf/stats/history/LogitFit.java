package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.Runner;
import foaf.stats.history.Factor.Scope;
import foaf.stats.history.Logit.Coefficient;
import foaf.stats.history.Logit.Status;
import foaf.stats.inference.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits the terms of one {@link Decision} to a history, and describes the result. */
final class LogitFit {
    static final double Z_95 = 1.959963984540054;

    /** Asks for a number of rivals that suits the size of the history. */
    static final int AUTOMATIC = 0;

    // By default a fit has about this many rows, with rivals in this range. Past that it takes a sample of the choices.
    private static final int ROWS = 1_000_000;
    private static final int LEAST_RIVALS = 20;
    private static final int MOST_RIVALS = 100;

    // The candidates that are evaluated for the log-likelihood, and for the forecast.
    private static final long LIKELIHOOD_BUDGET = 5_000_000;
    private static final long FORECAST_BUDGET = 40_000_000;

    private final ScoredEvents all;
    private final ChoiceSets sets;
    private final LogitSolver solver;
    private final long seed;
    private final Runner runner;

    LogitFit(ScoredEvents all, List<Product> terms, int rivals, long seed, Runner runner) {
        this.all = all;
        this.seed = seed;
        this.runner = runner;
        int count = rivals != AUTOMATIC
                ? rivals
                : Math.max(LEAST_RIVALS, Math.min(MOST_RIVALS, ROWS / Math.max(1, all.size())));
        double share = rivals != AUTOMATIC ? 1 : (double) ROWS / count / all.size();
        Draws draws = Draws.of(seed, -1);
        int[] used = IntStream.range(0, all.size())
                .filter(choice -> draws.nextDouble() < share)
                .toArray();
        sets = new ChoiceSets(all.select(used), terms, count, seed, runner);
        solver = new LogitSolver(sets, used.length);
    }

    double[] coefficients() {
        return solver.coefficients.clone();
    }

    Logit result() {
        double uniform = all.uniformLogLikelihood();
        Estimate logLikelihood;
        if (sets.isSampled()) {
            Estimate mean = new FullScores(
                            sets, 0, solver.coefficients, false, LIKELIHOOD_BUDGET, Draws.of(seed, -2), runner)
                    .meanLogRatio();
            logLikelihood = new Estimate(
                    uniform + all.size() * mean.value(),
                    uniform + all.size() * mean.low(),
                    uniform + all.size() * mean.high());
        } else {
            double exact = LogitSums.of(sets, choice -> true, solver.coefficients, false).logLikelihood
                    * all.size()
                    / Math.max(1, sets.scored.size());
            logLikelihood = new Estimate(exact, exact, exact);
        }
        List<float[]> chosen = sets.map(ChoiceSets.SetBlock::chosenFactors);
        List<Coefficient> terms = IntStream.range(0, sets.terms.size())
                .mapToObj(term -> coefficient(term, chosen))
                .toList();
        return new Logit(
                terms, all.size(), sets.scored.size(), sets.isSampled() ? sets.rivals : 0, logLikelihood, uniform);
    }

    private Coefficient coefficient(int term, List<float[]> chosen) {
        List<Factor> factors = sets.terms.get(term).factors();
        Status status = solver.statuses[term];
        double value = status == Status.ESTIMATED ? solver.coefficients[term] : Double.NaN;
        double se = solver.errors[term];
        double effect = factors.size() > 1 || Double.isNaN(value)
                ? factors.stream().mapToDouble(Factor::step).reduce(value, (a, b) -> a * b)
                : meanEffect(factors.get(0), chosen);
        return new Coefficient(
                sets.terms.get(term).name(),
                status,
                new Estimate(value, value - Z_95 * se, value + Z_95 * se),
                se,
                factors.stream().map(Factor::change).toList(),
                StrictMath.exp(effect));
    }

    /**
     * The mean rise in utility, over the chosen vertices, that one step of a factor brings through all terms that have it.
     * A term of two-step paths is averaged where there is such a path, and {@code shared} stands for all of those terms.
     */
    private double meanEffect(Factor factor, List<float[]> chosen) {
        List<Factor> factors = Utility.factorsOf(sets.terms);
        int[][] products = Utility.indices(sets.terms);
        int index = factors.indexOf(factor);
        boolean isSwitch = factor.step() == 1 && factor.term() instanceof BuiltInTerm;
        int[] ofPaths = IntStream.range(0, factors.size())
                .filter(i -> factors.get(i).scope() == Scope.LOCAL
                        && factors.get(i).term() instanceof BuiltInTerm
                        && factors.get(i).term() != BuiltInTerm.RECIPROCAL)
                .toArray();
        int[] needed = Arrays.binarySearch(ofPaths, index) >= 0 ? ofPaths : isSwitch ? new int[] {index} : new int[0];
        double sum = 0;
        int count = 0;
        double[] values = new double[factors.size()];
        for (float[] block : chosen) {
            for (int at = 0; at < block.length; at += values.length) {
                boolean applies = needed.length == 0;
                for (int i = 0; i < values.length; i++) {
                    values[i] = block[at + i];
                }
                for (int i : needed) {
                    applies |= values[i] != 0;
                }
                if (applies) {
                    values[index] += isSwitch ? 0 : factor.step() / 2;
                    sum += utility(products, values);
                    values[index] -= factor.step();
                    for (int i = 0; isSwitch && i < needed.length; i++) {
                        values[needed[i]] = 0;
                    }
                    sum -= utility(products, values);
                    count++;
                }
            }
        }
        return sum / count;
    }

    private double utility(int[][] products, double[] values) {
        double sum = 0;
        for (int term = 0; term < products.length; term++) {
            double product = solver.coefficients[term];
            for (int factor : products[term]) {
                product *= values[factor];
            }
            sum += product;
        }
        return sum;
    }

    /** Fits the first four fifths afresh, so that nothing of the rest reaches the forecast. */
    Forecast forecast() {
        int heldOut = all.size() / 5;
        int found = heldOut == 0
                ? sets.scored.size()
                : Arrays.binarySearch(sets.scored.events(), all.events()[all.size() - heldOut]);
        int from = found < 0 ? ~found : found;
        FullScores scores = new FullScores(
                sets,
                from,
                new LogitSolver(sets, from).coefficients,
                true,
                FORECAST_BUDGET,
                Draws.of(seed, -3),
                runner);
        Estimate mean = scores.meanLogRatio();
        return new Forecast(
                heldOut,
                scores.size(),
                new Estimate(StrictMath.exp(mean.value()), StrictMath.exp(mean.low()), StrictMath.exp(mean.high())),
                scores.rankers());
    }
}
