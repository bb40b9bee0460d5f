package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.DirectedRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.TraitRule;
import foaf.core.support.Require;
import foaf.io.format.Formats;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import foaf.io.format.frame.Frame;
import foaf.io.format.frame.GivenVertices;
import foaf.study.report.Prose;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a file is read, and the reading of a file or of {@code -}. */
final class NetworkInput {
    private static final int MAX_TRAITS_NAMED = 10;

    @Option(
            names = "--format",
            order = 80,
            paramLabel = "F",
            description =
                    "Read the file as edgelist, csv, tsv, gml, graphml, gexf, pajek, mtx, metis, dot, adjlist,"
                            + " matrix, json, cytoscape, graphology, dl, sif, lgl or tgf. Default: told from its content and name.")
    private @Nullable String format;

    @Option(names = "--header", order = 81, description = "The first row of the table names its columns.")
    private boolean header;

    @Option(names = "--no-header", order = 82, description = "The first row of the table is data.")
    private boolean noHeader;

    @Option(
            names = {"--columns", "--column"},
            order = 83,
            paramLabel = "A,B",
            description =
                    "The columns to read, by name or by number from 1; a third holds the weights, or a history's times.")
    private @Nullable String columns;

    @Option(
            names = "--encoding",
            order = 84,
            paramLabel = "NAME",
            description = "The file's encoding, such as windows-1251. Default: told from the file.")
    private @Nullable String encoding;

    @Option(
            names = "--member",
            order = 85,
            paramLabel = "PATH",
            description = "The file to read in a zip or tar archive that holds several.")
    private @Nullable String member;

    @Option(
            names = "--zero-weights",
            order = 86,
            paramLabel = "keep|drop",
            description = "Whether an entry of weight zero is an edge. Default: keep, with a note.")
    private @Nullable String zeroWeights;

    @Option(
            names = "--missing-as-isolated",
            order = 87,
            description = "A row with an empty, NA or -1 end is an isolated vertex.")
    private boolean missingAsIsolated;

    @Option(
            names = "--two-mode",
            order = 88,
            description =
                    "The two columns, or the rows and columns of a matrix, are different vertices even under one name.")
    private boolean twoMode;

    @Option(
            names = "--largest-component",
            order = 89,
            description = "Keep only the largest connected component of the network that is read.")
    private boolean largestComponent;

    @Option(
            names = "--directed",
            order = 76,
            description =
                    "Keep direction. An undirected file's edges become arcs each way; an undirected rule's run from young to old.")
    private boolean directed;

    @Option(
            names = "--vertices",
            order = 77,
            paramLabel = "FILE",
            description =
                    "A table of the vertices' ids and traits, or Pajek's .clu or .vec. It gives a history its times if the edges have none.")
    private @Nullable Path vertices;

    @Inject
    private Formats formats;

    /** The value of {@code --vertices}, for a command that writes that table and so does not read it. */
    @Nullable
    Path takeVertices() {
        Path taken = vertices;
        vertices = null;
        return taken;
    }

    Optional<GivenVertices> readVertices(Console console) throws IOException {
        if (vertices == null) {
            return Optional.empty();
        }
        Require.not(isStandardStream(vertices), "--vertices needs a file; only the edges can come from standard input");
        Optional<GivenVertices> provided = console.host().provided(vertices, GivenVertices.class);
        return provided.isPresent() ? provided : Optional.of(GivenVertices.read(vertices, options()));
    }

    boolean directed() {
        return directed;
    }

    void keepDirection() {
        directed = true;
    }

    /** Only the flags that do not describe one file. */
    @SuppressWarnings("UnnecessaryAssignment") // Guice does not make the copy.
    NetworkInput forOtherFiles() {
        NetworkInput other = new NetworkInput();
        other.formats = formats;
        other.directed = directed;
        other.largestComponent = largestComponent;
        return other;
    }

    @Nullable
    String format() {
        return format;
    }

    boolean largestComponent() {
        return largestComponent;
    }

    Optional<String> firstGiven() {
        return Stream.of(
                        format != null ? "--format" : "",
                        header ? "--header" : "",
                        noHeader ? "--no-header" : "",
                        columns != null ? "--columns" : "",
                        encoding != null ? "--encoding" : "",
                        member != null ? "--member" : "",
                        networkFlag())
                .filter(flag -> !flag.isEmpty())
                .findFirst();
    }

    private String networkFlag() {
        return twoMode
                ? "--two-mode"
                : missingAsIsolated
                        ? "--missing-as-isolated"
                        : zeroWeights != null
                                ? "--zero-weights"
                                : largestComponent ? "--largest-component" : vertices != null ? "--vertices" : "";
    }

    /** Reads the starting graph of some rules, if there is one, and notes the traits that only one side has. */
    Optional<Network> readStart(@Nullable Path file, List<? extends AttachmentRule> rules, Console console)
            throws IOException {
        Optional<Network> start = readStart(file, rules.stream().anyMatch(DirectedRule.class::isInstance), console);
        if (start.isPresent()) {
            List<String> given =
                    start.get().traits().stream().map(TraitColumn::name).toList();
            List<String> declared = rules.stream()
                    .filter(TraitRule.class::isInstance)
                    .flatMap(rule -> Growth.of(rule).traits().stream())
                    .map(Trait::name)
                    .toList();
            noteMissing(given, declared, file + ": dropped the traits that the rule does not have: ", console);
            noteMissing(declared, given, file + ": its vertices draw the rule's traits that it lacks: ", console);
        }
        return start;
    }

    /** The growth from the starting graph, if there is one, once it is known to reach a size. */
    Growth startOf(Growth growth, @Nullable Path file, long size, Console console) throws IOException {
        Growth started = readStart(file, List.of(growth.rule()), console)
                .map(growth::from)
                .orElse(growth);
        started.requireSize(size);
        return directed ? started.directed() : started;
    }

    private static void noteMissing(List<String> names, List<String> others, String opening, Console console) {
        List<String> missing =
                names.stream().filter(name -> !others.contains(name)).distinct().toList();
        if (!missing.isEmpty()) {
            console.note(opening + Prose.firstOf(missing, MAX_TRAITS_NAMED, more -> " and more"));
        }
    }

    Optional<Network> readSkeleton(@Nullable Path file, Console console) throws IOException {
        if (directed) {
            console.note("this command ignores direction; it uses the skeleton, with an edge wherever there is an arc");
            directed = false;
        }
        return readStart(file, false, console).map(Network::skeleton);
    }

    /** Only a directed rule reads the arcs of its start, with or without the flag. */
    private Optional<Network> readStart(@Nullable Path file, boolean arcs, Console console) throws IOException {
        if (file == null) {
            refuseNetworkFlags("there is no --start FILE");
            return Optional.empty();
        }
        LoadedNetwork loaded = load(file, arcs, console);
        List<String> notes = new ArrayList<>(loaded.notes());
        // The reader offers the flag wherever it finds a direction, but here the flag would not keep it.
        boolean offered = notes.removeIf(note -> !arcs && note.endsWith(" --directed"));
        if (!arcs
                && (directed
                        ? turnsArcs(file, console)
                        : offered || loaded.network().isDirected())) {
            notes.add(
                    directed
                            ? "the rule has no direction of its own, so the arcs of the start are replaced by arcs from young to old"
                            : "dropped the direction of the edges");
        }
        return Optional.of(report(file, loaded, notes, console).network());
    }

    /** Whether some arc, as it is written, runs from old to young. A stream cannot be read again, so it may have one. */
    private boolean turnsArcs(Path file, Console console) throws IOException {
        if (isStandardStream(file) || (console.host().nameOf(file).isEmpty() && !Files.isRegularFile(file))) {
            return true;
        }
        LoadedNetwork written = loadEdges(file, options(true), console);
        Network network = written.network();
        boolean undirected = network.arcs() == 2 * network.edges()
                && written.notes().stream().anyMatch(note -> note.endsWith("an arc each way"));
        return !undirected && !network.equals(network.directedByAge());
    }

    /** Refuses the flags that would do nothing, since no network is read. */
    void refuseNetworkFlags(String remedy) {
        String flag = networkFlag();
        Require.that(flag.isEmpty(), flag + " applies to a network that is read from a file; " + remedy);
    }

    LoadedNetwork read(Path file, Console console) throws IOException {
        LoadedNetwork loaded = load(file, directed, console);
        return report(file, loaded, new ArrayList<>(loaded.notes()), console);
    }

    private LoadedNetwork report(Path file, LoadedNetwork loaded, List<String> notes, Console console) {
        if (loaded.loopsDropped() > 0) {
            notes.add("dropped " + Prose.counted(loaded.loopsDropped(), "self-loop"));
        }
        if (loaded.duplicatesMerged() > 0) {
            notes.add("merged "
                    + Prose.counted(
                            loaded.duplicatesMerged(),
                            loaded.network().isDirected() ? "duplicate arc" : "duplicate edge"));
        }
        Network network = largestComponent ? loaded.network().largestComponent() : loaded.network();
        if (largestComponent) {
            notes.add("the largest component has " + network.vertices() + " of the "
                    + loaded.network().vertices() + " vertices");
        }
        notes.forEach(note -> console.note(console.name(file) + ": " + note));
        return new LoadedNetwork(network, loaded.loopsDropped(), loaded.duplicatesMerged(), loaded.notes());
    }

    private LoadedNetwork load(Path file, boolean arcs, Console console) throws IOException {
        Optional<GivenVertices> table = readVertices(console);
        LoadedNetwork loaded = loadEdges(file, options(arcs), console);
        return table.isPresent() ? table.get().join(loaded) : loaded;
    }

    private LoadedNetwork loadEdges(Path file, ReadOptions options, Console console) throws IOException {
        Optional<Frame> frame = console.host().provided(file, Frame.class);
        if (frame.isPresent()) {
            return frame.get().readNetwork(console.name(file), options);
        }
        Optional<LoadedNetwork> provided = console.host().provided(file, LoadedNetwork.class);
        if (provided.isEmpty()) {
            return isStandardStream(file)
                    ? formats.read(console.terminal().in(), console.name(file), options)
                    : formats.read(file, options);
        }
        Optional<String> flag =
                firstGiven().filter(given -> !given.equals("--largest-component") && !given.equals("--vertices"));
        if (flag.isPresent()) {
            throw new BadInputException(flag.get() + " describes a file, and this network is in memory");
        }
        LoadedNetwork loaded = provided.get();
        if (!options.directed() || loaded.network().isDirected()) {
            return loaded;
        }
        List<String> notes = new ArrayList<>(loaded.notes());
        notes.add("each undirected edge became an arc each way");
        return new LoadedNetwork(
                loaded.network().toDirected(), loaded.loopsDropped(), loaded.duplicatesMerged(), notes);
    }

    ReadOptions options() {
        return options(directed);
    }

    private ReadOptions options(boolean arcs) {
        Require.not(header && noHeader, "give --header or --no-header, not both");
        ReadOptions options = ReadOptions.detect().withSpeller(new FlagSpeller());
        if (format != null) {
            options = options.withFormat(format);
        }
        if (header || noHeader) {
            options = options.withHeader(header);
        }
        if (columns != null) {
            options = options.withColumns(columns.split(",", -1));
        }
        if (zeroWeights != null) {
            options = options.withZeroWeightsDropped(
                    Words.oneOf("--zero-weights", zeroWeights, "keep", "drop").equals("DROP"));
        }
        options = member == null ? options : options.withMember(member);
        options = missingAsIsolated ? options.withMissingAsIsolated() : options;
        options = arcs ? options.withDirection() : options;
        options = twoMode ? options.withTwoModes() : options;
        return encoding == null ? options : options.withEncoding(charset(encoding));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "there is no encoding '" + name + "'; common ones are UTF-8, UTF-16LE, windows-1252,"
                            + " windows-1251, MacRoman, Shift_JIS and GBK",
                    e);
        }
    }
}
