package foaf.cli.support;

import foaf.io.Json;
import foaf.io.WholeFile;
import foaf.study.Monitor;
import foaf.study.Reportable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the results, notes and progress of one command go. Closing it wipes the progress line. */
public final class Console implements Monitor, AutoCloseable {
    private final Terminal terminal;
    private final boolean json;
    private final boolean quiet;
    private @Nullable Progress line;

    Console(Terminal terminal, boolean json, boolean quiet) {
        this.terminal = terminal;
        this.json = json;
        this.quiet = quiet;
    }

    public Terminal terminal() {
        return terminal;
    }

    public boolean wantsJson() {
        return json;
    }

    public void print(Reportable result) throws IOException {
        print(result::json, result::text);
    }

    /** Prints the result to standard output, in the form that the user asked for. The text ends in a line break. */
    public void print(Supplier<Map<String, ? extends @Nullable Object>> asJson, Supplier<String> asText)
            throws IOException {
        terminal.out().write((json ? Json.write(asJson.get()) : asText.get()).getBytes(StandardCharsets.UTF_8));
        terminal.out().flush();
    }

    /** Writes to a file or to {@code -}. */
    public void write(WholeFile.Content content, Path target) throws IOException {
        if (StandardStreams.isStandardStream(target)) {
            content.writeTo(terminal.out());
        } else {
            WholeFile.write(target, content);
            note("wrote " + target);
        }
    }

    /** Prints a line to standard error, unless the user asked for quiet. */
    @Override
    public void note(String text) {
        if (!quiet) {
            terminal.printError(text + "\n");
        }
    }

    /** Progress shows only on a terminal. */
    @Override
    public void progress(String unit, long done, long total) {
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
