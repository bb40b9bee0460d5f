package foaf.study;

import foaf.io.OptionSpeller;
import foaf.stats.history.HistoryAnalysis;
import foaf.stats.history.HistoryFit;
import foaf.study.history.HistoryDocument;
import foaf.study.history.HistoryOutcome;
import foaf.study.report.Advice.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** What {@link HistoryFit#analyse} found, in words, as JSON, and as a folder with a page, tables and pictures. */
public final class HistoryReport extends FolderReport {
    private final HistoryOutcome outcome;

    private HistoryReport(HistoryOutcome outcome) {
        super(
                HistoryDocument.FOLDER,
                "History of " + outcome.source(),
                outcome.analysis().seed(),
                () -> HistoryDocument.of(outcome));
        this.outcome = outcome;
    }

    /** The report of an analysis, which calls the history by a name such as that of its file. */
    public static HistoryReport of(HistoryAnalysis analysis, String name) {
        return new HistoryReport(new HistoryOutcome(name, analysis));
    }

    /** The same report, with the options that it advises written by this speller, and not as Java calls. */
    public HistoryReport withSpeller(OptionSpeller speller) {
        return new HistoryReport(
                new HistoryOutcome(outcome.source(), outcome.analysis(), outcome.network(), Spelling.by(speller)));
    }

    /** Refuses a folder as {@link #write} would, so that a long analysis need not start. */
    public static void requireWritable(Path folder) throws IOException {
        HistoryDocument.FOLDER.requireWritable(folder);
    }

    /** As {@link CompareReport#requireWritable}. */
    public static void requireWritable(Path folder, Path... kept) throws IOException {
        HistoryDocument.FOLDER.requireWritable(folder, kept);
    }

    /** A few sentences on which mechanisms explain the choices, and on how far that can be trusted. */
    public String verdict() {
        return HistoryDocument.verdict(outcome);
    }

    /** Writes the bytes of {@code choices.csv} row by row, and leaves the stream open. */
    public void writeChoices(OutputStream out) throws IOException {
        HistoryDocument.choices(outcome).writeCsv(out);
    }
}
