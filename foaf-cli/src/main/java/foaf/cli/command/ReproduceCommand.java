package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "reproduce", header = "Write the paper's figures, their data and a report.")
final class ReproduceCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("reproduce is not built yet");
    }
}
