package foaf.core.engine;

import foaf.core.GrowthObserver;
import foaf.core.contract.ContractViolation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes the changes of one evolving step, and keeps an undo log of them. */
final class ChangeLog {
    private static final int MAX_CHANGES = 1 << 25;
    private static final int CHANGES_PER_CHECK = 1 << 12;
    private static final long LINKED = -1;
    private static final long UNLINKED = -2;

    private final GrowingNetwork network;
    private final SizeGuard guard;
    /** Two longs a change: an edge's ends and what befell it, or a trait with its vertex and the bits of the old value. */
    private long[] entries = new long[32];

    private int changes;
    private @Nullable RuntimeException refusal;

    ChangeLog(GrowingNetwork network, SizeGuard guard) {
        this.network = network;
        this.guard = guard;
    }

    void clear() {
        changes = 0;
    }

    void link(int one, int other) {
        record(one, other, LINKED);
        network.toggle(one, other);
    }

    void unlink(int one, int other) {
        record(one, other, UNLINKED);
        network.toggle(one, other);
    }

    void setTrait(int trait, int vertex, double value) {
        // A value is finite, and so never has the bits of LINKED or UNLINKED.
        record(trait, vertex, Double.doubleToRawLongBits(network.traits().column(trait)[vertex]));
        network.setTrait(trait, vertex, value);
    }

    private void record(int first, int second, long kind) {
        if ((changes + 1) % CHANGES_PER_CHECK == 0) {
            checkLongStep();
        }
        if (2 * changes == entries.length) {
            entries = Arrays.copyOf(entries, 4 * changes);
        }
        entries[2 * changes] = (long) first << Integer.SIZE | second;
        entries[2 * changes++ + 1] = kind;
    }

    private void checkLongStep() {
        if (changes + 1 == MAX_CHANGES) {
            throw ContractViolation.nonTerminating(MAX_CHANGES);
        }
        try {
            guard.check(network);
        } catch (RuntimeException e) {
            refusal = e;
            throw e;
        }
    }

    /** Throws what the guard threw in this step. It has passed through the rule's code, but is no fault of the rule. */
    void rethrowRefusal() {
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Shows the changes of edges, in order. */
    void show(GrowthObserver observer) {
        for (int change = 0; change < changes; change++) {
            int one = (int) (entries[2 * change] >>> Integer.SIZE);
            int other = (int) entries[2 * change];
            if (entries[2 * change + 1] == LINKED) {
                observer.onLink(one, other);
            } else if (entries[2 * change + 1] == UNLINKED) {
                observer.onUnlink(one, other);
            }
        }
    }

    /** Takes back the changes, and then the newcomer. */
    void undoStep() {
        for (; changes > 0; changes--) {
            int first = (int) (entries[2 * changes - 2] >>> Integer.SIZE);
            int second = (int) entries[2 * changes - 2];
            long kind = entries[2 * changes - 1];
            if (kind == LINKED || kind == UNLINKED) {
                network.toggle(first, second);
            } else {
                network.setTrait(first, second, Double.longBitsToDouble(kind));
            }
        }
        network.removeLast();
    }
}
