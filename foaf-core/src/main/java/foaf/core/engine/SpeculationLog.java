package foaf.core.engine;

import foaf.core.contract.AbandonedStep;
import foaf.core.storage.Adjacency;
import java.util.Arrays;

/**
 * What some consecutive steps read and linked when they ran ahead of the network.
 *
 * <p>Friends are listed in order of arrival, so a list shows what it was at any step: the friends with lower numbers. A
 * read holds if there are as many of those as the step saw.
 */
final class SpeculationLog {
    static final int STEPS = 256;

    /** A step that reads, draws or links more than this is left to run in its turn: old data may have sent it in circles. */
    static final int MAX_WORK = 1 << 14;

    private static final int USED_EDGES = 1;
    private static final int SUSPECT = 2;
    private static final int FAILED = 4;

    private final Adjacency adjacency;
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

    /** The appends to older vertices, split by vertex. */
    final AppendList[] parts;

    /** The number of parts is a power of two. */
    SpeculationLog(Adjacency adjacency, int parts) {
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

    /** Gives up the step, even if the rule catches what this returns. */
    AbandonedStep abandon() {
        flags[steps] |= FAILED;
        return new AbandonedStep();
    }

    /** Writes the newcomer's own list, and keeps the appends to the others. A step that failed gets no links. */
    void endStep(int[] links, int count, Adjacency writer) {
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

    /** Once the appends of the whole batch are made, marks the steps that read a list which an earlier one extended. */
    void findSuspects(AdjacencyPrefetcher prefetcher) {
        for (int step = 0, read = 0, loaded = 0; read < reads; step++) {
            for (; read < readsBefore[step + 1]; read++) {
                if (read == loaded) {
                    loaded = prefetcher.loadGroup(readVertices, read, reads);
                }
                int vertex = readVertices[read];
                int seen = readDegrees[read];
                if (adjacency.degree(vertex) > seen && adjacency.friend(vertex, seen) < first + step) {
                    flags[step] |= SUSPECT;
                }
            }
        }
    }

    /**
     * Whether a step would do the same now that all earlier ones are final.
     *
     * @param corrected may hold any vertex, and holds all whose lists have changed since {@link #findSuspects}
     */
    boolean holds(int step, boolean edgesAsPredicted, VertexFilter corrected) {
        int flag = flags[step];
        if ((flag & (edgesAsPredicted ? FAILED : FAILED | USED_EDGES)) != 0) {
            return false;
        }
        for (int read = readsBefore[step]; read < readsBefore[step + 1]; read++) {
            int vertex = readVertices[read];
            if (((flag & SUSPECT) != 0 || corrected.mayContain(vertex))
                    && adjacency.rank(vertex, first + step) != readDegrees[read]) {
                return false;
            }
        }
        return true;
    }
}
