package foaf.study.history;

import foaf.core.History;
import foaf.stats.history.EventCounts;
import foaf.stats.history.HistoryAnalysis;
import foaf.stats.history.HistoryAnalysis.Choice;
import foaf.stats.history.HistoryAnalysis.Contribution;
import foaf.stats.history.HistoryAnalysis.Variant;
import foaf.stats.history.Mixture;
import foaf.stats.history.Mixture.Component;
import foaf.stats.history.Periods.Cut;
import foaf.stats.history.Periods.Period;
import foaf.stats.inference.Estimate;
import foaf.study.compare.ComparedModel;
import foaf.study.compare.CurveCharts;
import foaf.study.compare.MissGrid;
import foaf.study.folder.FolderKind;
import foaf.study.folder.ReportFolder;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Rows;
import foaf.study.report.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a history: the finding, the weights and the caveats, and in detail each check of the mixture. */
public final class HistoryDocument {
    public static final ReportFolder FOLDER = new ReportFolder(
            FolderKind.HISTORY,
            "history",
            "mechanisms|parameters|periods|cuts|variants|look-alikes|choices",
            "weights|periods|look-alikes|curves");

    /** The table with a row for each edge, which is too long to hold in memory. */
    public static final String CHOICES = "choices";

    /** A mechanism with its weight in the whole history, in a period or in a variant. */
    private record Weighted(Component component, Estimate weight) {}

    private static final Schema<Weighted> WEIGHT = new Schema<Weighted>()
            .data("mechanism", row -> HistoryOutcome.label(row.component))
            .json("name", row -> row.component.family().declaration().name())
            .data("weight", row -> row.weight.value());
    private static final Schema<Weighted> WEIGHT_WITH_INTERVAL =
            WEIGHT.data("low", row -> row.weight.low()).data("high", row -> row.weight.high());

    private static final Schema<Mixture> LIKELIHOOD = new Schema<Mixture>()
            .json("impossible_choices", Mixture::impossibleChoices)
            .data("log_likelihood", Mixture::logLikelihood)
            .json("uniform_log_likelihood", Mixture::uniformLogLikelihood)
            .data("gain", Mixture::gain);

    private final HistoryOutcome outcome;
    private final HistoryAnalysis analysis;
    private final History history;
    private final HistoryVerdict verdict;
    private final Document document = new Document();

    private HistoryDocument(HistoryOutcome outcome) {
        this.outcome = outcome;
        analysis = outcome.analysis();
        history = outcome.history();
        verdict = new HistoryVerdict(outcome);
    }

    public static String verdict(HistoryOutcome outcome) {
        HistoryVerdict verdict = new HistoryVerdict(outcome);
        return verdict.finding() + " " + Prose.joined(verdict.caveats());
    }

    public static Document of(HistoryOutcome outcome) {
        HistoryDocument report = new HistoryDocument(outcome);
        report.addAnswer();
        return report.document.inDetail(details -> {
            details.links("The numbers:", () -> FOLDER.dataFiles(details));
            report.addMixture();
            report.addPeriods();
            report.addVariants();
            report.addSimulated();
            details.file(CHOICES, choices(outcome));
        });
    }

    private void addAnswer() {
        document.paragraph(outcome.source() + ": " + Prose.size(outcome.network()) + ", "
                        + new TimeLabels(history).span() + " (seed " + analysis.seed() + ")")
                .paragraph(verdict.finding())
                .show(new Schema<Component>()
                        .shown("mechanism", HistoryOutcome::label)
                        .shown(
                                "weight",
                                each -> HistoryVerdict.weight(each.weight().value()))
                        .shown("95% interval", each -> outcome.isMixed() ? HistoryVerdict.interval(each.weight()) : "")
                        .shown("how it chooses a target", MechanismParameter::describe)
                        .of(outcome.components()))
                .paragraph(
                        outcome.isMixed()
                                ? "A weight is the probability that a choice of target follows that mechanism."
                                : "",
                        Prose.joined(
                                parameters().map(MechanismParameter::sentence).toList()))
                .list("Caveats:", verdict.caveats())
                .sizeOf(outcome.network())
                .value("choices", outcome.mixture().choices())
                .value("seed", analysis.seed())
                .value("verdict", verdict(outcome))
                .value("notes", verdict.notes())
                .value("first_time", TimeLabels.exact(history, 0))
                .value("last_time", TimeLabels.exact(history, history.events() - 1))
                .value("starting_edges", analysis.startingEdges())
                .value("ties", analysis.counts().tied() == 0 ? null : outcome.isShuffled() ? "random" : "file")
                .value("events", events(analysis.counts()))
                .values(LIKELIHOOD.object(outcome.mixture()))
                .value("held_out_gain", analysis.heldOutGain());
    }

    private Stream<MechanismParameter> parameters() {
        return outcome.components().stream().flatMap(each -> MechanismParameter.free(each).stream());
    }

    private static Map<String, Object> events(EventCounts counts) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("total", counts.total());
        List<String> kinds = List.of("two_new", "one_new", "none_new", "closing_triangle", "tied");
        int[] values = {counts.twoNew(), counts.oneNew(), counts.noneNew(), counts.closingTriangle(), counts.tied()};
        for (int i = 0; i < values.length; i++) {
            json.put(kinds.get(i), values[i]);
            json.put(kinds.get(i) + "_share", (double) values[i] / counts.total());
        }
        return json;
    }

    private void addMixture() {
        Function<Component, Contribution> contribution =
                each -> analysis.contributions().get(outcome.components().indexOf(each));
        Schema<Contribution> withoutAndAlone = new Schema<Contribution>()
                .data("log_likelihood_alone", Contribution::aloneLogLikelihood)
                .data("gain_alone", Contribution::aloneGain)
                .data("loss_if_dropped", Contribution::lossIfDropped)
                .data("gain_if_dropped", Contribution::gainIfDropped)
                .shown("log-likelihood lost without it", each -> HistoryNotes.logLikelihood(each.lossIfDropped()))
                .shown("likelihood ratio by itself", HistoryNotes::alone);
        Schema<MechanismParameter> parameters = new Schema<MechanismParameter>()
                .csv("mechanism", each -> HistoryOutcome.label(each.component()))
                .csv("parameter", MechanismParameter::name)
                .include(MechanismParameter::estimate, Schema.ESTIMATE)
                .csv("at_boundary", MechanismParameter::isAtBoundary)
                .csv("identified", MechanismParameter::isIdentified);
        Schema<Component> mechanisms = new Schema<Component>()
                .data("mechanism", HistoryOutcome::label)
                .data("name", each -> each.family().declaration().name())
                .data("weight", each -> each.weight().value())
                .data("low", each -> each.weight().low())
                .data("high", each -> each.weight().high())
                .json("parameters", each -> MechanismParameter.json(each, true))
                .shown("mechanism", HistoryOutcome::label)
                .include(contribution, withoutAndAlone);
        document.heading("The mixture")
                .paragraph(HistoryNotes.method(history.isDirected()))
                .paragraph(HistoryNotes.events(analysis))
                .paragraph(HistoryNotes.likelihood(outcome.mixture()))
                .show(mechanisms.of(outcome.components()))
                .value("mechanisms", mechanisms.objects(outcome.components()))
                .file("mechanisms", mechanisms.of(outcome.components()))
                .file("parameters", parameters.of(parameters().toList()));
        HistoryPictures.addWeights(document, outcome);
    }

    private void addPeriods() {
        List<Period> periods = analysis.periods().periods();
        TimeLabels times = new TimeLabels(history);
        Function<Period, List<Weighted>> weights = period -> indices(period.weights())
                .map(j -> new Weighted(
                        outcome.components().get(j), period.weights().get(j)))
                .toList();
        Schema<Period> schema = new Schema<Period>()
                .csv("period", period -> periods.indexOf(period) + 1)
                .data("first_time", period -> TimeLabels.exact(history, period.firstEvent()))
                .data("last_time", period -> TimeLabels.exact(history, period.lastEvent()))
                .data("choices", Period::choices)
                .json("mechanisms", period -> WEIGHT_WITH_INTERVAL.objects(weights.apply(period)))
                .shown("period", period -> times.between(period.firstEvent(), period.lastEvent()))
                .include(weights, shownWeights());
        Schema<Cut> cuts = new Schema<Cut>()
                .data("periods", Cut::periods)
                .data("cross_validated_gain", Cut::heldOutGain)
                .data("improvement", Cut::improvement)
                .data("se", Cut::se);
        document.heading("Change over time")
                .paragraph(HistoryNotes.periods(outcome))
                .show(schema.of(outcome.changesOverTime() ? periods : List.of()))
                .value("supported_periods", analysis.periods().supported())
                .table("cuts", cuts.of(analysis.periods().cuts()))
                .value("periods", schema.objects(periods))
                .file("periods", schema.expand(periods, weights, WEIGHT_WITH_INTERVAL));
        HistoryPictures.addPeriods(document, outcome);
    }

    private Schema<List<Weighted>> shownWeights() {
        Schema<List<Weighted>> columns = new Schema<>();
        for (int j : indices(outcome.components()).toList()) {
            columns = columns.shown(
                    HistoryOutcome.label(outcome.components().get(j)),
                    row -> HistoryVerdict.weight(row.get(j).weight.value()));
        }
        return columns;
    }

    private static Stream<Integer> indices(List<?> items) {
        return IntStream.range(0, items.size()).boxed();
    }

    private void addVariants() {
        List<Variant> variants = analysis.variants();
        Function<Variant, List<Weighted>> weights = variant -> variant.mixture().components().stream()
                .map(each -> new Weighted(each, each.weight()))
                .toList();
        Schema<Weighted> mechanism = WEIGHT.json("parameters", row -> MechanismParameter.json(row.component, false));
        Schema<Variant> schema = new Schema<Variant>()
                .csv("variant", variant -> variants.indexOf(variant) + 1)
                .data("kind", variant -> variant.kind().name().toLowerCase(Locale.ROOT))
                .data("differs_much", outcome::differsMuch)
                .include(Variant::mixture, LIKELIHOOD)
                .json("mechanisms", variant -> mechanism.objects(weights.apply(variant)))
                .shown("assumption", HistoryNotes::assumption)
                .shown(
                        "likelihood ratio",
                        variant -> Prose.decimals(variant.mixture().gain()))
                .include(weights, shownWeights())
                .shown("parameters", variant -> MechanismParameter.values(variant.mixture()))
                .shown("change in the fit", variant -> outcome.differsMuch(variant) ? "large" : "");
        document.heading("Other assumptions")
                .paragraph(HistoryNotes.ties(outcome), HistoryNotes.actor(outcome))
                .show(schema.of(variants).highlighting(outcome::differsMuch))
                .value("ties_matter", outcome.tiesMatter())
                .value("actor_matters", outcome.actorMatters())
                .value("variants", schema.objects(variants))
                .file("variants", schema.expand(variants, weights, WEIGHT));
    }

    private void addSimulated() {
        Schema<Resemblance> schema = new Schema<Resemblance>()
                .data("measure", each -> each.values().name())
                .data("observed", Resemblance::observed)
                .data("mean", each -> each.values().mean())
                .data("sd", each -> each.values().sd())
                .data("min", each -> each.values().min())
                .data("max", each -> each.values().max())
                .data("ratio", each -> each.ofMean().ratio())
                .data("outside_range", Resemblance::isOutsideRange)
                .data("far", Resemblance::isFar)
                .include(Resemblance::values, ComparedModel.SHOWN)
                .shown("verdict", HistoryNotes::side);
        document.heading("Simulated networks")
                .paragraph(HistoryNotes.simulated(outcome))
                .show(schema.of(outcome.varying()).highlighting(Resemblance::isFar))
                .value("look_alikes", analysis.lookAlikes())
                .value("measures", schema.of(outcome.resemblances()).data())
                .file("look-alikes", schema.of(outcome.resemblances()));
        if (!outcome.varying().isEmpty()) {
            List<ComparedModel> mixture = List.of(new ComparedModel(
                    "the mixture", false, analysis.goodnessOfFit().orElseThrow()));
            document.picture(
                            "look-alikes",
                            () -> MissGrid.of("Simulated networks of " + outcome.source(), mixture),
                            "A mixture can make each observed choice likely and still grow a different network, since a simulation builds on its own choices.")
                    .picture("curves", () -> CurveCharts.of(mixture), CurveCharts.CAPTION);
        }
    }

    private record ScoredChoice(Choice choice, double[][] probabilities, int index) {
        double under(int mechanism) {
            return probabilities[mechanism][index];
        }
    }

    /** A row for each choice. They are scored only when the rows are read. */
    public static Rows<?> choices(HistoryOutcome outcome) {
        History history = outcome.history();
        List<Component> components = outcome.components();
        Schema<ScoredChoice> schema = new Schema<ScoredChoice>()
                .csv("event", row -> row.choice.event())
                .csv("time", row -> TimeLabels.exact(history, row.choice.event()))
                .csv("actor", row -> history.name(row.choice.actor()))
                .csv("chosen", row -> history.name(row.choice.chosen()))
                .csv("candidates", row -> row.choice.candidates());
        for (int j : indices(components).toList()) {
            schema = schema.csv("p_" + HistoryOutcome.label(components.get(j)), row -> row.under(j));
        }
        return schema.csv(
                        "probability",
                        row -> IntStream.range(0, components.size())
                                .mapToDouble(j -> components.get(j).weight().value() * row.under(j))
                                .reduce(0, Double::sum))
                .of(() -> {
                    List<Choice> choices = outcome.analysis().choices();
                    double[][] probabilities = indices(components)
                            .map(outcome.analysis()::probabilities)
                            .toArray(double[][]::new);
                    return indices(choices)
                            .map(index -> new ScoredChoice(choices.get(index), probabilities, index))
                            .iterator();
                });
    }
}
