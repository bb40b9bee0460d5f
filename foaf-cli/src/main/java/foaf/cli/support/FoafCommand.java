package foaf.cli.support;

import foaf.core.StepWatch;
import foaf.io.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: {@code --json}, {@code --quiet}, {@code --help}, and where its words go. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExamples:%n")
public abstract class FoafCommand {
    /** The exit code of a command that did its job. */
    public static final int DONE = 0;
    /** The exit code of a failed check or claim, or a failure of the machine. */
    public static final int FAILED = 1;
    /** The exit code of bad usage, bad input or a request past a limit. */
    public static final int REFUSED = 2;

    @Option(names = "--json", order = 97, description = "Print the result as one JSON object.")
    private boolean json;

    @Option(names = "--quiet", order = 98, description = "Print no notes or progress.")
    private boolean quiet;

    @Option(
            names = {"-h", "--help"},
            order = 99,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Terminal terminal = new Terminal(System.in, System.out, System.err, false);

    /** Does the job and returns the exit code. Bad input is a {@link foaf.core.BadInputException}. */
    protected abstract int run() throws IOException;

    @SuppressWarnings("try")
    public final int runOn(Terminal terminal) throws IOException {
        this.terminal = terminal;
        try (StepWatch watch = StepWatch.open(this::note)) {
            return run();
        }
    }

    public final Terminal terminal() {
        return terminal;
    }

    public final boolean wantsJson() {
        return json;
    }

    /** Prints the result to standard output, in the form that the user asked for. The text ends in a line break. */
    public final void print(Supplier<Map<String, ? extends @Nullable Object>> asJson, Supplier<String> asText)
            throws IOException {
        terminal.out().write((json ? Json.write(asJson.get()) : asText.get()).getBytes(StandardCharsets.UTF_8));
        terminal.out().flush();
    }

    /** Prints a line to standard error, unless the user asked for quiet. */
    public final void note(String text) {
        if (!quiet) {
            terminal.printError(text + "\n");
        }
    }

    /** A progress line, which shows only on a terminal. */
    public final Progress progress(String unit, long total) {
        return new Progress(terminal.interactive() && !quiet ? terminal::printError : text -> {}, unit, total);
    }
}
