package foaf.study.history;

import foaf.core.Parameter;
import foaf.io.Numbers;
import foaf.stats.history.Mixture;
import foaf.stats.history.Mixture.Component;
import foaf.stats.inference.Estimate;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import foaf.study.support.ParameterValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One parameter of a fitted mechanism. The interval of one that was held is its value. */
record MechanismParameter(Component component, Parameter parameter, Estimate estimate, boolean held) {
    static List<MechanismParameter> of(Component component) {
        return component.family().declaration().valuesOf(component.mechanism()).entrySet().stream()
                .map(value -> new MechanismParameter(
                        component,
                        component.family().declaration().parameter(value.getKey()),
                        component
                                .parameters()
                                .getOrDefault(
                                        value.getKey(),
                                        new Estimate(value.getValue(), value.getValue(), value.getValue())),
                        !component.parameters().containsKey(value.getKey())))
                .toList();
    }

    static List<MechanismParameter> free(Component component) {
        return of(component).stream().filter(each -> !each.held).toList();
    }

    String name() {
        return parameter.name();
    }

    /** Whether the data rule out any of its values. */
    boolean isIdentified() {
        return held
                || !(Double.isNaN(estimate.value())
                        || (estimate.low() <= parameter.min() && estimate.high() >= parameter.max()));
    }

    boolean isAtBoundary() {
        return !held && (estimate.value() <= parameter.min() || estimate.value() >= parameter.max());
    }

    /** The parameters of a mechanism in JSON, by name: with their intervals, or as bare estimates. */
    static Map<String, Object> json(Component component, boolean withIntervals) {
        Schema<MechanismParameter> bare =
                new Schema<MechanismParameter>().json("estimate", each -> each.json(each.estimate.value()));
        Schema<MechanismParameter> whole = bare.json("low", each -> each.json(each.estimate.low()))
                .json("high", each -> each.json(each.estimate.high()))
                .json("held", MechanismParameter::held)
                .json("at_boundary", MechanismParameter::isAtBoundary)
                .json("identified", MechanismParameter::isIdentified);
        return (withIntervals ? whole : bare).objectsBy(MechanismParameter::name, of(component));
    }

    private Object json(double value) {
        return ParameterValues.json(parameter, value);
    }

    /** Such as "In degree:alpha=?, alpha is 0.631 (95% interval 0.625 to 0.637).", or empty if it is not identified. */
    String sentence() {
        return isIdentified()
                ? "In " + HistoryOutcome.label(component) + ", " + name() + " is " + Prose.estimate(estimate) + "."
                : "";
    }

    static String describe(Component component) {
        String values = of(component).stream()
                .map(each -> each.name() + " = " + Prose.rounded(each.estimate.value(), 3))
                .collect(Collectors.joining(", "));
        return component.family().declaration().summary() + (values.isEmpty() ? "" : " Here " + values + ".");
    }

    /** The estimates of a mixture, such as "alpha 0.631". */
    static String values(Mixture mixture) {
        return mixture.components().stream()
                .flatMap(component -> free(component).stream())
                .map(each -> each.name() + " " + Prose.rounded(each.estimate.value(), 3))
                .collect(Collectors.joining(", "));
    }

    /** What its estimate and interval alone would not tell. */
    Optional<String> caveat() {
        String subject = "In " + HistoryOutcome.label(component) + ", ";
        String range = Numbers.brief(parameter.min()) + " to " + Numbers.brief(parameter.max());
        if (!isIdentified()) {
            return Optional.of(subject + name() + " is not identified: "
                    + (component.weight().value() == 0
                            ? "the mechanism has weight 0."
                            : "its interval is its whole range, " + range + "."));
        }
        if (!held && (estimate.low() <= parameter.min() || estimate.high() >= parameter.max())) {
            return Optional.of(subject + (isAtBoundary() ? name() + " is at" : "the interval of " + name() + " reaches")
                    + " an end of its range, " + range + ".");
        }
        return Optional.empty();
    }
}
