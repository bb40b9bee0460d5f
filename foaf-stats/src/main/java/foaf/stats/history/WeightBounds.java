package foaf.stats.history;

import foaf.core.support.SumTree;
import foaf.stats.history.Factor.Scope;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds on the weights of the vertices that a {@link LogitChooser} does not list, in a tree to sample from.
 *
 * <p>Weights change with the time and with the actor, so a bound is found by interval arithmetic over a range of both. It
 * holds until its vertex has an event, or has been idle for the next power of 4 events; so it is renewed only a few times.
 * Actors are classed by the power of 4 below their degree. Each class has a tree, which is renewed only when it is used.
 */
final class WeightBounds {
    private static final int CLASSES = 17;

    private final Snapshot now;

    /** Of the terms that any vertex has, and of those that only a friend's friend has. */
    private final UtilityBound far;

    private final UtilityBound near;
    private final boolean hasClocks;
    private final boolean dependsOnActor;
    private final @Nullable SumTree[] trees = new SumTree[CLASSES];

    /** For each class, the event at which its tree was last up to date. */
    private final int[] renewed = new int[CLASSES];

    private WeightBounds(List<Product> terms, double[] coefficients, Snapshot now) {
        this.now = now;
        far = new UtilityBound(terms, coefficients, term -> !term.has(Scope.LOCAL) && !term.has(Scope.PREVIOUS), now);
        near = new UtilityBound(terms, coefficients, term -> term.has(Scope.LOCAL) && !term.has(Scope.PREVIOUS), now);
        hasClocks = far.has(Scope.CLOCK);
        dependsOnActor = far.has(Scope.ACTOR);
    }

    /** Null if some term is too general to be bounded. */
    static @Nullable WeightBounds of(List<Product> terms, double[] coefficients, Snapshot now) {
        WeightBounds bounds = new WeightBounds(terms, coefficients, now);
        return bounds.far.has(Scope.GENERAL) ? null : bounds;
    }

    SumTree current() {
        int degree = dependsOnActor ? now.degree(now.actor()) : 0;
        int group = (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(degree)) / 2;
        SumTree tree = trees[group] == null ? new SumTree(now.maxVertices()) : trees[group];
        trees[group] = tree;
        setActorRanges(group);
        // A vertex is due if it has reached an idle time of 1, 4, 16 … since the last renewal, and not yet the next of
        // these.
        for (long idle = 1; idle <= (hasClocks ? now.event() : 1); idle *= 4) {
            long first = Math.max(renewed[group] - idle + 1, hasClocks ? now.event() - 4 * idle + 1 : 0);
            for (int end = 2 * (int) Math.max(0, first); end < 2 * (now.event() - idle + 1); end++) {
                if (now.activity.last(now.activity.end(end)) == end / 2) {
                    renew(tree, now.activity.end(end));
                }
            }
        }
        renewed[group] = now.event();
        return tree;
    }

    /** The most by which common friends multiply a weight for the present actor; infinite if there is no bound. */
    double closureFactor() {
        double events = Logarithms.of(1 + now.event());
        double friends = Logarithms.of(Math.max(1, now.degree(now.actor())));
        for (int index = 0; index < near.factors.length; index++) {
            Factor factor = near.factors[index];
            if (factor.term() instanceof BuiltInTerm term && term != BuiltInTerm.FITNESS) {
                switch (term) {
                    case SHARED -> near.setRange(index, 1, 1);
                    case RECIPROCAL -> near.setRange(index, 0, 0);
                    case COMMON -> near.setRange(index, 0, friends);
                    case WALK -> near.setRange(index, -events, friends);
                    case COMMUNITY -> near.setRange(index, 0, 1);
                    case OWN_DEGREE, NEW -> near.setRange(index, term.value(now, 0), term.value(now, 0));
                    default -> near.setRange(index, 0, events);
                }
            } else if (factor.scope() != Scope.PAIR) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return FastMath.exp(Math.max(0, near.value()));
    }

    private void setActorRanges(int group) {
        for (int factor = 0; factor < far.factors.length; factor++) {
            Term term = far.factors[factor].term();
            if (term == BuiltInTerm.NEW) {
                far.setRange(factor, group == 0 ? 1 : 0, group == 0 ? 1 : 0);
            } else if (term == BuiltInTerm.OWN_DEGREE) {
                far.setRange(
                        factor,
                        group == 0 ? 0 : Logarithms.of(1 + (1 << (2 * group - 2))),
                        2 * group * Logarithms.of(2));
            }
        }
    }

    private void renew(SumTree tree, int vertex) {
        int idle = now.event() - now.activity.last(vertex);
        long left = (4L << (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(idle) & ~1)) - 1 - idle;
        for (int index = 0; index < far.factors.length; index++) {
            Factor factor = far.factors[index];
            if (factor.scope() == Scope.VERTEX) {
                double value = factor.value(now, vertex);
                far.setRange(index, value, value);
            } else if (factor.scope() == Scope.CLOCK) {
                double elapsed = ((BuiltInTerm) factor.term()).quantity(now, vertex);
                far.setRange(index, Logarithms.of(elapsed), Logarithms.of(elapsed + (double) left));
            }
        }
        tree.set(vertex, FastMath.exp(far.value()));
    }
}
