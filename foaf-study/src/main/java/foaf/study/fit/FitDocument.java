package foaf.study.fit;

import foaf.io.chart.HeatTable;
import foaf.io.chart.HeatTable.Columns;
import foaf.stats.fit.Band;
import foaf.stats.fit.Baseline;
import foaf.stats.fit.FittedModel.Caveat;
import foaf.stats.fit.FittedModel.Piece;
import foaf.stats.fit.ParameterEstimate;
import foaf.stats.fit.Ranking.Unfitted;
import foaf.study.compare.CompareDocument;
import foaf.study.compare.ComparedModel;
import foaf.study.compare.CurveCharts;
import foaf.study.compare.MissGrid;
import foaf.study.fit.RankedModel.Estimated;
import foaf.study.folder.FolderKind;
import foaf.study.folder.ReportFolder;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import foaf.study.support.ParameterValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The report of a fit: the finding, the ranking and the caveats, and in detail each model's estimates and statistics. */
public record FitDocument(FitOutcome outcome) {
    public static final ReportFolder FOLDER = new ReportFolder(
            FolderKind.FIT, "fit", "models|parameters|statistics|degree-bins", "grid|model-(0[1-9]|[1-9][0-9]{1,2})");

    private static final int BRIEF_ROWS = 5;
    private static final int BRIEF_ESTIMATES = 2;
    private static final String RANK_KEY = "Deviance is read like AIC: 0 is best, and within 4 is a tie.";
    private static final String KEY = CompareDocument.ERROR + " × is model / observed, and + or − their difference.";
    private static final String METHOD = "The deviance is −2 times the approximate log-likelihood of the statistics,"
            + " plus 3.84 for each fitted parameter, where AIC has 2. The error is a geometric mean, and a model's value is"
            + " the median of its simulations. A p-value with ≤ means that none of them fitted as badly as the network.";

    private static final Schema<RankedModel> MODEL = new Schema<RankedModel>()
            .data("candidate", model -> model.fit().candidate())
            .data("model", RankedModel::name);

    public String verdict() {
        FitVerdict verdict = new FitVerdict(outcome);
        return Prose.joined(List.of(verdict.finding(), Prose.joined(verdict.caveats())));
    }

    public Document document() {
        FitVerdict verdict = new FitVerdict(outcome);
        List<RankedModel> models = outcome.models();
        String size = Prose.size(outcome.network());
        Document document = new Document()
                .paragraph(outcome.source() + ": " + size + " (seed " + outcome.seed() + ")")
                .paragraph(verdict.finding())
                .inBrief(brief -> addBrief(brief, verdict.caveats()))
                .inDetail(details -> addDetails(details, verdict.caveats()));
        addValues(document);
        return document.file(
                        "models",
                        models().of(models)
                                .followedBy(unfitted().of(outcome.ranking().unfitted())))
                .file("parameters", MODEL.expand(models, FitDocument::pieces, piece()))
                .file("statistics", MODEL.expand(models, RankedModel::statistics, statistics()))
                .file(
                        "degree-bins",
                        MODEL.expand(
                                models,
                                model -> ComparedModel.points(model.fit().goodnessOfFit()),
                                ComparedModel.pointColumns(curve -> curve.key().replace("degree", "tail"))));
    }

    private void addBrief(Document document, List<String> ofVerdict) {
        List<RankedModel> models = outcome.models();
        RankedModel chosen = outcome.chosen().orElse(null);
        List<RankedModel> shown = outcome.models(model -> model.place() < BRIEF_ROWS || model.equals(chosen));
        int more = models.size() - shown.size();
        List<String> caveats = new ArrayList<>(ofVerdict);
        if (chosen != null) {
            document.show(models().of(shown))
                    .paragraph(more == 0 ? "" : "Not shown: " + Prose.counted(more, "more model") + ".", key(), uses());
            // The intervals of a rejected model mean little, and its name has its estimates.
            outcome.models(model -> !model.fit().isRejected()).stream()
                    .limit(BRIEF_ESTIMATES)
                    .forEach(model -> document.list(
                            "Estimates for " + model.name() + ":", notes(model).estimates()));
            notes(chosen)
                    .caveatsOfSearch()
                    .forEach(caveat -> caveats.add((models.size() == 1 ? "" : chosen.name() + ": ") + caveat));
        }
        addReasons(document.list("Caveats:", caveats), model -> !model.tooDense());
        if (chosen != null) {
            document.verbatim("To grow a synthetic network:\n  " + notes(chosen).growCommand());
        }
    }

    private void addDetails(Document document, List<String> caveats) {
        document.list("Caveats:", caveats);
        if (!outcome.models().isEmpty()) {
            document.picture(
                            "grid",
                            this::grid,
                            MissGrid.CAPTION
                                    + " The fitted statistics gave the estimates, and the held-out ones check them. The last row rewires the network with its degrees kept.")
                    .show(models().of(outcome.models()))
                    .paragraph(key(), METHOD, uses());
        }
        addReasons(document, model -> true);
        document.links("The numbers:", () -> FOLDER.dataFiles(document));
        for (RankedModel model : outcome.models()) {
            document.heading(model.name())
                    .paragraph((model.fit().isRejected() ? "Rejected" : "Not rejected") + " at the 5% level: p-value "
                            + ModelNotes.pValue(model) + ", from " + model.fit().replicates() + " simulated networks.")
                    .list("Estimates:", notes(model).estimates())
                    .list("Caveats:", notes(model).caveats())
                    .picture(
                            picture(model),
                            () -> CurveCharts.of(List.of(model.compared(model.name()), sameDegrees())),
                            CurveCharts.CAPTION)
                    .show(statistics()
                            .of(model.statistics())
                            .highlighting(row -> row.band().isOff()))
                    .verbatim(notes(model).growCommand());
        }
    }

    private void addReasons(Document document, Predicate<Unfitted> wanted) {
        document.list(
                "Not fitted:",
                outcome.ranking().unfitted().stream()
                        .filter(wanted)
                        .map(model -> model.candidate() + ": " + model.reason() + ".")
                        .toList());
    }

    private void addValues(Document document) {
        Optional<ModelNotes> chosen = outcome.chosen().map(this::notes);
        document.sizeOf(outcome.network())
                .value("seed", outcome.seed())
                .value("verdict", verdict())
                .value("grow", chosen.map(ModelNotes::growCommand).orElse(null))
                .value("fitted", outcome.statistics(true))
                .value("held_out", outcome.statistics(false))
                .value("ignored", outcome.choices().ignored())
                .value("matched", outcome.choices().matched())
                .value("same_degrees_miss", outcome.sameDegrees().typicalMiss())
                .lazyValue("models", this::modelsJson);
    }

    private List<Object> modelsJson() {
        List<Object> models = new ArrayList<>(models().objects(outcome.models()));
        models.addAll(unfitted().objects(outcome.ranking().unfitted()));
        return models;
    }

    private boolean isRanked() {
        return outcome.ranking().models().size() > 1;
    }

    private String key() {
        return isRanked() ? RANK_KEY + " " + KEY : KEY;
    }

    /** Which statistics had which use, if the user chose that. */
    private String uses() {
        List<String> ignored = outcome.choices().ignored();
        return outcome.choices().areDefault()
                ? ""
                : use("Fitted", outcome.statistics(true)) + " " + use("Held out", outcome.statistics(false))
                        + (ignored.isEmpty() ? "" : " " + use("Ignored", ignored));
    }

    private static String use(String use, List<String> names) {
        return use + ": " + (names.isEmpty() ? "none" : String.join(", ", names)) + ".";
    }

    private ModelNotes notes(RankedModel model) {
        return new ModelNotes(outcome, model);
    }

    private static String picture(RankedModel model) {
        return String.format(Locale.ROOT, "model-%02d", model.place() + 1);
    }

    private Schema<RankedModel> models() {
        return MODEL.data("rank", RankedModel::rank)
                .data("tied", RankedModel::isTied)
                .json("parameters", model -> parameters(model))
                .data("score", model -> model.fit().score())
                .data("p_value", model -> model.fit().pValue())
                .data("p_value_at_floor", RankedModel::isAtFloor)
                .data("replicates", model -> model.fit().replicates())
                .data("rejected", model -> model.fit().isRejected())
                .data("typical_miss", model -> model.fit().typicalMiss())
                .data("held_out_miss", model -> model.fit().heldOutMiss())
                .json("search_complete", model -> model.fit().isSearchComplete())
                .json("caveats", FitDocument::caveats)
                .csv("caveats", model -> String.join(" ", caveats(model)))
                .csv("picture", FitDocument::picture)
                .csv("reason", model -> null)
                .data("deviance", RankedModel::scoreAboveBest)
                .data("simulations", model -> model.fit().simulations())
                .data("failed_simulations", model -> model.fit().failedSimulations())
                .data(
                        "transitivity",
                        model -> model.fit()
                                .goodnessOfFit()
                                .scalar("transitivity")
                                .band()
                                .median())
                .json("sole_misses", model -> model.fit().soleMisses())
                .json("failure", model -> model.fit().failure().orElse(null))
                .json("notes", model -> notes(model).caveats())
                .json("statistics", model -> statistics().objectsBy(StatisticCheck::name, model.statistics()))
                .shown("rank", model -> isRanked() ? model.rank() + (model.isTied() ? " (tie)" : "") : "")
                .shown("model", RankedModel::name)
                .shown("deviance", model -> isRanked() ? Math.rint(10 * model.scoreAboveBest()) / 10 : Double.NaN)
                .shown("error", model -> Prose.factor(model.fit().typicalMiss()))
                .shown("p-value", ModelNotes::pValue)
                .shown("test", FitDocument::test);
    }

    /** These come last among the models, with a reason and no p-value. */
    private static Schema<Unfitted> unfitted() {
        return new Schema<Unfitted>()
                .data("candidate", Unfitted::candidate)
                .data("model", Unfitted::candidate)
                .data("rank", model -> null)
                .json("parameters", model -> Map.of())
                .data("p_value", model -> null)
                .data("rejected", model -> model.tooDense() ? true : null)
                .data("reason", Unfitted::reason)
                .data("typical_miss", model -> null)
                .data("held_out_miss", model -> null)
                .json("caveats", model -> List.of())
                .json("statistics", model -> Map.of());
    }

    private static List<String> caveats(RankedModel model) {
        return model.fit().caveats().stream()
                .map(caveat -> caveat.name().toLowerCase(Locale.ROOT))
                .sorted()
                .toList();
    }

    private static String test(RankedModel model) {
        String test = model.fit().isRejected() ? "rejected" : "not rejected";
        if (model.has(Caveat.REJECTED_BY_COMPONENTS) || model.has(Caveat.REJECTED_BY_START)) {
            test += model.has(Caveat.REJECTED_BY_START) ? ": only by the edge count" : ": only by the components";
        } else if (model.fit().isRejected() && !model.fit().misses().isEmpty()) {
            test += ": " + model.misses().get(0).discrepancy();
        }
        return test + (model.has(Caveat.DROPPED_EARLY) ? " (rough)" : "");
    }

    /** The estimates of a model in JSON. A choice has no order, and so no range. */
    private static Map<String, Object> parameters(RankedModel model) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (Estimated each : model.estimates()) {
            DoubleFunction<Object> value = number -> ParameterValues.json(each.parameter(), number);
            Schema<Piece> ends = new Schema<Piece>()
                    .json("low", piece -> value.apply(piece.low()))
                    .json("high", piece -> value.apply(piece.high()));
            boolean ordered = !each.isChoice();
            Schema<ParameterEstimate> keys = new Schema<ParameterEstimate>()
                    .json("estimate", estimate -> value.apply(estimate.value()))
                    .json("low", estimate -> ordered ? value.apply(estimate.low()) : null)
                    .json("high", estimate -> ordered ? value.apply(estimate.high()) : null)
                    .json("at_boundary", ParameterEstimate::atBoundary)
                    .json("resolved", estimate -> ordered ? estimate.resolved() : null)
                    .json("range", estimate -> ordered ? range(each) : null)
                    .json("pieces", estimate -> ordered ? ends.objects(each.pieces()) : null);
            parameters.put(each.name(), keys.object(each.estimate()));
        }
        return parameters;
    }

    private static String range(Estimated each) {
        return each.confidence() ? "confidence" : "sensitivity";
    }

    private record RangePiece(Estimated of, int index) {}

    /** A choice or {@code all} is no number, and shows in the model's name alone. */
    private static List<RangePiece> pieces(RankedModel model) {
        return model.estimates().stream()
                .filter(Estimated::hasRange)
                .flatMap(each -> IntStream.range(0, each.pieces().size()).mapToObj(i -> new RangePiece(each, i)))
                .toList();
    }

    private static Schema<RangePiece> piece() {
        return new Schema<RangePiece>()
                .csv("parameter", row -> row.of.name())
                .csv("estimate", row -> row.of.estimate().value())
                .csv("range", row -> range(row.of))
                .csv("piece", row -> row.index + 1)
                .csv("low", row -> row.of.pieces().get(row.index).low())
                .csv("high", row -> row.of.pieces().get(row.index).high())
                .csv("at_boundary", row -> row.of.estimate().atBoundary())
                .csv("resolved", row -> row.of.estimate().resolved());
    }

    private static Schema<StatisticCheck> statistics() {
        return new Schema<StatisticCheck>()
                .csv("statistic", StatisticCheck::name)
                .data("fitted", row -> row.statistic().fitted())
                .include(StatisticCheck::band, ComparedModel.BAND)
                .csv("within_band", StatisticCheck::isWithinBand)
                .data("ratio", row -> row.discrepancy().ratio())
                .data("z", row -> row.statistic().z())
                .json("fixed", row -> row.statistic().fixed())
                .include(StatisticCheck::scalar, ComparedModel.SHOWN)
                .shown("use", row -> row.statistic().fitted() ? "fitted" : "held out")
                .shown("verdict", row -> side(row.band()));
    }

    private static String side(Band band) {
        return !band.isOff() ? "" : band.observed() > band.high() ? "too low" : "too high";
    }

    private HeatTable grid() {
        List<RankedModel> ranked = outcome.models();
        List<ComparedModel> rows = new ArrayList<>();
        for (RankedModel model : ranked) {
            String rank = isRanked() ? model.rank() + (model.isTied() ? " (tie) " : ". ") : "";
            rows.add(model.compared(rank + model.name() + (model.has(Caveat.DROPPED_EARLY) ? " †" : "")));
        }
        rows.add(sameDegrees());
        List<String> others = new ArrayList<>(List.of("transitivity"));
        others.removeAll(
                ranked.get(0).statistics().stream().map(StatisticCheck::name).toList());
        return MissGrid.of(
                FolderKind.FIT_TITLE + outcome.source(),
                rows,
                List.of(
                        new Columns("fitted", outcome.statistics(true)),
                        new Columns("held out", outcome.statistics(false)),
                        new Columns("", others)),
                List.of("held-out error", "p-value"),
                place -> place == ranked.size()
                        ? List.of("", "")
                        : List.of(
                                Prose.factor(ranked.get(place).fit().heldOutMiss()),
                                ModelNotes.pValue(ranked.get(place))),
                outcome.models(model -> model.has(Caveat.DROPPED_EARLY)).isEmpty()
                        ? ""
                        : "† marks a model whose search was stopped early, so that its numbers are rough.");
    }

    private ComparedModel sameDegrees() {
        return new ComparedModel(Baseline.SAME_DEGREES.key(), true, outcome.sameDegrees());
    }
}
