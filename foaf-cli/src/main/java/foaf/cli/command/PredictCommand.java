package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.support.Require;
import foaf.io.format.Formats;
import foaf.stats.history.ChoiceModel;
import foaf.stats.history.ChoiceModel.LikelyChoice;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        header = "Rank a vertex's next choices, or continue a history.",
        description = "Takes a model of 'foaf learn', and timed edges that need not be those it was learned from.",
        footer = {
            "  foaf predict model.json messages.csv --actor ann --top 5",
            "  foaf predict model.json messages.csv --events 1000 --seed 7 -o longer.csv"
        })
final class PredictCommand extends PluginCommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, or a choice model as text.")
    private String text = "";

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "Timed edges, as for 'foaf history'; - is standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--actor",
            paramLabel = "VERTEX",
            description = "Rank whom this vertex would choose if it acted next.")
    private @Nullable String actor;

    @Option(names = "--top", paramLabel = "N", description = "How many of those to give. Default: 10.")
    private long top = 10;

    @Option(names = "--events", paramLabel = "N", description = "Continue the history by this many edges.")
    private @Nullable Long more;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the continued history as an edge list, CSV or TSV.")
    private @Nullable Path output;

    @Mixin
    private HistoryInput input;

    @Mixin
    private SeedOption.Fixed seed;

    @Inject
    private ModelInput models;

    @Inject
    private Formats formats;

    @Override
    public int run(Console console) throws IOException {
        Require.that(top >= 1, "--top must be 1 or more, not " + top);
        if ((actor == null) == (more == null) || (more == null) != (output == null)) {
            throw new BadInputException("give either --actor VERTEX, or --events N with -o FILE");
        }
        if (!(models.parse(text, console) instanceof ChoiceModel model)) {
            throw new BadInputException(
                    "predict needs a model of 'foaf learn' or a choice model, and " + text + " is a rule");
        }
        if (model.isDirected()) {
            input.network().keepDirection();
        }
        History history = input.fit(file, seed.value(), console).ordered();
        if (actor != null) {
            Schema<LikelyChoice> columns = new Schema<LikelyChoice>()
                    .column("vertex", LikelyChoice::vertex)
                    .column("probability", LikelyChoice::probability);
            List<LikelyChoice> likely = model.predict(history, actor);
            console.print(new Document()
                    .paragraph(likely.isEmpty() ? actor + " is already linked to every vertex." : "")
                    .value("actor", actor)
                    .table("predictions", columns.of(likely.stream().limit(top).toList())));
        } else if (more != null && output != null) {
            NetworkOutput.requireDistinct(file, output);
            NetworkOutput target = NetworkOutput.checked(output, null, formats);
            formats.requireHistories(target.format());
            History longer = model.extend(history, (int) Math.min(more, Integer.MAX_VALUE), seed.value());
            target.write(longer, console);
            int newVertices = longer.vertices() - history.vertices();
            int newEvents = longer.events() - history.events();
            Document summary = new Document()
                    .paragraph("added " + Prose.size(newVertices, newEvents) + " (seed " + seed.value() + ")")
                    .paragraph(newEvents < more ? "The other events found no vertex left to link to." : "")
                    .value("seed", seed.value())
                    .value("new_vertices", newVertices)
                    .value("new_events", newEvents);
            if (isStandardStream(output)) {
                console.printAside(summary, summary::text);
            } else {
                console.print(summary);
            }
        }
        return DONE;
    }
}
