package foaf.cli.support;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that every command takes. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExamples:%n")
public abstract class CommonArguments {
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

    /** The plug-ins to load before the command is built. */
    public List<Path> plugins() {
        return List.of();
    }

    public final Console consoleOn(Terminal terminal, Host host) {
        return new Console(terminal, host, json, quiet);
    }
}
