package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "simulate", header = "Run ensembles and sweeps.")
final class SimulateCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("simulate is not built yet");
    }
}
