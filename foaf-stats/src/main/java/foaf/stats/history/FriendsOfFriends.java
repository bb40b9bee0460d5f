package foaf.stats.history;

import java.util.Arrays;

/**
 * The ends of all paths of length two from the actor, with the middle vertex of each path. They are computed at most
 * once for each event. Near hubs there are very many, so it can also hold just the paths to some vertices.
 */
final class FriendsOfFriends {
    // The record of a vertex is four ints. It is valid only if it has the present stamp, so none needs clearing.
    private static final int STAMP = 0;
    private static final int PATHS = 1;
    private static final int LAST_PATH = 2;
    private static final int NEWEST = 3;

    private final int[] records;
    private final int[] candidates;

    /** Linked lists of paths, three ints each: the middle vertex, its degree, and the previous path with the same end. */
    private int[] paths = new int[64];

    private int turn = -1;
    private int stamp;
    private int size;
    private int used;

    FriendsOfFriends(int vertices) {
        records = new int[4 * vertices];
        candidates = new int[vertices];
    }

    FriendsOfFriends of(Snapshot now) {
        if (turn != now.turn) {
            clear(now.turn);

            for (int i = 0, degree = now.degree(now.actor()); i < degree; i++) {
                addPathsThrough(now, now.lists.friend(now.actor(), i), now.lists.event(now.actor(), i));
            }
        }
        return this;
    }

    /** Drops all paths. Until the snapshot leaves this turn, only those from {@link #addPathsTo} are seen. */
    void clear(int turn) {
        this.turn = turn;
        stamp++;
        size = 0;
        used = 0;
    }

    private void addPathsThrough(Snapshot now, int friend, int event) {
        int degree = now.degree(friend);

        reserve(degree);
        for (int i = 0; i < degree; i++) {
            int vertex = now.lists.friend(friend, i);
            if (!reaches(vertex) && now.isCandidate(vertex)) {
                candidates[size++] = vertex;
            }
            add(friend, degree, vertex, Math.max(event, now.lists.event(friend, i)));
        }
    }

    /** It goes through the friends of the vertex, or if that is a hub with many more, through those of the actor. */
    void addPathsTo(Snapshot now, int vertex) {
        boolean fromActor = now.lists.isHub(vertex) && now.degree(vertex) > 2 * now.degree(now.actor());
        int listed = fromActor ? now.actor() : vertex;
        int degree = reaches(vertex) ? 0 : now.degree(listed);
        reserve(degree);
        for (int i = 0; i < degree; i++) {
            int friend = now.lists.friend(listed, i);
            int event = fromActor ? now.lists.linkOf(vertex, friend) : now.linkToActor(friend);
            if (event >= 0) {
                add(friend, now.degree(friend), vertex, Math.max(event, now.lists.event(listed, i)));
            }
        }
    }

    private void reserve(int more) {
        if (used + 3 * more > paths.length) {
            paths = Arrays.copyOf(paths, 2 * (used + 3 * more));
        }
    }

    private void add(int friend, int degree, int vertex, int event) {
        int record = 4 * vertex;
        boolean known = reaches(vertex);
        paths[used] = friend;
        paths[used + 1] = degree;
        paths[used + 2] = records[record + LAST_PATH];
        records[record + STAMP] = stamp;
        records[record + PATHS] = known ? records[record + PATHS] + 1 : 1;
        records[record + LAST_PATH] = used;
        records[record + NEWEST] = known ? Math.max(records[record + NEWEST], event) : event;
        used += 3;
    }

    /** The number of distinct ends that are candidates. */
    int size() {
        return size;
    }

    int candidate(int index) {
        return candidates[index];
    }

    boolean reaches(int vertex) {
        return records[4 * vertex + STAMP] == stamp;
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
