package foaf.core.exact;

import foaf.core.Network;
import foaf.core.storage.Adjacency;
import java.util.Arrays;

/**
 * A network of at most 64 vertices as an adjacency matrix, with each row in the bits of a long.
 *
 * <p>What it adds to a fixed base packs into one long, its code: the rows of the lower triangle from the first newcomer
 * on. With b vertices in the base, the edge from v to an older u is bit v(v - 1)/2 - b(b - 1)/2 + u. An
 * evolving rule can change any edge, so its base is empty.
 *
 * <p>An edge outside the base is an arc from young to old, unless the code holds arcs. It then has two such triangles of
 * 32 bits each: the arcs from young to old, and above them those from old to young.
 */
final class BitGraph {
    static final int MAX_VERTICES = Long.SIZE;

    static final int MAX_VERTICES_WITH_ARCS = 8;

    private final long[] base;
    private final long[] baseHeads;
    private final boolean codesArcs;
    private long arcs;
    private final long[] rows = new long[MAX_VERTICES];
    private final long[] ranks = new long[MAX_VERTICES];
    private int vertices;

    BitGraph(Network base, boolean codesArcs) {
        this.codesArcs = codesArcs;
        baseHeads = new long[base.vertices()];
        this.base = new long[base.vertices()];
        for (int vertex = 0; vertex < base.vertices(); vertex++) {
            for (int friend : base.friends(vertex)) {
                this.base[vertex] |= 1L << friend;
                baseHeads[vertex] |=
                        (base.isDirected() ? base.hasArc(vertex, friend) : friend < vertex) ? 1L << friend : 0;
            }
        }
    }

    /** The bits that a code takes, from a base of one size to a network of another. */
    static long codeBits(long from, long to) {
        return (to * (to - 1) - from * (from - 1)) / 2;
    }

    static boolean fitsCode(int from, int to) {
        return to <= MAX_VERTICES && codeBits(from, to) <= Long.SIZE;
    }

    long encode(Network network) {
        long code = 0;
        for (int vertex = base.length; vertex < network.vertices(); vertex++) {
            for (int i = 0; i < network.degree(vertex) && network.friend(vertex, i) < vertex; i++) {
                int older = network.friend(vertex, i);
                code |= !codesArcs || network.hasArcToFriend(vertex, i) ? codeOfLinks(vertex, 1L << older) : 0;
                code |= codesArcs && network.hasArcFromFriend(vertex, i) ? codeOfArc(older, vertex) : 0;
            }
        }
        return code;
    }

    /** Becomes the network with this code. */
    BitGraph decode(long code, int size) {
        vertices = size;
        System.arraycopy(base, 0, rows, 0, base.length);
        arcs = code;
        long rest = codesArcs ? code | code >>> Integer.SIZE : code;
        for (int vertex = base.length; vertex < size; vertex++) {
            rows[vertex] = rest & ((1L << vertex) - 1);
            rest >>>= vertex;
            for (long links = rows[vertex]; links != 0; links &= links - 1) {
                rows[Long.numberOfTrailingZeros(links)] |= 1L << vertex;
            }
        }
        return this;
    }

    /** The code of this network, which has changed nothing among the vertices of its base. */
    long code() {
        if (codesArcs) {
            return arcs;
        }
        long code = 0;
        for (int vertex = base.length; vertex < vertices; vertex++) {
            code |= codeOfLinks(vertex, rows[vertex] & ((1L << vertex) - 1));
        }
        return code;
    }

    /** The part of a code that a vertex's links to older ones make. */
    long codeOfLinks(int vertex, long links) {
        return links << codeBits(base.length, vertex);
    }

    private static long codeOfArc(int from, int to) {
        return 1L << (from > to ? codeBits(0, from) + to : Integer.SIZE + codeBits(0, to) + from);
    }

    /** Adds the edge between two vertices, or removes it if it is there. If the code holds arcs, it does so to one arc. */
    void toggle(int one, int other) {
        arcs ^= codeOfArc(one, other);
        if (!codesArcs || !hasArc(other, one)) {
            rows[one] ^= 1L << other;
            rows[other] ^= 1L << one;
        }
    }

    /** Whether one vertex points to a friend. */
    boolean hasArc(int from, int to) {
        if (codesArcs) {
            return (arcs & codeOfArc(from, to)) != 0;
        }
        return Math.max(from, to) < base.length ? (baseHeads[from] >>> to & 1) != 0 : to < from;
    }

    /** The friends that a vertex points to, or else those that point to it. */
    long neighbours(int vertex, boolean out) {
        long set = 0;
        for (long rest = rows[vertex]; rest != 0; rest &= rest - 1) {
            int friend = Long.numberOfTrailingZeros(rest);
            set |= (out ? hasArc(vertex, friend) : hasArc(friend, vertex)) ? 1L << friend : 0;
        }
        return set;
    }

    int vertices() {
        return vertices;
    }

    long friends(int vertex) {
        return rows[vertex];
    }

    /**
     * The code, over an empty base, of this network renumbered by degree and then by the friends' degrees, which is one
     * round of colour refinement. Networks with the same such code are isomorphic. It is no canonical form: most
     * isomorphic networks get the same code, but not all. With {@code directed} it is a code of arcs.
     */
    long relabelledCode(boolean directed) {
        for (int vertex = 0; vertex < vertices; vertex++) {
            long rank = (long) Long.bitCount(rows[vertex]) << 48;
            for (long friends = rows[vertex]; friends != 0; friends &= friends - 1) {
                rank += 1L << (4 * Long.bitCount(rows[Long.numberOfTrailingZeros(friends)]));
            }
            rank += directed ? (long) Long.bitCount(neighbours(vertex, true)) << 52 : 0;
            ranks[vertex] = rank << 6 | vertex;
        }
        Arrays.sort(ranks, 0, vertices);
        long code = 0;
        int bit = 0;
        for (int younger = 1; younger < vertices; younger++) {
            long row = rows[oldNumber(younger)];
            for (int older = 0; older < younger; older++) {
                long edge = (row >>> oldNumber(older) & 1) << bit++;
                code |= !directed || hasArc(oldNumber(younger), oldNumber(older)) ? edge : 0;
                code |= directed && hasArc(oldNumber(older), oldNumber(younger)) ? edge << Integer.SIZE : 0;
            }
        }
        return code;
    }

    /** The vertex to which the last {@link #relabelledCode} gave this number. */
    int oldNumber(int vertex) {
        return (int) (ranks[vertex] & 63);
    }

    static int[] members(long set) {
        int[] members = new int[Long.bitCount(set)];
        long rest = set;
        for (int i = 0; i < members.length; i++) {
            members[i] = Long.numberOfTrailingZeros(rest);
            rest &= rest - 1;
        }
        return members;
    }

    Adjacency toAdjacency() {
        return Adjacency.fromLists(vertices, vertices, vertex -> members(rows[vertex]));
    }
}
