package foaf.study.fit;

import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.io.Numbers;
import foaf.stats.fit.Band;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.ParameterEstimate;
import foaf.stats.fit.Statistic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The estimates and the misses of one fitted model, in words. */
final class FitPhrases {
    private static final Map<String, String> LABELS = Map.of(
            "leaf_share", "share of degree 1",
            "log_degree_mean", "mean of ln(1+degree)",
            "log_degree_sd", "spread of ln(1+degree)",
            "max_degree", "largest degree");

    private static final double CLEAR_RATIO = 1.5;
    private static final double CLEAR_LEVEL = 0.01;
    private static final int SMALL_START = 20;
    private static final double NOTABLE_SHARE = 0.02;

    private FitPhrases() {}

    /** Whether the p-value is at most 1%, or as small as the replicates can show. */
    static boolean isClearlyRejected(FittedModel model) {
        return model.pValue() <= Math.max(CLEAR_LEVEL, 1.0 / (1 + model.replicates()));
    }

    static String label(Statistic statistic) {
        return LABELS.getOrDefault(statistic.name(), statistic.name().replace('_', ' '));
    }

    static Parameter parameter(FittedModel model, String name) {
        return RuleType.of(model.rule().getClass()).parameter(name);
    }

    /** A line for each estimate, and one for each caveat. */
    static List<String> estimates(FittedModel model, Network network) {
        List<String> lines = new ArrayList<>();
        model.estimates().forEach((name, estimate) -> {
            if (!isAll(parameter(model, name), estimate.value())) {
                lines.add(estimate(parameter(model, name), estimate, isClearlyRejected(model)));
            }
        });
        List<String> held = new ArrayList<>();
        RuleType.of(model.rule().getClass()).valuesOf(model.rule()).forEach((name, value) -> {
            Parameter parameter = parameter(model, name);
            if (!model.estimates().containsKey(name) && parameter.byDefault().orElse(Double.NaN) == value) {
                held.add(name + "=" + parameter.format(value));
            }
        });
        if (!held.isEmpty()) {
            lines.add("held at the default: " + String.join(", ", held) + " (write "
                    + held.get(0).replaceFirst("=.*", "=?") + " to fit it)");
        }
        Network start = model.rule().start();
        double share = (double) start.edges() / (double) network.edges();
        if (start.vertices() > Math.min(SMALL_START, network.vertices() / 2) && share > NOTABLE_SHARE) {
            lines.add(
                    "the fit leans on the rule's starting graph of " + start.vertices() + " vertices, which alone has "
                            + Numbers.rounded(100 * share, 2) + "% as many edges as the network");
        }
        if (!model.isSearchComplete()) {
            lines.add("the budget ended the search, so other values may do as well; a higher effort raises it");
        }
        return lines;
    }

    static boolean isAll(Parameter parameter, double value) {
        return parameter.allowsAll() && value == Count.ALL;
    }

    private static String estimate(Parameter parameter, ParameterEstimate estimate, boolean rejected) {
        if (!parameter.choices().isEmpty()) {
            return parameter.name() + " = " + parameter.format(estimate.value())
                    + " (each choice is ranked as a model of its own)";
        }
        String range = estimate.low() == estimate.high()
                ? (rejected ? "no other value comes as near" : "95% interval: this value alone")
                : (rejected ? "about as near from " : "95% interval ") + parameter.format(estimate.low()) + " to "
                        + parameter.format(estimate.high());
        return parameter.name() + " = " + parameter.format(estimate.value()) + " (" + range + ")"
                + (estimate.atBoundary() ? ", on the boundary of its range" : "")
                + (estimate.resolved() ? "" : "; the data cannot tell these values apart");
    }

    /** Such as "triangles: 45, 2.1 times the model's 21 (12 to 33)". */
    static String miss(Statistic statistic) {
        Band band = statistic.band();
        int digits = digitsToTellApart(band);
        String spread = statistic.fixed()
                ? "which never varies"
                : "95%: " + number(band.low(), digits) + " to " + number(band.high(), digits);
        return label(statistic) + ": " + number(band.observed(), digits) + ", " + comparison(statistic)
                + " the model's " + number(band.median(), digits) + " (" + spread + ")";
    }

    private static String comparison(Statistic statistic) {
        Band band = statistic.band();
        double ratio = band.observed() / band.median();
        String side = band.observed() > band.median() ? "above" : "below";
        if (band.observed() <= 0 || band.median() <= 0 || statistic.name().equals("assortativity")) {
            return side;
        }
        return ratio >= CLEAR_RATIO || ratio <= 1 / CLEAR_RATIO
                ? Numbers.rounded(ratio, 2) + " times"
                : Numbers.rounded(100 * Math.abs(ratio - 1), 2) + "% " + side;
    }

    private static int digitsToTellApart(Band band) {
        double nearest = band.observed() > band.high() ? band.high() : band.low();
        int digits = 3;
        while (digits < 17 && number(band.observed(), digits).equals(number(nearest, digits))) {
            digits++;
        }
        return digits;
    }

    private static String number(double value, int digits) {
        return Numbers.rounded(value, digits);
    }

    /** Such as "more triangles": how the network differs from the model. */
    static String direction(Statistic statistic) {
        boolean above = statistic.band().observed() > statistic.band().median();
        boolean counted = statistic.name().endsWith("s");
        return (counted ? (above ? "more " : "fewer ") : (above ? "higher " : "lower ")) + label(statistic);
    }
}
