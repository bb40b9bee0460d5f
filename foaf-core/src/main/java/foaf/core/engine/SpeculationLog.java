package foaf.core.engine;

import foaf.core.contract.AbandonedStep;
import foaf.core.storage.SlotAdjacency;
import java.util.Arrays;

/**
 * What some consecutive steps read and linked when they ran speculatively.
 *
 * <p>Adjacency lists are sorted by order of arrival, so the list of a vertex as it was before step t is just its
 * entries below t. A logged read is still valid if the number of those entries equals the degree that the step saw.
 */
final class SpeculationLog {
    static final int STEPS = 256;

    /** Stale reads may cause an endless loop, so a step with more work is abandoned and run serially. */
    static final int MAX_WORK = 1 << 14;

    private static final int USED_EDGES = 1;
    private static final int STALE_READ = 2;
    private static final int FAILED = 4;

    private final SlotAdjacency adjacency;
    private final byte[] flags = new byte[STEPS];
    private final int[] linkCounts = new int[STEPS];
    private final int[] readsBefore = new int[STEPS + 1];
    private int[] readVertices = new int[STEPS];
    private int[] readDegrees = new int[STEPS];
    private int reads;
    private int work;
    private int lastRead = -1;
    private int first;
    private int steps;

    /** The appends to the lists of older vertices, partitioned by vertex so that threads can apply them in parallel. */
    final AppendList[] parts;

    /** The number of parts is a power of two. */
    SpeculationLog(SlotAdjacency adjacency, int parts) {
        this.adjacency = adjacency;
        this.parts = new AppendList[parts];
        Arrays.setAll(this.parts, part -> new AppendList());
    }

    void clear(int firstNewcomer) {
        first = firstNewcomer;
        steps = 0;
        reads = 0;
        Arrays.fill(flags, (byte) 0);
        for (AppendList part : parts) {
            part.clear();
        }
    }

    int steps() {
        return steps;
    }

    int linkCount(int step) {
        return linkCounts[step];
    }

    int readDegree(int vertex) {
        if (vertex >= adjacency.vertices() || ++work > MAX_WORK) {
            throw abandon();
        }
        int degree = adjacency.degree(vertex);
        if (vertex == lastRead) {
            return degree;
        }
        lastRead = vertex;
        if (reads == readVertices.length) {
            readVertices = Arrays.copyOf(readVertices, 2 * reads);
            readDegrees = Arrays.copyOf(readDegrees, 2 * reads);
        }
        readVertices[reads] = vertex;
        readDegrees[reads++] = degree;
        return degree;
    }

    void recordUseOfEdges() {
        flags[steps] |= USED_EDGES;
    }

    /** Marks the step as failed, even if the rule catches the error that this returns. */
    AbandonedStep abandon() {
        flags[steps] |= FAILED;
        return new AbandonedStep();
    }

    /** Writes the newcomer's own list, and queues the appends to its neighbours' lists. A failed step gets no links. */
    void endStep(int[] links, int count, SlotAdjacency writer) {
        int newcomer = first + steps;
        if ((flags[steps] & FAILED) != 0 || count > MAX_WORK) {
            flags[steps] = FAILED;
            linkCounts[steps] = 0;
            reads = readsBefore[steps];
        } else {
            linkCounts[steps] = count;
            writer.writeList(newcomer, links, 0, count);
            for (int i = 0; i < count; i++) {
                // Sixteen consecutive vertices go to one part, so that two threads seldom write to one cache line.
                parts[links[i] >>> 4 & parts.length - 1].add(links[i], newcomer);
            }
        }
        readsBefore[++steps] = reads;
        work = 0;
        lastRead = -1;
    }

    /** Once all appends are applied, marks each step that read a list to which an earlier step has added. */
    void markStaleReads(AdjacencyPrefetcher prefetcher) {
        for (int step = 0, read = 0, loaded = 0; read < reads; step++) {
            for (; read < readsBefore[step + 1]; read++) {
                if (read == loaded) {
                    loaded = prefetcher.loadGroup(readVertices, read, reads);
                }
                int vertex = readVertices[read];
                int seen = readDegrees[read];
                if (adjacency.degree(vertex) > seen && adjacency.friend(vertex, seen) < first + step) {
                    flags[step] |= STALE_READ;
                }
            }
        }
    }

    /**
     * Whether a speculative step would give the same links if it ran now, when all earlier steps are final.
     *
     * @param corrected contains at least every vertex whose list has changed since {@link #markStaleReads}
     */
    boolean isValid(int step, boolean edgesAsPredicted, VertexFilter corrected) {
        int flag = flags[step];
        if ((flag & (edgesAsPredicted ? FAILED : FAILED | USED_EDGES)) != 0) {
            return false;
        }
        for (int read = readsBefore[step]; read < readsBefore[step + 1]; read++) {
            int vertex = readVertices[read];
            if (((flag & STALE_READ) != 0 || corrected.mayContain(vertex))
                    && adjacency.rank(vertex, first + step) != readDegrees[read]) {
                return false;
            }
        }
        return true;
    }
}
