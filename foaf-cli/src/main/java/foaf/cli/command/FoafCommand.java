package foaf.cli.command;

import foaf.cli.support.Console;
import foaf.cli.support.Host;
import foaf.cli.support.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * One command, with the flags that every command takes. picocli fills its arguments. Guice then injects the catalogues
 * that it and its mixins need, which by then hold what the plug-ins among those arguments add.
 */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExamples:%n")
abstract class FoafCommand {
    static final int DONE = 0;

    /** The exit code of a failed check or claim, or a failure of the machine. */
    static final int FAILED = 1;

    /** The exit code of bad usage, bad input or a request past a limit. */
    static final int REFUSED = 2;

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

    /** Does the job and returns the exit code. Bad input is a {@link foaf.core.BadInputException}. */
    abstract int run(Console console) throws IOException;

    List<Path> plugins() {
        return List.of();
    }

    final Console consoleOn(Terminal terminal, Host host) {
        return new Console(terminal, host, json, quiet);
    }
}
