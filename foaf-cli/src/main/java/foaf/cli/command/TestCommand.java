package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "test", header = "Run the paper's triangle test for nq=1.")
final class TestCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("test is not built yet");
    }
}
