package foaf.io.format;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.io.WholeFile;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Packing;
import foaf.io.format.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The installed network formats, and the way to read and write files in them.
 *
 * <p>Reading unpacks gz, bz2, xz and zip, decodes the text, tells the format by content and then by name, and gives the
 * simple undirected graph with its vertex names. It streams, in linear time. A file that is damaged, ambiguous or past a
 * limit gives a {@link BadInputException} with its name, the line and the cause. Safe to use from many threads.
 */
public final class Formats {
    private final Map<String, NetworkFormat> byName = new LinkedHashMap<>();
    /** Plug-ins come first, so that they can claim a file that would otherwise pass for a built-in format. */
    private final List<NetworkFormat> byPriority = new ArrayList<>();

    /** A catalogue of these formats, whose names must differ. */
    @Inject
    public Formats(Set<NetworkFormat> formats) {
        for (NetworkFormat format : formats) {
            if (byName.put(format.name().toLowerCase(Locale.ROOT), format) != null) {
                throw new BadInputException("two formats are named " + format.name());
            }
            byPriority.add(format instanceof BuiltInFormat ? byPriority.size() : 0, format);
        }
    }

    /** The formats that ship with foaf. */
    public static Formats builtIn() {
        return new Formats(new LinkedHashSet<>(BuiltInFormat.all()));
    }

    public List<NetworkFormat> all() {
        return List.copyOf(byName.values());
    }

    /** The format with this name or file ending, or a {@link BadInputException} that lists those there are. */
    public NetworkFormat named(String name) {
        return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)))
                .or(() -> byEnding("." + name))
                .orElseThrow(() -> new BadInputException("there is no format " + Faults.quote(name)
                        + "; the formats are " + String.join(", ", byName.keySet())));
    }

    /** The format that a file of this name is written in, or a {@link BadInputException} that lists the endings. */
    public NetworkFormat forFile(Path file) {
        return byEnding(Packing.plainName(file.toString()))
                .orElseThrow(() ->
                        new BadInputException("cannot tell a format from the name " + file + "; end it in one of ."
                                + String.join(
                                        " .",
                                        byName.values().stream()
                                                .flatMap(format -> format.extensions().stream()
                                                        .limit(1))
                                                .toList())
                                + ", and then .gz, .bz2, .xz or .zip to compress it"));
    }

    private Optional<NetworkFormat> byEnding(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return byPriority.stream()
                .filter(format -> format.extensions().stream().anyMatch(extension -> lower.endsWith("." + extension)))
                .findFirst();
    }

    /** Reads a file, telling everything from the file itself. */
    public LoadedNetwork read(Path file) throws IOException {
        return read(file, ReadOptions.detect());
    }

    public LoadedNetwork read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = TextFile.open(file)) {
            return read(in, file.toString(), options);
        }
    }

    /** Reads a stream to its end and leaves it open. The name goes into messages, and its ending hints at the format. */
    public LoadedNetwork read(InputStream in, String name, ReadOptions options) throws IOException {
        Optional<NetworkFormat> given = options.format().map(this::named);
        return TextFile.read(in, name, options.encoding(), file -> {
            Optional<NetworkFormat> shown = byPriority.stream()
                    .filter(format -> format.recognises(file.start()))
                    .findFirst();
            NetworkFormat format = given.orElseGet(() -> choose(file, shown, options));
            try {
                LoadedNetwork loaded = format.read(file.text(), options);
                List<String> notes = new ArrayList<>(loaded.notes());
                file.note().ifPresent(notes::add);
                return new LoadedNetwork(loaded.network(), loaded.loopsDropped(), loaded.duplicatesMerged(), notes);
            } catch (BadInputException e) {
                boolean sure = e instanceof TooLargeException
                        || shown.map(format::equals).orElse(isEdgeTable(format));
                throw sure
                        ? e
                        : Faults.reworded(
                                "",
                                e,
                                " (read as " + format.name()
                                        + shown.map(other -> ", but it looks like " + other.name())
                                                .orElse("") + "; --format names the format to read)");
            }
        });
    }

    private NetworkFormat choose(TextFile file, Optional<NetworkFormat> shown, ReadOptions options) {
        Optional<NetworkFormat> named = byEnding(file.name());
        // These two leave the first rows open to other readings, so a name or a flag outweighs a mere likeness.
        boolean table = named.filter(format ->
                                format.name().equals("adjlist") || format.name().equals("matrix"))
                        .isPresent()
                || !options.columns().isEmpty()
                || options.header().isPresent();
        if (shown.isPresent() && !(table && shown.get().name().equals("metis") && !shown.equals(named))) {
            return shown.get();
        }
        if (named.isPresent() && !(named.get() instanceof BuiltInFormat)) {
            return named.get();
        }
        Openings.refuseForeign(file.start());
        if (options.columns().isEmpty()) {
            Openings.refuseForeignName(file.name());
        }
        return named.filter(format -> table || !Openings.isPlainPairs(file.start(), ((BuiltInFormat) format).kind()))
                .orElseGet(() -> named("edgelist"));
    }

    private static boolean isEdgeTable(NetworkFormat format) {
        return format instanceof BuiltInFormat builtIn && builtIn.isEdgeTable();
    }

    /** Writes a file in the format of its name, and returns a warning for each thing that the format could not hold. */
    public List<String> write(Network network, Path file) throws IOException {
        return write(network, file, forFile(file));
    }

    /** Writes a file whole or not at all, compressed if its name ends in .gz, .bz2, .xz or .zip. Returns the warnings. */
    public List<String> write(Network network, Path file, NetworkFormat format) throws IOException {
        String name = String.valueOf(file.getFileName());
        Optional<Packing> packing = Packing.ofName(name);
        List<String> warnings = new ArrayList<>();
        WholeFile.write(file, plain -> {
            try (OutputStream out = packing.isPresent() ? packing.get().pack(plain, Packing.plainName(name)) : plain) {
                warnings.addAll(format.write(network, out));
            }
        });
        return List.copyOf(warnings);
    }
}
