package foaf.analytics.pair;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Advances a {@link PairState}. Each unknown u, for each vertex of the network, obeys du / d ln t = inflow - (1 + outflow
 * rate) u. Degrees only rise, so one sweep in order of degree finds the inflows, with the rates of the state before it.
 * The same sweep makes one step of the network, an implicit Euler step, or a round of the search for the limit.
 */
final class PairEquations {
    /** Nodes are followed until no more than this share of the vertices lies above them. */
    private static final double NEGLECTED = 1e-12;

    final PairState state;
    final NewPairs newPairs;

    /** ω, the mean w of a newcomer, over its edges. */
    double newcomerWeight;

    private final LinkTables links;
    private final DegreeGrid grid;
    private final DMatrixRMaj othersOfSecond = new DMatrixRMaj(0, 0);
    private final double[] perWidth;

    // What enters the cells of the present row, and then what leaves them for the next.
    private final RowSums inflow;
    private final RowSums moving;
    private final double[] up;
    private final double[] diagonal;
    private final double[] both;

    /** Pairs, with their sums of x and of τ. */
    private static final class RowSums {
        final double[] pairs;
        final double[] others;
        final double[] common;

        RowSums(int size) {
            pairs = new double[size + 1];
            others = new double[size + 1];
            common = new double[size + 1];
        }

        void add(int node, double count, double othersSum, double commonSum) {
            pairs[node] += count;
            others[node] += othersSum;
            common[node] += commonSum;
        }

        void clear() {
            Arrays.fill(pairs, 0);
            Arrays.fill(others, 0);
            Arrays.fill(common, 0);
        }
    }

    PairEquations(PairState state) {
        this.state = state;
        links = state.links;
        grid = state.grid;
        newPairs = new NewPairs(links);
        perWidth = new double[grid.size()];
        Arrays.setAll(perWidth, node -> 1 / grid.width(node));
        inflow = new RowSums(grid.size());
        moving = new RowSums(grid.size());
        up = new double[grid.size()];
        diagonal = new double[grid.size()];
        both = new double[grid.size()];
        summarize();
    }

    /** The step from this many vertices to one more. */
    void addVertex(long vertices) {
        sweep((double) vertices, false);
    }

    /** An implicit Euler step in ln t. An infinite one is a round of the fixed-point iteration. */
    void advance(double logTime) {
        sweep(1 / logTime, true);
    }

    /** The old state counts {@code inertia} times as much as the inflow. */
    private void sweep(double inertia, boolean implicit) {
        double[] newcomer = links.newcomer(state.shares);
        double ends = 0;
        double weight = 0;
        for (int j = 1; j < links.newcomerNodes; j++) {
            ends += newcomer[j] * grid.degree(j);
            weight += newcomer[j] * grid.degree(j) * links.one[j];
        }
        newcomerWeight = weight / ends;
        double[] shares = nextShares(newcomer, inertia, implicit);
        if (implicit) {
            System.arraycopy(shares, 0, state.shares, 0, shares.length);
        }
        state.activate(Math.max(links.newcomerNodes, reach(shares)));
        CommonOps_DDRM.transpose(state.others, othersOfSecond);
        newPairs.update(state, othersOfSecond);
        inflow.clear();
        for (int k = 1; k < state.active; k++) {
            addNewPairs(k);
            solveRow(k, inertia, implicit);
            passOn(k);
        }
        System.arraycopy(shares, 0, state.shares, 0, shares.length);
        summarize();
    }

    private void summarize() {
        CommonOps_DDRM.transpose(state.others, othersOfSecond);
        state.summarize(othersOfSecond);
    }

    private double[] nextShares(double[] newcomer, double inertia, boolean implicit) {
        double[] next = new double[grid.size()];
        double flow = 0;
        for (int k = 0; k < next.length; k++) {
            double old = state.shares[k];
            double out = Math.min(state.rate(k) * perWidth[k], implicit ? Double.MAX_VALUE : inertia);
            double gain = inertia * old + flow + newcomer[k];
            next[k] = implicit ? gain / (inertia + 1 + out) : (gain - out * old) / (inertia + 1);
            next[k] = next[k] < PairState.NOTHING ? 0 : next[k];
            flow = out * (implicit ? next[k] : old);
        }
        return next;
    }

    private static int reach(double[] shares) {
        int nodes = shares.length;
        for (double above = 0; nodes > 1 && above + shares[nodes - 1] < NEGLECTED; nodes--) {
            above += shares[nodes - 1];
        }
        return nodes + 2;
    }

    /** A vertex that moves on by several degrees takes all its new edges to the next node. */
    private void addNewPairs(int k) {
        int size = state.active;
        for (int l = 1, at = k * size; k < links.newcomerNodes && l < size; l++, at++) {
            inflow.add(l, newPairs.count.data[at], newPairs.othersOfNew.data[at], newPairs.common.data[at]);
        }
        double siblings = (grid.width(k - 1) - 1) * newcomerWeight;
        for (int j = 1, at = size + k - 1; j < links.newcomerNodes; j++, at += size) {
            double count = newPairs.count.data[at];
            inflow.add(j, count, newPairs.othersOfOld.data[at] + count * siblings, newPairs.common.data[at]);
        }
    }

    /** Updates row k, and leaves in {@link #moving} the values from which its outflows are taken. */
    private void solveRow(int k, double inertia, boolean implicit) {
        double[] pairs = state.pairs.data;
        double[] others = state.others.data;
        double[] common = state.common.data;
        double p = links.p;
        double decay = state.decay[k];
        double right = 0;
        double weightSum = 0;
        double othersSum = 0;
        for (int l = 1, at = k * state.active + 1; l < state.active; l++, at++) {
            double x = others[at];
            double y = othersOfSecond.data[at];
            double third = common[at] * state.jointRoot[k] * state.jointRoot[l];
            double joint = p * (links.one[k] + links.one[l]) + lesser(third, lesser(x, y));
            double together = joint * perWidth[k] * perWidth[l];
            double first = (p + links.one[l] + x) * perWidth[k] - together;
            double second = (p + links.one[k] + y) * perWidth[l] - together;
            double out = first + second + together;
            double old = pairs[at];
            double count = inertia * old + inflow.pairs[l] + right * moving.pairs[l - 1];
            double sum = inertia * old * x + inflow.others[l] + right * moving.others[l - 1];
            double shared = inertia * old * common[at] + inflow.common[l] + right * moving.common[l - 1];
            // In a single step the chances of all moves cannot sum to more than 1.
            double scale = implicit || out <= inertia ? 1 : inertia / out;
            if (implicit) {
                double kept = 1 / (inertia + 1 + out);
                count *= kept;
                sum *= 1 / (inertia + 1 + out + decay);
                shared *= kept;
            } else {
                count = (count - scale * out * old) / (inertia + 1);
                sum = (sum - scale * out * old * x) / (inertia + 1 + decay);
                shared = (shared - scale * out * old * common[at]) / (inertia + 1);
            }
            if (count < PairState.NOTHING || sum < 0 || shared < 0) {
                count = count < PairState.NOTHING ? 0 : count;
                sum = count == 0 ? 0 : Math.max(0, sum);
                shared = count == 0 ? 0 : Math.max(0, shared);
            }
            moving.pairs[l] = implicit ? count : old;
            moving.others[l] = implicit ? sum : old * x;
            moving.common[l] = implicit ? shared : old * common[at];
            right = scale * second;
            up[l] = scale * first;
            diagonal[l] = scale * together;
            both[l] = scale * joint;
            pairs[at] = count;
            others[at] = sum;
            common[at] = shared;
            weightSum += count * links.one[l];
            othersSum += sum;
        }
        double correction = othersSum > 0 ? (grid.degree(k) - 1) * weightSum / othersSum : 1;
        state.correction[k] = correction;
        toMeans(k, correction, implicit);
    }

    /** Turns the sums of row k into means, and makes those of x agree with the row's own m. */
    private void toMeans(int k, double correction, boolean implicit) {
        double typical = state.typicalOthers(k);
        for (int l = 1, at = k * state.active + 1; l < state.active; l++, at++) {
            double count = state.pairs.data[at];
            double each = count > 0 ? 1 / count : 0;
            state.others.data[at] = count > 0 ? state.others.data[at] * correction * each : typical;
            state.common.data[at] *= each;
            moving.others[l] *= implicit ? correction : 1;
        }
    }

    /** Sets the inflow of the next row. Each link that both ends of a pair gain together is a new common friend. */
    private void passOn(int k) {
        double gained = grid.width(k) * newcomerWeight;
        for (int l = 1; l < state.active; l++) {
            double here = moving.pairs[l];
            double before = moving.pairs[l - 1];
            double count = up[l] * here + diagonal[l - 1] * before;
            inflow.pairs[l] = count;
            inflow.others[l] = up[l] * moving.others[l] + diagonal[l - 1] * moving.others[l - 1] + count * gained;
            inflow.common[l] = up[l] * moving.common[l] + diagonal[l - 1] * moving.common[l - 1] + both[l - 1] * before;
        }
    }

    /** Quicker than Math.min, which must look for NaN and for -0. */
    private static double lesser(double one, double other) {
        return one < other ? one : other;
    }
}
