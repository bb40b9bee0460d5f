package foaf.cli.command;

import foaf.core.History;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.HistoryFit.FirstTime;
import foaf.stats.history.HistoryFit.Ties;
import java.io.IOException;
import picocli.CommandLine.Option;

/** The flags that settle which edges of a history are scored, and in what order. */
final class EventOptions {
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

    /** Reads a history. */
    @FunctionalInterface
    interface HistorySource {
        History read() throws IOException;
    }

    /** A fit with these flags, which are checked before the history is read. */
    HistoryFit fit(HistorySource source, long seed) throws IOException {
        Ties order = ties();
        FirstTime first = firstTime();
        return HistoryFit.of(source.read()).seed(seed).ties(order).firstTime(first);
    }

    Ties ties() {
        return Ties.valueOf(Words.oneOf("--ties", ties, "random", "file"));
    }

    FirstTime firstTime() {
        return FirstTime.valueOf(Words.oneOf("--first-time", firstTime, "auto", "start", "events"));
    }
}
