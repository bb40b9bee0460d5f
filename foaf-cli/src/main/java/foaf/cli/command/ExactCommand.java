package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "exact", header = "Give the exact law of a small network under any rule.")
final class ExactCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("exact is not built yet");
    }
}
