package foaf.stats;

import foaf.core.Runner;

/**
 * The forward algorithm for triangles (Schank and Wagner 2005; Latapy 2008). In an acyclic {@link Orientation} each
 * triangle has one source v, with arcs v → u, v → w and u → w. It is found once, as a common head w of v and u, and is
 * counted on both arcs of v. The work is the number of paths of two arcs.
 *
 * <p>Lists are intersected by marking v's heads in an array, which is all zero again after each vertex. Where that
 * array would not stay in the cache, short lists are merged instead. One counter serves one thread at a time.
 */
final class ForwardCounter {
    /** From this size on, an array with an entry for each vertex no longer stays in the cache. */
    private static final int UNCACHED_VERTICES = 1 << 17;

    private static final int SHORT_LIST = 6;
    private static final int LOOK_AHEAD = 512;

    private final int[] starts;
    private final int[] heads;
    private final boolean uncached;
    /** For each head of the current vertex, 1 plus twice the paths that have reached it; for all others 0. */
    private int[] marks = new int[0];

    /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
    private int prefetchSink;

    ForwardCounter(Orientation orientation) {
        starts = orientation.starts();
        heads = orientation.heads();
        uncached = orientation.vertices() >= UNCACHED_VERTICES;
    }

    void countOnArcs(int firstVertex, int endVertex, int[] arcCounts) {
        int base = starts[firstVertex];
        int prefetched = base;
        for (int vertex = firstVertex; vertex < endVertex; vertex++) {
            Runner.checkInterrupt();
            int from = starts[vertex];
            int to = starts[vertex + 1];
            if (to - from < 2) {
                continue;
            }
            if (uncached && to > prefetched) {
                prefetched = (int) Math.min(starts[endVertex], (long) to + LOOK_AHEAD);
                prefetch(from, prefetched);
            }
            if (uncached && to - from <= SHORT_LIST) {
                countByMerging(from, to, arcCounts, base);
            } else {
                countByMarking(from, to, arcCounts, base);
            }
        }
    }

    /** Brings the lists that these arcs lead to into the cache, in loops whose misses overlap. */
    private void prefetch(int from, int to) {
        int sum = prefetchSink;
        for (int arc = from; arc < to; arc++) {
            sum += starts[heads[arc]];
        }
        for (int arc = from; arc < to; arc++) {
            sum += heads[starts[heads[arc]]];
        }
        prefetchSink = sum;
    }

    private void countByMerging(int from, int to, int[] arcCounts, int base) {
        for (int arc = from; arc < to; arc++) {
            int onward = starts[heads[arc]];
            int end = starts[heads[arc] + 1];
            int common = 0;
            for (int own = from; own < to && onward < end; ) {
                int difference = heads[own] - heads[onward];
                int ownNotAhead = (difference - 1) >>> 31;
                int onwardNotAhead = ~difference >>> 31;
                int match = ownNotAhead & onwardNotAhead;
                arcCounts[own - base] += match;
                common += match;
                own += ownNotAhead;
                onward += onwardNotAhead;
            }
            arcCounts[arc - base] += common;
        }
    }

    private void countByMarking(int from, int to, int[] arcCounts, int base) {
        if (marks.length == 0) {
            marks = new int[starts.length];
        }
        int[] mark = marks;
        for (int arc = from; arc < to; arc++) {
            mark[heads[arc]] = 1;
        }
        for (int arc = from; arc < to; arc++) {
            int common = 0;
            for (int onward = starts[heads[arc]], end = starts[heads[arc] + 1]; onward < end; onward++) {
                int third = heads[onward];
                int match = mark[third] & 1;
                mark[third] += 2 * match;
                common += match;
            }
            arcCounts[arc - base] = common;
        }
        for (int arc = from; arc < to; arc++) {
            arcCounts[arc - base] += mark[heads[arc]] >>> 1;
            mark[heads[arc]] = 0;
        }
    }
}
