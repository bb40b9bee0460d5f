package foaf.study.fit;

import foaf.core.Parameter;
import foaf.io.Numbers;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.study.fit.RankedModel.Estimated;
import foaf.study.report.Advice;
import foaf.study.report.Prose;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The p-value, the estimates and the caveats of one model, in words. A sentence that does not apply is empty. */
record ModelNotes(FitOutcome outcome, RankedModel model) {
    static String pValue(RankedModel model) {
        return pValue(model.fit().pValue(), model.fit().replicates());
    }

    /** Two digits, or as many more as keep it on its side of the level. At its floor it is only a bound. */
    static String pValue(double p, int replicates) {
        if (RankedModel.isAtFloor(p, replicates)) {
            BigDecimal bound =
                    BigDecimal.ONE.divide(BigDecimal.valueOf(1L + replicates), new MathContext(2, RoundingMode.UP));
            return "≤" + bound.stripTrailingZeros().toPlainString();
        }
        int digits = 2;
        while (p > FittedModel.LEVEL && Double.parseDouble(Numbers.rounded(p, digits)) <= FittedModel.LEVEL) {
            digits++;
        }
        return Numbers.rounded(p, digits);
    }

    /** A line for each estimate, and one for the parameters that keep their defaults. */
    List<String> estimates() {
        List<String> lines = new ArrayList<>();
        model.estimates().stream()
                .filter(each -> each.isChoice() || each.hasRange())
                .forEach(each -> lines.add(estimate(each)));
        List<String> held = new ArrayList<>();
        model.type().valuesOf(model.fit().rule()).forEach((name, value) -> {
            Parameter parameter = model.type().parameter(name);
            if (!model.fit().estimates().containsKey(name)
                    && parameter.byDefault().orElse(Double.NaN) == value) {
                held.add(name + "=" + parameter.format(value));
            }
        });
        if (!held.isEmpty()) {
            lines.add("held at the default: " + String.join(", ", held) + " (write "
                    + held.get(0).replaceFirst("=.*", "=?") + " to fit it)");
        }
        return lines;
    }

    static String estimate(Estimated each) {
        Parameter parameter = each.parameter();
        String value = each.name() + " = " + parameter.format(each.estimate().value());
        if (each.isChoice()) {
            return value + " (each choice is ranked as a model of its own)";
        }
        String ranges = each.pieces().stream()
                .map(piece -> parameter.format(piece.low())
                        + (piece.low() == piece.high() ? " only" : " to " + parameter.format(piece.high())))
                .collect(Collectors.joining(", and "));
        String kind =
                !each.confidence() ? "rough range" : each.pieces().size() > 1 ? "95% confidence set" : "95% interval";
        return value + " (" + kind + ": " + ranges + ")"
                + (each.estimate().atBoundary() ? ", at an end of the values allowed" : "")
                + (each.estimate().resolved() ? "" : "; the data cannot tell these values apart");
    }

    /** Every caveat, for a reader who sees this model alone. */
    List<String> caveats() {
        boolean rough = model.has(Caveat.NO_CONFIDENCE_SET)
                && model.estimates().stream().anyMatch(Estimated::hasRange);
        List<String> caveats = new ArrayList<>(List.of(
                rough
                        ? "A model that is rejected this clearly has no confidence intervals. A rough range is the"
                                + " estimate ± 1.96 standard errors, with the model's lack of fit added to the variance."
                        : "",
                soleCause("It"),
                model.has(Caveat.START_BOUND) ? startBound("this model") : ""));
        caveats.addAll(caveatsOfSearch());
        caveats.removeIf(String::isEmpty);
        return caveats;
    }

    /** Those caveats that the verdict of the whole fit leaves out. */
    List<String> caveatsOfSearch() {
        List<String> caveats = new ArrayList<>();
        if (model.has(Caveat.DROPPED_EARLY)) {
            caveats.add("Its search was stopped early, as it lay far behind the best model, so its numbers are rough."
                    + " Name it to fit it in full.");
        } else if (!model.fit().isSearchComplete()) {
            caveats.add("The search ran out of simulations, so other values may fit as well, and the ranges are rough; "
                    + outcome.spelling().of(Advice.EFFORT) + " allows more.");
        }
        if (model.has(Caveat.HELD_OUT_USED)) {
            caveats.add("The values that best match the fitted statistics are rejected, but these "
                    + (model.fit().isRejected() ? "come nearer to passing" : "pass")
                    + ". So the held-out statistics helped to choose them, and are no independent check.");
        }
        double share = model.notableStartShare(outcome.network());
        if (share > 0 && !model.has(Caveat.START_BOUND)) {
            caveats.add("The fit leans on the rule's starting graph of "
                    + model.fit().rule().start().vertices() + " vertices, which alone has "
                    + Numbers.rounded(100 * share, 2) + "% as many edges as the network.");
        }
        model.fit()
                .failure()
                .ifPresent(why -> caveats.add(String.format(
                        Locale.ROOT,
                        "%,d of its %,d simulations failed, and were left out. The first: %s",
                        model.fit().failedSimulations(),
                        model.fit().simulations(),
                        why)));
        return caveats;
    }

    String startBound(String subject) {
        return "The search for " + subject + " stopped at the limit on the size of the starting graph. Past it, a model"
                + " would owe its fit to that graph, so raise "
                + outcome.spelling().of(Advice.MAX_START_SHARE)
                + " only if the network did grow from a large clique.";
    }

    /** What alone rejects the model, if that is the components or the starting graph, and what to do about it. */
    String soleCause(String subject) {
        List<String> misses = model.fit().soleMisses();
        String passes = ": it passes if the test ignores " + Prose.listed(misses) + ". ";
        if (model.has(Caveat.REJECTED_BY_COMPONENTS)) {
            return subject + " is rejected only because the network has more components" + passes
                    + "To fit the largest component alone, use "
                    + outcome.spelling().of(Advice.LARGEST_COMPONENT) + ".";
        } else if (model.has(Caveat.REJECTED_BY_START)) {
            String[] ignored = Stream.concat(outcome.choices().ignored().stream(), misses.stream())
                    .toArray(String[]::new);
            return subject
                    + " is rejected only because its number of edges is off by a few, which another starting graph would explain"
                    + passes + "For that test, use " + outcome.spelling().of(Advice.IGNORE, ignored)
                    + (misses.stream().anyMatch(outcome.choices()::lists) ? ", and name these in no other list." : ".");
        }
        return "";
    }

    String growCommand() {
        return ((outcome.network().isDirected() ? "foaf grow --directed " : "foaf grow ") + model.name() + " -n "
                        + outcome.network().vertices()
                        + " -o look-alike.graphml "
                        + (model.isBuiltIn() ? "" : outcome.spelling().of(Advice.PLUGINS)))
                .strip();
    }
}
