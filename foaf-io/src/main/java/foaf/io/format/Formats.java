package foaf.io.format;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.io.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The installed network formats. */
public final class Formats {
    private final List<NetworkFormat> all;

    @Inject
    public Formats(Set<NetworkFormat> formats) {
        all = List.copyOf(formats);
    }

    public static Formats builtIn() {
        return new Formats(Set.of(new EdgeListFormat()));
    }

    public List<NetworkFormat> all() {
        return all;
    }

    public NetworkFormat named(String name) {
        return all.stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no format '" + name + "'"));
    }

    /** The format that a file of this name is written in. */
    public NetworkFormat forFile(Path file) {
        return all.get(0);
    }

    public LoadedNetwork read(Path file) throws IOException {
        return read(file, ReadOptions.detect());
    }

    public LoadedNetwork read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), options);
        }
    }

    public LoadedNetwork read(InputStream in, String name, ReadOptions options) throws IOException {
        return all.get(0).read(name.endsWith(".gz") ? new java.util.zip.GZIPInputStream(in) : in, options);
    }

    public List<String> write(Network network, Path file) throws IOException {
        return write(network, file, forFile(file));
    }

    public List<String> write(Network network, Path file, NetworkFormat format) throws IOException {
        List<String> warnings = new ArrayList<>();
        WholeFile.write(file, out -> warnings.addAll(format.write(network, out)));
        return warnings;
    }
}
