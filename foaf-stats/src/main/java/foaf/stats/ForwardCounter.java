package foaf.stats;

import foaf.core.Runner;

/**
 * The forward algorithm for triangles (Schank and Wagner 2005; Latapy 2008). In an acyclic {@link Orientation} each
 * triangle has one source v, with arcs v → u, v → w and u → w. It is found once, as a common head w of v and u, and is
 * counted on both arcs of v. The work is the number of paths of two arcs.
 *
 * <p>Lists are intersected by marking v's heads in an array, which is all zero again after each vertex. Where that
 * array would not stay in the cache, a small hash table stands in for it. One counter serves one thread at a time.
 */
final class ForwardCounter {
    /** From this size on, an array with an entry for each vertex no longer stays in the cache. */
    private static final int UNCACHED_VERTICES = 1 << 17;

    private static final int SHORT_LIST = 128;
    private static final int TABLE_SIZE = 1 << 13;
    private static final int LOOK_AHEAD = 512;

    private final int[] starts;
    private final int[] heads;
    private final boolean uncached;
    /** For each head of the current vertex, 1 plus twice the paths that have reached it; for all others 0. */
    private int[] marks = new int[0];

    /** By the low bits of a head of the current vertex, its place among those heads. */
    private final int[] table;

    /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
    private int prefetchSink;

    ForwardCounter(Orientation orientation) {
        starts = orientation.starts();
        heads = orientation.heads();
        uncached = orientation.vertices() >= UNCACHED_VERTICES;
        table = new int[uncached ? TABLE_SIZE : 0];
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
            if (uncached && to - from <= SHORT_LIST && hash(from, to)) {
                countByHashing(from, to, arcCounts, base);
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

    /** Enters a vertex's heads in the table, and returns false if two of them collide. */
    private boolean hash(int from, int to) {
        for (int arc = from; arc < to; arc++) {
            table[heads[arc] & TABLE_SIZE - 1] = arc - from;
        }
        int lost = 0;
        for (int arc = from; arc < to; arc++) {
            lost |= table[heads[arc] & TABLE_SIZE - 1] ^ (arc - from);
        }
        return lost == 0;
    }

    private void countByHashing(int from, int to, int[] arcCounts, int base) {
        for (int arc = from; arc < to; arc++) {
            int common = 0;
            for (int onward = starts[heads[arc]], end = starts[heads[arc] + 1]; onward < end; onward++) {
                int third = heads[onward];
                // An entry that an earlier vertex left behind fails the comparison, so none is ever cleared.
                int own = from + Math.min(table[third & TABLE_SIZE - 1], to - 1 - from);
                int match = ((heads[own] ^ third) - 1) >>> 31;
                arcCounts[own - base] += match;
                common += match;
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
