package foaf.study;

import foaf.core.BadInputException;
import foaf.io.WholeFile;
import foaf.stats.fit.Ranking;
import foaf.study.fit.FitJson;
import foaf.study.fit.FitPage;
import foaf.study.fit.FitVerdict;
import foaf.study.folder.FolderKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link FitRequest} found: the ranked models, and the verdict on them in words. */
public final class FitReport implements Reportable {
    private final FitVerdict verdict;

    FitReport(FitVerdict verdict) {
        this.verdict = verdict;
    }

    /**
     * Checks a folder for {@link #write}, so that a long fit need not start.
     *
     * @throws BadInputException if the folder cannot be written, holds another kind of result, or has a
     *     {@code report.html} that is not from a fit
     * @throws IOException if the folder cannot be read
     */
    public static void requireWritable(Path folder) throws IOException {
        FolderKind.FIT.requireNoOtherIn(folder);
        Path page = folder.resolve(FolderKind.REPORT);
        WholeFile.requireWritable(page);
        if (Files.exists(page) && !FolderKind.isFitReport(page)) {
            throw new BadInputException(
                    page + " is not from 'foaf fit', and would be lost; choose another folder, or move that file away");
        }
    }

    public Ranking ranking() {
        return verdict.ranking();
    }

    /** A few sentences on which models are consistent with the network, if any. */
    public String verdict() {
        return verdict.summary();
    }

    @Override
    public Map<String, @Nullable Object> json() {
        return FitJson.of(verdict);
    }

    @Override
    public String text() {
        return verdict.text();
    }

    /**
     * Writes {@code report.html}, with charts, into a folder that is made if need be.
     *
     * @return the file of the page
     * @throws BadInputException as {@link #requireWritable} does
     * @throws IOException if writing fails
     */
    public Path write(Path folder) throws IOException {
        requireWritable(folder);
        Path page = folder.resolve(FolderKind.REPORT);
        FitPage.of(verdict).write(page);
        return page;
    }
}
