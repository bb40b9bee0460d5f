package foaf.core.engine;

import foaf.core.GrowthObserver;
import foaf.core.contract.ContractViolation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Applies the changes that an evolving rule makes in one step, and logs them so that the step can be undone. */
final class ChangeLog {
    private static final int MAX_CHANGES = 1 << 25;
    private static final int CHANGES_PER_CHECK = 1 << 12;
    private static final long LINKED = -1;
    private static final long UNLINKED = -2;

    private final GrowingNetwork network;
    private final SizeGuard guard;
    /**
     * Two longs for each change. For an edge they are its two ends, and then {@link #LINKED} or {@link #UNLINKED}. For
     * a trait they are its index and the vertex, and then the bits of the old value.
     */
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
        // LINKED and UNLINKED are bit patterns of NaN, so they cannot be confused with a trait's finite value.
        record(trait, vertex, Double.doubleToRawLongBits(network.traits[trait][vertex]));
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

    /** Rethrows what the size guard threw in this step, lest it be reported as a fault of the rule. */
    void rethrowRefusal() {
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Reports the added and removed edges to an observer, in order. */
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

    /** Undoes the changes in reverse order, and then removes the newcomer. */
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
