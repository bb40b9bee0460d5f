package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "draw", header = "Draw a small network.")
final class DrawCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("draw is not built yet");
    }
}
