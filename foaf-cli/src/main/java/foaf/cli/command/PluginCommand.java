package foaf.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command that takes plug-ins. */
abstract class PluginCommand extends FoafCommand {
    @Option(
            names = "--plugins",
            order = 93,
            paramLabel = "PATH",
            description = "Load a jar, a folder of jars or a .java file. May be repeated.")
    private List<Path> paths = new ArrayList<>();

    @Override
    public final List<Path> plugins() {
        return paths;
    }
}
