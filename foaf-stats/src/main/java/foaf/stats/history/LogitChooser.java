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
 * <i>listed</i> and evaluated: the ends of the previous event, the actor's friends, and their friends. The rest are drawn
 * by rejection sampling from their {@link WeightBounds}. Where the friends of friends are many and gain little, they go
 * with the rest, and all bounds are raised by that gain. If rejection fails too often, or there are no bounds, all
 * candidates are evaluated.
 */
final class LogitChooser implements Chooser {
    private static final int LEAST_ATTEMPTS = 32;

    /** An attempt costs about as much as evaluating this many candidates together. */
    private static final int COST_OF_AN_ATTEMPT = 4;

    /** Raising the bounds by a factor costs about as much as listing this many times as many paths. */
    private static final int PATHS_PER_FACTOR = 6;

    /** Proposals are evaluated together, in batches that double up to this size. */
    private static final int MAX_BATCH = 32;

    private final Snapshot now;
    private final Decision decision;
    private final Utility utility;
    private final double[] coefficients;
    private final @Nullable WeightBounds bounds;
    private final boolean hasLocalTerms;
    private final boolean listsPrevious;
    private final int[] vertices;
    private final double[] weights;
    private final int[] proposed = new int[MAX_BATCH];
    private final double[] proposedWeights = new double[MAX_BATCH];
    private final double[] thresholds = new double[MAX_BATCH];

    /** Whether this draw lists the friends of friends. */
    private boolean listsPaths;

    LogitChooser(Decision decision, List<Product> terms, double[] coefficients, Snapshot now) {
        this.now = now;
        this.decision = decision;
        this.coefficients = coefficients;
        utility = new Utility(terms, now);
        bounds = WeightBounds.of(terms, coefficients, now);
        hasLocalTerms = utility.has(Scope.LOCAL);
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
        int friends = hasLocalTerms ? now.degree(now.actor()) : 0;
        double factor = friends == 0 ? 1 : bounds.closureFactor();
        double spare = PATHS_PER_FACTOR * factor;
        for (int i = 0; i < friends && spare >= 0; i++) {
            spare -= now.degree(now.friend(now.actor(), i));
        }
        listsPaths = spare >= 0;
        if (listsPaths) {
            return drawByRejection(bounds.current(), 1, draws);
        }
        now.twoSteps().clear(now.turn);
        int vertex = drawByRejection(bounds.current(), factor, draws);
        now.twoSteps().clear(-1);
        return vertex;
    }

    private int drawByRejection(SumTree tree, double factor, Draws draws) {
        int count = list();
        double listed = weigh(vertices, count, true, weights);
        double total = listed + factor * tree.total();
        int attempts = Double.isFinite(total) && total > Double.MIN_NORMAL
                ? LEAST_ATTEMPTS + now.vertices() / COST_OF_AN_ATTEMPT
                : 0;
        for (int batch = 2; attempts > 0; attempts -= batch, batch = Math.min(MAX_BATCH, 2 * batch)) {
            // A batch ends at a draw among the listed, which counts only if all proposals before it are rejected.
            double drawn = total;
            int fractions = 0;
            while (fractions < batch && drawn >= listed) {
                drawn = draws.nextDouble() * total;
                proposedWeights[fractions] = draws.nextDouble();
                fractions += drawn >= listed ? 1 : 0;
            }
            tree.findAll(proposedWeights, proposed, fractions);
            int accepted = firstAccepted(tree, factor, fractions, draws);
            if (accepted >= 0) {
                return accepted;
            }
            if (drawn < listed) {
                return pick(count, drawn);
            }
        }
        return -1;
    }

    private int firstAccepted(SumTree tree, double factor, int proposals, Draws draws) {
        int size = 0;
        for (int i = 0; i < proposals; i++) {
            proposed[size] = proposed[i];
            size += decision.isCandidate(now, proposed[i]) && !isListed(proposed[i]) ? 1 : 0;
        }
        // Finding a vertex's paths is slow, so each is first tested as if it had none, against its bound not raised.
        weigh(proposed, size, false, proposedWeights);
        int passed = 0;
        for (int i = 0; i < size; i++) {
            proposed[passed] = proposed[i];
            thresholds[passed] = draws.nextDouble() * tree.weight(proposed[i]);
            passed += thresholds[passed] < proposedWeights[i] ? 1 : 0;
        }
        if (listsPaths) {
            return passed == 0 ? -1 : proposed[0];
        }
        weigh(proposed, passed, true, proposedWeights);
        for (int i = 0; i < passed; i++) {
            if (factor * thresholds[i] < proposedWeights[i]) {
                return proposed[i];
            }
        }
        return -1;
    }

    /** Writes the weights of the first vertices of an array, and returns their sum. */
    private double weigh(int[] some, int count, boolean withPaths, double[] into) {
        if (!listsPaths) {
            now.twoSteps().clear(now.turn);
            for (int i = 0; withPaths && i < count; i++) {
                now.twoSteps().addPathsTo(now, some[i]);
            }
        }
        utility.of(some, count, coefficients, into);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            into[i] = FastMath.exp(into[i]);
            sum += into[i];
        }
        WorkMeter.add((long) COST_OF_AN_ATTEMPT * (count + COST_OF_AN_ATTEMPT));
        return sum;
    }

    private boolean isListed(int vertex) {
        return isListedAsNear(vertex) || (listsPrevious && now.activity.last(vertex) == now.event() - 1);
    }

    private boolean isListedAsNear(int vertex) {
        return hasLocalTerms && (listsPaths ? now.isNear(vertex) : now.isReturn(vertex));
    }

    private int list() {
        int count = 0;
        if (hasLocalTerms) {
            // Unless it lists paths, this is empty.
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
            count += decision.isCandidate(now, vertices[count]) && !isListedAsNear(vertices[count]) ? 1 : 0;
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
