package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.contract.WorkMeter;
import foaf.core.support.SumTree;
import foaf.stats.history.Factor.Scope;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Draws from a conditional logit exactly, without evaluating every candidate. The few that have terms of their own are
 * <i>listed</i> and evaluated: those near the actor, and the ends of the previous event. The rest are drawn by rejection
 * sampling from their {@link WeightBounds}. If that fails too often, or there are no bounds, all candidates are evaluated.
 */
final class LogitChooser implements Chooser {
    private static final int LEAST_ATTEMPTS = 32;

    /** An attempt costs about as much as evaluating this many candidates together. */
    private static final int COST_OF_AN_ATTEMPT = 4;

    private final Snapshot now;
    private final Decision decision;
    private final Utility utility;
    private final double[] coefficients;
    private final @Nullable WeightBounds bounds;
    private final boolean listsNear;
    private final boolean listsPrevious;
    private final int[] vertices;
    private final double[] weights;
    private final int[] proposed = new int[1];
    private final double[] proposedUtility = new double[1];

    LogitChooser(Decision decision, List<Product> terms, double[] coefficients, Snapshot now) {
        this.now = now;
        this.decision = decision;
        this.coefficients = coefficients;
        utility = new Utility(terms, now);
        bounds = WeightBounds.of(terms, coefficients, now);
        listsNear = utility.has(Scope.LOCAL);
        listsPrevious = utility.has(Scope.PREVIOUS);
        vertices = new int[now.maxVertices() + 1];
        weights = new double[vertices.length];
    }

    @Override
    public int draw(Draws draws) {
        int vertex = bounds == null || now.vertices() <= LEAST_ATTEMPTS ? -1 : drawByRejection(bounds, draws);
        if (vertex >= 0) {
            return vertex;
        }
        int count = decision.list(now, vertices);
        probabilities(vertices, count, weights);
        return pick(count, draws.nextDouble());
    }

    @Override
    public void probabilities(int[] candidates, int count, double[] into) {
        utility.of(candidates, count, coefficients, into);
        LogitSums.normalise(into, count);
        WorkMeter.add((long) COST_OF_AN_ATTEMPT * count);
    }

    private int drawByRejection(WeightBounds bounds, Draws draws) {
        int count = list();
        utility.of(vertices, count, coefficients, weights);
        double listed = 0;
        for (int i = 0; i < count; i++) {
            weights[i] = FastMath.exp(weights[i]);
            listed += weights[i];
        }
        SumTree tree = bounds.current();
        double total = listed + tree.total();
        WorkMeter.add((long) COST_OF_AN_ATTEMPT * (count + LEAST_ATTEMPTS));
        int attempts = Double.isFinite(total) && total > Double.MIN_NORMAL
                ? LEAST_ATTEMPTS + now.vertices() / COST_OF_AN_ATTEMPT
                : 0;
        for (int attempt = 0; attempt < attempts; attempt++) {
            double drawn = draws.nextDouble() * total;
            if (drawn < listed) {
                return pick(count, drawn);
            }
            proposed[0] = tree.find(draws.nextDouble());
            if (decision.isCandidate(now, proposed[0]) && !isListed(proposed[0])) {
                utility.of(proposed, 1, coefficients, proposedUtility);
                if (draws.nextDouble() * tree.weight(proposed[0]) < FastMath.exp(proposedUtility[0])) {
                    return proposed[0];
                }
            }
        }
        return -1;
    }

    private boolean isListed(int vertex) {
        return (listsNear && now.isNear(vertex)) || (listsPrevious && now.activity.last(vertex) == now.event() - 1);
    }

    private int list() {
        int count = 0;
        if (listsNear) {
            FriendsOfFriends near = now.friendsOfFriends();
            for (; count < near.size(); count++) {
                vertices[count] = near.candidate(count);
            }
            for (int i = 0; now.arcs != null && i < now.degree(now.actor()); i++) {
                vertices[count] = now.friend(now.actor(), i);
                count += now.isCandidate(vertices[count]) && !near.reaches(vertices[count]) ? 1 : 0;
            }
        }
        for (int end = 1; listsPrevious && end <= 2; end++) {
            vertices[count] = now.activity.end(2 * now.event() - end);
            count += decision.isCandidate(now, vertices[count]) && !(listsNear && now.isNear(vertices[count])) ? 1 : 0;
        }
        return count;
    }

    /** The vertex at which the cumulative weight passes a number. */
    private int pick(int count, double drawn) {
        double left = drawn;
        int last = 0;
        for (int i = 0; i < count && left >= 0; i++) {
            last = weights[i] > 0 ? i : last;
            left -= weights[i];
        }
        return vertices[last];
    }
}
