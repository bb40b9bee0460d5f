package foaf.study.history;

import foaf.io.Json;
import foaf.io.WholeFile;
import foaf.io.chart.Picture;
import foaf.io.chart.Report;
import foaf.study.folder.ReportFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The web page of the analysis of a history: the verdict, the mixture, and then each check of it. */
public final class HistoryPage {
    private final HistoryOutcome outcome;
    private final Map<String, Picture> pictures;
    private final Report report;

    private HistoryPage(HistoryOutcome outcome) {
        this.outcome = outcome;
        pictures = HistoryPictures.of(outcome);
        report = new Report("History of " + outcome.source());
    }

    /** Writes the page with its numbers and pictures, and returns its file. */
    public static Path write(HistoryOutcome outcome, Path folder) throws IOException {
        Map<String, WholeFile.Content> data = new LinkedHashMap<>();
        data.put(
                "history.json",
                out -> out.write(Json.write(HistoryJson.of(outcome)).getBytes(StandardCharsets.UTF_8)));
        HistoryTables.of(outcome).forEach((name, table) -> data.put(name + ".csv", table::writeCsv));
        data.put("choices.csv", out -> HistoryTables.writeChoices(outcome, out));
        HistoryPage page = new HistoryPage(outcome);
        page.addMixture(List.copyOf(data.keySet()));
        page.addChecks();
        return ReportFolder.HISTORY.write(folder, outcome.seed(), data, page.pictures, page.report);
    }

    private void addMixture(List<String> dataFiles) {
        report.text(outcome.subject())
                .text(HistoryVerdict.of(outcome))
                .links("The numbers:", dataFiles)
                .heading("Growth")
                .text(GrowthPhrases.of(outcome))
                .heading("Mechanisms")
                .text(
                        "Each scored edge is a choice. The actor is its new end, or else its source, and chooses among the"
                                + " earlier vertices that are not yet its friends. It follows a mechanism with the chance that is"
                                + " that mechanism's weight, and chooses uniformly if the mechanism favours no candidate.");
        outcome.components().stream()
                .map(component -> component.family().declaration())
                .distinct()
                .forEach(declaration -> report.text(declaration.name() + ": " + declaration.summary()));
        report.table(MixturePhrases.table(outcome));
        MixturePhrases.notes(outcome).forEach(report::text);
        addPicture(
                HistoryPictures.WEIGHTS,
                "The weights of the best mixture. Their intervals are by profile likelihood, and assume that some"
                        + " mixture of these mechanisms is true. A narrow one hides behind its marker.");
    }

    private void addChecks() {
        report.heading("Change over time").text(PeriodPhrases.of(outcome));
        addPicture(
                HistoryPictures.PERIODS,
                "Each period has weights of its own, and the parameters of the whole history. The number of periods is"
                        + " judged by five-fold cross-validation.");
        Sensitivity sensitivity = new Sensitivity(outcome);
        report.heading("Other readings of the file").text(sensitivity.ties()).text(sensitivity.actor());
        if (!outcome.analysis().variants().isEmpty()) {
            report.table(sensitivity.all());
        }
        report.heading("Likeness to the real network").text(LookAlikePhrases.heading(outcome));
        if (!LookAlikePhrases.varying(outcome).isEmpty()) {
            report.table(
                    LookAlikePhrases.table(outcome),
                    row -> String.valueOf(row.get(row.size() - 1)).startsWith("far"));
        }
        addPicture(
                HistoryPictures.LOOK_ALIKES,
                "The look-alikes against the real network. A mixture can make each real choice likely and still grow an"
                        + " unlike network, since a replay builds on its own choices.");
    }

    private void addPicture(String name, String caption) {
        Picture picture = pictures.get(name);
        if (picture != null) {
            report.picture(picture, caption).links("Files:", ReportFolder.files(name));
        }
    }
}
