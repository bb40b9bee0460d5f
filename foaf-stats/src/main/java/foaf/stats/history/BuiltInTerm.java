package foaf.stats.history;

import foaf.stats.history.Factor.Scope;
import java.util.Locale;

/** The terms that ship with foaf and need no trait. Each serves both to score a history and to grow one. */
enum BuiltInTerm implements Term {
    DEGREE(Scope.VERTEX, "twice the degree"),
    IN_DEGREE(Scope.VERTEX, "twice the in-degree"),
    OUT_DEGREE(Scope.VERTEX, "twice the out-degree"),
    ACTED(Scope.VERTEX, "twice as often the actor"),
    CHOSEN(Scope.VERTEX, "twice as often chosen"),
    FITNESS(Scope.VERTEX, "twice the fitness"),
    IDLE(Scope.CLOCK, "twice as long idle"),
    AGE(Scope.CLOCK, "twice the age"),
    SINCE_ACTED(Scope.CLOCK, "twice as long since it acted"),
    SINCE_CHOSEN(Scope.CLOCK, "twice as long since chosen"),
    REPEAT(Scope.PREVIOUS, "having just acted"),
    JUST_CHOSEN(Scope.PREVIOUS, "having just been chosen"),
    SHARED(Scope.LOCAL, "a common friend"),
    COMMON(Scope.LOCAL, "twice the common friends"),
    WALK(Scope.LOCAL, "twice the chance of a two-step walk"),
    PATH_AGE(Scope.LOCAL, "twice as old a two-step path"),
    RECIPROCAL(Scope.LOCAL, "an arc to the actor"),
    COMMUNITY(Scope.PAIR, "the same community"),
    OWN_DEGREE(Scope.ACTOR, "twice the actor's degree"),
    NEW(Scope.ACTOR, "a new actor");

    private final Scope scope;
    private final String change;
    private final boolean isLogarithm;

    BuiltInTerm(Scope scope, String change) {
        this.scope = scope;
        this.change = change;
        isLogarithm = change.contains("twice");
    }

    Factor factor() {
        String name = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new Factor(name, this, scope, change, isLogarithm ? Logarithms.of(2) : 1);
    }

    boolean needsArcs() {
        return this == IN_DEGREE || this == OUT_DEGREE || this == RECIPROCAL;
    }

    @Override
    public double value(Snapshot now, int vertex) {
        double quantity = quantity(now, vertex);
        return isLogarithm ? Logarithms.of(quantity) : quantity;
    }

    /** The same for many vertices. The reads come first, so that their cache misses overlap. */
    void values(Snapshot now, int[] vertices, int from, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = quantity(now, vertices[from + i]);
        }
        for (int i = 0; isLogarithm && i < count; i++) {
            into[i] = Logarithms.of(into[i]);
        }
    }

    /** The value, or the number whose logarithm it is. */
    double quantity(Snapshot now, int vertex) {
        return scope == Scope.CLOCK
                ? now.event() - since(now.activity, vertex)
                : scope == Scope.VERTEX
                        ? ofVertex(now, vertex)
                        : scope == Scope.LOCAL ? local(now, vertex) : other(now, vertex);
    }

    /** The event from which a clock runs. It is never later than the vertex's last. */
    private int since(VertexActivity activity, int vertex) {
        return switch (this) {
            case IDLE -> activity.last(vertex);
            case AGE -> activity.first(vertex);
            case SINCE_ACTED -> activity.lastActed(vertex);
            default -> activity.lastChosen(vertex);
        };
    }

    private double ofVertex(Snapshot now, int vertex) {
        return switch (this) {
            case DEGREE -> now.degree(vertex);
            case IN_DEGREE -> 1 + now.inDegree(vertex);
            case OUT_DEGREE -> 1 + now.outDegree(vertex);
            case ACTED -> 1 + now.activity.timesActed(vertex);
            case CHOSEN -> 1 + now.activity.timesChosen(vertex);
            default -> now.activity.fitness(vertex);
        };
    }

    private double local(Snapshot now, int vertex) {
        FriendsOfFriends near = now.friendsOfFriends();
        return switch (this) {
            case RECIPROCAL -> now.isReturn(vertex) ? 1 : 0;
            case SHARED -> near.reaches(vertex) ? 1 : 0;
            case COMMON -> Math.max(1, near.paths(vertex));
            case WALK -> near.reaches(vertex) ? near.walk(vertex) : 1;
            default -> near.reaches(vertex) ? now.event() - near.newestPath(vertex) : 1;
        };
    }

    private int other(Snapshot now, int vertex) {
        return switch (this) {
            case REPEAT -> vertex == now.activity.actorOf(now.event() - 1) ? 1 : 0;
            case JUST_CHOSEN -> vertex == now.activity.targetOf(now.event() - 1) ? 1 : 0;
            case COMMUNITY -> now.communities().areTogether(now.actor(), vertex) ? 1 : 0;
            case OWN_DEGREE -> 1 + now.degree(now.actor());
            default -> now.actor() == now.vertices() ? 1 : 0;
        };
    }
}
