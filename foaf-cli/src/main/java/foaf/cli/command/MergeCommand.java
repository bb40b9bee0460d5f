package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "merge", header = "Join the shards of a simulation.")
final class MergeCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("merge is not built yet");
    }
}
