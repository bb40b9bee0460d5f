package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "check", header = "Check that a rule keeps the contract.")
final class CheckCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("check is not built yet");
    }
}
