package foaf.io.format;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.io.format.frame.GivenVertices;
import foaf.io.format.graph.GraphWriter;
import foaf.io.format.table.EdgeTableWriter;
import foaf.io.format.table.VertexTable;
import foaf.io.format.text.Compression;
import foaf.io.format.text.InputPipeline;
import foaf.io.format.text.ParseErrors;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The installed network formats, and the way to read and write files in them.
 *
 * <p>Reading unpacks gz, bz2, xz, zip and tar, decodes the text, detects the format from the content and then from the
 * file name, and gives the simple graph with its vertex names and traits. It streams, in linear time. Safe to use from
 * many threads.
 *
 * <p>Reading throws a {@link BadInputException}, with the file's name, the line and the cause, if the file is damaged,
 * ambiguous or in no known format, or the options do not fit it. Writing throws one if the file is a folder, or there is
 * no permission to write it. A {@link foaf.core.TooLargeException} means that a file is past a limit on size, nesting or
 * compression, or that a network is too large for a format, as more than 10,000 vertices are for {@code matrix}.
 */
public final class Formats {
    private final Map<String, NetworkFormat> byName = new LinkedHashMap<>();
    /** Plug-ins come first, so that they can claim a file that would otherwise pass for a built-in format. */
    private final List<NetworkFormat> byPriority = new ArrayList<>();

    /**
     * A catalogue of these formats. One that has the name of a built-in format replaces it, so that a plug-in keeps
     * working when foaf gains a format of its name.
     */
    @Inject
    public Formats(Set<NetworkFormat> formats) {
        for (NetworkFormat format : formats) {
            byName.merge(format.name().toLowerCase(Locale.ROOT), format, (one, other) -> {
                if (!(one instanceof BuiltInFormat || other instanceof BuiltInFormat)) {
                    throw new BadInputException("two formats are named " + format.name());
                }
                return one instanceof BuiltInFormat ? other : one;
            });
        }
        byName.values()
                .forEach(format -> byPriority.add(format instanceof BuiltInFormat ? byPriority.size() : 0, format));
    }

    public static Formats builtIn() {
        return new Formats(new LinkedHashSet<>(BuiltInFormat.all()));
    }

    public List<NetworkFormat> all() {
        return List.copyOf(byName.values());
    }

    /** The format with this name or file ending. */
    public NetworkFormat named(String name) {
        return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)))
                .or(() -> byEnding("." + name))
                .orElseThrow(() -> new BadInputException("there is no format " + ParseErrors.quote(name)
                        + "; the formats are " + String.join(", ", byName.keySet())));
    }

    /** The format that a file of this name is written in. */
    public NetworkFormat forFile(Path file) {
        Stream<String> endings =
                all().stream().flatMap(format -> format.extensions().stream().limit(1));
        return byEnding(Compression.plainName(file.toString()))
                .orElseThrow(() -> new BadInputException("cannot tell a format from the name " + file
                        + "; end it in one of ." + endings.collect(Collectors.joining(" ."))
                        + ", and then .gz, .bz2, .xz or .zip to compress it"));
    }

    Optional<NetworkFormat> byEnding(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return byPriority.stream()
                .filter(format -> format.extensions().stream().anyMatch(extension -> lower.endsWith("." + extension)))
                .findFirst();
    }

    public LoadedNetwork read(Path file) throws IOException {
        return read(file, ReadOptions.detect());
    }

    /** Reads a file, detecting whatever the options do not set. */
    public LoadedNetwork read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = InputPipeline.open(file)) {
            return read(in, file.toString(), options);
        }
    }

    /** Reads a stream to its end and leaves it open. The name goes into messages, and hints at the format. */
    public LoadedNetwork read(InputStream in, String name, ReadOptions options) throws IOException {
        InputPipeline.ParsedFile<LoadedNetwork> result = options.parse(in, name, new FormatChoice(this, options));
        LoadedNetwork loaded = result.value();
        List<String> notes = new ArrayList<>(loaded.notes());
        notes.addAll(result.notes());
        Network network = loaded.network();
        if (result.vertexTable().isPresent()) {
            network = VertexTable.joinArchived(result.vertexTable().get(), network, notes);
        }
        return new LoadedNetwork(network, loaded.loopsDropped(), loaded.duplicatesMerged(), notes);
    }

    /**
     * Reads edges with times, in any order, from a table or from a graph whose edges have attributes, detecting whatever the options do not set. A date with no
     * zone is taken as UTC.
     */
    public LoadedHistory readHistory(Path file, ReadOptions options) throws IOException {
        try (InputStream in = InputPipeline.open(file)) {
            return readHistory(in, file.toString(), options);
        }
    }

    /** Reads a history from a stream to its end, and leaves it open. The name goes into messages. */
    public LoadedHistory readHistory(InputStream in, String name, ReadOptions options) throws IOException {
        InputPipeline.ParsedFile<LoadedHistory> result =
                options.parse(in, name, new FormatChoice(this, options).forHistory());
        LoadedHistory loaded = result.value();
        List<String> notes = new ArrayList<>(loaded.notes());
        notes.addAll(result.notes());
        if (result.vertexTable().isPresent()) {
            notes.add("a history takes no names, traits or vertices from the table of vertices");
        }
        return new LoadedHistory(loaded.history(), loaded.loopsDropped(), loaded.duplicatesMerged(), notes);
    }

    /**
     * Reads a network, and takes traits from a table of its vertices or from a partition or vector of Pajek. The notes name
     * the column of ids, and count the ids and vertices that found no match.
     */
    public LoadedNetwork read(Path edges, Path vertices, ReadOptions options) throws IOException {
        return GivenVertices.read(vertices, options).join(read(edges, options));
    }

    /**
     * Reads a history with the traits of a table of its vertices. If the edges have no times, or {@link ReadOptions#withTime}
     * names a column of that table, each arc has the time of its source.
     */
    public LoadedHistory readHistory(Path edges, Path vertices, ReadOptions options) throws IOException {
        return GivenVertices.read(vertices, options).readHistory(this, edges, options);
    }

    /** Writes the id and traits of each vertex as CSV, or as the name says. Returns the warnings. */
    public List<String> writeVertices(Network network, Path file) throws IOException {
        boolean tabs = Compression.plainName(file.toString()).matches("(?is).*\\.(tsv|tab)");
        List<String> warnings = new ArrayList<>();
        Compression.write(file, out -> {
            GraphWriter writer = new GraphWriter(network, out);
            EdgeTableWriter.vertices(writer, tabs ? '\t' : ',');
            warnings.addAll(writer.finish());
        });
        return List.copyOf(warnings);
    }

    /** The first format that surely holds a text that starts like this. */
    Optional<NetworkFormat> byContent(String start) {
        return byPriority.stream().filter(format -> format.recognises(start)).findFirst();
    }

    /** Writes a file in the format of its name, and returns a warning for each thing that the format could not hold. */
    public List<String> write(Network network, Path file) throws IOException {
        return write(network, file, forFile(file));
    }

    /** Writes a file whole or not at all, compressed as its name says. Returns the warnings. */
    public List<String> write(Network network, Path file, NetworkFormat format) throws IOException {
        List<String> warnings = new ArrayList<>();
        Compression.write(file, out -> warnings.addAll(write(network, out, format)));
        return List.copyOf(warnings);
    }

    /** Writes to a stream, uncompressed, and leaves it open. Returns the warnings. */
    public List<String> write(Network network, OutputStream out, NetworkFormat format) throws IOException {
        boolean lacksArcs = network.isDirected() && !format.writesArcs();
        Optional<NetworkFormat> byAge = format.withArcs().filter(arcs -> lacksArcs && GraphWriter.runsByAge(network));
        List<String> warnings =
                new ArrayList<>(byAge.orElse(format).write(lacksArcs ? network.skeleton() : network, out));
        if (lacksArcs && byAge.isEmpty()) {
            warnings.add("the format " + format.name() + " cannot write these arcs, so their direction is dropped; "
                    + namesOf(NetworkFormat::writesArcs) + " keep it");
        }
        List<String> traits = network.traits().stream().map(TraitColumn::name).toList();
        if (!traits.isEmpty() && !format.writesTraits()) {
            warnings.add("the format " + format.name() + " holds no traits, so " + ParseErrors.listed(traits)
                    + (traits.size() == 1 ? " is" : " are") + " left out; " + namesOf(NetworkFormat::writesTraits)
                    + " keep them");
        }
        return List.copyOf(warnings);
    }

    /** Writes the source, target and time of each event, with dates in ISO 8601. Returns the warnings. */
    public List<String> writeHistory(History history, Path file, NetworkFormat format) throws IOException {
        requireHistories(format);
        List<String> warnings = new ArrayList<>();
        Compression.write(file, out -> warnings.addAll(writeHistory(history, out, format)));
        return List.copyOf(warnings);
    }

    /** Writes a history to a stream, uncompressed, and leaves it open. Returns the warnings. */
    public List<String> writeHistory(History history, OutputStream out, NetworkFormat format) throws IOException {
        requireHistories(format);
        return ((BuiltInFormat) format).writeHistory(history, out);
    }

    /** Refuses, ahead of long work, a format that cannot hold a history: any but edgelist, csv and tsv. */
    public void requireHistories(NetworkFormat format) {
        Predicate<NetworkFormat> able = other -> other instanceof BuiltInFormat table && table.isEdgeTable();
        if (!able.test(format)) {
            throw new BadInputException(
                    "a history cannot be written as " + format.name() + "; the formats for it are " + namesOf(able));
        }
    }

    /** A format {@linkplain NetworkFormat#withArcs with arcs}, each from the younger end of an edge to the older. */
    public NetworkFormat directed(NetworkFormat format) {
        return format.withArcs()
                .orElseThrow(() -> new BadInputException("the format " + format.name() + " cannot write arcs; "
                        + namesOf(other -> other.withArcs().isPresent()) + " can"));
    }

    private String namesOf(Predicate<NetworkFormat> able) {
        return byName.values().stream().filter(able).map(NetworkFormat::name).collect(Collectors.joining(", "));
    }
}
