package foaf.stats.history;

import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.TraitColumn;
import foaf.stats.DegreeKind;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The network just before an event, as a {@link Mechanism} or a {@link Term} sees it. It is valid during that call only, and shows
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
    /** An actor with more friends than this is not worth marking them. */
    private static final int MOST_MARKS = 8 * LinkLists.HUB;
    /** How many look-ups of the actor's links search its list. Later ones use {@link #marks}. */
    private static final int SEARCHES = 2;
    /** How many coming events have their ends prefetched together, so that the cache misses overlap. */
    private static final int LOOK_AHEAD = 32;

    /** The real events, with which the snapshot begins. */
    private final History history;

    private final List<TraitColumn> traits;

    final LinkLists lists;

    private final int[] degrees;

    /** A Bloom filter of the actor's friends, by their low bits: the entry of each is {@link #turn}. It stays in the cache. */
    private final int[] marks = new int[8 * MOST_MARKS];

    final VertexActivity activity;

    /** Null in an undirected history. */
    final @Nullable ArcRecord arcs;

    private final int maxEvents;
    private @Nullable FriendsOfFriends twoSteps;
    private @Nullable GrowingCommunities communities;
    private int vertices;
    private int event = -1;
    private int actor;
    private int chosen;
    private int searches;

    @SuppressWarnings("unused") // Storing the sum of what was loaded stops the compiler from dropping the loads.
    private int sink;

    private boolean actorHidden;

    /** Counts the actors so far, so that what is known of one need not be cleared for the next. */
    int turn;

    Snapshot(History history) {
        this(history, history.vertices(), history.events(), history.traits());
    }

    private Snapshot(History history, int maxVertices, int maxEvents, List<TraitColumn> traits) {
        this.history = history;
        this.maxEvents = maxEvents;
        this.traits = traits;
        lists = new LinkLists(maxVertices, maxEvents);
        degrees = lists.degrees;

        activity = new VertexActivity(maxVertices, maxEvents);
        arcs = history.isDirected() ? new ArcRecord(maxVertices, maxEvents) : null;
    }

    /** With room to go on after a history. The traits are those of all the vertices. */
    static Snapshot extending(History history, int moreVertices, int moreEvents, List<TraitColumn> traits) {
        return new Snapshot(history, history.vertices() + moreVertices, history.events() + moreEvents, traits);
    }

    /** At the first event of a history that is still to be made. */
    static Snapshot empty(int vertices, int events, boolean directed, List<TraitColumn> traits) {
        Snapshot now = extending(new HistoryBuilder().directed(directed).build(), vertices, events, traits);
        now.begin();
        return now;
    }

    /** Shows the snapshot of each event of a history in turn, as a test of a term or a mechanism needs. */
    public static void replay(History history, Consumer<Snapshot> observer) {
        for (Snapshot now = new Snapshot(history); now.next(); now.link(now.chosen)) {
            observer.accept(now);
        }
    }

    int maxVertices() {
        return degrees.length;
    }

    int maxEvents() {
        return maxEvents;
    }

    /** The vertex that chooses. In a term of who acts, this throws {@link IllegalStateException}. */
    public int actor() {
        if (actorHidden) {
            throw new IllegalStateException("a term of who acts cannot depend on the actor");
        }
        return actor;
    }

    /** The number of this event, counted from 0. */
    public int event() {
        return event;
    }

    /** The time of this event or an earlier one, in the file's unit, or in Unix seconds if the file has dates. A grown event has its number. */
    public double time(int event) {
        return Objects.checkIndex(event, this.event + 1) < history.events() ? history.time(event) : event;
    }

    /** How many vertices exist before this event. They are numbered from 0 in order of arrival. */
    public int vertices() {
        return vertices;
    }

    /** The vertex's name in the file, by which a mechanism can look up what else is known of it. A grown vertex has its number. */
    public String name(int vertex) {
        return checked(vertex) < history.vertices() ? history.name(vertex) : Integer.toString(vertex);
    }

    /**
     * The value of a {@linkplain History#traits trait} at a vertex, or NaN if it has none. Text has the number of its
     * {@linkplain foaf.core.TraitColumn#labels label}.
     */
    public double trait(String name, int vertex) {
        return column(name).value(checked(vertex));
    }

    TraitColumn column(String name) {
        for (TraitColumn column : traits) {
            if (column.name().equals(name)) {
                return column;
            }
        }
        return history.trait(name);
    }

    public int degree(int vertex) {
        return degrees[checked(vertex)];
    }

    /** The neighbour at an index from 0 to {@code degree(vertex) - 1}, in the order in which the edges were made. */
    public int friend(int vertex, int index) {
        return lists.friend(vertex, Objects.checkIndex(index, degree(vertex)));
    }

    /** The event that made the edge to the neighbour at that index. */
    public int friendshipEvent(int vertex, int index) {
        return lists.event(vertex, Objects.checkIndex(index, degree(vertex)));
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

    /** Whether one vertex points to another. */
    public boolean hasArc(int from, int to) {
        int edge = checked(from) == actor || checked(to) == actor
                ? linkToActor(checked(from + to - actor))
                : lists.between(from, to);
        return edge >= 0 && (arcs == null || arcs.leaves(from, edge));
    }

    /** The event in which the vertex first appeared, which for a new actor is this one. */
    public int firstEvent(int vertex) {
        return degree(vertex) == 0 ? event : lists.event(vertex, 0);
    }

    /** The latest earlier event of which the vertex was an end. For a new actor it is this one. */
    public int lastEvent(int vertex) {
        return degree(vertex) == 0 ? event : activity.last(vertex);
    }

    public boolean areFriends(int one, int other) {
        return lists.between(checked(one), checked(other)) >= 0;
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
        if (event % LOOK_AHEAD == 0) {
            prefetch(Math.min(history.events(), event + LOOK_AHEAD));
        }
        int source = history.source(event);
        int target = history.target(event);
        boolean targetActs = arcs == null && target >= vertices && source < vertices;
        setActor(targetActs ? target : source, true);
        chosen = targetActs ? source : target;
        return true;
    }

    private void prefetch(int end) {
        for (int next = event; next < end; next++) {
            int source = history.source(next);
            int target = history.target(next);
            sink += lists.friend(source, 0) + lists.friend(target, 0) + degrees[source] + degrees[target];
        }
    }

    void moveTo(int later) {
        while (event < later) {
            if (event >= 0) {
                link(chosen);
            }
            next();
        }
    }

    /** Moves to an event that is still to be made. */
    void begin() {
        event++;
    }

    void setActor(int vertex, boolean targetIsOld) {
        actor = vertex;
        chosen = targetIsOld ? 0 : vertices;
        searches = 0;
        turn++;
    }

    /** Keeps the terms of who acts from seeing the answer. */
    void hideActor(boolean hidden) {
        actorHidden = hidden;
    }

    int observedActor() {
        return actor;
    }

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

    /** The actor's friend at an index if the actor points to it, so that it is no candidate, and otherwise -1. */
    int excludedFriend(int index) {
        return arcs == null || arcs.leaves(actor, lists.event(actor, index)) ? lists.friend(actor, index) : -1;
    }

    /** Whether a link from the actor to a vertex would return an arc, and so add no edge to the skeleton. */
    boolean isReturn(int vertex) {
        return arcs != null && linkToActor(vertex) >= 0;
    }

    /** A degree of any vertex, or -1 if it does not exist yet. */
    int degreeIfPresent(DegreeKind kind, int vertex) {
        return vertex < 0 || vertex >= vertices ? -1 : kind == DegreeKind.IN ? inDegree(vertex) : degrees[vertex];
    }

    /** What that degree of the actor, or of the vertex that it is about to link to, will be after the event. */
    int degreeAfter(DegreeKind kind, int end, int linked) {
        boolean gains = kind == DegreeKind.IN ? end == linked : !isReturn(linked);
        return Math.max(0, degreeIfPresent(kind, end)) + (gains ? 1 : 0);
    }

    /** The event that linked a vertex to the actor, or -1. */
    int linkToActor(int vertex) {
        if (searches <= SEARCHES) {
            if (degrees[actor] > MOST_MARKS || searches++ < SEARCHES) {
                return lists.linkOf(actor, vertex);
            }
            for (int i = 0; i < degrees[actor]; i++) {
                marks[lists.friend(actor, i) & (marks.length - 1)] = turn;
            }
        }
        return marks[vertex & (marks.length - 1)] == turn ? lists.linkOf(actor, vertex) : -1;
    }

    /** Whether a candidate is within two steps of the actor. */
    boolean isNear(int vertex) {
        return friendsOfFriends().reaches(vertex) || isReturn(vertex);
    }

    /** To be called between events, since it forgets the actor. */
    int countCommonFriends(int one, int other) {
        setActor(one, true);
        return (int) IntStream.range(0, degrees[other])
                .filter(i -> linkToActor(lists.friend(other, i)) >= 0)
                .count();
    }

    /** The first call must come before the first event. */
    GrowingCommunities communities() {
        communities = communities == null ? new GrowingCommunities(maxVertices()) : communities;
        return communities;
    }

    FriendsOfFriends friendsOfFriends() {
        return twoSteps().of(this);
    }

    FriendsOfFriends twoSteps() {
        twoSteps = twoSteps == null ? new FriendsOfFriends(maxVertices()) : twoSteps;
        return twoSteps;
    }

    /** Ends the event by linking the actor to a vertex, which in a synthetic history need not be the observed one. */
    void link(int vertex) {
        boolean isReturn = isReturn(vertex);
        if (arcs != null) {
            arcs.add(actor, vertex, isReturn ? linkToActor(vertex) : event, !isReturn);
        }
        if (!isReturn) {
            lists.append(actor, vertex, event);
            lists.append(vertex, actor, event);
        }
        activity.add(event, actor, vertex, vertex < vertices, !isReturn);
        vertices = Math.max(vertices, Math.max(actor, vertex) + 1);
        if (communities != null && !isReturn) {
            communities.add(this, actor, vertex);
        }
    }
}
