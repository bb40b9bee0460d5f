package foaf.study;

import foaf.stats.fit.GoodnessOfFit;
import foaf.study.compare.CompareDocument;
import foaf.study.compare.ComparedModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a {@link CompareRequest} found. */
public final class CompareReport extends FolderReport {
    final CompareDocument source;

    CompareReport(CompareDocument source) {
        super(CompareDocument.FOLDER, "Comparison with " + source.source(), source.seed(), source::document);
        this.source = source;
    }

    /** Refuses a folder as {@link #write} would, or if the report would replace one of some files, so that long work need not start. */
    public static void requireWritable(Path folder, Path... kept) throws IOException {
        CompareDocument.FOLDER.requireWritable(folder, kept);
    }

    /** The result for each model in the order given, and then for each {@link foaf.stats.fit.Baseline}. */
    public List<GoodnessOfFit> results() {
        return source.models().stream().map(ComparedModel::fit).toList();
    }
}
