package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Parameter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.RealVector;

/** The estimates and their intervals, from one last step along the tangent of the bootstrap. */
final class Estimation {
    private static final double Z_95 = 1.959963984540054;
    private static final double ROUNDINGS_PER_STRIDE = 20;

    private final Candidate candidate;
    private final Map<Point, Double> plausible;
    private final Bootstrap bootstrap;
    private final Point centre;
    private final Tangent tangent;
    private final RealVector residual;
    private final double[] shift;
    private final AttachmentRule rule;

    /** Takes the points that the intervals must span, each with its {@linkplain Profile#rooms room}. */
    Estimation(Candidate candidate, Summary observed, Map<Point, Double> plausible, Bootstrap bootstrap) {
        this.candidate = candidate;
        this.plausible = new LinkedHashMap<>(plausible);
        this.bootstrap = bootstrap;
        centre = bootstrap.centre();
        this.plausible.put(centre, 1.0);
        RealVector miss = bootstrap.all().miss(observed);
        Tangent strict = bootstrap.tangent(Metric.strict(bootstrap.all(), observed, Feature.FITTED));
        double[] step = strict.shift(miss, bootstrap.reach());
        Metric metric = Metric.likeliest(bootstrap.all(), observed, Feature.FITTED, strict.residual(miss, step));
        // A tangent is no guide to a model that misses widely; its estimate is the point that was simulated.
        boolean stepped = metric.isStrict() && accepts(step);
        tangent =
                bootstrap.tangent(stepped ? metric : Metric.likeliest(bootstrap.all(), observed, Feature.FITTED, miss));
        shift = stepped ? step : new double[step.length];
        residual = tangent.residual(miss, shift);
        rule = accepts(shift) ? roundedRule(shift) : candidate.rule(centre);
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
        List<Parameter> reals = candidate.reals();
        for (int i = 0; i < step.length; i++) {
            values.put(reals.get(i).name(), rounded(i, centre.position(i) + step[i], RoundingMode.HALF_EVEN));
        }
        return candidate.type().create(values);
    }

    /** The value at a position, without the digits that lie far below the standard error. */
    private double rounded(int real, double position, RoundingMode mode) {
        Parameter parameter = candidate.reals().get(real);
        double stride = bootstrap.stride(real);
        double width = Candidate.valueAt(parameter, centre.position(real) + stride)
                - Candidate.valueAt(parameter, centre.position(real) - stride);
        int places = width > 0 ? (int) Math.ceil(-StrictMath.log10(width / 2 / ROUNDINGS_PER_STRIDE)) : 0;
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
            if (candidate.all().contains(parameter)) {
                estimates.put(name, new ParameterEstimate(Count.ALL, Count.ALL, Count.ALL, false, true));
            } else if (candidate.wholes().contains(parameter)) {
                estimates.put(name, ofWhole(parameter, value));
            } else if (candidate.reals().contains(parameter)) {
                estimates.put(name, ofReal(parameter, value));
            }
        });
        return estimates;
    }

    private ParameterEstimate ofWhole(Parameter parameter, double value) {
        int whole = candidate.wholes().indexOf(parameter);
        IntSummaryStatistics values = plausible.keySet().stream()
                .mapToInt(point -> point.wholes().get(whole))
                .summaryStatistics();
        return new ParameterEstimate(
                value,
                values.getMin(),
                values.getMax(),
                parameter.kind() == Parameter.Kind.INTEGER && isEnd(parameter, value),
                values.getMin() == values.getMax());
    }

    /** The interval spans those of all plausible whole numbers, each narrowed by how much worse it is than the best. */
    private ParameterEstimate ofReal(Parameter parameter, double value) {
        int real = candidate.reals().indexOf(parameter);
        double down = margin(real, -1);
        double up = margin(real, 1);
        double low = 1;
        double high = 0;
        for (Map.Entry<Point, Double> entry : plausible.entrySet()) {
            double position = entry.getKey().position(real) + (entry.getKey().equals(centre) ? shift[real] : 0);
            double room = Math.sqrt(entry.getValue());
            low = Math.min(low, Math.max(0, position - room * down));
            high = Math.max(high, Math.min(1, position + room * up));
        }
        return new ParameterEstimate(
                value,
                Math.min(value, rounded(real, low, RoundingMode.FLOOR)),
                Math.max(value, rounded(real, high, RoundingMode.CEILING)),
                isEnd(parameter, value),
                high - low < 0.5);
    }

    /**
     * The t that solves t² = z²(v + gt), where the estimator's variance v grows at the rate g towards that side. For a
     * binomial share this is Wilson's interval, which keeps its width where v vanishes at the end of a range.
     */
    private double margin(int real, int side) {
        RealVector covariances = tangent.covariances(real);
        ToDoubleFunction<RealVector> estimator = miss -> covariances.dotProduct(tangent.pull(miss));
        Bootstrap.Probe probe = bootstrap.probe(real, side);
        double rise = probe.sample().variance(estimator) - bootstrap.all().variance(estimator);
        double half = probe.offset() == 0 ? 0 : Z_95 * Z_95 / 2 * Math.max(0, rise) / Math.abs(probe.offset());
        return half + Math.sqrt(half * half + Z_95 * Z_95 * covariances.getEntry(real));
    }

    private static boolean isEnd(Parameter parameter, double value) {
        return value == parameter.min() || value == parameter.max();
    }
}
