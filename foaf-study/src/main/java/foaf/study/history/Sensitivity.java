package foaf.study.history;

import foaf.io.Table;
import foaf.stats.history.HistoryAnalysis.Variant;
import foaf.stats.history.HistoryAnalysis.Variant.Kind;
import foaf.stats.history.Mixture;
import foaf.stats.history.Mixture.Component;
import foaf.stats.inference.Estimate;
import foaf.study.support.Prose;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How much the fit depends on the order of ties and on which end of an edge acts. */
record Sensitivity(HistoryOutcome outcome) {
    private static final double MUCH_WEIGHT = 0.05;
    private static final double MUCH_FACTOR = 1.1;

    private List<Variant> variants(Kind... kinds) {
        return outcome.analysis().variants().stream()
                .filter(variant -> List.of(kinds).contains(variant.kind()))
                .toList();
    }

    boolean tiesMatter() {
        return variants(Kind.FILE_ORDER, Kind.SHUFFLED).stream().anyMatch(this::differsMuch);
    }

    boolean actorMatters() {
        return variants(Kind.SWAPPED).stream().anyMatch(this::differsMuch);
    }

    /** Whether the gain moves by a tenth, or an estimate leaves its interval and moves far too. */
    boolean differsMuch(Variant variant) {
        double gain = outcome.mixture().gain();
        double other = variant.mixture().gain();
        if (outcome.hasImpossibleChoices()) {
            return false;
        }
        boolean much = Math.max(gain, other) > MUCH_FACTOR * Math.min(gain, other);
        for (int j = 0; j < outcome.components().size(); j++) {
            Component main = outcome.components().get(j);
            Component changed = variant.mixture().components().get(j);
            much |= leaves(main.weight(), changed.weight().value(), MUCH_WEIGHT);
            for (MechanismParameter parameter : MechanismParameter.free(main)) {
                Estimate estimate = parameter.estimate();
                much |= leaves(
                        estimate,
                        changed.parameters()
                                .getOrDefault(parameter.name(), estimate)
                                .value(),
                        (MUCH_FACTOR - 1) * Math.max(1, Math.abs(estimate.value())));
            }
        }
        return much;
    }

    private static boolean leaves(Estimate estimate, double value, double far) {
        return !estimate.covers(value) && Math.abs(value - estimate.value()) >= far;
    }

    String ties() {
        List<Variant> shuffles = variants(Kind.SHUFFLED);
        if (shuffles.isEmpty()) {
            return "Ties: there are none to order.";
        } else if (outcome.hasImpossibleChoices()) {
            return "Ties: a gain of 0 cannot show how much their order matters.";
        }
        List<Variant> file = variants(Kind.FILE_ORDER);
        String text = "Ties: their order matters " + (tiesMatter() ? "much" : "little")
                + (file.isEmpty()
                        ? ". They are in file order. In " + shuffles.size() + " shuffles "
                        : ". They are shuffled. In file order " + effect(file) + "; in " + shuffles.size()
                                + " more shuffles ")
                + effect(shuffles) + ".";
        double fileGain = (file.isEmpty() ? outcome.mixture() : file.get(0).mixture()).gain();
        return fileGain > MUCH_FACTOR * gains(shuffles).getMax()
                ? text + " Either the file has the true order, or the way it was sorted gives choices away."
                : text;
    }

    String actor() {
        List<Variant> swapped = variants(Kind.SWAPPED);
        if (!swapped.isEmpty() && outcome.hasImpossibleChoices()) {
            return "Actor: a gain of 0 cannot show how much it matters which end acts.";
        }
        return swapped.isEmpty()
                ? "Actor: every choice is a newcomer's, so the order of the columns does not matter."
                : "Actor: which end acts matters " + (actorMatters() ? "much" : "little")
                        + ". If the target and not the source chooses between old vertices, " + effect(swapped) + "."
                        + (gains(swapped).getMax()
                                        > MUCH_FACTOR * outcome.mixture().gain()
                                ? " That scores the other end, so a higher gain does not show who acts."
                                : "");
    }

    private static DoubleSummaryStatistics gains(List<Variant> variants) {
        return variants.stream()
                .mapToDouble(variant -> variant.mixture().gain())
                .summaryStatistics();
    }

    private String effect(List<Variant> variants) {
        String least = Prose.decimals(gains(variants).getMin());
        String most = Prose.decimals(gains(variants).getMax());
        double shift = variants.stream()
                .flatMapToDouble(variant -> IntStream.range(
                                0, outcome.components().size())
                        .mapToDouble(j -> Math.abs(weight(variant.mixture(), j) - weight(outcome.mixture(), j))))
                .max()
                .orElse(0);
        return "the gain is " + (least.equals(most) ? least : least + " to " + most)
                + (outcome.components().size() == 1
                        ? ""
                        : shift < 0.001
                                ? " and weights move by under 0.001"
                                : " and weights move by up to " + MixturePhrases.weight(shift)
                                        + (shift >= MUCH_WEIGHT
                                                        && variants.stream().noneMatch(this::differsMuch)
                                                ? ", which their wide intervals allow"
                                                : ""));
    }

    private static double weight(Mixture mixture, int component) {
        return mixture.components().get(component).weight().value();
    }

    /** The main fit, and below it the first of each kind of variant that differs much. */
    Table differences() {
        Table table = table();
        for (Kind kind : Kind.values()) {
            variants(kind).stream().filter(this::differsMuch).limit(1).forEach(variant -> add(table, variant));
        }
        return table;
    }

    Table all() {
        Table table = table();
        outcome.analysis().variants().forEach(variant -> add(table, variant));
        return table;
    }

    private Table table() {
        List<String> columns = new ArrayList<>(List.of("fit", "gain"));
        columns.addAll(outcome.labels());
        return new Table(columns).add(row("main", outcome.mixture()));
    }

    private static void add(Table table, Variant variant) {
        String label = switch (variant.kind()) {
            case SWAPPED -> "target acts";
            case FILE_ORDER -> "ties in file order";
            case SHUFFLED -> "ties shuffled anew";
        };
        table.add(row(label, variant.mixture()));
    }

    private static Object[] row(String label, Mixture mixture) {
        List<String> cells = new ArrayList<>(List.of(label, Prose.decimals(mixture.gain())));
        for (Component component : mixture.components()) {
            cells.add(MixturePhrases.weight(component.weight().value())
                    + MechanismParameter.free(component).stream()
                            .filter(each -> !Double.isNaN(each.estimate().value()))
                            .map(each -> ", " + each.name() + " "
                                    + MechanismParameter.number(each.estimate().value()))
                            .collect(Collectors.joining()));
        }
        return cells.toArray();
    }
}
