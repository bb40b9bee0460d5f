package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.History;
import foaf.core.support.Require;
import foaf.io.format.DateOrder;
import foaf.io.format.Formats;
import foaf.io.format.LoadedHistory;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import foaf.io.format.frame.Frame;
import foaf.io.format.frame.GivenVertices;
import foaf.io.format.frame.TimedGraph;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.HistoryFit.FirstTime;
import foaf.stats.history.HistoryFit.Ties;
import foaf.study.report.Prose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that settle how timed edges are read, which of them are scored, and in what order. */
final class HistoryInput {
    @Option(
            names = "--ties",
            order = 10,
            paramLabel = "random|file",
            description = "The order of edges with the same time. Default: random, from the seed, since the order of a"
                    + " sorted file can leak the outcome.")
    private String ties = "random";

    @Option(
            names = "--first-time",
            order = 11,
            paramLabel = "auto|start|events",
            description =
                    "Whether the edges of the first time are a starting graph, which is not scored. Default: auto,"
                            + " which says so if they are many and ties are random.")
    private String firstTime = "auto";

    @Option(
            names = "--time",
            order = 78,
            paramLabel = "COLUMN",
            description =
                    "The column of the times, by name or by number from 1, in the edges or the table of --vertices, or the attribute of a graph's edges; A,B for the"
                            + " parts of a date. Default: told from the file.")
    private @Nullable String time;

    @Option(
            names = "--date-order",
            order = 79,
            paramLabel = "dmy|mdy|ymd",
            description = "The order of day, month and year in dates such as 03/04/05. Default: told from the column.")
    private @Nullable String dateOrder;

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Inject
    private Formats formats;

    /** A fit with these flags, which are checked before the history is read. */
    HistoryFit fit(Path file, long seed, Console console) throws IOException {
        Ties order = ties();
        FirstTime first = firstTime();
        return HistoryFit.of(read(file, console)).seed(seed).ties(order).firstTime(first);
    }

    Ties ties() {
        return Ties.valueOf(Words.oneOf("--ties", ties, "random", "file"));
    }

    FirstTime firstTime() {
        return FirstTime.valueOf(Words.oneOf("--first-time", firstTime, "auto", "start", "events"));
    }

    /** The flags that apply to any network, such as a starting graph. */
    NetworkInput network() {
        return input;
    }

    /** Reads a history, and notes how it was read and what was dropped from it. */
    History read(Path file, Console console) throws IOException {
        String name = console.name(file);
        LoadedHistory loaded = load(file, console);
        List<String> notes = new ArrayList<>(loaded.notes());
        if (loaded.loopsDropped() > 0) {
            notes.add("dropped " + Prose.counted(loaded.loopsDropped(), "self-loop"));
        }
        if (loaded.duplicatesMerged() > 0) {
            notes.add("kept the first contact of each " + (loaded.history().isDirected() ? "arc" : "pair")
                    + ", and dropped " + Prose.counted(loaded.duplicatesMerged(), "repeat"));
        }
        History history = input.largestComponent() ? loaded.history().largestComponent() : loaded.history();
        if (input.largestComponent()) {
            notes.add("the largest component has " + history.vertices() + " of the "
                    + loaded.history().vertices() + " vertices");
        }
        notes.forEach(note -> console.note(name + ": " + note));
        Require.that(
                history.firstLaterEvent(0) != history.events(),
                name + ": all edges of the largest component have one time; a history needs two");
        return history;
    }

    private LoadedHistory load(Path file, Console console) throws IOException {
        String name = console.name(file);
        Optional<Frame> frame = console.host().provided(file, Frame.class);
        Optional<TimedGraph> graph = console.host().provided(file, TimedGraph.class);
        GivenVertices table = input.readVertices(console).orElse(null);
        if (frame.isPresent() || graph.isPresent()) {
            GivenVertices.EdgeSource<LoadedHistory> timed = own -> frame.isPresent()
                    ? frame.get().readHistory(name, own)
                    : graph.orElseThrow().readHistory(name, own);
            GivenVertices.EdgeSource<LoadedNetwork> untimed = own -> frame.isPresent()
                    ? frame.get().readNetwork(name, own)
                    : graph.orElseThrow().readArcs(name, own);
            return table == null ? timed.read(options()) : table.readHistory(timed, untimed, options());
        }
        if (table != null) {
            return isStandardStream(file)
                    ? table.readHistory(formats, console.terminal().in(), name, options())
                    : table.readHistory(formats, file, options());
        }
        return isStandardStream(file)
                ? formats.readHistory(console.terminal().in(), name, options())
                : formats.readHistory(file, options());
    }

    void refuseFlags(String remedy) {
        String flag = time != null
                ? "--time"
                : dateOrder != null ? "--date-order" : input.firstGiven().orElse("");
        Require.that(flag.isEmpty(), flag + " applies to a history that is read from a file; " + remedy);
    }

    private ReadOptions options() {
        ReadOptions options = time == null ? input.options() : input.options().withTime(time);
        return dateOrder == null
                ? options
                : options.withDateOrder(DateOrder.valueOf(Words.oneOf("--date-order", dateOrder, "dmy", "mdy", "ymd")));
    }
}
