package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "rules", header = "List the installed rules.")
final class RulesCommand extends FoafCommand {
    @Override
    protected int run() {
        throw new BadInputException("rules is not built yet");
    }
}
