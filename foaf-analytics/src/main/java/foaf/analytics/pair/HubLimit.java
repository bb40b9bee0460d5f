package foaf.analytics.pair;

import org.ejml.data.DMatrixRMaj;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Finds β, the limit of m(k) at high degrees, which gives the tail exponent 1 + 1/β.
 *
 * <p>A hub whose degree grows as t^β has a stationary distribution f of its neighbours' degrees. Each neighbour brings
 * the hub new neighbours at the rate w, so β must satisfy β = Σ f(l) w(l). This is the Euler–Lotka equation of a
 * branching process with the growth rate β, and is solved by bisection.
 *
 * <p>A neighbour whose degree passes the last node contributes between 0 and the w of that node. The two extremes give
 * a lower and an upper bound on β.
 */
final class HubLimit {
    /** The approximate relative error of the rates, as measured against simulation. */
    static final double MARGIN = 0.01;

    private static final int BISECTIONS = 22;
    private static final int MAX_ROUNDS = 200;
    private static final double TOLERANCE = 1e-7;

    private final PairEquations equations;
    private final PairState state;
    private final LinkTables links;

    // If the hub gains one neighbour per unit of ln t: its neighbours at each node, and their mean x.
    private final double[] friends;
    private final double[] others;

    HubLimit(PairEquations equations) {
        this.equations = equations;
        state = equations.state;
        links = state.links;
        friends = new double[state.active];
        others = new double[state.active];
        for (int l = 1; l < state.active; l++) {
            friends[l] = state.shares[l];
            others[l] = state.typicalOthers(l);
        }
    }

    /**
     * β if each neighbour brought the hub this multiple of the new neighbours that the equations give, or 0 if there is
     * no positive root. For a multiple above 1 it is the upper bound, and otherwise the lower.
     */
    double beta(double multiple) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (multiple * offspring(middle, multiple > 1) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return multiple > 1 ? high : low;
    }

    /**
     * The expected number of new neighbours that one neighbour ever brings the hub, discounted at the rate β. It is 1
     * at the true β. With {@code withRest}, neighbours past the last node count with the w of that node.
     */
    private double offspring(double beta, boolean withRest) {
        double offspring = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double before = offspring;
            offspring = sweep(beta) * (withRest ? links.one[state.active - 1] / beta : 0);
            for (int l = 1; l < state.active; l++) {
                offspring += friends[l] * links.one[l];
            }
            if (Math.abs(offspring - before) <= TOLERANCE * offspring) {
                break;
            }
        }
        return offspring;
    }

    /** One round of the fixed-point iteration, in order of degree. Returns the flow past the last node. */
    private double sweep(double beta) {
        DMatrixRMaj targets = new DMatrixRMaj(links.classes, 1);
        DMatrixRMaj targetWeight = targets.createLike();
        DMatrixRMaj siblingWeight = targets.createLike();
        double total = 0;
        for (int k = 1; k < state.active; k++) {
            double degree = state.grid.degree(k);
            double chance = friends[k] / degree;
            int of = links.classOf(k);
            targets.data[of] += chance;
            targetWeight.data[of] += chance * links.oneAfterGain[k];
            siblingWeight.data[of] += k == 1 ? 0 : chance * others[k] / (degree - 1) * state.afterGain[k];
            total += friends[k] * links.one[k];
        }
        DMatrixRMaj born = CommonOps_DSCC.mult(equations.newPairs.toFriends, targets, null);
        DMatrixRMaj bornOthers = CommonOps_DSCC.mult(equations.newPairs.toFriendsWithTarget, targetWeight, null);
        CommonOps_DSCC.multAdd(equations.newPairs.toFriendsTimesOthers, siblingWeight, bornOthers);
        double flow = 0;
        double othersFlow = 0;
        for (int l = 1; l < state.active; l++) {
            double width = state.grid.width(l);
            double out = (links.p + others[l]) / width;
            boolean newborn = l < links.newcomerNodes;
            friends[l] = (flow + (newborn ? born.data[l] / total : 0)) / (beta + out);
            double sum = state.correction[l]
                    * (othersFlow + (newborn ? bornOthers.data[l] / total : 0))
                    / (beta + out + state.decay[l]);
            others[l] = friends[l] > PairState.UNDERFLOW ? sum / friends[l] : others[l];
            flow = friends[l] > PairState.UNDERFLOW ? out * friends[l] : 0;
            othersFlow = flow * (others[l] + width * equations.newcomerWeight);
        }
        return flow;
    }
}
