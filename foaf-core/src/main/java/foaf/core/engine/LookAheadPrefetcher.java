package foaf.core.engine;

import foaf.core.storage.Adjacency;
import foaf.core.storage.PagedIntList;
import java.util.Arrays;

/**
 * Loads the memory that the coming steps will need, for any rule, without running the rule.
 *
 * <p>Now and then it watches a real step and notes its route: draw 0 chose a vertex, draw 2 chose a friend of that one,
 * and so on. Draws can be computed ahead, so it walks the same route for a whole batch of future steps, one hop at a
 * time, and their cache misses overlap. A wrong guess wastes a load and changes no result.
 */
final class LookAheadPrefetcher {
    static final int BATCH = 64;
    static final int UNIFORM = -1;
    static final int BY_DEGREE = -2;

    private static final int MAX_HOPS = 12;

    /** A choice of a vertex. Its source is {@link #UNIFORM}, {@link #BY_DEGREE}, or the hop whose friend it is. */
    private static final class Hop {
        int source;
        long draw;
        int vertex;
        boolean read;
        boolean followed;
        final int[] guesses = new int[BATCH];
    }

    private final GrowingNetwork network;
    private final CounterBasedRng draws;
    private final AdjacencyPrefetcher prefetcher;
    private final long[] keys = new long[BATCH];
    private final long[] positions = new long[BATCH];
    private Hop[] route = newRoute();
    private Hop[] watched = newRoute();
    private int hops;
    private int watchedHops;
    private long edgesBefore;

    LookAheadPrefetcher(GrowingNetwork network, CounterBasedRng draws) {
        this.network = network;
        this.draws = draws;
        prefetcher = new AdjacencyPrefetcher(network.adjacency(), BATCH);
    }

    private static Hop[] newRoute() {
        Hop[] route = new Hop[MAX_HOPS];
        Arrays.setAll(route, i -> new Hop());
        return route;
    }

    /** Notes that the step's last draw chose a vertex. The source is a vertex, if the choice was among its friends. */
    void sawChoice(int source, int vertex) {
        int from = source < 0 ? source : hopOf(source);
        if (watchedHops < MAX_HOPS && from != MAX_HOPS) {
            Hop hop = watched[watchedHops++];
            hop.source = from;
            hop.draw = draws.drawn() - 1;
            hop.vertex = vertex;
            hop.read = false;
            hop.followed = false;
            if (from >= 0) {
                watched[from].followed = true;
            }
        }
    }

    void sawRead(int vertex) {
        int hop = hopOf(vertex);
        if (hop != MAX_HOPS) {
            watched[hop].read = true;
        }
    }

    private int hopOf(int vertex) {
        for (int i = watchedHops - 1; i >= 0; i--) {
            if (watched[i].vertex == vertex) {
                return i;
            }
        }
        return MAX_HOPS;
    }

    /** Ends the watch of a step, and keeps the longest route seen. */
    void learn() {
        if (watchedHops > hops) {
            Hop[] spare = route;
            route = watched;
            watched = spare;
            hops = watchedHops;
        }
        watchedHops = 0;
    }

    /** Walks the route for the next {@link #BATCH} steps. */
    void lookAhead() {
        Adjacency adjacency = network.adjacency();
        for (int i = 0; i < BATCH; i++) {
            keys[i] = draws.keyOf(adjacency.vertices() + i);
        }
        for (int h = 0; h < hops; h++) {
            Hop hop = route[h];
            if (hop.source == BY_DEGREE) {
                guessByDegree(hop, adjacency.edges());
            } else if (hop.source != UNIFORM) {
                guessFriends(hop, route[hop.source].guesses, adjacency);
            } else if (hop.read) {
                guessUniform(hop, adjacency.vertices());
            }
            if (hop.read) {
                prefetcher.slots(hop.guesses, BATCH);
            }
            if (hop.read && !hop.followed) {
                prefetcher.blocks(hop.guesses, BATCH, false);
            }
        }
        edgesBefore = adjacency.edges();
    }

    private void guessUniform(Hop hop, int vertices) {
        for (int i = 0; i < BATCH; i++) {
            hop.guesses[i] = (int) CounterBasedRng.scale(CounterBasedRng.bits(keys[i], hop.draw), (long) vertices + i);
        }
    }

    private void guessByDegree(Hop hop, long edges) {
        PagedIntList ends = network.edgeEnds();
        long lastBatch = edges - edgesBefore;
        for (int i = 0; i < BATCH; i++) {
            long expectedEnds = 2 * (edges + lastBatch * i / BATCH);
            positions[i] = Math.min(
                    2 * edges - 1, CounterBasedRng.scale(CounterBasedRng.bits(keys[i], hop.draw), expectedEnds));
        }
        for (int i = 0; i < BATCH; i++) {
            hop.guesses[i] = ends.get(positions[i]);
        }
    }

    private void guessFriends(Hop hop, int[] from, Adjacency adjacency) {
        for (int i = 0; i < BATCH; i++) {
            int index = (int) CounterBasedRng.scale(CounterBasedRng.bits(keys[i], hop.draw), adjacency.degree(from[i]));
            positions[i] = adjacency.locate(from[i], index);
        }
        for (int i = 0; i < BATCH; i++) {
            hop.guesses[i] = adjacency.load(positions[i]);
        }
    }
}
