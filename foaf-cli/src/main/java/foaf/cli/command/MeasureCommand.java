package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "measure", header = "Measure a network file.")
final class MeasureCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("measure is not built yet");
    }
}
