package foaf.study.history;

import foaf.core.Parameter;
import foaf.io.Numbers;
import foaf.stats.history.Mixture.Component;
import foaf.stats.inference.Estimate;
import java.util.List;
import java.util.Optional;

/** One parameter of a fitted mechanism. The interval of one that was held is its value. */
record MechanismParameter(Component component, Parameter parameter, Estimate estimate, boolean held) {
    /** All the parameters of a mechanism, in declared order. */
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

    /** Such as "alpha 0.631 (0.625 to 0.637)". */
    String phrase() {
        return isIdentified()
                ? name() + " " + number(estimate.value()) + " (" + number(estimate.low()) + " to "
                        + number(estimate.high()) + ")"
                : name() + " not identified";
    }

    static String number(double value) {
        return Numbers.rounded(value, Math.abs(value) < 1 ? 3 : 4);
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
