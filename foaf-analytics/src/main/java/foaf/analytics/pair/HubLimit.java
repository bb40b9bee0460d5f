package foaf.analytics.pair;

import org.ejml.data.DMatrixRMaj;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * β, the limit of m at high degrees, from the stationary law f of the degrees of the friends of a hub that grows as t^β.
 * Its friends are diluted at the rate β and replaced at the rate Σ f w, and the two must agree. Friends that pass the
 * last node add something between nothing and their w there, which gives two bounds on β.
 */
final class HubLimit {
    /** About the measured error of the rates. */
    static final double MARGIN = 0.01;

    private static final int BISECTIONS = 22;
    private static final int MAX_ROUNDS = 200;
    private static final double SETTLED = 1e-7;

    private final PairEquations equations;
    private final PairState state;
    private final LinkTables links;

    // For one new friend in unit time: the friends at each node, and their x.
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
     * β if each friend brought this multiple of the friends that the equations give, or 0 if friends would then not even
     * replace themselves. A multiple above 1 takes the upper bound.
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

    /** The friends that each friend brings the hub, discounted at this rate. */
    private double offspring(double beta, boolean withRest) {
        double offspring = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double before = offspring;
            offspring = sweep(beta) * (withRest ? links.one[state.active - 1] / beta : 0);
            for (int l = 1; l < state.active; l++) {
                offspring += friends[l] * links.one[l];
            }
            if (Math.abs(offspring - before) <= SETTLED * offspring) {
                break;
            }
        }
        return offspring;
    }

    /** Returns the flow past the last node. */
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
            others[l] = friends[l] > PairState.NOTHING ? sum / friends[l] : others[l];
            flow = friends[l] > PairState.NOTHING ? out * friends[l] : 0;
            othersFlow = flow * (others[l] + width * equations.newcomerWeight);
        }
        return flow;
    }
}
