package foaf.stats.history;

import foaf.core.History;
import foaf.stats.DegreeKind;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The network just before an event, as a {@link Mechanism} sees it. It is valid during that call only, and shows
 * nothing of the future. Vertices have the numbers of the {@link History}.
 *
 * <p>The actor is the event's source, unless the target is new and the source is not; then the target is the actor. A
 * new actor has the number {@link #vertices} and no neighbours. Methods throw {@link IndexOutOfBoundsException} for any
 * other vertex that does not exist yet.
 *
 * <p>In a directed history the source always acts, and friends and degrees are those of the undirected skeleton. In an
 * undirected one, each edge counts as an arc each way.
 */
public final class Snapshot {
    private static final int[] NO_LINKS = {};

    private final History history;
    /**
     * For each vertex, a pair of ints for each of its edges, oldest first: the neighbour and the event that made it.
     */
    private final int[][] links;

    private final int[] degrees;
    private final int[] lastEvents;
    /**
     * Two ints for each vertex. The first is {@code event + 1} if the vertex is a neighbour of the present actor, and
     * the second is then the event that linked them.
     */
    private final int[] marks;

    /** Null in an undirected history. */
    final @Nullable ArcRecord arcs;

    private @Nullable FriendsOfFriends twoSteps;
    private int vertices;
    private int event = -1;
    private int actor;
    private int chosen;
    private boolean marked;

    Snapshot(History history) {
        this.history = history;
        links = new int[history.vertices()][];
        Arrays.fill(links, NO_LINKS);
        degrees = new int[history.vertices()];
        lastEvents = new int[history.vertices()];
        marks = new int[2 * history.vertices()];
        arcs = history.isDirected() ? new ArcRecord(history.vertices(), history.events()) : null;
    }

    /** The vertex that chooses. */
    public int actor() {
        return actor;
    }

    /** The number of this event, counted from 0. */
    public int event() {
        return event;
    }

    /** The time of this event or an earlier one, in the file's unit, or in Unix seconds if the file has dates. */
    public double time(int event) {
        return history.time(Objects.checkIndex(event, this.event + 1));
    }

    /** How many vertices exist before this event. They are numbered from 0 in order of arrival. */
    public int vertices() {
        return vertices;
    }

    /** The vertex's name in the file, by which a mechanism can look up what else is known of it. */
    public String name(int vertex) {
        return history.name(checked(vertex));
    }

    /**
     * The value of a {@linkplain History#traits trait} at a vertex, or NaN if it has none. Text has the number of its {@linkplain
     * foaf.core.TraitColumn#labels label}.
     *
     * @throws foaf.core.BadInputException if the history has no such trait
     */
    public double trait(String name, int vertex) {
        return history.trait(name).value(checked(vertex));
    }

    public int degree(int vertex) {
        return degrees[checked(vertex)];
    }

    /** The neighbour at an index from 0 to {@code degree(vertex) - 1}, in the order in which the edges were made. */
    public int friend(int vertex, int index) {
        return links[vertex][2 * Objects.checkIndex(index, degree(vertex))];
    }

    /** The event that made the edge to the neighbour at that index. */
    public int friendshipEvent(int vertex, int index) {
        return links[vertex][2 * Objects.checkIndex(index, degree(vertex)) + 1];
    }

    public int inDegree(int vertex) {
        return arcs == null ? degree(vertex) : arcs.inDegrees[checked(vertex)];
    }

    public int outDegree(int vertex) {
        return arcs == null ? degree(vertex) : arcs.outDegrees[checked(vertex)];
    }

    /** As {@link #friend}, among the vertices that point to this one. */
    public int inNeighbour(int vertex, int index) {
        return arcs == null ? friend(vertex, index) : arcs.tails[vertex][Objects.checkIndex(index, inDegree(vertex))];
    }

    /** As {@link #friend}, among the vertices that this one points to. */
    public int outNeighbour(int vertex, int index) {
        return arcs == null ? friend(vertex, index) : arcs.heads[vertex][Objects.checkIndex(index, outDegree(vertex))];
    }

    /** Whether one vertex points to another. The time is constant if either is the actor, and else as for {@link #areFriends}. */
    public boolean hasArc(int from, int to) {
        int edge = checked(from) == actor || checked(to) == actor
                ? linkToActor(checked(from + to - actor))
                : linkBetween(from, to);
        return edge >= 0 && (arcs == null || arcs.leaves(from, edge));
    }

    /** The event in which the vertex first appeared, which for a new actor is this one. */
    public int firstEvent(int vertex) {
        return degree(vertex) == 0 ? event : links[vertex][1];
    }

    /** The latest earlier event of which the vertex was an end. For a new actor it is this one. */
    public int lastEvent(int vertex) {
        return degree(vertex) == 0 ? event : lastEvents[vertex];
    }

    /** Whether two vertices are linked. The time is proportional to the smaller degree. */
    public boolean areFriends(int one, int other) {
        return linkBetween(checked(one), checked(other)) >= 0;
    }

    /**
     * The common neighbours of a candidate and the actor, in a new array. The first call in an event visits all paths
     * of length two from the actor. Later calls take time in proportion to their result.
     */
    public int[] commonFriends(int candidate) {
        return friendsOfFriends().pathsTo(checked(candidate));
    }

    private int checked(int vertex) {
        return vertex == actor ? vertex : Objects.checkIndex(vertex, vertices);
    }

    /** Moves to the next event, and says whether there is one. */
    boolean next() {
        if (++event == history.events()) {
            return false;
        }
        int source = history.source(event);
        int target = history.target(event);
        boolean targetActs = arcs == null && target >= vertices && source < vertices;
        actor = targetActs ? target : source;
        chosen = targetActs ? source : target;
        marked = false;
        return true;
    }

    /** The vertex that the actor chose in the observed history. */
    int chosen() {
        return chosen;
    }

    /** False for an event between two new vertices, and for any arc to a new one. */
    boolean isChoice() {
        return chosen < vertices;
    }

    int candidates() {
        return actor < vertices ? vertices - 1 - outDegree(actor) : vertices;
    }

    boolean isCandidate(int vertex) {
        int edge = linkToActor(vertex);
        return vertex != actor && (edge < 0 || (arcs != null && !arcs.leaves(actor, edge)));
    }

    /** Whether a link from the actor to a vertex would return an arc, and so add no edge to the skeleton. */
    boolean isReturn(int vertex) {
        return arcs != null && linkToActor(vertex) >= 0;
    }

    /** A degree of any vertex, or -1 if it does not exist yet. */
    int degreeIfPresent(DegreeKind kind, int vertex) {
        return vertex >= vertices ? -1 : kind == DegreeKind.IN ? inDegree(vertex) : degrees[vertex];
    }

    /** What that degree of the actor, or of the vertex that it is about to link to, will be after the event. */
    int degreeAfter(DegreeKind kind, int end, int linked) {
        boolean gains = kind == DegreeKind.IN ? end == linked : !isReturn(linked);
        return Math.max(0, degreeIfPresent(kind, end)) + (gains ? 1 : 0);
    }

    /** The event that linked a vertex to the actor, or -1. */
    int linkToActor(int vertex) {
        if (!marked) {
            int[] own = links[actor];
            for (int at = 0; at < 2 * degrees[actor]; at += 2) {
                marks[2 * own[at]] = event + 1;
                marks[2 * own[at] + 1] = own[at + 1];
            }
            marked = true;
        }
        return marks[2 * vertex] == event + 1 ? marks[2 * vertex + 1] : -1;
    }

    /** The event that linked two vertices, or -1. */
    int linkBetween(int one, int other) {
        int smaller = degrees[one] <= degrees[other] ? one : other;
        int[] own = links[smaller];
        for (int at = 0; at < 2 * degrees[smaller]; at += 2) {
            if (own[at] == one + other - smaller) {
                return own[at + 1];
            }
        }
        return -1;
    }

    FriendsOfFriends friendsOfFriends() {
        if (twoSteps == null) {
            twoSteps = new FriendsOfFriends(history.vertices());
        }
        return twoSteps.of(this);
    }

    /** Ends the event by linking the actor to a vertex, which in a synthetic history need not be the observed one. */
    void link(int vertex) {
        boolean isReturn = isReturn(vertex);
        if (arcs != null) {
            arcs.add(actor, vertex, isReturn ? linkToActor(vertex) : event, !isReturn);
        }
        if (!isReturn) {
            append(actor, vertex);
            append(vertex, actor);
        }
        lastEvents[actor] = event;
        lastEvents[vertex] = event;
        vertices = Math.max(vertices, Math.max(actor, vertex) + 1);
    }

    private void append(int vertex, int friend) {
        int at = 2 * degrees[vertex]++;
        if (at == links[vertex].length) {
            links[vertex] = Arrays.copyOf(links[vertex], Math.max(8, 2 * at));
        }
        links[vertex][at] = friend;
        links[vertex][at + 1] = event;
    }
}
