package foaf.study.history;

import foaf.core.History;
import foaf.core.Network;
import foaf.stats.history.HistoryAnalysis;
import foaf.stats.history.HistoryAnalysis.Variant;
import foaf.stats.history.HistoryAnalysis.Variant.Kind;
import foaf.stats.history.Mixture;
import foaf.stats.history.Mixture.Component;
import foaf.stats.inference.Estimate;
import foaf.study.report.Advice.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The analysis of a history, and what a report concludes from it. */
public record HistoryOutcome(String source, HistoryAnalysis analysis, Network network, Spelling spelling) {
    /** A likelihood ratio within this factor of 1 is about that of uniform choice. */
    static final double SMALL_GAIN = 1.02;

    private static final double SMALL_WEIGHT = 0.1;
    private static final double MUCH_WEIGHT = 0.05;
    private static final double MUCH_FACTOR = 1.1;

    /** The held-out gain is well below the gain if it keeps less than this fraction of its logarithm. */
    private static final double KEPT_SHARE = 0.75;

    /** What the weights of walk and common say of triadic closure. */
    enum TriadicEvidence {
        NOT_TESTED,
        NO_TRIANGLES,
        /** An actor with no neighbour's neighbour chooses uniformly, so without uniform these can stand in for it. */
        CONFOUNDED,
        PRESENT,
        WEAK,
        ABSENT,
        UNCERTAIN
    }

    public HistoryOutcome(String source, HistoryAnalysis analysis) {
        this(source, analysis, analysis.history().network(), Spelling.JAVA);
    }

    History history() {
        return analysis.history();
    }

    Mixture mixture() {
        return analysis.mixture();
    }

    List<Component> components() {
        return mixture().components();
    }

    boolean isMixed() {
        return components().size() > 1;
    }

    /** A mechanism as it was asked for, which tells apart two of one name. */
    static String label(Component component) {
        return component.family().toString();
    }

    /** The components that are built-in mechanisms of these names. A plug-in may take a name and mean something else. */
    List<Component> builtIn(String... names) {
        return components().stream()
                .filter(component ->
                        List.of(names).contains(component.family().declaration().name())
                                && component.mechanism().getClass().getPackage().equals(Mixture.class.getPackage()))
                .toList();
    }

    /** The mechanisms that close triangles. */
    List<Component> local() {
        return builtIn("walk", "common");
    }

    boolean hasImpossibleChoices() {
        return mixture().impossibleChoices() > 0;
    }

    Component heaviest() {
        return heaviest(mixture());
    }

    static Component heaviest(Mixture mixture) {
        return Collections.max(
                mixture.components(),
                Comparator.comparingDouble(each -> each.weight().value()));
    }

    /** The other components whose intervals reach that of the heaviest. */
    List<Component> rivals() {
        Component first = heaviest();
        return components().stream()
                .filter(each -> !each.equals(first)
                        && each.weight().high() >= first.weight().low())
                .toList();
    }

    double localWeight() {
        return local().stream().mapToDouble(each -> each.weight().value()).sum();
    }

    TriadicEvidence triadicClosure() {
        List<Estimate> weights = local().stream().map(Component::weight).toList();
        if (weights.isEmpty()) {
            return TriadicEvidence.NOT_TESTED;
        } else if (analysis.counts().closingTriangle() == 0) {
            return TriadicEvidence.NO_TRIANGLES;
        } else if (builtIn("uniform").isEmpty()) {
            return TriadicEvidence.CONFOUNDED;
        }
        boolean small = weights.stream().mapToDouble(Estimate::high).sum() < SMALL_WEIGHT;
        if (weights.stream().anyMatch(weight -> weight.low() > 0)) {
            return small ? TriadicEvidence.WEAK : TriadicEvidence.PRESENT;
        }
        return small || (localWeight() == 0 && weights.stream().allMatch(weight -> weight.high() < SMALL_WEIGHT))
                ? TriadicEvidence.ABSENT
                : TriadicEvidence.UNCERTAIN;
    }

    /** Whether a fit to the first four fifths predicts the rest much less well than the whole fit describes itself. */
    boolean forecastsPoorly() {
        double gain = mixture().gain();
        return gain >= SMALL_GAIN
                && analysis.heldOutGain() < Math.min(StrictMath.pow(gain, KEPT_SHARE), gain / SMALL_GAIN);
    }

    boolean changesOverTime() {
        return analysis.periods().supported() > 1;
    }

    List<Variant> variants(Kind... kinds) {
        return analysis.variants().stream()
                .filter(variant -> List.of(kinds).contains(variant.kind()))
                .toList();
    }

    /** Whether the ties were shuffled, in which case the order of the file is one of the variants. */
    boolean isShuffled() {
        return !variants(Kind.FILE_ORDER).isEmpty();
    }

    boolean tiesMatter() {
        return variants(Kind.FILE_ORDER, Kind.SHUFFLED).stream().anyMatch(this::differsMuch);
    }

    boolean actorMatters() {
        return variants(Kind.SWAPPED).stream().anyMatch(this::differsMuch);
    }

    /** Whether ties in the order of the file are much likelier than in every random order. */
    boolean fileOrderFitsBetter() {
        Mixture inFileOrder = isShuffled() ? variants(Kind.FILE_ORDER).get(0).mixture() : mixture();
        return !variants(Kind.SHUFFLED).isEmpty()
                && variants(Kind.SHUFFLED).stream()
                        .allMatch(shuffled -> inFileOrder.gain()
                                > MUCH_FACTOR * shuffled.mixture().gain());
    }

    /** Whether the gain moves by a tenth, or an estimate leaves its interval and moves far too. */
    boolean differsMuch(Variant variant) {
        if (hasImpossibleChoices()) {
            return false;
        }
        double gain = mixture().gain();
        double other = variant.mixture().gain();
        boolean much = Math.max(gain, other) > MUCH_FACTOR * Math.min(gain, other);
        for (int j = 0; j < components().size(); j++) {
            Component changed = variant.mixture().components().get(j);
            much |= leaves(components().get(j).weight(), changed.weight(), MUCH_WEIGHT);
            for (MechanismParameter parameter :
                    MechanismParameter.free(components().get(j))) {
                Estimate estimate = parameter.estimate();
                much |= leaves(
                        estimate,
                        changed.parameters().getOrDefault(parameter.name(), estimate),
                        (MUCH_FACTOR - 1) * Math.max(1, Math.abs(estimate.value())));
            }
        }
        return much;
    }

    private static boolean leaves(Estimate estimate, Estimate other, double far) {
        return !estimate.covers(other.value()) && Math.abs(other.value() - estimate.value()) >= far;
    }

    List<Resemblance> resemblances() {
        return analysis.comparisons().stream()
                .map(each -> new Resemblance(
                        analysis.goodnessOfFit().orElseThrow().scalar(each.measure()), analysis.isBeyondChance(each)))
                .toList();
    }

    List<Resemblance> varying() {
        return resemblances().stream().filter(Resemblance::varies).toList();
    }
}
