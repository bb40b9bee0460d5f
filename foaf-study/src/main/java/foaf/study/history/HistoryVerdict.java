package foaf.study.history;

import foaf.stats.history.HistoryAnalysis.Variant.Kind;
import foaf.stats.history.Mixture.Component;
import foaf.stats.inference.Estimate;
import foaf.study.history.HistoryOutcome.TriadicEvidence;
import foaf.study.report.Discrepancy;
import foaf.study.report.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The answer about a history in words. It speaks of which choices are likely, and never of why they were made. */
record HistoryVerdict(HistoryOutcome outcome) {
    private static final int FEW_CHOICES = 100;
    private static final int FEW_NETWORKS = 10;
    private static final int MOST_NAMED = 3;

    /** A caveat is due if the weight of reciprocal may stand for over this many times the arcs that were returned. */
    private static final int RETURNS_OVERSTATED = 4;

    /** Three decimals, unless they would hide a weight that is not 0. */
    static String weight(double value) {
        return value < 0.0005 ? Prose.rounded(value, 1) : String.format(Locale.ROOT, "%.3f", value);
    }

    static String interval(Estimate weight) {
        return weight(weight.low()) + " to " + weight(weight.high());
    }

    String finding() {
        return Prose.joined(
                outcome.hasImpossibleChoices()
                        ? List.of(impossible(), triadicClosure())
                        : List.of(largest(), gain(), triadicClosure()));
    }

    private String subject() {
        return outcome.isMixed()
                ? "The fitted mixture"
                : "The mechanism " + HistoryOutcome.label(outcome.components().get(0));
    }

    private String impossible() {
        boolean local = outcome.local().size() == outcome.components().size();
        return subject() + " gives probability 0 to "
                + Prose.counted(outcome.mixture().impossibleChoices(), "edge")
                + (local ? " whose ends have no common neighbour" : "") + ", so its likelihood is 0. "
                + (outcome.isMixed() ? "The weights and their checks leave those edges out. " : "")
                + "Add uniform to the mechanisms, which makes every edge possible.";
    }

    private String largest() {
        String first = HistoryOutcome.label(outcome.heaviest());
        if (!outcome.isMixed()) {
            return "";
        }
        return outcome.rivals().isEmpty()
                ? "The strongest mechanism is " + first + ", with weight "
                        + weight(outcome.heaviest().weight().value()) + "."
                : "No mechanism is clearly the strongest: " + first + " leads, but its interval overlaps with "
                        + names(outcome.rivals()) + ".";
    }

    private static String names(List<Component> components) {
        return Prose.listed(components.stream().map(HistoryOutcome::label).toList());
    }

    private String gain() {
        double gain = outcome.mixture().gain();
        double heldOut = outcome.analysis().heldOutGain();
        if (outcome.builtIn("uniform").size() == outcome.components().size()) {
            return "Uniform attachment is the baseline; name other mechanisms to compare with it.";
        }
        String judgement = gain < 1 / HistoryOutcome.SMALL_GAIN
                ? ", so it does worse"
                : gain < HistoryOutcome.SMALL_GAIN ? ", so it does no better" : "";
        return subject() + " makes a typical edge " + Prose.decimals(gain)
                + " times as likely as uniform attachment does" + judgement
                + (Double.isNaN(heldOut)
                        ? "."
                        : ". Fitted to the first 80% of the edges, it scores " + Prose.decimals(heldOut)
                                + " on the rest.");
    }

    private String triadicClosure() {
        List<Component> local = outcome.local();
        String evidence = local.size() == 1
                ? names(local) + " has weight " + weight(outcome.localWeight()) + "."
                : names(local) + " together have weight " + weight(outcome.localWeight()) + ".";
        return switch (outcome.triadicClosure()) {
            case NOT_TESTED -> "";
            case NO_TRIANGLES -> "Triadic closure is absent: no edge closes a triangle.";
            case CONFOUNDED ->
                "Triadic closure cannot be judged without uniform in the mixture, since " + names(local)
                        + " falls back on a uniform choice when it has no candidate.";
            case PRESENT -> "Triadic closure is present: " + evidence;
            case WEAK -> "Triadic closure is present but weak: " + evidence;
            case ABSENT -> "Triadic closure adds little or nothing to the other mechanisms: " + evidence;
            case UNCERTAIN ->
                "Triadic closure is uncertain: " + evidence
                        + (local.size() > 1 ? " Either may be 0. They are alike, so fit one at a time." : "");
        };
    }

    /** What changes the meaning of the numbers, as the JSON lists it. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(
                HistoryWarnings.of(outcome.history(), outcome.analysis().startingEdges(), outcome.spelling()));
        outcome.components().stream()
                .flatMap(component -> MechanismParameter.free(component).stream())
                .forEach(parameter -> parameter.caveat().ifPresent(notes::add));
        return notes;
    }

    List<String> caveats() {
        List<String> caveats = notes();
        int choices = outcome.mixture().choices();
        boolean triadic =
                outcome.triadicClosure() == TriadicEvidence.PRESENT || outcome.triadicClosure() == TriadicEvidence.WEAK;
        caveats.addAll(List.of(
                choices < FEW_CHOICES
                        ? "With only " + Prose.counted(choices, "scored edge") + ", all this is rough."
                        : "",
                heldOut(),
                fewReturns(),
                outcome.changesOverTime()
                        ? "The weights change over time, so one set of them can mislead, and its intervals are too narrow."
                        : "",
                outcome.tiesMatter() ? "The fit changes with the order of edges that have the same time." : "",
                outcome.fileOrderFitsBetter()
                        ? "Edges with the same time fit much better in the order of the file. Either that is their true"
                                + " order, or the way the rows were sorted leaks the outcome."
                        : "",
                outcome.actorMatters() ? swapped() : "",
                simulated(),
                triadic && outcome.builtIn("degree", "in-degree").isEmpty()
                        ? "Without degree in the mixture, triadic closure may stand in for preferential attachment."
                        : "",
                "The fit compares only the mechanisms named, and shows no cause."
                        + (triadic ? " Homophily closes triangles too." : "")));
        caveats.removeIf(String::isEmpty);
        return caveats;
    }

    private String fewReturns() {
        long returned = outcome.network().arcs() - outcome.network().edges();
        boolean weighty = outcome.builtIn("reciprocal").stream()
                .anyMatch(each -> each.weight().high() * outcome.mixture().choices()
                        > RETURNS_OVERSTATED * (double) (returned + 1));
        return weighty
                ? "Only " + Prose.counted(returned, "arc") + (returned == 1 ? " returns" : " return")
                        + " an earlier one. Where the actor has none to return, reciprocal chooses uniformly, so read most of its weight as that of uniform."
                : "";
    }

    private String swapped() {
        Component strongest =
                HistoryOutcome.heaviest(outcome.variants(Kind.SWAPPED).get(0).mixture());
        return "Each edge's source was taken to choose its target. The reverse gives another fit"
                + (outcome.isMixed()
                        ? ", led by " + HistoryOutcome.label(strongest) + " with "
                                + weight(strongest.weight().value()) + "."
                        : ".");
    }

    private String heldOut() {
        double heldOut = outcome.analysis().heldOutGain();
        if (heldOut == 0 && !outcome.hasImpossibleChoices()) {
            return "A fit to the earlier edges gives probability 0 to some of the last fifth.";
        }
        return outcome.forecastsPoorly()
                ? "The last fifth of the edges is predicted "
                        + (heldOut < 1 / HistoryOutcome.SMALL_GAIN ? "worse than by uniform attachment." : "less well.")
                : "";
    }

    /** The measures that the simulated networks miss by far. Triangles come first, and then the widest. */
    private String simulated() {
        List<String> far = outcome.varying().stream()
                .filter(Resemblance::isFar)
                .map(each -> Discrepancy.of(each.values()))
                .sorted(Comparator.comparingDouble(
                        each -> each.measure().equals("triangles") ? Double.NEGATIVE_INFINITY : -each.factor()))
                .map(each -> each.label() + " (" + each.size() + ")")
                .toList();
        int networks = outcome.analysis().lookAlikes();
        if (far.isEmpty()) {
            return networks == 0 || networks >= FEW_NETWORKS
                    ? ""
                    : "Only " + Prose.counted(networks, "network") + " could be compared with the observed one.";
        }

        return "Networks simulated from the fit are far from the observed one in "
                + Prose.listed(far, MOST_NAMED, more -> Prose.counted(more, "more measure"))
                + ", where × is simulated / observed and + or − their difference.";
    }
}
