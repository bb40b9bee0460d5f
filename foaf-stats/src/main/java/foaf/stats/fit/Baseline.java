package foaf.stats.fit;

import foaf.core.Draws;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.Runner;
import foaf.stats.Measurements;
import java.util.Locale;
import java.util.stream.IntStream;

/** A null model, whose networks keep some features of an observed one, and its traits, and are otherwise random. */
public enum Baseline {
    /** Keeps the numbers of vertices and of edges or arcs: G(n, m) of Erdős and Rényi. */
    RANDOM,

    /** Keeps every degree, in and out if directed. */
    SAME_DEGREES,

    /** Keeps those degrees, and the number of links within and between the {@linkplain Measurements#communities communities}. */
    SAME_COMMUNITIES;

    /** How often each end of an edge proposes a swap. */
    private static final int SWEEPS = 10;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its networks by number, each independent of the others. */
    public Job<Network> networks(Measurements measured, long seed) {
        Network observed = measured.network();
        int vertices = observed.vertices();
        boolean directed = observed.isDirected();
        int[] ends = directed ? observed.toArcArray() : observed.toEdgeArray();
        int[] groups = this == SAME_COMMUNITIES ? measured.communities() : new int[vertices];
        var traits = observed.traits();
        return run -> {
            Draws draws = Draws.of(seed, run);
            EdgeSet edges = new EdgeSet(ends.length / 2, directed);
            int[] made = this == RANDOM
                    ? random(vertices, ends.length, edges, draws)
                    : swapped(ends.clone(), groups, edges, draws);
            return new NetworkBuilder()
                    .directed(directed)
                    .ensureVertices(vertices)
                    .addEdges(made)
                    .build()
                    .withTraits(traits);
        };
    }

    private static int[] random(int vertices, int length, EdgeSet edges, Draws draws) {
        int[] ends = new int[length];
        for (int at = 0; at < length; ) {
            ends[at] = draws.nextInt(vertices);
            ends[at + 1] = draws.nextInt(vertices);
            at += edges.add(ends, at) ? 2 : 0;
        }
        return ends;
    }

    /**
     * The double edge swap (Maslov and Sneppen 2002): two ends of edges trade vertices, unless that makes a loop or repeats
     * an edge. Both lie in one group, and with direction both are tails or both heads. A refused swap counts as a step, so
     * that all networks within reach are equally likely in the limit (Fosdick and others 2018).
     */
    private static int[] swapped(int[] ends, int[] groups, EdgeSet edges, Draws draws) {
        int[] classes = IntStream.range(0, ends.length)
                .map(end -> 2 * groups[ends[end]] + (edges.directed ? end & 1 : 0))
                .toArray();
        // A counting sort leaves the ends of class c in members, from starts[c] up to starts[c + 1].
        int[] starts = new int[2 * groups.length + 2];
        IntStream.of(classes).forEach(each -> starts[each + 2]++);
        for (int each = 2; each < starts.length; each++) {
            starts[each] += starts[each - 1];
        }
        int[] members = new int[ends.length];
        for (int end = 0; end < ends.length; end++) {
            members[starts[classes[end] + 1]++] = end;
            if (end % 2 == 0) {
                edges.add(ends, end);
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Runner.checkInterrupt();
            for (int end = 0; end < ends.length; end++) {
                int first = starts[classes[end]];
                edges.swap(ends, end, members[first + draws.nextInt(starts[classes[end] + 1] - first)]);
            }
        }
        return ends;
    }
}
