package foaf.study.fit;

import foaf.core.Network;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.io.Numbers;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.stats.fit.ParameterEstimate;
import foaf.study.FitSpeller.FitOption;
import foaf.study.support.ParameterValues;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The estimates of one model and what a reader must know about them, in words. */
record ModelNotes(FitOutcome outcome, FittedModel model) {
    private static final int SMALL_START = 20;
    private static final double NOTABLE_SHARE = 0.02;

    /** A line for each estimate, and one for the parameters that keep their defaults. */
    List<String> estimates() {
        List<String> lines = new ArrayList<>();
        model.estimates().forEach((name, estimate) -> {
            Parameter parameter = FitPhrases.parameter(model, name);
            if (!parameter.choices().isEmpty()) {
                lines.add(name + " = " + parameter.format(estimate.value())
                        + " (each choice is ranked as a model of its own)");
            } else if (hasRange(model, name)) {
                lines.add(estimate(parameter, estimate, model.confidenceSet(name), hasConfidenceSet(model)));
            }
        });
        List<String> held = new ArrayList<>();
        RuleType.of(model.rule().getClass()).valuesOf(model.rule()).forEach((name, value) -> {
            Parameter parameter = FitPhrases.parameter(model, name);
            if (!model.estimates().containsKey(name) && parameter.byDefault().orElse(Double.NaN) == value) {
                held.add(name + "=" + parameter.format(value));
            }
        });
        if (!held.isEmpty()) {
            lines.add("held at the default: " + String.join(", ", held) + " (write "
                    + held.get(0).replaceFirst("=.*", "=?") + " to fit it)");
        }
        return lines;
    }

    /** False for a choice and for {@code all}, which are models of their own. */
    static boolean hasRange(FittedModel model, String name) {
        Parameter parameter = FitPhrases.parameter(model, name);
        return parameter.choices().isEmpty()
                && !ParameterValues.isAll(
                        parameter,
                        Objects.requireNonNull(model.estimates().get(name)).value());
    }

    static boolean hasConfidenceSet(FittedModel model) {
        return !model.caveats().contains(Caveat.NO_CONFIDENCE_SET);
    }

    static String estimate(
            Parameter parameter, ParameterEstimate estimate, List<FittedModel.Piece> pieces, boolean confidence) {
        List<String> ranges = pieces.stream()
                .map(piece -> parameter.format(piece.low())
                        + (piece.low() == piece.high() ? "" : " to " + parameter.format(piece.high())))
                .toList();
        String kind = !confidence ? "sensitivity range" : pieces.size() > 1 ? "95% confidence set" : "95% interval";
        String range;
        if (pieces.size() > 1) {
            range = " in " + pieces.size() + " pieces: " + String.join(", and ", ranges);
        } else if (parameter.kind() == Parameter.Kind.FLAG && estimate.low() < estimate.high()) {
            range = ": either value";
        } else {
            range = estimate.low() == estimate.high() ? ": this value alone" : " " + String.join("", ranges);
        }
        String wide = pieces.size() == 1 && parameter.kind() == Parameter.Kind.REAL ? "it is wide, and " : "";
        return parameter.name() + " = " + parameter.format(estimate.value()) + " (" + kind + range + ")"
                + (estimate.atBoundary() ? ", on the boundary of its range" : "")
                + (estimate.resolved() ? "" : "; " + wide + "the data cannot tell these values apart");
    }

    /** A sentence or two for each caveat. */
    List<String> caveats() {
        List<String> lines = new ArrayList<>();
        if (!hasConfidenceSet(model) && model.estimates().keySet().stream().anyMatch(name -> hasRange(model, name))) {
            lines.add(
                    "At so small a p-value there are no confidence intervals. A sensitivity range holds the values within"
                            + " 1.96 standard errors, with the variance inflated by the misfit.");
        }
        if (model.caveats().contains(Caveat.DROPPED_EARLY)) {
            lines.add("It was dropped early, far behind the best model, so its numbers are rough. Name it to fit it"
                    + " in full.");
        }
        if (model.caveats().contains(Caveat.HELD_OUT_USED)) {
            lines.add("The values that suit the fitted statistics best are rejected, but these "
                    + (model.isRejected() ? "come nearer to passing" : "pass")
                    + ". So the held-out statistics helped to choose them, and are no independent check.");
        }
        soleCause("It").ifPresent(lines::add);
        startBound("this model").or(this::largeStart).ifPresent(lines::add);
        if (!model.isSearchComplete() && !model.caveats().contains(Caveat.DROPPED_EARLY)) {
            lines.add(
                    "The budget ended the search, so other values may do as well, and the ranges are rough; a higher effort raises it.");
        }
        model.failure().ifPresent(failure -> lines.add("Simulations that failed were left out. The first: " + failure));
        return lines;
    }

    private Optional<String> startBound(String subject) {
        return model.caveats().contains(Caveat.START_BOUND)
                ? Optional.of(startBound(outcome, subject))
                : Optional.empty();
    }

    static String startBound(FitOutcome outcome, String subject) {
        return "The bound on the starting graph's share of the edges binds for " + subject
                + ", so larger starts were not tested; "
                + outcome.choices().speller().spell(FitOption.MAX_START_SHARE, List.of()) + " raises it.";
    }

    private Optional<String> largeStart() {
        Network network = outcome.network();
        Network start = model.rule().start();
        double share = (double) start.edges() / (double) network.edges();
        return start.vertices() > Math.min(SMALL_START, network.vertices() / 2) && share > NOTABLE_SHARE
                ? Optional.of("The fit leans on the rule's starting graph of " + start.vertices()
                        + " vertices, which alone has " + Numbers.rounded(100 * share, 2)
                        + "% as many edges as the network.")
                : Optional.empty();
    }

    /** What alone rejects the model, if that is the components or the starting graph, and what to do about it. */
    Optional<String> soleCause(String subject) {
        String passes = ": it passes if the test ignores the statistic"
                + (model.soleMisses().size() == 1 ? " " : "s ") + Prose.listed(model.soleMisses()) + ". ";
        if (model.caveats().contains(Caveat.REJECTED_BY_COMPONENTS)) {
            return Optional.of(subject + " is rejected only because the network has more components" + passes
                    + "To fit the largest component alone, use "
                    + outcome.choices().speller().spell(FitOption.LARGEST_COMPONENT, List.of()) + ".");
        }
        if (model.caveats().contains(Caveat.REJECTED_BY_START)) {
            return Optional.of(subject + " is rejected only because of a few edges, which another starting graph would"
                    + " explain" + passes + "For that test, use " + ignoring() + ".");
        }
        return Optional.empty();
    }

    private String ignoring() {
        List<String> names = Stream.concat(outcome.choices().ignored().stream(), model.soleMisses().stream())
                .toList();
        return outcome.choices().speller().spell(FitOption.IGNORED, names)
                + (model.soleMisses().stream().anyMatch(outcome.choices()::lists)
                        ? ", and name these in no other list"
                        : "");
    }
}
