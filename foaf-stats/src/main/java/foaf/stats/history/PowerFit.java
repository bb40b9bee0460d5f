package foaf.stats.history;

import foaf.stats.inference.Estimate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The maximum-likelihood exponent alpha when each candidate has the weight k^alpha, with its interval. */
final class PowerFit {
    private static final BoxSearch.ParameterRange RANGE = new BoxSearch.ParameterRange(-5, 5, false);

    /** Takes the log-likelihood as a function of alpha, up to a constant. The estimate is NaN if that is flat. */
    static Estimate alpha(DoubleUnaryOperator score, long choices) {
        // The log-likelihood is concave in alpha, so there is no need to scan the range.
        BoxSearch search = new BoxSearch(point -> score.applyAsDouble(point[0]), List.of(RANGE), new double[] {1})
                .climb(new double[] {1}, 1e-5);
        double step = 2 / Math.sqrt((double) choices + 1.0);
        Estimate found = ProfileLikelihood.interval(score, search.point()[0], search.value(), RANGE, step);
        boolean flat = Math.abs(score.applyAsDouble(RANGE.low()) - search.value()) < 1e-9
                && Math.abs(score.applyAsDouble(RANGE.high()) - search.value()) < 1e-9;
        return flat ? new Estimate(Double.NaN, RANGE.low(), RANGE.high()) : found;
    }

    static double logRatio(Choices choices, double alpha) {
        Snapshot now = new Snapshot(choices.history());
        Mechanism power = choices.history().isDirected()
                ? new BuiltInMechanisms.InDegree(alpha, 1)
                : new BuiltInMechanisms.Degree(alpha);
        double[] ratios = choices.ratios(CandidateWeights.of(power, now));
        return new WeightSolver(new double[][] {ratios}, ChoiceRange.of(0, choices.size()))
                .evaluate(new double[] {1})
                .score();
    }
}
