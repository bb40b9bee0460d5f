package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Weight;
import foaf.core.contract.Declarations;
import foaf.core.storage.Adjacency;
import foaf.core.storage.PagedIntList;
import org.jspecify.annotations.Nullable;

/**
 * A network under growth, with a write buffer that batches the random writes of many steps so that their cache misses
 * overlap.
 *
 * <p>A newcomer's own list is written at once. The appends to its friends' lists wait in the buffer, and a Bloom filter
 * with one hash function, the vertex modulo 65,536, marks the lists that are incomplete.
 *
 * <p>Invariant: a vertex with a pending append has its bit set. {@link #degree} flushes the buffer when it finds the
 * bit, and a step reads a degree before it reads a list, so no rule can see an incomplete one. Only a
 * network that is just appended to has a buffer.
 */
final class GrowingNetwork {
    private static final int BUFFER_SIZE = 256;
    private static final int FILTER_WORDS = 1 << 10;

    private final Adjacency adjacency;
    private final int[] pendingVertex;
    private final int[] pendingFriend;
    private final long[] filter;
    private final AdjacencyPrefetcher prefetcher;
    private int pending;
    private @Nullable PagedIntList edgeEnds;
    private final Declarations declared;
    private final TraitTable traits;
    private final int capacity;
    /** One for each declared weight and a last for the degree, each made on first use. */
    private final @Nullable WeightedSampler[] samplers;

    private boolean hasSamplers;
    private boolean choseWithoutEdges;

    GrowingNetwork(AttachmentRule rule, Network start, int capacity, CounterBasedRng rng) {
        this.capacity = capacity;
        declared = Declarations.of(rule);
        traits = new TraitTable(rule, declared, start, capacity, rng);
        samplers = new WeightedSampler[declared.weights().size() + 1];
        boolean buffered = !declared.evolves() && capacity > Engine.CACHED_VERTICES;
        adjacency = new Adjacency(capacity);
        for (int vertex = 0; vertex < start.vertices(); vertex++) {
            int[] friends = start.friends(vertex);
            adjacency.addVertex(friends, 0, friends.length);
        }
        adjacency.addToEdgeCount(start.edges());
        pendingVertex = new int[buffered ? BUFFER_SIZE : 0];
        pendingFriend = new int[buffered ? BUFFER_SIZE : 0];
        prefetcher = new AdjacencyPrefetcher(adjacency, buffered ? BUFFER_SIZE : 0);
        filter = new long[buffered ? FILTER_WORDS : 0];
    }

    /** The lists as they stand. They lack the pending appends, unless {@link #flush} was just called. */
    Adjacency adjacency() {
        return adjacency;
    }

    Declarations declared() {
        return declared;
    }

    TraitTable traits() {
        return traits;
    }

    /** The true degree. After this call the vertex's list in {@link #adjacency} is whole. */
    int degree(int vertex) {
        if (pending > 0 && (filter[(vertex >>> 6) & (FILTER_WORDS - 1)] & 1L << vertex) != 0) {
            flush();
        }
        return adjacency.degree(vertex);
    }

    /** Adds a newcomer with sorted, distinct links. */
    void add(int[] links, int count, boolean defer) {
        int newcomer = adjacency.vertices();
        adjacency.addVertex(links, 0, count);
        adjacency.addToEdgeCount(count);
        if (defer) {
            for (int i = 0; i < count; i++) {
                enqueue(links[i], newcomer);
            }
        } else {
            for (int i = 0; i < count; i++) {
                adjacency.append(links[i], newcomer);
            }
        }
        PagedIntList ends = edgeEnds;
        if (ends != null) {
            for (int i = 0; i < count; i++) {
                ends.addPair(links[i], newcomer);
            }
        }
        for (int i = 0; hasSamplers && i < count; i++) {
            noteChange(links[i]);
        }
    }

    /** Adds the edge between two vertices, or removes it if it is there. */
    void toggle(int one, int other) {
        boolean added = adjacency.toggle(one, other);
        adjacency.toggle(other, one);
        adjacency.addToEdgeCount(added ? 1 : -1);
        noteChange(one);
        noteChange(other);
    }

    void setTrait(int trait, int vertex, double value) {
        traits.column(trait)[vertex] = value;
        noteChange(vertex);
    }

    /** Removes the youngest vertex with its edges. */
    void removeLast() {
        int last = adjacency.vertices() - 1;
        for (int degree = adjacency.degree(last); degree > 0; degree--) {
            toggle(last, adjacency.friend(last, degree - 1));
        }
        adjacency.removeLastVertex();
        for (WeightedSampler sampler : samplers) {
            if (sampler != null) {
                sampler.forget(last);
            }
        }
    }

    private void noteChange(int vertex) {
        for (WeightedSampler sampler : samplers) {
            if (sampler != null) {
                sampler.noteChange(vertex);
            }
        }
    }

    /** The sampler of a declared weight, up to date. */
    WeightedSampler byWeight(int index) {
        return sampler(index, declared.weight(index));
    }

    /** The sampler by degree of an evolving network, where {@link #edgeEnds} would depend on the edges' history. */
    WeightedSampler byDegree() {
        return sampler(samplers.length - 1, Weight.Vertex::degree);
    }

    private WeightedSampler sampler(int index, Weight weight) {
        WeightedSampler sampler = samplers[index];
        if (sampler == null) {
            sampler = new WeightedSampler(this, weight, capacity);
            samplers[index] = sampler;
            hasSamplers = true;
        }
        return sampler.refresh();
    }

    /** The sampler that has made the most choices, if there is any. */
    @Nullable
    WeightedSampler busiestSampler() {
        WeightedSampler busiest = null;
        for (WeightedSampler sampler : samplers) {
            if (sampler != null && (busiest == null || sampler.samples() > busiest.samples())) {
                busiest = sampler;
            }
        }
        return busiest;
    }

    /** Loads the weights and traits of vertices into the cache, and returns their sum. */
    double loadAttributes(int[] vertices, int count) {
        double sum = 0;
        for (WeightedSampler sampler : samplers) {
            for (int i = 0; sampler != null && i < count; i++) {
                sum += sampler.stored(vertices[i]);
            }
        }
        for (int trait = 0; trait < declared.traits().size(); trait++) {
            double[] column = traits.column(trait);
            for (int i = 0; i < count; i++) {
                sum += column[vertices[i]];
            }
        }
        return sum;
    }

    /** Notes that a choice by degree or weight found nobody. */
    void noteEmptyChoice() {
        choseWithoutEdges |= adjacency.edges() == 0;
    }

    /** Whether that has happened while there were no edges. */
    boolean choseWithoutEdges() {
        return choseWithoutEdges;
    }

    private void enqueue(int vertex, int newcomer) {
        if (pending == BUFFER_SIZE) {
            flush();
        }
        filter[(vertex >>> 6) & (FILTER_WORDS - 1)] |= 1L << vertex;
        pendingVertex[pending] = vertex;
        pendingFriend[pending++] = newcomer;
    }

    /** Applies the pending appends, in the order they were made. */
    void flush() {
        int count = pending;
        prefetcher.loadSlots(pendingVertex, count);
        prefetcher.loadBlocks(pendingVertex, count, true);
        for (int i = 0; i < count; i++) {
            int vertex = pendingVertex[i];
            filter[(vertex >>> 6) & (FILTER_WORDS - 1)] = 0;
            adjacency.append(vertex, pendingFriend[i]);
        }
        pending = 0;
    }

    /**
     * Both ends of every edge, ordered by the higher end and then the lower. A vertex occurs once for each of its
     * edges, so a uniform entry is a vertex chosen by degree (Batagelj and Brandes 2005). Made on first use, from the
     * older friends of each vertex, which are never pending.
     */
    PagedIntList edgeEnds() {
        PagedIntList ends = edgeEnds;
        if (ends == null) {
            ends = new PagedIntList();
            for (int younger = 0; younger < adjacency.vertices(); younger++) {
                for (int i = 0; i < adjacency.degree(younger) && adjacency.friend(younger, i) < younger; i++) {
                    ends.addPair(adjacency.friend(younger, i), younger);
                }
            }
            edgeEnds = ends;
        }
        return ends;
    }
}
