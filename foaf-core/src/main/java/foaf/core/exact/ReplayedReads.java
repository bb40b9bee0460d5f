package foaf.core.exact;

import static foaf.core.Step.NOBODY;

import foaf.core.contract.ContractViolation;

/** The methods of {@link ReplayedStep} that only read the network. A set of vertices is the bits of a long. */
abstract class ReplayedReads {
    final ReplayState state;

    ReplayedReads(ReplayState state) {
        this.state = state;
    }

    public int newcomer() {
        return state.newcomer;
    }

    public int vertices() {
        return state.graph.vertices();
    }

    public long edges() {
        return degreeSum(allVertices()) / 2;
    }

    public int degree(int vertex) {
        return Long.bitCount(friendSet(vertex));
    }

    public int friend(int vertex, int index) {
        ContractViolation.requireIndex("friend", vertex, index, degree(vertex));
        return member(friendSet(vertex), index);
    }

    public int[] friends(int vertex) {
        return BitGraph.members(friendSet(vertex));
    }

    public int[] friendsOfAny(int... group) {
        long friends = 0;
        long members = 0;
        for (int vertex : group) {
            friends |= friendSet(vertex);
            members |= vertex == NOBODY ? 0 : 1L << vertex;
        }
        return BitGraph.members(friends & ~members);
    }

    public int olderDegree(int vertex) {
        return Long.bitCount(olderSet(vertex));
    }

    public int[] olderFriends(int vertex) {
        return BitGraph.members(olderSet(vertex));
    }

    public int[] youngerFriends(int vertex) {
        return BitGraph.members(youngerSet(vertex));
    }

    public double trait(String name, int vertex) {
        state.requireNonePutOff();
        int trait = state.declared.indexOf(name);
        return ContractViolation.hasTraits(vertex, state.newcomer)
                ? state.assignments.value(state.traits, trait, vertex)
                : Double.NaN;
    }

    public boolean areFriends(int one, int other) {
        long friends = friendSet(one);
        return friendSet(other) != 0 && (friends >>> other & 1) != 0;
    }

    public long arcs() {
        long arcs = 0;
        for (int vertex = 0; vertex < vertices(); vertex++) {
            arcs += outDegree(vertex);
        }
        return arcs;
    }

    public int outDegree(int vertex) {
        return Long.bitCount(neighbourSet(vertex, true));
    }

    public int inDegree(int vertex) {
        return Long.bitCount(neighbourSet(vertex, false));
    }

    public boolean hasArc(int from, int to) {
        return areFriends(from, to) && state.graph.hasArc(from, to);
    }

    public int outNeighbour(int vertex, int index) {
        ContractViolation.requireIndex("out-neighbour", vertex, index, outDegree(vertex));
        return member(neighbourSet(vertex, true), index);
    }

    public int inNeighbour(int vertex, int index) {
        ContractViolation.requireIndex("in-neighbour", vertex, index, inDegree(vertex));
        return member(neighbourSet(vertex, false), index);
    }

    final long neighbourSet(int vertex, boolean out) {
        return friendSet(vertex) == 0 ? 0 : state.graph.neighbours(vertex, out);
    }

    final int degreeSum(long set) {
        int sum = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            sum += Long.bitCount(state.friends(Long.numberOfTrailingZeros(rest)));
        }
        return sum;
    }

    static int member(long set, int index) {
        long rest = set;
        for (int i = 0; i < index; i++) {
            rest &= rest - 1;
        }
        return Long.numberOfTrailingZeros(rest);
    }

    final long allVertices() {
        return (1L << vertices()) - 1;
    }

    final boolean exists(int vertex) {
        return vertex >= 0 && vertex < vertices();
    }

    final long olderSet(int vertex) {
        return friendSet(vertex) & ((1L << vertex) - 1);
    }

    final long youngerSet(int vertex) {
        return friendSet(vertex) & ~olderSet(vertex);
    }

    final long friendSet(int vertex) {
        if (!exists(vertex) && vertex != NOBODY) {
            throw ContractViolation.badRead(vertex, vertices());
        }
        return vertex == NOBODY ? 0 : state.friends(vertex);
    }
}
