package foaf.stats.history;

import static foaf.stats.history.VertexActivity.FIRST;
import static foaf.stats.history.VertexActivity.LAST;
import static foaf.stats.history.VertexActivity.LAST_ACTED;
import static foaf.stats.history.VertexActivity.LAST_CHOSEN;
import static foaf.stats.history.VertexActivity.TIMES_ACTED;
import static foaf.stats.history.VertexActivity.TIMES_CHOSEN;

import foaf.stats.history.Factor.Scope;
import java.util.Locale;

/** The terms that ship with foaf and need no trait. Each serves both to score a history and to grow one. */
enum BuiltInTerm implements Term {
    DEGREE(Scope.VERTEX, VertexActivity.DEGREE, "twice the degree"),
    IN_DEGREE(Scope.VERTEX, TIMES_CHOSEN, "twice the in-degree"),
    OUT_DEGREE(Scope.VERTEX, TIMES_ACTED, "twice the out-degree"),
    ACTED(Scope.VERTEX, TIMES_ACTED, "twice as often the actor"),
    CHOSEN(Scope.VERTEX, TIMES_CHOSEN, "twice as often chosen"),
    FITNESS(Scope.VERTEX, "twice the fitness"),
    IDLE(Scope.CLOCK, LAST, "twice as long idle"),
    AGE(Scope.CLOCK, FIRST, "twice the age"),
    SINCE_ACTED(Scope.CLOCK, LAST_ACTED, "twice as long since it acted"),
    SINCE_CHOSEN(Scope.CLOCK, LAST_CHOSEN, "twice as long since chosen"),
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

    /** The field of {@link VertexActivity} that it reads, or -1. */
    private final int field;

    BuiltInTerm(Scope scope, String change) {
        this(scope, -1, change);
    }

    BuiltInTerm(Scope scope, int field, String change) {
        this.field = field;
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
        if (field >= 0) {
            for (int i = 0; i < count; i++) {
                into[i] = fromRecord(now, vertices[from + i]);
            }
        } else if (scope == Scope.LOCAL) {
            FriendsOfFriends near = now.friendsOfFriends();
            for (int i = 0; i < count; i++) {
                into[i] = local(now, near, vertices[from + i]);
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = other(now, vertices[from + i]);
            }
        }
        for (int i = 0; isLogarithm && i < count; i++) {
            into[i] = Logarithms.of(into[i]);
        }
    }

    /** The value, or the number whose logarithm it is. A clock never runs from later than the vertex's last event. */
    double quantity(Snapshot now, int vertex) {
        return field >= 0
                ? fromRecord(now, vertex)
                : scope == Scope.LOCAL ? local(now, now.friendsOfFriends(), vertex) : other(now, vertex);
    }

    private int fromRecord(Snapshot now, int vertex) {
        int value = now.activity.field(vertex, field);
        return scope == Scope.CLOCK ? now.event() - value : this == DEGREE ? value : 1 + value;
    }

    private double local(Snapshot now, FriendsOfFriends near, int vertex) {
        return switch (this) {
            case RECIPROCAL -> now.isReturn(vertex) ? 1 : 0;
            case SHARED -> near.reaches(vertex) ? 1 : 0;
            case COMMON -> Math.max(1, near.paths(vertex));
            case WALK -> near.reaches(vertex) ? near.walk(vertex) : 1;
            default -> near.reaches(vertex) ? now.event() - near.newestPath(vertex) : 1;
        };
    }

    private double other(Snapshot now, int vertex) {
        return switch (this) {
            case REPEAT -> vertex == now.activity.actorOf(now.event() - 1) ? 1 : 0;
            case JUST_CHOSEN -> vertex == now.activity.targetOf(now.event() - 1) ? 1 : 0;
            case COMMUNITY -> now.communities().areTogether(now.actor(), vertex) ? 1 : 0;
            case FITNESS -> now.activity.fitness(vertex);
            case OWN_DEGREE -> 1 + now.degree(now.actor());
            default -> now.actor() == now.vertices() ? 1 : 0;
        };
    }
}
