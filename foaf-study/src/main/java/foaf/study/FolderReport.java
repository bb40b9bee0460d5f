package foaf.study;

import com.google.common.collect.Maps;
import foaf.core.BadInputException;
import foaf.io.Table;
import foaf.io.chart.Picture;
import foaf.io.chart.PictureStyle;
import foaf.study.folder.ReportFolder;
import foaf.study.history.HistoryDocument;
import foaf.study.report.Document;
import foaf.study.report.Rows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A result in words, as JSON, and as a folder with a page, tables and pictures. */
public abstract sealed class FolderReport extends DocumentReport
        permits CompareReport, FitReport, HistoryReport, LearnReport {
    private final ReportFolder kind;
    private final String title;
    private final long seed;
    private final Supplier<Document> document;

    FolderReport(ReportFolder kind, String title, long seed, Supplier<Document> document) {
        this.kind = kind;
        this.title = title;
        this.seed = seed;
        this.document = document;
    }

    @Override
    Document document() {
        return document.get();
    }

    /** The long text, with all that the page has apart from its pictures. */
    public String details() {
        return document.get().details();
    }

    /** The tables that {@link #write} writes, but for a history's choices, by the names of their files without the ending. */
    public Map<String, Table> tables() {
        Map<String, Rows<?>> tables = document.get().tables();
        tables.remove(HistoryDocument.CHOICES);
        return new LinkedHashMap<>(Maps.transformValues(tables, Rows::data));
    }

    /** The pictures that {@link #write} writes, named in the same way. */
    public Map<String, Picture> pictures() {
        return document.get().pictures();
    }

    /**
     * Writes {@code report.html}, the JSON, tidy CSV tables, and each picture as PNG, SVG and PDF, into a folder that is
     * made if need be. The files of an earlier report of this kind there are replaced or deleted.
     *
     * @return the file of the page
     * @throws BadInputException if the folder cannot be written, holds another kind of result, or has a file with a
     *     name that this report uses, which is not from such a report or has changed since
     */
    public Path write(Path folder) throws IOException {
        return write(folder, PictureStyle.DEFAULT);
    }

    /** As {@link #write(Path)}, with every picture in a style. */
    public Path write(Path folder, PictureStyle style) throws IOException {
        return kind.write(folder, seed, title, document.get().styled(style));
    }
}
