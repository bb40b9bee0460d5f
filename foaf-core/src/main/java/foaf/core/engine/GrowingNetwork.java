package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Weight;
import foaf.core.contract.Declarations;
import foaf.core.storage.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * A network under growth, with a write buffer that batches the random writes of many steps so that their cache misses
 * overlap.
 *
 * <p>A newcomer's own list is written at once. The appends to its friends' lists wait in the buffer, and a filter
 * marks the lists that are incomplete.
 *
 * <p>Invariant: a vertex with a pending append has its bit set. {@link #degree} flushes the buffer when it finds the
 * bit, and a step reads a degree before it reads a list, so no rule can see an incomplete one. Only a
 * network that is just appended to has a buffer.
 */
final class GrowingNetwork {
    private final Adjacency adjacency;
    private final AppendList pending = new AppendList();
    private final @Nullable VertexFilter filter;
    private final AdjacencyPrefetcher prefetcher;
    private @Nullable EdgeEnds edgeEnds;
    private boolean writtenAhead;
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
        prefetcher = new AdjacencyPrefetcher(adjacency);
        filter = buffered ? new VertexFilter() : null;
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
        if (filter != null && filter.mayContain(vertex)) {
            flush();
        }
        return writtenAhead ? adjacency.rank(vertex, adjacency.vertices()) : adjacency.degree(vertex);
    }

    /** Says whether the lists hold the edges of vertices that have not joined. Those come last, and degrees omit them. */
    void setWrittenAhead(boolean ahead) {
        writtenAhead = ahead;
    }

    /** Lets the next vertex join, whose links were written ahead. */
    void admit(int links) {
        if (edgeEnds != null) {
            edgeEnds.add(adjacency.vertices(), links);
        }
        adjacency.countNextVertex();
        adjacency.addToEdgeCount(links);
    }

    /** Adds a newcomer with sorted, distinct links. */
    void add(int[] links, int count, boolean defer) {
        int newcomer = adjacency.vertices();
        adjacency.addVertex(links, 0, count);
        adjacency.addToEdgeCount(count);
        if (defer && filter != null) {
            for (int i = 0; i < count; i++) {
                if (pending.size() == AdjacencyPrefetcher.GROUP) {
                    flush();
                }
                filter.add(links[i]);
                pending.add(links[i], newcomer);
            }
        } else {
            for (int i = 0; i < count; i++) {
                adjacency.append(links[i], newcomer);
            }
        }
        if (edgeEnds != null) {
            edgeEnds.add(newcomer, count);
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

    boolean hasAttributes() {
        return hasSamplers || !declared.traits().isEmpty();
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
        if (adjacency.edges() == 0) {
            choseWithoutEdges = true;
        }
    }

    /** Whether that has happened while there were no edges. */
    boolean choseWithoutEdges() {
        return choseWithoutEdges;
    }

    /** Applies the pending appends, in the order they were made. */
    void flush() {
        if (filter != null) {
            pending.applyTo(adjacency, prefetcher);
            pending.removeFrom(filter);
            pending.clear();
        }
    }

    boolean hasEdgeEnds() {
        return edgeEnds != null;
    }

    /** Made on first use. */
    EdgeEnds edgeEnds() {
        if (edgeEnds == null) {
            edgeEnds = new EdgeEnds(adjacency);
        }
        return edgeEnds;
    }
}
