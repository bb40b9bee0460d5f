package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "fit", header = "Estimate, test and rank models of a network.")
final class FitCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("fit is not built yet");
    }
}
