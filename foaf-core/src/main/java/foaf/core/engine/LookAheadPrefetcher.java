package foaf.core.engine;

import foaf.core.storage.Adjacency;
import foaf.core.storage.PagedIntList;
import java.util.Arrays;

/**
 * Loads the memory that the coming steps will read, for any rule, without running the rule. This is group prefetching
 * (Chen, Ailamaki, Gibbons and Mowry 2004), with the access pattern learnt from a trace.
 *
 * <p>Now and then the engine traces a real step, which gives a pattern: draw 0 chose a uniform vertex, draw 2 chose a
 * friend of that one, and so on. A {@link CounterBasedRng} gives the draws of future steps, so the pattern can be
 * followed for a whole batch of them, one choice at a time. The loads for one choice are independent, so their cache
 * misses overlap.
 *
 * <p>Invariant: it changes neither the network nor the generator's position. A wrong prediction wastes a load, and
 * cannot change a result.
 */
final class LookAheadPrefetcher {
    static final int BATCH = 64;
    static final int UNIFORM = -1;
    static final int BY_DEGREE = -2;

    private static final int MAX_CHOICES = 12;

    /** A choice of a vertex. Its source is {@link #UNIFORM}, {@link #BY_DEGREE}, or the earlier choice whose friend it is. */
    private static final class VertexChoice {
        int source;
        long draw;
        int vertex;
        boolean read;
        boolean hasDependent;
        final int[] predicted = new int[BATCH];
    }

    private final GrowingNetwork network;
    private final CounterBasedRng rng;
    private final AdjacencyPrefetcher prefetcher;
    private final long[] keys = new long[BATCH];
    private final long[] positions = new long[BATCH];
    private VertexChoice[] pattern = newPattern();
    private VertexChoice[] trace = newPattern();
    private int patternLength;
    private int traceLength;
    private long edgesBefore;

    LookAheadPrefetcher(GrowingNetwork network, CounterBasedRng rng) {
        this.network = network;
        this.rng = rng;
        prefetcher = new AdjacencyPrefetcher(network.adjacency(), BATCH);
    }

    private static VertexChoice[] newPattern() {
        VertexChoice[] pattern = new VertexChoice[MAX_CHOICES];
        Arrays.setAll(pattern, i -> new VertexChoice());
        return pattern;
    }

    /** Notes that the step's last draw chose a vertex. The source is a vertex, if the choice was among its friends. */
    void recordChoice(int source, int vertex) {
        int from = source < 0 ? source : indexInTrace(source);
        if (traceLength < MAX_CHOICES && from != MAX_CHOICES) {
            VertexChoice choice = trace[traceLength++];
            choice.source = from;
            choice.draw = rng.drawn() - 1;
            choice.vertex = vertex;
            choice.read = false;
            choice.hasDependent = false;
            if (from >= 0) {
                trace[from].hasDependent = true;
            }
        }
    }

    void recordRead(int vertex) {
        int choice = indexInTrace(vertex);
        if (choice != MAX_CHOICES) {
            trace[choice].read = true;
        }
    }

    private int indexInTrace(int vertex) {
        for (int i = traceLength - 1; i >= 0; i--) {
            if (trace[i].vertex == vertex) {
                return i;
            }
        }
        return MAX_CHOICES;
    }

    /** Ends the trace of a step, and keeps the longest pattern so far. */
    void endTrace() {
        if (traceLength > patternLength) {
            VertexChoice[] spare = pattern;
            pattern = trace;
            trace = spare;
            patternLength = traceLength;
        }
        traceLength = 0;
    }

    /** Follows the pattern for the next {@link #BATCH} steps. */
    void prefetchBatch() {
        Adjacency adjacency = network.adjacency();
        for (int i = 0; i < BATCH; i++) {
            keys[i] = rng.keyOf(adjacency.vertices() + i);
        }
        for (int index = 0; index < patternLength; index++) {
            VertexChoice choice = pattern[index];
            if (choice.source == BY_DEGREE) {
                predictByDegree(choice, adjacency.edges());
            } else if (choice.source != UNIFORM) {
                predictFriends(choice, pattern[choice.source].predicted, adjacency);
            } else if (choice.read) {
                predictUniform(choice, adjacency.vertices());
            }
            if (choice.read) {
                prefetcher.loadSlots(choice.predicted, BATCH);
            }
            if (choice.read && !choice.hasDependent) {
                prefetcher.loadBlocks(choice.predicted, BATCH, false);
            }
        }
        edgesBefore = adjacency.edges();
    }

    private void predictUniform(VertexChoice choice, int vertices) {
        for (int i = 0; i < BATCH; i++) {
            choice.predicted[i] =
                    (int) CounterBasedRng.scale(CounterBasedRng.bits(keys[i], choice.draw), (long) vertices + i);
        }
    }

    private void predictByDegree(VertexChoice choice, long edges) {
        PagedIntList ends = network.edgeEnds();
        // The draw is scaled by the edges before its step, so extrapolate those from the last batch.
        long lastBatch = edges - edgesBefore;
        for (int i = 0; i < BATCH; i++) {
            long expectedEnds = 2 * (edges + lastBatch * i / BATCH);
            positions[i] = Math.min(
                    2 * edges - 1, CounterBasedRng.scale(CounterBasedRng.bits(keys[i], choice.draw), expectedEnds));
        }
        for (int i = 0; i < BATCH; i++) {
            choice.predicted[i] = ends.get(positions[i]);
        }
    }

    private void predictFriends(VertexChoice choice, int[] from, Adjacency adjacency) {
        for (int i = 0; i < BATCH; i++) {
            int index =
                    (int) CounterBasedRng.scale(CounterBasedRng.bits(keys[i], choice.draw), adjacency.degree(from[i]));
            positions[i] = adjacency.locate(from[i], index);
        }
        for (int i = 0; i < BATCH; i++) {
            choice.predicted[i] = adjacency.load(positions[i]);
        }
    }
}
