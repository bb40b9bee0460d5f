package foaf.core.engine;

import foaf.core.Step;
import foaf.core.contract.ContractViolation;
import foaf.core.storage.Adjacency;
import org.jspecify.annotations.Nullable;

/** The methods of {@link SampledStep} that read the network. They record reads for prefetching and speculation. */
abstract class StepReads {
    final GrowingNetwork network;
    final Adjacency adjacency;
    final ScratchArrayPool arrays = new ScratchArrayPool();
    private final VertexSet marks = new VertexSet();
    int vertices;
    int newcomer;
    private @Nullable LookAheadPrefetcher tracer;

    /** The log of the reads if the step is speculative, and otherwise null. */
    @Nullable
    SpeculationLog speculation;

    /** For a speculative step, the edges that the earlier steps of its batch are predicted to add. */
    long edgesAhead;

    /** How many vertices all steps have read, singly or in a list. It is a measure of the rule's work. */
    long reads;

    StepReads(GrowingNetwork network) {
        this.network = network;
        adjacency = network.adjacency;
        newcomer = adjacency.vertices();
    }

    void traceWith(@Nullable LookAheadPrefetcher prefetcher) {
        tracer = prefetcher;
    }

    public int vertices() {
        return vertices;
    }

    public int newcomer() {
        return newcomer;
    }

    public long edges() {
        if (speculation != null) {
            speculation.recordUseOfEdges();
        }
        return adjacency.edges() + edgesAhead;
    }

    public int degree(int vertex) {
        if (vertex < 0 || vertex >= vertices) {
            if (vertex == Step.NOBODY) {
                return 0;
            }
            throw ContractViolation.badRead(vertex, vertices);
        }
        reads++;
        if (tracer != null) {
            tracer.recordRead(vertex);
        }
        return speculation != null ? speculation.readDegree(vertex) : network.degree(vertex);
    }

    public int friend(int vertex, int index) {
        ContractViolation.requireIndex("friend", vertex, index, degree(vertex));
        return adjacency.friend(vertex, index);
    }

    public int[] friends(int vertex) {
        int[] friends = arrays.acquire(degree(vertex));
        copyFriends(vertex, friends.length, friends, 0);
        if (tracer != null) {
            tracer.recordReadOfFriends(vertex);
        }
        return friends;
    }

    private void copyFriends(int vertex, int degree, int[] into, int at) {
        reads += degree;
        if (degree > 0 && degree == adjacency.degree(vertex)) {
            adjacency.copyFriends(vertex, into, at);
            return;
        }
        // The list may also hold edges of vertices that have not yet joined, so copy only the first entries.
        for (int i = 0; i < degree; i++) {
            into[at + i] = adjacency.friendInOrder(vertex, i);
        }
    }

    public int[] friendsOfAny(int... group) {
        int total = 0;
        for (int vertex : group) {
            total += degree(vertex);
        }
        int[] all = new int[total];
        int filled = 0;
        for (int vertex : group) {
            int degree = vertex == Step.NOBODY ? 0 : network.degree(vertex);
            copyFriends(vertex, degree, all, filled);
            filled += degree;
        }
        for (int vertex : group) {
            if (vertex != Step.NOBODY) {
                marks.add(vertex);
            }
        }
        int inGroup = marks.size();
        for (int friend : all) {
            marks.add(friend);
        }
        return marks.drainSorted(inGroup);
    }

    public int olderDegree(int vertex) {
        return degree(vertex) == 0 ? 0 : adjacency.rank(vertex, vertex);
    }

    public int[] olderFriends(int vertex) {
        return friendsBetween(vertex, 0, olderDegree(vertex));
    }

    public int[] youngerFriends(int vertex) {
        return friendsBetween(vertex, olderDegree(vertex), degree(vertex));
    }

    final int[] friendsBetween(int vertex, int from, int to) {
        reads += to - from;
        int[] friends = arrays.acquire(to - from);
        for (int i = 0; i < friends.length; i++) {
            friends[i] = adjacency.friendInOrder(vertex, from + i);
        }
        return friends;
    }

    public double trait(String name, int vertex) {
        reads++;
        double[] column = network.traits[network.declared.indexOf(name)];
        return ContractViolation.hasTraits(vertex, newcomer) ? column[vertex] : Double.NaN;
    }

    public boolean areFriends(int one, int other) {
        return Math.min(degree(one), degree(other)) > 0 && adjacency.areFriends(one, other);
    }

    final int traced(int source, int vertex) {
        if (tracer != null) {
            tracer.recordChoice(source, vertex);
        }
        return vertex;
    }
}
