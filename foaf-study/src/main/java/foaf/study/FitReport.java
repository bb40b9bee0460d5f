package foaf.study;

import foaf.stats.fit.Ranking;
import foaf.study.fit.FitDocument;
import foaf.study.folder.FolderKind;
import java.io.IOException;
import java.nio.file.Path;

/** What a {@link FitRequest} found: the ranked models, and the verdict on them in words. */
public final class FitReport extends FolderReport {
    private final FitDocument fit;

    FitReport(FitDocument fit) {
        super(
                FitDocument.FOLDER,
                FolderKind.FIT_TITLE + fit.outcome().source(),
                fit.outcome().seed(),
                fit::document);
        this.fit = fit;
    }

    /** Refuses a folder as {@link #write} would, so that a long fit need not start. */
    public static void requireWritable(Path folder) throws IOException {
        FitDocument.FOLDER.requireWritable(folder);
    }

    public Ranking ranking() {
        return fit.outcome().ranking();
    }

    /** A few sentences on which models are consistent with the network, if any, and on how near the first comes. */
    public String verdict() {
        return fit.verdict();
    }
}
