package foaf.study;

import foaf.core.Runner;
import foaf.io.OptionSpeller;
import foaf.stats.history.ChoiceModel;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.LearnedModel;
import foaf.study.compare.CompareDocument;
import foaf.study.history.LearnDocument;
import foaf.study.report.Advice.Spelling;
import java.io.IOException;
import java.nio.file.Path;

/** What {@link HistoryFit#learn} found, in words, as JSON, and as a folder with a page, tables and pictures. */
public final class LearnReport extends FolderReport {
    private final LearnDocument source;

    private LearnReport(LearnDocument source) {
        super(
                LearnDocument.FOLDER,
                "A model of " + source.name(),
                source.learned().seed(),
                source::document);
        this.source = source;
    }

    /** The report of a model, which calls the history by a name such as that of its file. */
    public static LearnReport of(LearnedModel learned, String name) {
        return new LearnReport(new LearnDocument(name, learned, null, Spelling.JAVA));
    }

    /** The same report, with this many networks grown from the model and set beside the real one. */
    public LearnReport withGrown(int networks, Runner runner, Monitor monitor) {
        CompareDocument grown = networks == 0
                ? null
                : CompareRequest.of(source.learned().history().network())
                        .named(source.name())
                        .model(model())
                        .runs(networks)
                        .seed(source.learned().seed())
                        .on(runner)
                        .monitor(monitor)
                        .run()
                        .source;
        return new LearnReport(new LearnDocument(source.name(), source.learned(), grown, source.spelling()));
    }

    /** The same report, with the options that it advises written by this speller, and not as Java calls. */
    public LearnReport withSpeller(OptionSpeller speller) {
        return new LearnReport(
                new LearnDocument(source.name(), source.learned(), source.grown(), Spelling.by(speller)));
    }

    /** As {@link CompareReport#requireWritable}. */
    public static void requireWritable(Path folder, Path... kept) throws IOException {
        LearnDocument.FOLDER.requireWritable(folder, kept);
    }

    public ChoiceModel model() {
        return source.learned().model();
    }
}
