package foaf.core.storage;

import foaf.core.Network;
import java.util.function.IntFunction;

/** Names the vertices of a network that was grown from a starting graph with names. */
public final class NewcomerNames {
    /** Newcomers go by their numbers, behind a prefix if a starting vertex already has such a name. */
    public static IntFunction<String> extending(Network start) {
        String prefix = "";
        while (clashes(start, prefix)) {
            prefix = prefix.isEmpty() ? "new" : prefix + "_";
        }
        String chosen = prefix;
        return vertex -> vertex < start.vertices() ? start.name(vertex) : chosen + vertex;
    }

    private static boolean clashes(Network start, String prefix) {
        for (int vertex = 0; vertex < start.vertices(); vertex++) {
            String name = start.name(vertex);
            String rest = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
            if (rest.matches("[0-9]{1,10}") && Long.parseLong(rest) >= start.vertices()) {
                return true;
            }
        }
        return false;
    }
}
