package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "tail", header = "Fit a power law to counts or degrees.")
final class TailCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("tail is not built yet");
    }
}
