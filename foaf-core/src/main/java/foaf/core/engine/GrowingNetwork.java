package foaf.core.engine;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.Weight;
import foaf.core.contract.ContractViolation;
import foaf.core.contract.Declarations;
import foaf.core.contract.RuleFailure;
import foaf.core.storage.Adjacency;
import foaf.core.storage.SlotAdjacency;
import org.jspecify.annotations.Nullable;

/**
 * A network under growth, with a write buffer that batches the random writes of many steps so that their cache misses
 * overlap.
 *
 * <p>A newcomer's own list is written at once. The appends to its neighbours' lists wait in the buffer, and a Bloom
 * filter marks the vertices whose lists are therefore incomplete.
 *
 * <p>Invariant: every vertex with a pending append is in the filter. {@link #degree} flushes the buffer if its vertex
 * may be in the filter, and a step always reads a degree before it reads a list. So no rule can see an incomplete list.
 * Evolving rules and small networks use no buffer.
 */
final class GrowingNetwork {
    /** The lists as they stand. They lack the pending appends, unless {@link #flush} was just called. */
    final Adjacency adjacency;

    final ArcLists arcs;
    final Declarations declared;
    /** The values of each declared trait. They do not depend on the steps, so all are drawn before the first. */
    final double[][] traits;

    private final AppendList pending = new AppendList();
    private final @Nullable VertexFilter filter;
    private final @Nullable AdjacencyPrefetcher prefetcher;
    private @Nullable EdgeEnds edgeEnds;
    private boolean writtenAhead;
    final int capacity;
    /** A sampler for each declared weight, and then for the degree and the in-degree. Each is made on first use. */
    private final @Nullable WeightedSampler[] samplers;

    private boolean hasSamplers;
    private boolean choseWithoutEdges;

    GrowingNetwork(AttachmentRule rule, Network start, int capacity, CounterBasedRng rng) {
        this.capacity = capacity;
        declared = Declarations.of(rule);
        traits = drawTraits(rule, start, rng);
        samplers = new WeightedSampler[declared.weights().size() + 2];
        boolean buffered = !declared.evolves() && capacity > Adjacency.CACHED_VERTICES;
        adjacency = Adjacency.fromLists(capacity, start.vertices(), start::friends);
        arcs = new ArcLists(adjacency, start, declared.evolves(), capacity);
        prefetcher = buffered ? new AdjacencyPrefetcher(slots()) : null;
        filter = buffered ? new VertexFilter() : null;
    }

    private double[][] drawTraits(AttachmentRule rule, Network start, CounterBasedRng rng) {
        double[][] columns = new double[declared.traits().size()][capacity];
        for (int index = 0; index < columns.length; index++) {
            Trait trait = declared.traits().get(index);
            TraitColumn given = Declarations.givenBy(start, trait);
            for (int vertex = 0; vertex < capacity; vertex++) {
                try {
                    columns[index][vertex] = given != null && vertex < start.vertices()
                            ? given.value(vertex)
                            : ContractViolation.checkedTrait(trait, trait.quantile(rng.traitLevel(index, vertex)));
                } catch (RuntimeException | Error e) {
                    throw RuleFailure.inStep(rule, vertex, e);
                }
            }
        }
        return columns;
    }

    /** The lists of a network that outgrows the cache, for code that serves only those. */
    SlotAdjacency slots() {
        return (SlotAdjacency) adjacency;
    }

    /** The true degree. After this call the vertex's list in {@link #adjacency} is whole. */
    int degree(int vertex) {
        if (filter != null && filter.mayContain(vertex)) {
            flush();
        }
        return writtenAhead ? adjacency.rank(vertex, adjacency.vertices()) : adjacency.degree(vertex);
    }

    /**
     * Set while {@link ParallelGrowth} has written the edges of vertices that have not yet joined. Those edges are at
     * the ends of the lists, and {@link #degree} leaves them out.
     */
    void setWrittenAhead(boolean ahead) {
        writtenAhead = ahead;
    }

    /** Adds the next vertex, whose own list is already written. */
    void admit(int links) {
        if (edgeEnds != null) {
            edgeEnds.add(adjacency.vertices(), links);
        }
        adjacency.countNextVertex(links);
    }

    void add(int[] links, int count, boolean defer) {
        int newcomer = adjacency.vertices();
        adjacency.writeList(newcomer, links, 0, count);
        admit(count);
        if (arcs.evolve) {
            arcs.add(links, count);
        }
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
        for (int i = 0; hasSamplers && i < count; i++) {
            noteChange(links[i]);
        }
    }

    /** Adds the edge between two vertices, or removes it if it is there. If arcs evolve, it does so to one arc. */
    void toggle(int one, int other) {
        if (!arcs.evolve || !arcs.toggle(one, other)) {
            boolean added = adjacency.toggle(one, other);
            adjacency.toggle(other, one);
            adjacency.addToEdgeCount(added ? 1 : -1);
        }
        noteChange(one);
        noteChange(other);
    }

    void setTrait(int trait, int vertex, double value) {
        traits[trait][vertex] = value;
        noteChange(vertex);
    }

    /** Removes the youngest vertex with its edges, which must all be arcs from it if arcs evolve. */
    void removeLast() {
        int last = adjacency.vertices() - 1;
        for (int degree = adjacency.degree(last); degree > 0; degree--) {
            toggle(last, adjacency.friend(last, degree - 1));
        }
        adjacency.removeLastVertex();
        if (arcs.evolve) {
            arcs.removeLastVertex();
        }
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

    WeightedSampler byWeight(int index) {
        return sampler(index, declared.weight(index));
    }

    /**
     * The sampler by degree for an evolving rule. {@link #edgeEnds} cannot serve there: kept up to date as edges come
     * and go, its order would depend on their history, and not just on the present network.
     */
    WeightedSampler byDegree() {
        return sampler(samplers.length - 2, Weight.Vertex::degree);
    }

    WeightedSampler byInDegree() {
        return sampler(samplers.length - 1, Weight.Vertex::inDegree);
    }

    private WeightedSampler sampler(int index, Weight weight) {
        WeightedSampler sampler = samplers[index];
        if (sampler == null) {
            sampler = new WeightedSampler(this, weight);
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
        return hasSamplers || traits.length > 0;
    }

    /** Loads the weights and traits of vertices into the cache, and returns their sum. */
    double loadAttributes(int[] vertices, int count) {
        double sum = 0;
        for (WeightedSampler sampler : samplers) {
            for (int i = 0; sampler != null && i < count; i++) {
                sum += sampler.stored(vertices[i]);
            }
        }
        for (double[] column : traits) {
            for (int i = 0; i < count; i++) {
                sum += column[vertices[i]];
            }
        }
        return sum;
    }

    void noteEmptyChoice() {
        if (adjacency.edges() == 0) {
            choseWithoutEdges = true;
        }
    }

    /** Whether a choice by degree or weight has found no vertex while the network had no edges. */
    boolean choseWithoutEdges() {
        return choseWithoutEdges;
    }

    /** Applies the pending appends, in the order they were made. */
    void flush() {
        if (filter != null && prefetcher != null) {
            pending.applyTo(slots(), prefetcher);
            pending.removeFrom(filter);
            pending.clear();
        }
    }

    boolean hasEdgeEnds() {
        return edgeEnds != null;
    }

    /** The list for sampling by degree, which is made on first use. */
    EdgeEnds edgeEnds() {
        if (edgeEnds == null) {
            edgeEnds = new EdgeEnds(adjacency);
        }
        return edgeEnds;
    }
}
