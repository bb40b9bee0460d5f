package foaf.study.fit;

import foaf.io.Json;
import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.io.chart.Picture;
import foaf.io.chart.Report;
import foaf.stats.fit.Band;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.Statistic;
import foaf.study.folder.FolderKind;
import foaf.study.folder.ReportFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The web page of a fit: the grid, the verdict and the ranking, and then each model's estimates and statistics. */
public final class FitPage {
    private static final String BANDS = "The network over the median and the 95% band of the model's simulations. Each"
            + " band holds for one point at a time, so a few points outside it are no sign of a poor fit.";

    private final FitOutcome outcome;
    private final Map<String, Picture> pictures;
    private final Report report;

    private FitPage(FitOutcome outcome, Map<String, Picture> pictures) {
        this.outcome = outcome;
        this.pictures = pictures;
        report = new Report(FolderKind.FIT_TITLE + outcome.source());
    }

    /** Writes the page with its numbers and pictures, and returns its file. */
    public static Path write(FitOutcome outcome, Path folder) throws IOException {
        Map<String, WholeFile.Content> data = new LinkedHashMap<>();
        data.put("fit.json", out -> out.write(Json.write(FitJson.of(outcome)).getBytes(StandardCharsets.UTF_8)));
        FitTables.of(outcome).forEach((name, table) -> data.put(name + ".csv", table::writeCsv));
        Map<String, Picture> pictures = FitPictures.of(outcome);
        Report page = new FitPage(outcome, pictures).build(List.copyOf(data.keySet()));
        return ReportFolder.FIT.write(folder, outcome.seed(), data, pictures, page);
    }

    private Report build(List<String> dataFiles) {
        report.text(outcome.subject());
        if (outcome.models().isEmpty()) {
            report.text(FitVerdict.of(outcome));
        } else {
            addPicture(FitPictures.GRID, MissGrid.CAPTION);
            report.text(FitVerdict.of(outcome)).table(RankingTable.of(outcome));
        }
        RankingTable.notes(outcome).forEach(report::text);
        report.links("The numbers:", dataFiles);
        outcome.models().forEach(this::addModel);
        return report;
    }

    private void addPicture(String name, String caption) {
        report.picture(Objects.requireNonNull(pictures.get(name)), caption).links("Files:", ReportFolder.files(name));
    }

    private void addModel(FittedModel model) {
        report.heading(FitPhrases.name(model))
                .text((model.isRejected() ? "Rejected" : "Not rejected") + " at the 5% level: p-value "
                        + FitPhrases.pValue(model) + ", from " + model.replicates() + " replicates.");
        ModelNotes notes = new ModelNotes(outcome, model);
        notes.estimates().forEach(report::text);
        notes.caveats().forEach(report::text);
        addPicture(FitPictures.name(outcome, model), BANDS);
        report.table(statistics(model)).text("To grow networks from this model: " + outcome.growCommand(model));
    }

    private static Table statistics(FittedModel model) {
        Table table = new Table("statistic", "use", "observed", "model's median", "2.5%", "97.5%", "the network is");
        for (Statistic statistic : model.statistics()) {
            Band band = statistic.band();
            String side = band.observed() > band.high() ? "above" : "below";
            table.add(
                    MissPhrases.label(statistic),
                    statistic.fitted() ? "fitted" : "held out",
                    band.observed(),
                    band.median(),
                    band.low(),
                    band.high(),
                    band.isOff() ? side : Double.isNaN(band.median()) ? "–" : "within");
        }
        return table;
    }
}
