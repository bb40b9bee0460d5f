package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "grow", header = "Grow one network.")
final class GrowCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("grow is not built yet");
    }
}
