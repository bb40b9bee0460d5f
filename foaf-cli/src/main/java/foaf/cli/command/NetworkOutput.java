package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Network;
import foaf.io.WholeFile;
import foaf.io.format.Formats;
import foaf.io.format.NetworkFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a network to a file or to {@code -}. With no format named, the file's name tells it. */
record NetworkOutput(Path file, NetworkFormat format, Formats formats) {

    /** Refuses an output that cannot be written, so that long work need not start. */
    static NetworkOutput checked(Path file, @Nullable String format, Formats formats) {
        NetworkFormat chosen = choose(file, format, formats);
        if (!isStandardStream(file)) {
            WholeFile.requireWritable(file);
        }
        return new NetworkOutput(file, chosen, formats);
    }

    /** The same for an output that is optional; null if there is none. */
    static @Nullable NetworkOutput ifWanted(@Nullable Path file, @Nullable String format, Formats formats) {
        if (file == null && format != null) {
            throw new BadInputException("a format to write needs -o FILE, or -o - for standard output");
        }
        return file == null ? null : checked(file, format, formats);
    }

    void requireArcs() {
        if (!format.writesArcs()) {
            formats.directed(format);
        }
    }

    /** Writes the network, and warns of what the format could not hold. */
    void write(Network network, Console console) throws IOException {
        finish(
                isStandardStream(file)
                        ? formats.write(network, console.terminal().out(), format)
                        : formats.write(network, file, format),
                console);
    }

    void write(History history, Console console) throws IOException {
        finish(
                isStandardStream(file)
                        ? formats.writeHistory(history, console.terminal().out(), format)
                        : formats.writeHistory(history, file, format),
                console);
    }

    /** Refuses an output that is the input under any name, since writing it would lose what reading dropped. */
    static void requireDistinct(Path input, Path output) throws IOException {
        Path source = isStandardStream(input) ? Path.of("/dev/stdin") : input;
        if (!isStandardStream(output)
                && Files.exists(source)
                && Files.isRegularFile(output)
                && Files.isSameFile(source, output)) {
            throw new BadInputException("cannot write " + output + ": it is the input; choose another name");
        }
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
        boolean stream = isStandardStream(file)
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
