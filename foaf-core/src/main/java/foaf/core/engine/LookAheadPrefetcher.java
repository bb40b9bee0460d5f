package foaf.core.engine;

import foaf.core.storage.SlotAdjacency;
import java.util.Arrays;

/**
 * Loads the memory that the coming steps will read, for any rule, without running the rule. This is group prefetching
 * (Chen, Ailamaki, Gibbons and Mowry 2004), with the access pattern learnt from a trace.
 *
 * <p>Now and then the engine traces a real step, which gives a pattern: draw 0 chose a uniform vertex, draw 2 chose a
 * neighbour of that one, and so on. A {@link CounterBasedRng} gives the draws of future steps, so the pattern can be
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
    static final int BY_WEIGHT = -3;
    static final int UNIFORM_ONCE_JOINED = -4;

    private static final int MAX_CHOICES = 12;
    private static final int BATCHES_PER_TRACE = 64;
    /** The batch size when choices are by weight. Each step changes the weights, so predictions soon go stale. */
    private static final int BATCH_BY_WEIGHT = 32;

    private static final int FRIENDS_LOADED = 4;

    /**
     * One random choice of a vertex within a step. A negative source is one of the constants above. Any other source is
     * the index of an earlier choice, among whose neighbours this one was made.
     */
    private static final class VertexChoice {
        int source;
        long draw;
        int vertex;
        /** How many traces have contained this choice since the pattern was adopted. */
        int seen;

        boolean read;
        boolean friendsRead;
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
    private int traces;
    private int batches;
    private int batch = BATCH;
    private final double[] fractions = new double[BATCH];
    private final int[] nearby = new int[BATCH];

    @SuppressWarnings("unused") // Storing the sum of what was loaded stops the compiler from dropping the loads.
    private double sink;

    LookAheadPrefetcher(GrowingNetwork network, CounterBasedRng rng) {
        this.network = network;
        this.rng = rng;
        prefetcher = new AdjacencyPrefetcher(network.slots());
    }

    private static VertexChoice[] newPattern() {
        VertexChoice[] pattern = new VertexChoice[MAX_CHOICES];
        Arrays.setAll(pattern, i -> new VertexChoice());
        return pattern;
    }

    /** Records that the last draw chose a vertex, from a source as in {@link VertexChoice}. */
    void recordChoice(int source, int vertex) {
        int from = source < 0 ? source : indexInTrace(source);
        if (traceLength < MAX_CHOICES && from != MAX_CHOICES) {
            VertexChoice choice = trace[traceLength++];
            choice.source = from;
            choice.draw = rng.drawn() - 1;
            choice.vertex = vertex;
            // Linking to the vertex touches its memory at once, unless the link can wait in the write buffer. It cannot
            // if a weight must be updated, or if the rule is evolving.
            choice.read = from == BY_WEIGHT || network.declared.evolves();
            choice.friendsRead = false;
            choice.hasDependent = false;
            choice.seen = 0;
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

    void recordReadOfFriends(int vertex) {
        int choice = indexInTrace(vertex);
        if (choice != MAX_CHOICES) {
            trace[choice].friendsRead = network.declared.evolves();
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

    /** Ends the trace of a step. The longest trace so far becomes the pattern. */
    void endTrace() {
        if (traceLength > patternLength) {
            VertexChoice[] spare = pattern;
            pattern = trace;
            trace = spare;
            patternLength = traceLength;
            traces = 0;
        }
        VertexChoice[] latest = traces++ == 0 ? pattern : trace;
        for (int i = 0; i < traceLength; i++) {
            boolean same = latest[i].source == pattern[i].source && latest[i].draw == pattern[i].draw;
            pattern[i].seen += same ? 1 : 0;
        }
        traceLength = 0;
    }

    /** Whether to trace a step with this batch. It counts its calls, so call it exactly once a batch. */
    boolean wantsTrace() {
        return batches++ % BATCHES_PER_TRACE == 0;
    }

    /** Prefetches for some steps, given the edges before the first and a step's expected links. Returns how many. */
    int prefetchBatch(int first, long edges, double linksEach) {
        SlotAdjacency adjacency = network.slots();
        WeightedSampler sampler = network.busiestSampler();
        batch = sampler == null ? BATCH : BATCH_BY_WEIGHT;
        for (int i = 0; i < batch; i++) {
            keys[i] = rng.keyOf(first + i);
        }
        for (int index = 0; index < patternLength; index++) {
            VertexChoice choice = pattern[index];
            if (choice.source == BY_WEIGHT && 2 * choice.seen < traces) {
                // Predicting a choice by weight costs nearly as much as the cache miss that it saves. So stop at one
                // that fewer than half of the steps make.
                break;
            } else if (choice.source == BY_DEGREE) {
                predictByDegree(choice, edges, linksEach);
            } else if (choice.source == BY_WEIGHT && sampler != null) {
                predictByWeight(choice, sampler, adjacency.vertices());
            } else if (choice.source >= 0) {
                predictFriends(choice, pattern[choice.source].predicted, adjacency);
            } else if (choice.read || sampler != null) {
                predictUniform(choice, first + (choice.source == UNIFORM ? 0 : 1));
            }
            if (choice.read) {
                prefetcher.loadSlots(choice.predicted, 0, batch);
            }
            sink += network.loadAttributes(choice.predicted, batch);
            if (choice.read && !choice.hasDependent) {
                prefetcher.loadBlocks(choice.predicted, 0, batch, choice.source == BY_WEIGHT);
            }
            if (choice.friendsRead) {
                loadFirstFriends(choice.predicted, adjacency);
            }
        }
        return batch;
    }

    private void predictByWeight(VertexChoice choice, WeightedSampler sampler, int vertices) {
        for (int i = 0; i < batch; i++) {
            fractions[i] = CounterBasedRng.fraction(CounterBasedRng.bits(keys[i], choice.draw));
        }
        sampler.predict(fractions, choice.predicted, batch);
        // The prediction may be off by a few vertices, so also load the cache line of slots on each side.
        for (int i = 0; i < batch; i++) {
            nearby[2 * i] = Math.max(0, choice.predicted[i] - 2);
            nearby[2 * i + 1] = Math.min(vertices, choice.predicted[i] + 2);
        }
        prefetcher.loadSlots(nearby, 0, 2 * batch);
    }

    private void loadFirstFriends(int[] vertices, SlotAdjacency adjacency) {
        for (int index = 0; index < FRIENDS_LOADED; index++) {
            int count = 0;
            for (int i = 0; i < batch; i++) {
                nearby[count] = adjacency.friendInOrder(vertices[i], index);
                count += (index - adjacency.degree(vertices[i])) >>> 31;
            }
            prefetcher.loadGroup(nearby, 0, count);
        }
    }

    private void predictUniform(VertexChoice choice, int vertices) {
        // Other threads may be writing the slots of later vertices.
        int last = network.adjacency.vertices() - 1;
        for (int i = 0; i < batch; i++) {
            choice.predicted[i] = Math.min(
                    last, (int) CounterBasedRng.scale(CounterBasedRng.bits(keys[i], choice.draw), (long) vertices + i));
        }
    }

    private void predictByDegree(VertexChoice choice, long edges, double linksEach) {
        EdgeEnds ends = network.edgeEnds();
        long last = 2 * network.adjacency.edges() - 1;
        for (int i = 0; i < batch; i++) {
            long expectedEnds = 2 * (edges + (long) (linksEach * i));
            positions[i] =
                    Math.min(last, CounterBasedRng.scale(CounterBasedRng.bits(keys[i], choice.draw), expectedEnds));
        }
        if (ends.prefetch(positions, nearby, batch, prefetcher) && !choice.read && !network.hasAttributes()) {
            return;
        }
        for (int i = 0; i < batch; i++) {
            choice.predicted[i] = ends.get(positions[i]);
        }
    }

    private void predictFriends(VertexChoice choice, int[] from, SlotAdjacency adjacency) {
        for (int i = 0; i < batch; i++) {
            int index =
                    (int) CounterBasedRng.scale(CounterBasedRng.bits(keys[i], choice.draw), adjacency.degree(from[i]));
            positions[i] = adjacency.locate(from[i], index);
        }
        for (int i = 0; i < batch; i++) {
            choice.predicted[i] = adjacency.load(positions[i]);
        }
    }
}
