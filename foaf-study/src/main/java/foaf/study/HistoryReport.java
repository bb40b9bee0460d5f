package foaf.study;

import foaf.core.BadInputException;
import foaf.io.OptionSpeller;
import foaf.io.Table;
import foaf.io.chart.Picture;
import foaf.io.chart.PictureStyle;
import foaf.stats.history.HistoryAnalysis;
import foaf.stats.history.HistoryFit;
import foaf.study.history.HistoryDocument;
import foaf.study.history.HistoryOutcome;
import foaf.study.report.Advice.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@link HistoryFit#analyse} found, in words, as JSON, and as a folder with a page, tables and pictures. */
public final class HistoryReport implements Reportable {
    private final HistoryOutcome outcome;

    private HistoryReport(HistoryOutcome outcome) {
        this.outcome = outcome;
    }

    /**
     * The report of an analysis.
     *
     * @param name what to call the history, such as the name of its file
     */
    public static HistoryReport of(HistoryAnalysis analysis, String name) {
        return new HistoryReport(new HistoryOutcome(name, analysis));
    }

    /** The same report, with the options that it advises written by this speller, and not as Java calls. */
    public HistoryReport withSpeller(OptionSpeller speller) {
        return new HistoryReport(
                new HistoryOutcome(outcome.source(), outcome.analysis(), outcome.network(), Spelling.by(speller)));
    }

    /**
     * Checks a folder for {@link #write}, so that a long analysis need not start.
     *
     * @throws BadInputException if the folder cannot be written, holds another kind of result, or has a file with a
     *     name that this report uses, which is not from such a report or has changed since
     * @throws IOException if the folder cannot be read
     */
    public static void requireWritable(Path folder) throws IOException {
        HistoryDocument.FOLDER.requireWritable(folder);
    }

    /**
     * Checks that a report in this folder, which need not exist yet, would not replace a file.
     *
     * @throws BadInputException if it would
     */
    public static void requireApart(Path file, Path folder) {
        HistoryDocument.FOLDER.requireApart(file, folder);
    }

    /** A few sentences on which mechanisms explain the choices, and on how far that can be trusted. */
    public String verdict() {
        return HistoryDocument.verdict(outcome);
    }

    @Override
    public Map<String, @Nullable Object> json() {
        return HistoryDocument.of(outcome).json();
    }

    @Override
    public String text() {
        return HistoryDocument.of(outcome).text();
    }

    /** The long text, with each check of the mixture. */
    public String details() {
        return HistoryDocument.of(outcome).details();
    }

    /** The tables that {@link #write} writes, but for the choices, by the names of their files without the ending. */
    public Map<String, Table> tables() {
        return HistoryDocument.of(outcome).data(HistoryDocument.CHOICES);
    }

    /**
     * Writes the bytes of {@code choices.csv} row by row, and leaves the stream open.
     *
     * @throws IOException if the stream fails
     */
    public void writeChoices(OutputStream out) throws IOException {
        HistoryDocument.choices(outcome).writeCsv(out);
    }

    /** The pictures that {@link #write} writes, named in the same way. */
    public Map<String, Picture> pictures() {
        return HistoryDocument.of(outcome).pictures();
    }

    /**
     * Writes {@code report.html}, the JSON, tidy CSV tables, and each picture as PNG, SVG and PDF, into a folder that is
     * made if need be. The files of an earlier report of a history there are replaced or deleted.
     *
     * @return the file of the page
     * @throws BadInputException as {@link #requireWritable} does
     * @throws IOException if writing fails
     */
    public Path write(Path folder) throws IOException {
        return write(folder, PictureStyle.DEFAULT);
    }

    /** As {@link #write(Path)}, with every picture in a style. */
    public Path write(Path folder, PictureStyle style) throws IOException {
        return HistoryDocument.FOLDER.write(
                folder,
                outcome.analysis().seed(),
                "History of " + outcome.source(),
                HistoryDocument.of(outcome).styled(style));
    }
}
