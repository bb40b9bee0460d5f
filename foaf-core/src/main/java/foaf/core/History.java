package foaf.core;

import foaf.core.storage.LargestComponent;
import foaf.core.storage.StableOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The edges of a simple network in the order in which they were made. Immutable, and safe to read from many threads.
 *
 * <p>Each edge is an <i>event</i>, with a source, a target and a time. Events are numbered from 0 in order of time. A
 * vertex exists from its first event, and vertices are numbered in that order, a source before its target. So the
 * numbers change with the order of the events, and only a {@linkplain #name name} identifies a vertex across histories.
 * In a {@linkplain #isDirected directed} history each arc is an event, so a pair of vertices can have two.
 * A history comes from a {@link HistoryBuilder}, from {@link Growth#history}, or from a file.
 */
public final class History {
    private final int[] sources;
    private final int[] targets;
    private final Times times;
    /** The events whose reverse was given with the same time, so that only the order of ties made one end the source. */
    private final BitSet mutual;

    private final boolean directed;
    private final String[] names;
    private final List<TraitColumn> traits;

    /** The times, and the events that truly repeat the time before: values can also be equal by rounding. */
    record Times(double[] values, BitSet repeated, boolean areDates) {}

    /** What belongs to the vertices under their old numbers. */
    record VertexData(int count, IntFunction<String> names, List<TraitColumn> traits) {}

    /** Takes over the arrays, and numbers their vertices afresh. */
    History(int[] sources, int[] targets, Times times, BitSet mutual, boolean directed, VertexData vertices) {
        int[] numbers = new int[vertices.count()];
        Arrays.fill(numbers, -1);
        int[] found = new int[vertices.count()];
        int count = 0;
        int[][] ends = {sources, targets};
        for (int event = 0; event < sources.length; event++) {
            for (int[] end : ends) {
                if (numbers[end[event]] < 0) {
                    found[count] = end[event];
                    numbers[end[event]] = count++;
                }
                end[event] = numbers[end[event]];
            }
        }
        this.sources = sources;
        this.targets = targets;
        this.times = times;
        this.mutual = mutual;
        this.directed = directed;
        int[] oldNumbers = Arrays.copyOf(found, count);
        names = Arrays.stream(oldNumbers).mapToObj(vertices.names()).toArray(String[]::new);
        traits = TraitColumn.checkedList(
                vertices.traits().stream()
                        .map(column -> column.select(oldNumbers))
                        .toList(),
                count);
    }

    private History with(int[] from, int[] to, Times when, BitSet both) {
        return new History(from, to, when, both, directed, new VertexData(vertices(), this::name, traits));
    }

    public boolean isDirected() {
        return directed;
    }

    public int vertices() {
        return names.length;
    }

    /** The number of events, which is that of the edges, or of the arcs if they are directed. */
    public int events() {
        return sources.length;
    }

    public int source(int event) {
        return sources[event];
    }

    public int target(int event) {
        return targets[event];
    }

    /** The time of an event, in seconds since 1970 began in UTC if this history {@link #hasDates}. */
    public double time(int event) {
        return times.values()[event];
    }

    /** Whether the times were given as dates, and not as bare numbers. */
    public boolean hasDates() {
        return times.areDates();
    }

    public String name(int vertex) {
        return names[vertex];
    }

    /** The traits of the vertices, which do not change along the history. */
    public List<TraitColumn> traits() {
        return traits;
    }

    public TraitColumn trait(String name) {
        return TraitColumn.named(name, traits, "history");
    }

    /** The same events with these traits, which go by this history's vertex numbers, in place of its own. */
    public History withTraits(List<TraitColumn> columns) {
        VertexData vertices = new VertexData(vertices(), this::name, TraitColumn.checkedList(columns, vertices()));
        return new History(sources.clone(), targets.clone(), times, mutual, directed, vertices);
    }

    /** The first event with a later time than this one's, or {@link #events} if there is none. */
    public int firstLaterEvent(int event) {
        return times.repeated().nextClearBit(event + 1);
    }

    /** The network that the events end in, with the same vertex numbers, names, traits and direction. */
    public Network network() {
        NetworkBuilder builder = new NetworkBuilder().directed(directed);
        for (int event = 0; event < events(); event++) {
            builder.addEdge(sources[event], targets[event]);
        }
        return builder.build().withNames(this::name).withTraits(traits);
    }

    /** The same events with each source and target swapped. */
    public History reversed() {
        return with(targets.clone(), sources.clone(), times, mutual);
    }

    /**
     * The same events, with each vertex as the source of all the edges that it has at its first time, unless their other
     * end is as new. This suits edges that came with no direction. A directed history is returned as it is.
     */
    public History withNewcomersAsSources() {
        if (directed) {
            return this;
        }
        int[] from = sources.clone();
        int[] to = targets.clone();
        // Vertices are numbered as they appear, so the old ones are those below this count.
        int old = 0;
        int seen = 0;
        for (int event = 0; event < events(); event++) {
            old = times.repeated().get(event) ? old : seen;
            if (from[event] < old && to[event] >= old) {
                from[event] = targets[event];
                to[event] = sources[event];
            }
            seen = Math.max(seen, 1 + Math.max(from[event], to[event]));
        }
        return with(from, to, times, mutual);
    }

    /**
     * The same events, with those of equal time in a random order. An undirected pair that was given in both directions at its first
     * time gets a random direction. The result depends on the seed and the names, and not on the present order of ties.
     */
    public History withTiesShuffled(long seed) {
        long[] keys = new long[vertices()];
        for (int vertex = 0; vertex < keys.length; vertex++) {
            keys[vertex] = seed;
            for (int at = 0; at < names[vertex].length(); at++) {
                keys[vertex] = Draws.derive(keys[vertex], names[vertex].charAt(at));
            }
        }
        int[] stamps = new int[events()];
        long[] draws = new long[events()];
        for (int event = 0; event < events(); event++) {
            stamps[event] = times.repeated().get(event) ? stamps[event - 1] : event;
            long one = keys[sources[event]];
            long other = keys[targets[event]];
            draws[event] =
                    directed ? Draws.derive(one, other) : Draws.derive(Math.min(one, other), Math.max(one, other));
        }
        int[] order = StableOrder.of(
                events(), (a, b) -> stamps[a] != stamps[b] ? stamps[a] - stamps[b] : Long.compare(draws[a], draws[b]));
        int[] from = new int[events()];
        int[] to = new int[events()];
        BitSet both = new BitSet();
        for (int event = 0; event < events(); event++) {
            int old = order[event];
            boolean turn = mutual.get(old) && (keys[sources[old]] < keys[targets[old]]) == ((draws[old] & 1) == 0);
            from[event] = turn ? targets[old] : sources[old];
            to[event] = turn ? sources[old] : targets[old];
            both.set(event, mutual.get(old));
        }
        return with(from, to, times, both);
    }

    /** The events within the {@linkplain Network#largestComponent largest component} of the final network. */
    public History largestComponent() {
        BitSet members = LargestComponent.of(network().adjacency);
        int[] kept = IntStream.range(0, events())
                .filter(event -> members.get(sources[event]))
                .toArray();
        BitSet repeated = new BitSet();
        BitSet both = new BitSet();
        for (int event = 0, stampEnd = 0; event < kept.length; event++) {
            repeated.set(event, kept[event] < stampEnd);
            stampEnd = kept[event] < stampEnd ? stampEnd : firstLaterEvent(kept[event]);
            both.set(event, mutual.get(kept[event]));
        }
        return with(
                Arrays.stream(kept).map(this::source).toArray(),
                Arrays.stream(kept).map(this::target).toArray(),
                new Times(Arrays.stream(kept).mapToDouble(this::time).toArray(), repeated, hasDates()),
                both);
    }

    @Override
    public String toString() {
        return "History[vertices=" + vertices() + ", events=" + events() + "]";
    }
}
