package foaf.core.storage;

import com.google.common.base.Suppliers;
import foaf.core.Draws;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Names given by the user, with a suffix on each repeat, since two vertices of one name would merge when written to a
 * file. Repeats are looked for when the first name is asked for, so a network that is only measured does not pay for
 * it.
 */
public final class DistinctNames {
    private static final long BITS_PER_NAME = 32;

    public static IntFunction<String> of(IntFunction<String> given, int vertices) {
        Supplier<IntFunction<String>> distinct =
                Suppliers.memoize(() -> hasRepeats(given, vertices) ? withSuffixes(given, vertices) : given);
        return vertex -> distinct.get().apply(vertex);
    }

    /** Only the few names whose hashes collide are held at once, so this takes 12 bytes a vertex. */
    private static boolean hasRepeats(IntFunction<String> given, int vertices) {
        long bits = Math.min(Integer.MAX_VALUE, BITS_PER_NAME * vertices);
        int[] hashes = new int[vertices];
        Arrays.setAll(hashes, vertex -> bucket(given.apply(vertex), bits));
        BitSet seen = new BitSet((int) bits);
        BitSet shared = new BitSet((int) bits);
        for (int hash : hashes) {
            (seen.get(hash) ? shared : seen).set(hash);
        }
        Set<String> colliding = new HashSet<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (shared.get(hashes[vertex]) && !colliding.add(given.apply(vertex))) {
                return true;
            }
        }
        return false;
    }

    /** Similar names have similar hash codes, so those are mixed before they are scaled to the range. */
    private static int bucket(String name, long buckets) {
        return (int) (((Draws.derive(name.hashCode(), 0) >>> Integer.SIZE) * buckets) >>> Integer.SIZE);
    }

    private static IntFunction<String> withSuffixes(IntFunction<String> given, int vertices) {
        String[] names = new String[vertices];
        Arrays.setAll(names, given);
        Set<String> taken = new HashSet<>(Arrays.asList(names));
        Map<String, Integer> lastSuffix = new HashMap<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            String name = names[vertex];
            if (lastSuffix.putIfAbsent(name, 1) != null) {
                do {
                    names[vertex] = name + "_" + lastSuffix.merge(name, 1, Integer::sum);
                } while (!taken.add(names[vertex]));
            }
        }
        return vertex -> names[vertex];
    }
}
