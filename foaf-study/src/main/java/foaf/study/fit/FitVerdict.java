package foaf.study.fit;

import foaf.core.Network;
import foaf.core.RuleType;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.Ranking;
import foaf.stats.fit.Statistic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a fit found, in plain words. The terminal and the report say the same. */
public record FitVerdict(String source, Network network, long seed, Ranking ranking) {
    static final String TABLE_NOTE = "A lower score is better, and includes a price for each fitted parameter.";

    private static final int MAX_MISSES = 5;
    private static final int MAX_DETAILED = 3;
    private static final int LINE_WIDTH = 100;

    /** A difference of scores too small to choose by. */
    private static final double NEAR_TIE = 4;

    static String name(FittedModel model) {
        return RuleType.describe(model.rule());
    }

    String subject() {
        return String.format(
                Locale.ROOT,
                "%s: %,d vertices, %,d %s (seed %d)",
                source,
                network.vertices(),
                network.edges(),
                network.edges() == 1 ? "edge" : "edges",
                seed);
    }

    public String summary() {
        List<FittedModel> models = ranking.models();
        if (models.isEmpty()) {
            return "No model fits: each that could be run makes far more edges than this network has.";
        }
        List<FittedModel> accepted =
                models.stream().filter(model -> !model.isRejected()).toList();
        FittedModel first = models.get(0);
        if (accepted.isEmpty()) {
            return allRejected(models);
        }
        FittedModel best = accepted.get(0);
        return (first.isRejected() ? withP(first) + " ranks first but is rejected at the 5% level. " : "")
                + withP(best) + " is consistent with this network." + rivals(accepted)
                + " A model that is not rejected is not thereby shown to have made the network.";
    }

    private static String allRejected(List<FittedModel> models) {
        FittedModel nearest = Collections.max(models, Comparator.comparingDouble(FittedModel::pValue));
        String count = switch (models.size()) {
            case 1 -> withP(nearest) + " is";
            case 2 -> "both are";
            default -> "all " + models.size() + " are";
        };
        String rejected = count + " rejected at the 5% level.";
        if (!FitPhrases.isClearlyRejected(nearest)) {
            return "No model passes the test: " + rejected + " The rejection"
                    + (models.size() == 1 ? "" : " of " + withP(nearest))
                    + " is narrow, though, and one true model in twenty is rejected too.";
        }
        return models.size() == 1
                ? "The model does not fit: " + rejected
                : "No model fits: " + rejected + " " + name(models.get(0))
                        + " ranks first, but being first is not fitting.";
    }

    private static String rivals(List<FittedModel> accepted) {
        if (accepted.size() == 1) {
            return "";
        }
        boolean tie = accepted.get(1).score() - accepted.get(0).score() < NEAR_TIE;
        return (accepted.size() == 2 ? " So is 1 other model" : " So are " + (accepted.size() - 1) + " other models")
                + (tie ? ", and the ranking between the first two is too close to call." : ".");
    }

    private static String withP(FittedModel model) {
        return name(model) + " (p-value " + Numbers.rounded(model.pValue(), 2) + ")";
    }

    Table table() {
        Table table = new Table("rank", "model", "score", "p-value", "verdict");
        for (FittedModel model : ranking.models()) {
            table.add(
                    table.rows().size() + 1,
                    name(model),
                    Math.rint(10 * (model.score() - ranking.models().get(0).score())) / 10,
                    Double.valueOf(Numbers.rounded(model.pValue(), 2)),
                    model.isRejected() ? rejection(model) : "not rejected");
        }
        return table;
    }

    private static String rejection(FittedModel model) {
        return model.misses().stream()
                .findFirst()
                .map(miss -> "rejected; the network has " + FitPhrases.direction(miss))
                .orElse("rejected");
    }

    List<String> unfitted() {
        return ranking.unfitted().stream()
                .map(model -> (model.tooDense() ? "Ruled out: " : "Not fitted: ") + model.candidate() + " ("
                        + model.reason() + ").")
                .toList();
    }

    /** Why a rejected model is rejected: a sentence, and a line for each miss. */
    static List<String> misses(FittedModel model) {
        List<Statistic> misses = model.misses();
        if (misses.isEmpty()) {
            return List.of("No one feature is off, but the model seldom gives them in this combination.");
        }
        List<String> lines = new ArrayList<>(List.of("Where the network differs, the largest difference first:"));
        misses.stream().limit(MAX_MISSES).map(FitPhrases::miss).forEach(lines::add);
        if (misses.size() > MAX_MISSES) {
            lines.add(misses.stream()
                    .skip(MAX_MISSES)
                    .map(FitPhrases::direction)
                    .collect(Collectors.joining(", ", "also ", "")));
        }
        return lines;
    }

    /** The best model that is not rejected, or else the first. */
    Optional<FittedModel> chosen() {
        return ranking.models().stream()
                .filter(model -> !model.isRejected())
                .findFirst()
                .or(() -> ranking.models().stream().findFirst());
    }

    String growCommand(FittedModel model) {
        return "foaf grow " + name(model) + " -n " + network.vertices() + " -o look-alike.graphml";
    }

    static String growHeading(FittedModel model) {
        return model.isRejected()
                ? "To grow the nearest look-alike, from a model that is rejected:"
                : "To grow a look-alike:";
    }

    public String text() {
        List<String> lines = new ArrayList<>(List.of(subject(), "", wrapped(summary(), ""), ""));
        if (!ranking.models().isEmpty()) {
            lines.add(table() + TABLE_NOTE);
        }
        unfitted().forEach(line -> lines.add(wrapped(line, "")));
        for (FittedModel model : ranking.models()) {
            if (ranking.models().size() <= MAX_DETAILED || chosen().equals(Optional.of(model))) {
                lines.addAll(List.of("", name(model)));
                FitPhrases.estimates(model, network).forEach(line -> lines.add(wrapped(line, "  ")));
                List<String> misses = model.isRejected() ? misses(model) : List.of();
                for (int i = 0; i < misses.size(); i++) {
                    lines.add(wrapped(misses.get(i), i == 0 ? "  " : "    "));
                }
            }
        }
        chosen().ifPresent(model -> lines.addAll(List.of("", growHeading(model), "  " + growCommand(model))));
        return String.join("\n", lines) + "\n";
    }

    private static String wrapped(String text, String indent) {
        int width = LINE_WIDTH - indent.length();
        return text.replaceAll("(.{1," + width + "}|\\S+)(?: |$)", indent + "$1\n")
                .stripTrailing();
    }
}
