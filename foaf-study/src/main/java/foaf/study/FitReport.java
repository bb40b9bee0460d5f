package foaf.study;

import foaf.core.BadInputException;
import foaf.io.Table;
import foaf.io.chart.Picture;
import foaf.stats.fit.Ranking;
import foaf.study.fit.FitJson;
import foaf.study.fit.FitOutcome;
import foaf.study.fit.FitPage;
import foaf.study.fit.FitPictures;
import foaf.study.fit.FitTables;
import foaf.study.fit.FitText;
import foaf.study.fit.FitVerdict;
import foaf.study.folder.ReportFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link FitRequest} found: the ranked models, and the verdict on them in words. */
public final class FitReport implements Reportable {
    private final FitOutcome outcome;

    FitReport(FitOutcome outcome) {
        this.outcome = outcome;
    }

    /**
     * Checks a folder for {@link #write}, so that a long fit need not start.
     *
     * @throws BadInputException if the folder cannot be written, holds another kind of result, or has a file with a
     *     name that a fit uses, which is not from a fit or has changed since
     * @throws IOException if the folder cannot be read
     */
    public static void requireWritable(Path folder) throws IOException {
        ReportFolder.FIT.requireWritable(folder);
    }

    public Ranking ranking() {
        return outcome.ranking();
    }

    /** A few sentences on which models are consistent with the network, if any, and on how near the first comes. */
    public String verdict() {
        return FitVerdict.of(outcome);
    }

    @Override
    public Map<String, @Nullable Object> json() {
        return FitJson.of(outcome);
    }

    @Override
    public String text() {
        return FitText.of(outcome);
    }

    /** The tables that {@link #write} writes, by the names of their files without the ending. */
    public Map<String, Table> tables() {
        return FitTables.of(outcome);
    }

    /** The pictures that {@link #write} writes, named in the same way. */
    public Map<String, Picture> pictures() {
        return FitPictures.of(outcome);
    }

    /**
     * Writes {@code report.html}, the JSON, tidy CSV tables, and each picture as PNG, SVG and PDF, into a folder that is
     * made if need be. The files of an earlier fit there are replaced or deleted.
     *
     * @return the file of the page
     * @throws BadInputException as {@link #requireWritable} does
     * @throws IOException if writing fails
     */
    public Path write(Path folder) throws IOException {
        return FitPage.write(outcome, folder);
    }
}
