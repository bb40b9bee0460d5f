package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "claims", header = "Test each statement of the paper by computation.")
final class ClaimsCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("claims is not built yet");
    }
}
