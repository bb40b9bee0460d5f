package foaf.io.format.graph;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TooLargeException;
import foaf.io.OptionSpeller;
import foaf.io.OptionSpeller.ReadOption;
import foaf.io.format.LoadedNetwork;
import foaf.io.format.ReadOptions;
import foaf.io.format.text.LineTokenizer;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Collects the edges and vertices that a reader finds, with notes on what it dropped or assumed. */
public final class ParsedGraphBuilder {
    /** The end of the note on undirected edges that are read with direction. */
    public static final String BOTH_WAYS = "became an arc each way";

    private final NetworkBuilder builder = new NetworkBuilder();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<DeclaredDirection, EdgeBuffer> edges = new EnumMap<>(DeclaredDirection.class);

    private final PairSample pairs = new PairSample();
    private final VertexAttributes attributes = new VertexAttributes();
    private final EdgeAttributes edgeAttributes;
    private final ReadOptions options;
    private DeclaredDirection direction = DeclaredDirection.UNSTATED;
    private IntUnaryOperator vertexOfEnd = end -> end;
    private @Nullable IntFunction<String> names;
    private long repeatedLoops;
    private long repeatedEdges;
    private long zeros;
    private long vertices;
    private boolean hasArcs;
    private boolean hasUndirected;

    /** With no choice about edges of weight zero, they are kept, and a note says so. */
    public ParsedGraphBuilder(ReadOptions options) {
        this(options, EdgeAttributes.IGNORED);
    }

    public ParsedGraphBuilder(ReadOptions options, EdgeAttributes edgeAttributes) {
        this.options = options;
        this.edgeAttributes = edgeAttributes;
    }

    /** Refuses a declared number of vertices that no network can have. */
    public static void requirePossible(long vertices, long line) {
        if (vertices > Network.MAX_VERTICES) {
            throw ParseErrors.pastLimit(
                    line, "the declared size, " + ParseErrors.number(vertices) + ",", Network.MAX_VERTICES, "vertices");
        }
    }

    /** Refuses a declared number of vertices that is out of all proportion to what the file went on to list. */
    public static void requirePlausible(long vertices, long entries, long line) {
        if (vertices > ReadLimits.UNLISTED_VERTICES + ReadLimits.VERTICES_PER_ENTRY * entries) {
            throw new TooLargeException("line " + line + ": the file declares " + ParseErrors.number(vertices)
                    + " vertices but has only " + ParseErrors.counted(entries, "entry", "entries") + "; the limit is "
                    + ParseErrors.number(ReadLimits.UNLISTED_VERTICES) + " vertices and "
                    + ReadLimits.VERTICES_PER_ENTRY
                    + " more for each entry");
        }
    }

    public void edge(int one, int other) {
        edge(one, other, "", DeclaredDirection.UNSTATED);
    }

    /** Moves the edges of a buffer into the network. With {@code bothWays} each also goes in reversed. */
    void addEdges(EdgeBuffer buffer, IntUnaryOperator vertexOfKey, boolean bothWays) {
        pairs.expect(buffer.size());
        buffer.drain(keys -> {
            for (int i = 0; i < keys.length; i += 2) {
                int one = vertexOfKey.applyAsInt(keys[i]);
                int other = vertexOfKey.applyAsInt(keys[i + 1]);
                builder.addEdge(one, other);
                pairs.add(one, other);
                if (bothWays && one != other) {
                    builder.addEdge(other, one);
                }
            }
        });
        repeatedLoops += buffer.repeatedLoops;
        repeatedEdges += bothWays ? 2 * buffer.repeatedEdges : buffer.repeatedEdges;
    }

    /** Adds an edge, unless its weight, which may be empty, is a zero that stands for no edge. */
    public void edge(int one, int other, String weight) {
        edge(one, other, weight, DeclaredDirection.UNSTATED);
    }

    public void edge(int one, int other, String weight, DeclaredDirection own) {
        if (keepsWeight(weight)) {
            edges.computeIfAbsent(own, first -> new EdgeBuffer()).add(one, other);
            edgeAttributes.add(one, other, own);
            declareOfEdge(own);
        }
    }

    /** Replaces the ends of the edges, where a reader learns only at the end which vertices they are. */
    public void renumber(IntUnaryOperator vertices) {
        vertexOfEnd = vertices;
        edgeAttributes.renumber(vertices);
    }

    /** Whether an edge of this weight is to be added. Counts the zeros. */
    public boolean keepsWeight(String weight) {
        int first = weight.isEmpty() ? '1' : weight.charAt(0);
        boolean zero = (first < '1' || first > '9') && LineTokenizer.isZeroOrFalse(weight);
        zeros += zero ? 1 : 0;
        return !(zero && options.zeroWeightsDropped().orElse(false));
    }

    /** Refuses a table that lists every pair, since its zeros then most likely stand for no edge. */
    public void requireZerosExplained(long names, long rows) {
        OptionSpeller speller = options.speller();
        if (options.zeroWeightsDropped().isEmpty()
                && names > 3
                && 4 * zeros > rows
                && 2 * rows >= names * (names - 1)) {
            throw new BadInputException(
                    "the table has a row for every pair, and many have the weight zero; for the others"
                            + " alone, give " + speller.spell(ReadOption.ZERO_WEIGHTS_DROPPED, true)
                            + "; for all, give " + speller.spell(ReadOption.ZERO_WEIGHTS_DROPPED, false));
        }
    }

    /** Sets the number of vertices and their names; with no names, each is called by its number from 0. */
    public void vertices(long count, @Nullable IntFunction<String> names) {
        builder.ensureVertices(count);
        vertices = count;
        this.names = names;
    }

    public ReadOptions options() {
        return options;
    }

    public EdgeAttributes edgeAttributes() {
        return edgeAttributes;
    }

    /** Whether the edges go on into a history, which keeps their times. */
    public boolean isHistory() {
        return edgeAttributes != EdgeAttributes.IGNORED;
    }

    public boolean isDirected() {
        return hasArcs;
    }

    /** The direction of the edges that have none of their own. */
    public DeclaredDirection direction() {
        return direction;
    }

    public VertexAttributes attributes() {
        return attributes;
    }

    public void note(String note) {
        notes.add(note);
    }

    /** Takes the direction of the whole file, before or after its edges. */
    public void declare(DeclaredDirection ofFile) {
        direction = ofFile.or(direction);
        hasArcs |= ofFile == DeclaredDirection.DIRECTED;
    }

    public void declareOfEdge(DeclaredDirection own) {
        hasArcs |= own == DeclaredDirection.DIRECTED;
        hasUndirected |= own == DeclaredDirection.UNDIRECTED;
    }

    /** Says which way the arcs run, if they are kept. */
    public void noteArcs(String from, String to) {
        if (options.directed()) {
            note("the arcs run from " + from + " to " + to);
        }
    }

    private boolean isUndirected() {
        return direction == DeclaredDirection.UNDIRECTED && !hasArcs;
    }

    /** Notes what became of the direction, once all edges have been added. */
    public void noteDirection() {
        if (options.directed()) {
            if (hasUndirected || isUndirected()) {
                note("each undirected edge " + BOTH_WAYS);
            }
        } else if (hasArcs) {
            note(droppedDirection(options.speller()));
        } else if (!hasUndirected && !isUndirected() && pairs.suggestsDirection()) {
            note("some pairs are listed both ways and others one way; if the edges have a direction, give "
                    + directionOption(options.speller()));
        }
    }

    public static String droppedDirection(OptionSpeller speller) {
        return "dropped the direction of the edges; to keep it, give " + directionOption(speller);
    }

    private static String directionOption(OptionSpeller speller) {
        return speller.spell("directed", List.of(), "ReadOptions.withDirection()");
    }

    public void droppedWeights() {
        if (!isHistory()) {
            note("dropped the weights or other data of the edges");
        }
    }

    public void droppedLaterNetworks(long line) {
        note("read only the first network; another starts on line " + line);
    }

    /** The names of the vertices, unless each is called by its number from 0. */
    public Optional<IntFunction<String>> names() {
        return Optional.ofNullable(names);
    }

    public void noteZeros() {
        String counted = ParseErrors.counted(zeros, "entry", "entries") + " of weight zero";
        if (options.zeroWeightsDropped().orElse(false)) {
            note("dropped " + counted);
        } else if (zeros > 0 && options.zeroWeightsDropped().isEmpty()) {
            note("kept " + counted + "; if zero means no edge, give "
                    + options.speller().spell(ReadOption.ZERO_WEIGHTS_DROPPED, true));
        }
    }

    /** Builds the network, and adds the notes on entries of weight zero and on attributes. */
    public LoadedNetwork build() {
        noteZeros();
        // Sorting undirected edges once costs half as much as sorting their arcs.
        boolean symmetric = options.directed() && isUndirected();
        edges.forEach((own, buffer) -> {
            boolean bothWays = options.directed() && !symmetric && own.or(direction) == DeclaredDirection.UNDIRECTED;
            hasUndirected |= bothWays;
            addEdges(buffer, vertexOfEnd, bothWays);
        });
        noteDirection();
        Network network = builder.directed(options.directed() && !symmetric).build();

        return new LoadedNetwork(
                described(symmetric ? network.toDirected() : network),
                builder.loopsDropped() + repeatedLoops,
                (builder.duplicatesMerged() + repeatedEdges) * (symmetric ? 2 : 1),
                notes());
    }

    /** The vertices alone, with their names and traits. */
    public Network buildVertices() {
        return described(new NetworkBuilder().ensureVertices(vertices).build());
    }

    private Network described(Network network) {
        Network withTraits = network.withTraits(attributes.toTraits(network.vertices(), this::note));
        return names == null ? withTraits : withTraits.withNames(names);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Estimates the share of pairs that a file lists both ways. A hash of the two ends picks a pair with all its rows. */
    private static final class PairSample {
        private static final int SIZE = 1 << 12;
        private static final int LEAST_MUTUAL = 3;

        private final LongStream.Builder arcs = LongStream.builder();
        private int mask;

        /** Thins the sample for a file of this many edges. */
        void expect(long edges) {
            mask |= ~(-1 >>> (Long.SIZE - Long.numberOfLeadingZeros(edges / SIZE)));
        }

        void add(int one, int other) {
            if (((one + other) * 0x9e3779b9 & mask) == 0 && one != other) {
                arcs.add((long) Math.min(one, other) << 32 | (long) Math.max(one, other) << 1 | (one < other ? 0 : 1));
            }
        }

        /** Whether at least 5% of the pairs are listed both ways, but not all, as in a symmetric list. Ends the sample. */
        boolean suggestsDirection() {
            long[] sorted = arcs.build().toArray();
            Arrays.sort(sorted);
            int pairs = Math.min(1, sorted.length);
            int mutual = 0;
            for (int i = 1; i < sorted.length; i++) {
                pairs += sorted[i] >> 1 == sorted[i - 1] >> 1 ? 0 : 1;
                mutual += (sorted[i] ^ sorted[i - 1]) == 1 ? 1 : 0;
            }
            return mutual >= LEAST_MUTUAL && 20 * mutual >= pairs && mutual < pairs;
        }
    }
}
