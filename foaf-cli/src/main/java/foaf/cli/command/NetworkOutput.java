package foaf.cli.command;

import foaf.cli.support.Console;
import foaf.cli.support.StandardStreams;
import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Network;
import foaf.io.WholeFile;
import foaf.io.format.Formats;
import foaf.io.format.NetworkFormat;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a network to a file or to {@code -}. With no format named, the file's name tells it. */
final class NetworkOutput {
    private NetworkOutput() {}

    /** The format to write. Refuses an output that cannot be written, so that long work need not start. */
    static NetworkFormat check(Path file, @Nullable String format, Formats formats) {
        NetworkFormat chosen = choose(file, format, formats);
        if (!StandardStreams.isStandardStream(file)) {
            WholeFile.requireWritable(file);
        }
        return chosen;
    }

    /** The same, and if {@code arcs} were asked for, refuses a format that has none. */
    static NetworkFormat check(Path file, @Nullable String format, boolean arcs, Formats formats) {
        NetworkFormat chosen = check(file, format, formats);
        if (arcs && !chosen.writesArcs()) {
            formats.directed(chosen);
        }
        return chosen;
    }

    /** The same for a history, which only a table can hold. */
    static NetworkFormat checkHistory(Path file, @Nullable String format, Formats formats) {
        NetworkFormat chosen = check(file, format, formats);
        formats.requireHistories(chosen);
        return chosen;
    }

    /** Refuses an output that is the input under any name, since writing it would lose what reading dropped. */
    static void requireDistinct(Path input, Path output) throws IOException {
        Path source = StandardStreams.isStandardStream(input) ? Path.of("/dev/stdin") : input;
        if (!StandardStreams.isStandardStream(output)
                && Files.exists(source)
                && Files.isRegularFile(output)
                && Files.isSameFile(source, output)) {
            throw new BadInputException("cannot write " + output + ": it is the input; choose another name");
        }
    }

    /** Writes the network, and warns of what the format could not hold. */
    static void write(Network network, Path file, NetworkFormat format, Formats formats, Console console)
            throws IOException {
        finish(
                StandardStreams.isStandardStream(file)
                        ? formats.write(network, console.terminal().out(), format)
                        : formats.write(network, file, format),
                console);
    }

    static void writeHistory(History history, Path file, NetworkFormat format, Formats formats, Console console)
            throws IOException {
        finish(
                StandardStreams.isStandardStream(file)
                        ? formats.writeHistory(history, console.terminal().out(), format)
                        : formats.writeHistory(history, file, format),
                console);
    }

    /** Adds the size of a network to the values of a report. */
    static Document size(Document report, Network network) {
        Document sized = report.value("vertices", network.vertices()).value("edges", network.edges());
        return network.isDirected() ? sized.value("arcs", network.arcs()) : sized;
    }

    /** What follows the size of a network if it is directed. */
    static String arcs(Network network) {
        return network.isDirected() ? ", " + Prose.counted(network.arcs(), "arc") : "";
    }

    static void finish(List<String> warnings, Console console) throws IOException {
        console.terminal().out().flush();
        warnings.forEach(warning -> console.note("warning: " + warning));
    }

    private static NetworkFormat choose(Path file, @Nullable String format, Formats formats) {
        if (format != null) {
            return formats.named(format);
        }
        // A device or a pipe has no ending to go by.
        boolean stream = StandardStreams.isStandardStream(file)
                || (Files.exists(file)
                        && !Files.isRegularFile(file)
                        && !String.valueOf(file.getFileName()).contains("."));
        try {
            return stream ? formats.named("edgelist") : formats.forFile(file);
        } catch (BadInputException e) {
            boolean picture = OutputKind.promisedBy(file).equals(Optional.of(OutputKind.PICTURE));
            throw picture
                    ? new BadInputException(
                            e.getMessage() + ". For a picture, give the network's file to 'foaf draw'", e)
                    : e;
        }
    }
}
