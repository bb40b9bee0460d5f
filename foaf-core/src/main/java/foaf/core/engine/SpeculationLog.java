package foaf.core.engine;

import foaf.core.contract.AbandonedStep;
import java.util.Arrays;

/**
 * What some consecutive steps read and linked when they ran ahead of the network.
 *
 * <pre>
 * for each step:  number of reads, number of links, 1 if it used the number of edges, the reads, the links
 * </pre>
 */
final class SpeculationLog {
    /** A step that reads, draws or links more than this is left to run in its turn: old data may have sent it in circles. */
    static final int MAX_WORK = 1 << 14;

    private static final int HEADER = 3;
    private static final int FAILED = -1;
    private static final AbandonedStep ABANDONED = new AbandonedStep();

    private int[] log = new int[1 << 12];
    private int step;
    private int end;
    private int existing;
    private boolean failed;

    /** Starts the log again, for steps on a network that has this many vertices. */
    void clear(int vertices) {
        existing = vertices;
        end = 0;
    }

    void beginStep() {
        step = end;
        end += HEADER;
        reserve(0);
        log[step + 2] = 0;
        failed = false;
    }

    void recordRead(int vertex) {
        if (vertex >= existing || end - step > MAX_WORK) {
            throw abandon();
        }
        reserve(1);
        log[end++] = vertex;
    }

    void recordUseOfEdges() {
        log[step + 2] = 1;
    }

    /** Gives up the step, even if the rule catches what this returns. */
    AbandonedStep abandon() {
        failed = true;
        return ABANDONED;
    }

    void endStep(int[] links, int count) {
        if (failed || count > MAX_WORK) {
            log[step] = FAILED;
            end = step + HEADER;
            return;
        }
        log[step] = end - step - HEADER;
        log[step + 1] = count;
        reserve(count);
        for (int i = 0; i < count; i++) {
            log[end + i] = links[i];
        }
        end += count;
    }

    private void reserve(int more) {
        if (end + more > log.length) {
            log = Arrays.copyOf(log, 2 * (end + more));
        }
    }

    /** Whether the step at this position would do the same on the true network. */
    boolean holds(int at, WriteBuffer changes, boolean edgesAsPredicted) {
        if (log[at] == FAILED || (log[at + 2] != 0 && !edgesAsPredicted)) {
            return false;
        }
        for (int i = 0; i < log[at]; i++) {
            if (changes.contains(log[at + HEADER + i])) {
                return false;
            }
        }
        return true;
    }

    /** Adds the newcomer of the step at this position. */
    void commit(int at, GrowingNetwork network) {
        network.add(log, at + HEADER + log[at], log[at + 1], true);
    }

    /** The position of the step after this one. The first is at 0. */
    int next(int at) {
        return at + HEADER + (log[at] == FAILED ? 0 : log[at] + log[at + 1]);
    }
}
