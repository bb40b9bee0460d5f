package foaf.cli.support;

import static foaf.cli.support.PathNames.isStandardStream;

import foaf.io.Json;
import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.study.Monitor;
import foaf.study.Reportable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the results, notes and progress of one command go. Closing it wipes the progress line. */
public final class Console implements Monitor, AutoCloseable {
    private static final String STANDARD_INPUT = "standard input";

    private final Terminal terminal;
    private final Host host;
    private final boolean json;
    private final boolean quiet;
    private @Nullable Progress line;

    public Console(Terminal terminal, Host host, boolean json, boolean quiet) {
        this.host = host;
        this.terminal = terminal;
        this.json = json;
        this.quiet = quiet;
    }

    public Terminal terminal() {
        return terminal;
    }

    public Host host() {
        return host;
    }

    /** What messages call an input. */
    public String name(Path file) {
        return isStandardStream(file) ? STANDARD_INPUT : file.toString();
    }

    /** What a report calls an input: the host's name for it, or that of its file without the folder. */
    public String shortName(Path file) {
        return isStandardStream(file) ? STANDARD_INPUT : host.nameOf(file).orElse(String.valueOf(file.getFileName()));
    }

    public boolean wantsJson() {
        return json;
    }

    /** Prints a result to standard output, in the form that the user asked for. */
    public void print(Reportable result) throws IOException {
        print(result, result::text);
    }

    /** The same, with this in place of the result's usual text. */
    public void print(Reportable result, Supplier<String> text) throws IOException {
        if (host != Host.NONE) {
            host.keep(result);
            host.keep(text.get());
        }
        terminal.out().write((json ? Json.write(result.json()) : text.get()).getBytes(StandardCharsets.UTF_8));
        terminal.out().flush();
    }

    /** Writes a table to a file, as its name says, or as CSV to {@code -}. With no target, the table is not made. */
    public void write(Supplier<Table> table, @Nullable Path target) throws IOException {
        if (target != null && isStandardStream(target)) {
            table.get().writeCsv(terminal.out());
        } else if (target != null) {
            table.get().write(target);
            note("wrote " + target);
        }
    }

    public void stream(WholeFile.Content content, Path target) throws IOException {
        if (isStandardStream(target)) {
            content.writeTo(terminal.out());
        } else {
            WholeFile.write(target, content);
            note("wrote " + target);
        }
    }

    /** Prints a result to standard error, since a network or a table has taken standard output. */
    public void printAside(Reportable result, Supplier<String> text) {
        terminal.printError(json ? Json.write(result.json()) : text.get());
    }

    /** Prints a line to standard error, unless the user asked for quiet. */
    @Override
    public void note(String text) {
        if (!quiet && host != Host.NONE) {
            host.note(text);
        } else if (!quiet) {
            terminal.printError(text + "\n");
        }
    }

    /** Progress shows only on a terminal. */
    @Override
    public void progress(String unit, long done, long total) {
        if (!quiet) {
            host.progress(unit, done, total);
        }
        if (done == 0 && terminal.interactive() && !quiet) {
            close();
            line = new Progress(terminal::printError, unit, total);
        }
        if (line != null) {
            line.update(done);
        }
        if (done == total) {
            close();
        }
    }

    @Override
    public void close() {
        if (line != null) {
            line.close();
            line = null;
        }
    }
}
