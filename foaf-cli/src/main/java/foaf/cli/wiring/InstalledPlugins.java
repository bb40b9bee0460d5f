package foaf.cli.wiring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The plug-ins of this command line: the files as given, the same as jars, and the loader of their classes. */
public record InstalledPlugins(List<Path> files, List<Path> jars, ClassLoader loader) {
    static final InstalledPlugins NONE =
            new InstalledPlugins(List.of(), List.of(), InstalledPlugins.class.getClassLoader());

    /** The SHA-256 of each file, sorted, so that a stored experiment can tell when one has changed. */
    public List<String> checksums() throws IOException {
        return PluginFiles.of(files).checksums().stream().sorted().toList();
    }
}
