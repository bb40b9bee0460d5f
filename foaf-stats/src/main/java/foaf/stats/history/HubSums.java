package foaf.stats.history;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sums a value over the friends of an actor that is a hub. To go through them all in each of its turns would take
 * quadratic time, so the sum is kept, and corrected for the events since its last turn. The value of a friend may
 * change only when it is an end of an event, or when the hub links to one of its friends.
 */
final class HubSums<S extends HubSums.FriendSum> {
    /** With fewer friends than this, a plain loop is as quick. */
    private static final int LEAST_FRIENDS = 2 * LinkLists.HUB;

    interface FriendSum {
        /** Changes the value of the friend at an index. A value of NaN is not counted. */
        void replace(int index, double old, double value);
    }

    private final class Kept {
        final S sum;
        final double[] values;
        int event;

        Kept(int capacity) {
            sum = empty.apply(capacity);
            values = new double[capacity];
            Arrays.fill(values, Double.NaN);
        }
    }

    private final Snapshot now;
    private final IntFunction<S> empty;
    private final IntToDoubleFunction valueAt;
    private final Map<Integer, Kept> byHub = new HashMap<>();

    /** {@code empty} makes a sum for a given number of friends; {@code valueAt} values the actor's i-th friend. */
    HubSums(Snapshot now, IntFunction<S> empty, IntToDoubleFunction valueAt) {
        this.now = now;
        this.empty = empty;
        this.valueAt = valueAt;
    }

    /** The sum for the present actor, or null if that is no hub. */
    @Nullable
    S ofActor() {
        int hub = now.actor();
        int degree = now.degree(hub);
        if (degree < LEAST_FRIENDS) {
            return null;
        }
        Kept kept = byHub.get(hub);
        if (kept == null || degree > kept.values.length) {
            kept = new Kept(2 * degree);
            byHub.put(hub, kept);
        }
        if (4L * (now.event() - kept.event) > degree) {
            updateFriendsOf(hub, kept);
        } else {
            for (int end = 2 * kept.event; end < 2 * now.event(); end++) {
                if (now.activity.end(end) == hub) {
                    updateFriendsOf(now.activity.end(end ^ 1), kept);
                } else {
                    update(now.lists.indexOf(hub, now.activity.end(end)), kept);
                }
            }
        }
        kept.event = now.event();
        return kept.sum;
    }

    private void updateFriendsOf(int vertex, Kept kept) {
        boolean all = now.degree(vertex) >= now.degree(now.actor());
        for (int i = 0; i < now.degree(all ? now.actor() : vertex); i++) {
            update(all ? i : now.lists.indexOf(now.actor(), now.friend(vertex, i)), kept);
        }
    }

    private void update(int index, Kept kept) {
        double value = index < 0 ? 0 : valueAt.applyAsDouble(index);
        if (index >= 0 && Double.compare(value, kept.values[index]) != 0) {
            kept.sum.replace(index, kept.values[index], value);
            kept.values[index] = value;
        }
    }
}
