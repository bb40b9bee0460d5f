package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "theory", header = "Give expected values without simulation.")
final class TheoryCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("theory is not built yet");
    }
}
