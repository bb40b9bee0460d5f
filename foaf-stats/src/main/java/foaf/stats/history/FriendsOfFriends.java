package foaf.stats.history;

import java.util.Arrays;

/**
 * The ends of all paths of length two from the actor, with the middle vertex of each path. They are computed at most
 * once for each event.
 */
final class FriendsOfFriends {
    // The record of a vertex is four ints. It is valid only if its stamp is the snapshot's turn, so none needs
    // clearing.
    private static final int STAMP = 0;
    private static final int PATHS = 1;
    private static final int LAST_PATH = 2;
    private static final int NEWEST = 3;

    private final int[] records;
    private final int[] candidates;

    /** Linked lists of paths, three ints each: the middle vertex, its degree, and the previous path with the same end. */
    private int[] paths = new int[64];

    private int turn = -1;
    private int size;

    FriendsOfFriends(int vertices) {
        records = new int[4 * vertices];
        candidates = new int[vertices];
    }

    FriendsOfFriends of(Snapshot now) {
        if (turn != now.turn) {
            turn = now.turn;
            size = 0;
            int[] own = now.links(now.actor());
            for (int i = 0, used = 0, degree = now.degree(now.actor()); i < degree; i++) {
                used = addPaths(now, own[2 * i], own[2 * i + 1], used);
            }
        }
        return this;
    }

    private int addPaths(Snapshot now, int friend, int event, int from) {
        int degree = now.degree(friend);
        int[] onward = now.links(friend);
        if (from + 3 * degree > paths.length) {
            paths = Arrays.copyOf(paths, 2 * (from + 3 * degree));
        }
        for (int i = 0, at = from; i < degree; i++, at += 3) {
            int vertex = onward[2 * i];
            int record = 4 * vertex;
            if (!reaches(vertex)) {
                records[record + STAMP] = turn;
                records[record + PATHS] = 0;
                records[record + NEWEST] = 0;
                if (now.isCandidate(vertex)) {
                    candidates[size++] = vertex;
                }
            }
            paths[at] = friend;
            paths[at + 1] = degree;
            paths[at + 2] = records[record + LAST_PATH];
            records[record + LAST_PATH] = at;
            records[record + PATHS]++;
            records[record + NEWEST] = Math.max(records[record + NEWEST], Math.max(event, onward[2 * i + 1]));
        }
        return from + 3 * degree;
    }

    /** The number of distinct ends that are candidates. */
    int size() {
        return size;
    }

    int candidate(int index) {
        return candidates[index];
    }

    boolean reaches(int vertex) {
        return records[4 * vertex + STAMP] == turn;
    }

    int paths(int vertex) {
        return reaches(vertex) ? records[4 * vertex + PATHS] : 0;
    }

    /** The event that completed the latest path to a vertex that is reached. */
    int newestPath(int vertex) {
        return records[4 * vertex + NEWEST];
    }

    /** The sum of 1/degree over the middle vertices. */
    double walk(int vertex) {
        double sum = 0;
        for (int left = paths(vertex), at = records[4 * vertex + LAST_PATH]; left > 0; left--, at = paths[at + 2]) {
            sum += 1.0 / paths[at + 1];
        }
        return sum;
    }

    int[] pathsTo(int vertex) {
        int[] friends = new int[paths(vertex)];
        for (int i = friends.length - 1, at = records[4 * vertex + LAST_PATH]; i >= 0; i--, at = paths[at + 2]) {
            friends[i] = paths[at];
        }
        return friends;
    }
}
