package foaf.io.format.frame;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.TooLargeException;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.LoadedHistory;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.VertexAttributes;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.time.NoTimesException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A graph whose edges have times among their attributes.
 *
 * @param edges the source, the target, and then a column for each attribute
 * @param vertices the names and traits; its edges do not count
 * @param declaresStarts whether the attribute {@link #START} is the format's own time, which outranks any other
 */
public record TimedGraph(
        Frame edges, Network vertices, boolean directed, IntPredicate undirected, boolean declaresStarts) {
    static final String START = "start";

    public TimedGraph(Frame edges, Network vertices, boolean directed) {
        this(edges, vertices, directed, row -> !directed, false);
    }

    /** The arcs of a graph in memory, whatever their times. */
    public LoadedNetwork readArcs(String name, ReadOptions options) {
        return edges.readNetwork(name, options.withColumns("1", "2"), this);
    }

    DeclaredDirection direction() {
        return DeclaredDirection.of(directed, undirected.test(0));
    }

    /** The history of a graph in memory. The name goes into errors. */
    public LoadedHistory readHistory(String name, ReadOptions options) throws IOException {
        try {
            return Frame.inRows(readHistory(options));
        } catch (BadInputException e) {
            throw Frame.inRows(name, e);
        }
    }

    /** The history of a file, whose errors give its lines. */
    public LoadedHistory readHistory(ReadOptions options) throws IOException {
        if (!options.columns().isEmpty() || options.twoMode() || options.missingAsIsolated()) {
            ReadOption given = options.twoMode()
                    ? ReadOption.TWO_MODES
                    : options.missingAsIsolated() ? ReadOption.MISSING_AS_ISOLATED : ReadOption.COLUMNS;
            throw new BadInputException(options.speller().spell(given) + " is for tables; in a graph, "
                    + options.speller().spell(ReadOption.TIME) + " names the attribute that holds the times");
        }
        if (edges.rows() == 0 || edges.columns().size() == 2) {
            throw new NoTimesException((edges.rows() == 0 ? "there are no edges" : "the edges have no times")
                    + "; a history needs an attribute that says when each edge was made, as a number or a date");
        }
        ReadOptions ends = options.withColumns("1", "2");
        Optional<String> time = options.time().or(() -> Optional.of(START).filter(start -> declaresStarts));
        LoadedHistory loaded;
        try {
            loaded = edges.readHistory(
                    time.map(this::numbered).map(ends::withTime).orElse(ends), this);
        } catch (BadInputException e) {
            throw e instanceof TooLargeException
                    ? e
                    : new BadInputException(ofAttributes(String.valueOf(e.getMessage())), e);
        }
        List<String> notes = new ArrayList<>(
                loaded.notes().stream().map(TimedGraph::ofAttributes).toList());
        notes.removeIf(note -> note.startsWith("left out "));
        if (vertices.vertices() > loaded.history().vertices()) {
            notes.add("left out "
                    + ParseErrors.counted(vertices.vertices() - loaded.history().vertices(), "vertex", "vertices")
                    + " with no edge to another");
        }
        if (!directed && !options.directed()) {
            notes.add(
                    "the edges have no direction, so the source is a new vertex, or else the end that is listed first");
        }
        History history = directed ? loaded.history() : loaded.history().withNewcomersAsSources();
        History withTraits = VertexAttributes.withTraitsOf(vertices, history);
        return new LoadedHistory(withTraits, loaded.loopsDropped(), loaded.duplicatesMerged(), notes);
    }

    /** The table reader speaks of columns, which a graph's user knows as attributes. */
    private static String ofAttributes(String message) {
        return message.replaceAll("columns? \\d[\\d, andto]* \\(('.*?')\\)", "the attribute $1")
                .replaceAll("(which|another|one|a) column\\b", "$1 attribute")
                .replace(" a attribute", " an attribute");
    }

    /** The columns, counted from 1, of one attribute or of several with commas between them. */
    private String numbered(String given) {
        List<String> names = edges.labels().subList(2, edges.columns().size());
        return (names.contains(given) ? Stream.of(given) : Stream.of(given.split(",", -1)))
                .map(name -> {
                    int index = HeaderWords.find(names, name);
                    if (index < 0) {
                        throw new NoTimesException("the edges have no attribute " + ParseErrors.quote(name) + ", only "
                                + ParseErrors.listed(names));
                    }
                    return Integer.toString(index + 3);
                })
                .collect(Collectors.joining(","));
    }
}
