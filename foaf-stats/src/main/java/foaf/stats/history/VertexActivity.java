package foaf.stats.history;

/** When and how often each vertex of a {@link Snapshot} has acted and been chosen. */
final class VertexActivity {
    /** The shape and rate of the gamma prior of a fitness, which shrinks it toward 1 like this many average choices. */
    static final double PRIOR = 5;

    // The record of a vertex is eight ints, half a cache line. One that has never had a role has its first event as
    // its last in that role.
    static final int FIRST = 0;
    static final int LAST = 1;
    static final int LAST_ACTED = 2;
    static final int LAST_CHOSEN = 3;
    static final int TIMES_ACTED = 4;
    static final int TIMES_CHOSEN = 5;
    static final int DEGREE = 6;
    private static final int FITNESS = 7;

    /** Empty, like the exposures, unless {@link #trackRoles} was called. */
    private int[] records = {};

    private final int[] lastEvents;

    /** The actor and the target of each event. */
    private final int[] ends;

    /** For each vertex, how often choice by degree would have chosen it, and {@link #chancePerEnd} when that was summed. */
    private double[] exposures = {};

    /** The sum over past events of the chance that a choice by degree takes one given end of an edge. */
    private double chancePerEnd;

    VertexActivity(int vertices, int events) {
        lastEvents = new int[vertices];
        ends = new int[2 * events];
    }

    /** To be called before the first event, if more than the ends and the last events will be read. */
    void trackRoles() {
        records = new int[8 * lastEvents.length];
        exposures = new double[2 * lastEvents.length];
    }

    void add(int event, int actor, int target, boolean isChoice, boolean isEdge) {
        ends[2 * event] = actor;
        ends[2 * event + 1] = target;
        lastEvents[actor] = event;
        lastEvents[target] = event;
        if (records.length == 0) {
            return;
        }
        chancePerEnd += isChoice ? 0.5 / event : 0;
        touch(actor, event, TIMES_ACTED, LAST_ACTED);
        touch(target, event, TIMES_CHOSEN, LAST_CHOSEN);
        records[8 * actor + DEGREE] += isEdge ? 1 : 0;
        records[8 * target + DEGREE] += isEdge ? 1 : 0;
    }

    private void touch(int vertex, int event, int times, int lastInRole) {
        int at = 8 * vertex;
        int events = timesActed(vertex) + timesChosen(vertex);
        if (events == 0) {
            records[at + FIRST] = event;
            records[at + LAST_ACTED] = event;
            records[at + LAST_CHOSEN] = event;
        }
        records[at + times]++;
        records[at + lastInRole] = event;
        records[at + LAST] = event;
        exposures[2 * vertex] += events * (chancePerEnd - exposures[2 * vertex + 1]);
        exposures[2 * vertex + 1] = chancePerEnd;
        records[at + FITNESS] =
                Float.floatToRawIntBits((float) ((PRIOR + timesChosen(vertex)) / (PRIOR + exposures[2 * vertex])));
    }

    int actorOf(int event) {
        return ends[2 * event];
    }

    int targetOf(int event) {
        return ends[2 * event + 1];
    }

    /** The actor of event e for 2e, and its target for 2e + 1. */
    int end(int index) {
        return ends[index];
    }

    int last(int vertex) {
        return lastEvents[vertex];
    }

    int field(int vertex, int field) {
        return records[8 * vertex + field];
    }

    int timesActed(int vertex) {
        return records[8 * vertex + TIMES_ACTED];
    }

    int timesChosen(int vertex) {
        return records[8 * vertex + TIMES_CHOSEN];
    }

    /**
     * The fitness of Bianconi and Barabási, estimated as in PAFit but only from the past: the posterior mean of the factor
     * by which the vertex is chosen more often than its degree explains, as of its last event.
     */
    double fitness(int vertex) {
        return Float.intBitsToFloat(records[8 * vertex + FITNESS]);
    }
}
