package foaf.cli.command;

import foaf.cli.support.Dashes;
import foaf.cli.support.FoafCommand;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.io.format.CountColumn;
import foaf.io.format.Formats;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a file is read, and the reading of a file or of {@code -}. */
final class NetworkInput {
    private static final String STANDARD_INPUT = "standard input";

    @Option(
            names = "--format",
            order = 80,
            paramLabel = "F",
            description = "Read the file as edgelist, csv, tsv, gml, graphml, gexf, pajek, mtx, metis, dot, adjlist or"
                    + " matrix. Default: told from its content and name.")
    private @Nullable String format;

    @Option(names = "--header", order = 81, description = "The first row of the table names its columns.")
    private boolean header;

    @Option(names = "--no-header", order = 82, description = "The first row of the table is data.")
    private boolean noHeader;

    @Option(
            names = {"--columns", "--column"},
            order = 83,
            paramLabel = "A,B",
            description = "The columns to read, by name or by number from 1.")
    private @Nullable String columns;

    @Option(
            names = "--encoding",
            order = 84,
            paramLabel = "NAME",
            description = "The file's encoding, such as windows-1251. Default: told from the file.")
    private @Nullable String encoding;

    /** Reads a network, and notes what was dropped from it. */
    LoadedNetwork read(Path file, Wiring wiring, FoafCommand command) throws IOException {
        Formats formats = wiring.get(Formats.class);
        boolean piped = Dashes.isStandardStream(file);
        LoadedNetwork loaded = piped
                ? formats.read(command.terminal().in(), STANDARD_INPUT, options())
                : formats.read(file, options());
        List<String> notes = new ArrayList<>(loaded.notes());
        if (loaded.loopsDropped() > 0) {
            notes.add("dropped " + counted(loaded.loopsDropped(), "self-loop"));
        }
        if (loaded.duplicatesMerged() > 0) {
            notes.add("merged " + counted(loaded.duplicatesMerged(), "duplicate edge"));
        }
        notes.forEach(note -> command.note((piped ? STANDARD_INPUT : file) + ": " + note));
        return loaded;
    }

    /** Reads a column of counts, zeros included, in the order of the file. */
    long[] readCounts(Path file, FoafCommand command) throws IOException {
        return Dashes.isStandardStream(file)
                ? CountColumn.read(command.terminal().in(), STANDARD_INPUT, options())
                : CountColumn.read(file, options());
    }

    private ReadOptions options() {
        if (header && noHeader) {
            throw new BadInputException("give --header or --no-header, not both");
        }
        ReadOptions options = ReadOptions.detect();
        if (format != null) {
            options = options.withFormat(format);
        }
        if (header || noHeader) {
            options = options.withHeader(header);
        }
        if (columns != null) {
            options = options.withColumns(columns.split(",", -1));
        }
        return encoding == null ? options : options.withEncoding(charset(encoding));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "there is no encoding '" + name + "'; common ones are UTF-8, UTF-16LE, windows-1252,"
                            + " windows-1251, MacRoman, Shift_JIS and GBK",
                    e);
        }
    }

    private static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
