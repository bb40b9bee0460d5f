package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Parameter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.RealVector;

/**
 * The estimates and their 95% intervals. The search used few runs, so its point is corrected by one Gauss–Newton step
 * on the many runs of the bootstrap: a one-step estimator (van der Vaart 1998, section 5.7).
 *
 * <p>A real parameter gets a score interval in the manner of Wilson (1927), with the variance from the {@link
 * Linearization}. An integer one gets the span of its plausible values in the {@link IntegerProfile}. An interval
 * always holds its estimate and lies within the parameter's range, and its ends are rounded outward.
 */
final class OneStepEstimator {
    private static final double Z_95 = 1.959963984540054;
    private static final double ROUNDINGS_PER_DIFFERENCE_STEP = 20;

    private final Candidate candidate;
    private final Map<ParameterPoint, Double> plausible;
    private final ParametricBootstrap bootstrap;
    private final ParameterPoint centre;
    private final Linearization linearization;
    private final RealVector residual;
    private final double[] correction;
    private final AttachmentRule rule;

    /** Takes the points that the intervals must span, as {@link IntegerProfile#remainingTolerance} gives them. */
    OneStepEstimator(
            Candidate candidate,
            NetworkSummary observed,
            Map<ParameterPoint, Double> plausible,
            ParametricBootstrap bootstrap) {
        this.candidate = candidate;
        this.plausible = new LinkedHashMap<>(plausible);
        this.bootstrap = bootstrap;
        centre = bootstrap.centre();
        this.plausible.put(centre, 1.0);
        RealVector atCentre = bootstrap.all().residual(observed);
        Linearization initial =
                bootstrap.linearization(MahalanobisMetric.efficient(bootstrap.all(), observed, Feature.FITTED));
        double[] step = initial.step(atCentre, bootstrap.trustRadii());
        MahalanobisMetric metric = MahalanobisMetric.maximumLikelihood(
                bootstrap.all(), observed, Feature.FITTED, initial.residualAfter(atCentre, step));
        // The linearization holds only near the data, so a poor fit keeps the simulated point.
        boolean stepped = metric.isEfficient() && accepts(step);
        linearization = bootstrap.linearization(
                stepped
                        ? metric
                        : MahalanobisMetric.maximumLikelihood(bootstrap.all(), observed, Feature.FITTED, atCentre));
        correction = stepped ? step : new double[step.length];
        residual = linearization.residualAfter(atCentre, correction);
        rule = accepts(correction) ? roundedRule(correction) : candidate.rule(centre);
    }

    private boolean accepts(double[] step) {
        try {
            roundedRule(step);
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }

    private AttachmentRule roundedRule(double[] step) {
        Map<String, Double> values = candidate.values(centre);
        List<Parameter> reals = candidate.realParameters();
        for (int i = 0; i < step.length; i++) {
            values.put(reals.get(i).name(), rounded(i, centre.position(i) + step[i], RoundingMode.HALF_EVEN));
        }
        return candidate.type().create(values);
    }

    /** The value at a position, without the digits that lie far below the standard error. */
    private double rounded(int real, double position, RoundingMode mode) {
        Parameter parameter = candidate.realParameters().get(real);
        double differenceStep = bootstrap.differenceStep(real);
        double width = Candidate.valueAt(parameter, centre.position(real) + differenceStep)
                - Candidate.valueAt(parameter, centre.position(real) - differenceStep);
        int places = width > 0 ? (int) Math.ceil(-StrictMath.log10(width / 2 / ROUNDINGS_PER_DIFFERENCE_STEP)) : 0;
        double value = new BigDecimal(Candidate.valueAt(parameter, position))
                .setScale(places, mode)
                .doubleValue();
        return Math.max(parameter.min(), Math.min(parameter.max(), value));
    }

    AttachmentRule rule() {
        return rule;
    }

    /** How far the data lie from the mean at the estimates. */
    RealVector residual() {
        return residual;
    }

    /** The estimates in the order that the rule declares them. */
    Map<String, ParameterEstimate> estimates() {
        Map<String, ParameterEstimate> estimates = new LinkedHashMap<>();
        candidate.type().valuesOf(rule).forEach((name, value) -> {
            Parameter parameter = candidate.type().parameter(name);
            if (candidate.enumerated().containsKey(name)) {
                estimates.put(name, new ParameterEstimate(value, value, value, false, true));
            } else if (candidate.integerParameters().contains(parameter)) {
                estimates.put(name, ofInteger(parameter, value));
            } else if (candidate.realParameters().contains(parameter)) {
                estimates.put(name, ofReal(parameter, value));
            }
        });
        return estimates;
    }

    private ParameterEstimate ofInteger(Parameter parameter, double value) {
        int index = candidate.integerParameters().indexOf(parameter);
        IntSummaryStatistics values = plausible.keySet().stream()
                .mapToInt(point -> point.integers().get(index))
                .summaryStatistics();
        return new ParameterEstimate(
                value,
                values.getMin(),
                values.getMax(),
                parameter.kind() == Parameter.Kind.INTEGER && isAtBoundary(parameter, value),
                values.getMin() == values.getMax());
    }

    /**
     * The union of the intervals at all plausible integer values. Each is narrowed by the root of its remaining
     * tolerance, as a slice through a confidence ellipsoid is.
     */
    private ParameterEstimate ofReal(Parameter parameter, double value) {
        int real = candidate.realParameters().indexOf(parameter);
        double down = margin(real, -1);
        double up = margin(real, 1);
        double low = 1;
        double high = 0;
        for (Map.Entry<ParameterPoint, Double> entry : plausible.entrySet()) {
            double position = entry.getKey().position(real) + (entry.getKey().equals(centre) ? correction[real] : 0);
            double narrowing = Math.sqrt(entry.getValue());
            low = Math.min(low, Math.max(0, position - narrowing * down));
            high = Math.max(high, Math.min(1, position + narrowing * up));
        }
        return new ParameterEstimate(
                value,
                Math.min(value, rounded(real, low, RoundingMode.FLOOR)),
                Math.max(value, rounded(real, high, RoundingMode.CEILING)),
                isAtBoundary(parameter, value),
                high - low < 0.5);
    }

    /**
     * The t that solves t² = z²(v + gt), where the estimator's variance v grows at the rate g towards that side. For a
     * binomial proportion this is Wilson's interval, which keeps its width where v vanishes at the end of a range.
     */
    private double margin(int real, int side) {
        RealVector covariances = linearization.covariances(real);
        ToDoubleFunction<RealVector> estimator = deviation -> covariances.dotProduct(linearization.gradient(deviation));
        ParametricBootstrap.Perturbation perturbation = bootstrap.perturbation(real, side);
        double varianceIncrease =
                perturbation.sample().variance(estimator) - bootstrap.all().variance(estimator);
        double half = perturbation.offset() == 0
                ? 0
                : Z_95 * Z_95 / 2 * Math.max(0, varianceIncrease) / Math.abs(perturbation.offset());
        return half + Math.sqrt(half * half + Z_95 * Z_95 * covariances.getEntry(real));
    }

    private static boolean isAtBoundary(Parameter parameter, double value) {
        return value == parameter.min() || value == parameter.max();
    }
}
