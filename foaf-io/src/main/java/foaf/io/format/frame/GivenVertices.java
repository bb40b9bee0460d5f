package foaf.io.format.frame;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Network;
import foaf.io.format.Formats;
import foaf.io.format.LoadedHistory;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.VertexAttributes;
import foaf.io.format.table.VertexTable;
import foaf.io.format.table.VertexTimes;
import foaf.io.format.text.Compression;
import foaf.io.format.text.InputPipeline;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.NoTimesException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of vertices that the user gives beside the edges, with the notes on how its text was decoded. */
public record GivenVertices(
        String name, byte[] text, @Nullable Frame frame, List<String> index, List<String> decoding) {
    private static final Pattern PAJEK = Pattern.compile(
            "(?i)\\A\\s*+(?:(?:%|\\*partition|\\*vector).*+\\s*+){0,100}+\\*vertices[ \\t]++(\\d{1,9}).*+");
    private static final int START_BYTES = 1 << 14;

    /** Reads the edges with some options. It may be asked more than once. */
    @FunctionalInterface
    public interface EdgeSource<T> {
        T read(ReadOptions options) throws IOException;
    }

    @FunctionalInterface
    private interface TableUse<T> {
        T apply(VertexTable table, VertexTable.VertexRows rows) throws IOException;
    }

    /** A DataFrame, with the labels of the columns that hold its index. A label is empty if the index has no name. */
    public static GivenVertices of(Frame frame, List<String> index, String name) {
        return new GivenVertices(name, new byte[0], frame, index, List.of());
    }

    /** Unpacks and decodes a file. Of the options, only the encoding applies to it. */
    public static GivenVertices read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = InputPipeline.open(file)) {
            InputPipeline.ParsedFile<byte[]> read = InputPipeline.read(
                    in,
                    file.toString(),
                    options,
                    Optional.empty(),
                    text -> text.text().readAllBytes());
            List<String> decoding =
                    read.notes().stream().map(note -> file + ": " + note).toList();
            return new GivenVertices(file.toString(), read.value(), null, List.of(), decoding);
        }
    }

    public LoadedNetwork join(LoadedNetwork loaded) throws IOException {
        List<String> notes = notesAfter(loaded.notes());
        Network joined = use(loaded.network(), (table, rows) -> table.join(rows, true, notes));
        return new LoadedNetwork(joined, loaded.loopsDropped(), loaded.duplicatesMerged(), reworded(notes));
    }

    public LoadedHistory readHistory(Formats formats, Path file, ReadOptions options) throws IOException {
        try (InputStream in = InputPipeline.open(file)) {
            return readHistory(formats, in, file.toString(), options);
        }
    }

    /** The stream may be a pipe, so it is held in case its edges turn out to have no times. */
    public LoadedHistory readHistory(Formats formats, InputStream in, String edges, ReadOptions options)
            throws IOException {
        byte[] bytes = in.readAllBytes();
        return readHistory(
                own -> formats.readHistory(new ByteArrayInputStream(bytes), edges, own),
                own -> formats.read(new ByteArrayInputStream(bytes), edges, own),
                options);
    }

    /** A history with the times of its edges or, if they have none or the options name a column here, of its vertices. */
    public LoadedHistory readHistory(
            EdgeSource<LoadedHistory> timed, EdgeSource<LoadedNetwork> untimed, ReadOptions options)
            throws IOException {
        if (options.time().isPresent() && hasColumn(options.time().get())) {
            return byVertexTimes(untimed, options);
        }
        LoadedHistory loaded;
        try {
            loaded = timed.read(options);
        } catch (BadInputException e) {
            if (!NoTimesException.caused(e)) {
                throw e;
            }
            try {
                return byVertexTimes(untimed, options);
            } catch (BadInputException second) {
                throw NoTimesException.caused(second)
                        ? ParseErrors.withContext("neither the edges nor their vertices have times. ", second, "")
                        : second;
            }
        }
        List<String> notes = notesAfter(loaded.notes());
        // A position counts the vertices in the order of the file, and not in that of time.
        Network network = pajek().lookingAt()
                ? untimed.read(options).network()
                : loaded.history().network();
        Network joined = use(network, (table, rows) -> table.join(rows, false, notes));
        History history = VertexAttributes.withTraitsOf(joined, loaded.history());
        return new LoadedHistory(history, loaded.loopsDropped(), loaded.duplicatesMerged(), reworded(notes));
    }

    private LoadedHistory byVertexTimes(EdgeSource<LoadedNetwork> untimed, ReadOptions options) throws IOException {
        LoadedNetwork arcs = untimed.read(options.withDirection());
        List<String> notes = notesAfter(arcs.notes());
        notes.removeIf(note -> !options.directed() && note.endsWith(ParsedGraphBuilder.BOTH_WAYS));
        if (!options.directed() && arcs.network().arcs() < 2 * arcs.network().edges()) {
            notes.add(ParsedGraphBuilder.droppedDirection(options.speller()));
        }
        return use(arcs.network(), (table, rows) -> {
            VertexTimes times = table.times(options);
            Network joined = table.join(rows, false, notes);
            return times.history(arcs, joined, reworded(notes));
        });
    }

    private List<String> notesAfter(List<String> ofEdges) {
        return Stream.concat(ofEdges.stream(), decoding.stream()).collect(Collectors.toCollection(ArrayList::new));
    }

    private List<String> reworded(List<String> notes) {
        if (pajek().lookingAt()) {
            notes.replaceAll(note -> note.startsWith("joined the table")
                    ? "joined " + name + " to the vertices by their positions"
                    : note);
        }
        return notes;
    }

    private Matcher pajek() {
        return PAJEK.matcher(new String(text, 0, Math.min(text.length, START_BYTES), StandardCharsets.ISO_8859_1));
    }

    private String stem() {
        return Compression.plainName(name).replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "");
    }

    private boolean hasColumn(String time) throws IOException {
        List<String> names;
        if (frame != null || pajek().lookingAt()) {
            names = frame != null ? frame.labels() : List.of(stem());
        } else {
            TableSample sample = sample();
            names = Stream.concat(
                            sample.row(sample.top()).cells().stream(),
                            Stream.of(sample.lastComment().orElse("").split("[,;\t]")))
                    .toList();
        }
        return !time.matches("[\\d,]*")
                && (HeaderWords.find(names, time) >= 0
                        || Stream.of(time.split(",")).allMatch(part -> HeaderWords.find(names, part) >= 0));
    }

    private TableSample sample() throws IOException {
        return TableSample.of(new LineReader(new ByteArrayInputStream(text)), "vertices");
    }

    private <T> T use(Network network, TableUse<T> use) throws IOException {
        try {
            Frame rows = pajek().lookingAt() ? byPosition(network) : frame;
            if (rows == null) {
                TableSample sample = sample();
                return use.apply(new VertexTable(sample, index, network, true), VertexTable.rowsOf(sample));
            }
            TableSample sample = rows.sample(1);
            return use.apply(new VertexTable(sample, index, network, true), each -> {
                each.accept(sample.row(0));
                IntStream.range(0, rows.rows()).mapToObj(rows::row).forEach(each);
            });
        } catch (BadInputException e) {
            throw frame == null ? ParseErrors.withContext(name + ": ", e, "") : Frame.inRows(name, e);
        }
    }

    /** Pajek's values beside the names of the vertices in their order. The trait is named as the file is. */
    private Frame byPosition(Network network) {
        Matcher start = pajek();
        int from = start.lookingAt() ? start.end() : 0;
        List<String> values = new String(text, from, text.length - from, StandardCharsets.UTF_8)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("%"))
                .flatMap(Pattern.compile("\\s++")::splitAsStream)
                .toList();
        for (String value : values) {
            if (!LineTokenizer.isNumber(value)) {
                throw new BadInputException(
                        "a partition or vector of Pajek holds only numbers, but this has " + ParseErrors.quote(value));
            }
        }
        if (values.size() != network.vertices() || values.size() != Integer.parseInt(start.group(1))) {
            throw new BadInputException("its values go by position, but it declares " + start.group(1) + " and holds "
                    + values.size() + ", and the network has " + network.vertices() + " vertices");
        }
        return new Frame(
                List.of(new FrameColumn("id", true, network::name), new FrameColumn(stem(), false, values::get)),
                values.size(),
                true);
    }
}
