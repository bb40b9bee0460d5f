package foaf.study;

import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.OptionSpeller;
import foaf.io.Table;
import foaf.io.chart.Picture;
import foaf.io.chart.PictureStyle;
import foaf.stats.history.ChoiceModel;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.LearnedModel;
import foaf.study.history.GrownNetworks;
import foaf.study.history.LearnDocument;
import foaf.study.report.Advice.Spelling;
import foaf.study.report.Document;
import foaf.study.support.MonitoredRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@link HistoryFit#learn} found, in words, as JSON, and as a folder with a page, tables and pictures. */
public final class LearnReport implements Reportable {
    private final LearnDocument source;

    private LearnReport(LearnDocument source) {
        this.source = source;
    }

    /**
     * The report of a model.
     *
     * @param name what to call the history, such as the name of its file
     */
    public static LearnReport of(LearnedModel learned, String name) {
        return new LearnReport(new LearnDocument(name, learned, null, Spelling.JAVA));
    }

    /** The same report, with this many networks grown from the model and set beside the real one. */
    public LearnReport withGrown(int networks, Runner runner, Monitor monitor) {
        GrownNetworks grown = networks == 0
                ? null
                : GrownNetworks.of(source.learned(), networks, new MonitoredRunner(runner, monitor, "networks"));
        return new LearnReport(new LearnDocument(source.name(), source.learned(), grown, source.spelling()));
    }

    /** The same report, with the options that it advises written by this speller, and not as Java calls. */
    public LearnReport withSpeller(OptionSpeller speller) {
        return new LearnReport(
                new LearnDocument(source.name(), source.learned(), source.grown(), Spelling.by(speller)));
    }

    /**
     * Checks that a folder suits {@link #write}, and that the report would replace none of some files.
     *
     * @throws BadInputException as {@link HistoryReport#requireWritable} and {@link HistoryReport#requireApart} do
     * @throws IOException if the folder cannot be read
     */
    public static void requireWritable(Path folder, Path... kept) throws IOException {
        LearnDocument.FOLDER.requireWritable(folder);
        for (Path file : kept) {
            LearnDocument.FOLDER.requireApart(file, folder);
        }
    }

    public ChoiceModel model() {
        return source.learned().model();
    }

    @Override
    public Map<String, @Nullable Object> json() {
        return source.document().json();
    }

    @Override
    public String text() {
        return source.document().text();
    }

    /** The long text, with every term and the grown networks. */
    public String details() {
        return source.document().details();
    }

    /** The tables that {@link #write} writes, by the names of their files without the ending. */
    public Map<String, Table> tables() {
        return source.document().data();
    }

    /** The pictures that {@link #write} writes, named in the same way. */
    public Map<String, Picture> pictures() {
        return source.document().pictures();
    }

    /**
     * Writes a folder as {@link HistoryReport#write(Path, PictureStyle)} does, and returns the file of its page.
     *
     * @throws IOException if writing fails
     */
    public Path write(Path folder, PictureStyle style) throws IOException {
        Document document = source.document().styled(style);
        return LearnDocument.FOLDER.write(folder, source.learned().seed(), "A model of " + source.name(), document);
    }
}
