package foaf.stats;

/**
 * Finds the triangles among the arcs of each vertex by following paths of two arcs. The credit of an arc from v to u is
 * the number of v's other heads that are friends of u. One scanner serves one thread at a time.
 */
final class ArcScanner {
    /** From this size on, an array with an entry for each vertex no longer stays in the cache. */
    private static final int UNCACHED_VERTICES = 1 << 17;

    private static final int SHORT_LIST = 6;
    private static final int LOOK_AHEAD = 512;

    private final int[] starts;
    private final int[] heads;
    private final boolean uncached;
    /** For each head of the current vertex, 1 plus twice the paths that have reached it; for all others 0. */
    private int[] cells = new int[0];

    private int touched;

    ArcScanner(Orientation orientation) {
        starts = orientation.starts();
        heads = orientation.heads();
        uncached = orientation.vertices() >= UNCACHED_VERTICES;
    }

    void credit(int firstVertex, int endVertex, int[] credits) {
        int base = starts[firstVertex];
        int loaded = base;
        for (int vertex = firstVertex; vertex < endVertex; vertex++) {
            int from = starts[vertex];
            int to = starts[vertex + 1];
            if (to - from < 2) {
                continue;
            }
            if (uncached && to > loaded) {
                loaded = (int) Math.min(starts[endVertex], (long) to + LOOK_AHEAD);
                load(from, loaded);
            }
            if (uncached && to - from <= SHORT_LIST) {
                creditByMerging(from, to, credits, base);
            } else {
                creditByMarking(from, to, credits, base);
            }
        }
    }

    /** Brings the lists that these arcs lead to into the cache, in loops whose misses overlap. */
    private void load(int from, int to) {
        int sum = touched;
        for (int arc = from; arc < to; arc++) {
            sum += starts[heads[arc]];
        }
        for (int arc = from; arc < to; arc++) {
            sum += heads[starts[heads[arc]]];
        }
        touched = sum;
    }

    private void creditByMerging(int from, int to, int[] credits, int base) {
        for (int arc = from; arc < to; arc++) {
            int onward = starts[heads[arc]];
            int end = starts[heads[arc] + 1];
            int shared = 0;
            for (int own = from; own < to && onward < end; ) {
                int difference = heads[own] - heads[onward];
                int ownNotAhead = (difference - 1) >>> 31;
                int onwardNotAhead = ~difference >>> 31;
                int match = ownNotAhead & onwardNotAhead;
                credits[own - base] += match;
                shared += match;
                own += ownNotAhead;
                onward += onwardNotAhead;
            }
            credits[arc - base] += shared;
        }
    }

    private void creditByMarking(int from, int to, int[] credits, int base) {
        if (cells.length == 0) {
            cells = new int[starts.length];
        }
        int[] cell = cells;
        for (int arc = from; arc < to; arc++) {
            cell[heads[arc]] = 1;
        }
        for (int arc = from; arc < to; arc++) {
            int shared = 0;
            for (int onward = starts[heads[arc]], end = starts[heads[arc] + 1]; onward < end; onward++) {
                int third = heads[onward];
                int match = cell[third] & 1;
                cell[third] += 2 * match;
                shared += match;
            }
            credits[arc - base] = shared;
        }
        for (int arc = from; arc < to; arc++) {
            credits[arc - base] += cell[heads[arc]] >>> 1;
            cell[heads[arc]] = 0;
        }
    }
}
