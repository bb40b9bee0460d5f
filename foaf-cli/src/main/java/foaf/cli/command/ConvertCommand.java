package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "convert", header = "Change the format of a network file.")
final class ConvertCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("convert is not built yet");
    }
}
