package foaf.analytics.pair;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The unknowns on one grid, for each vertex of the network. In the matrices, row k and column l stand for the ordered
 * pairs of friends whose first vertex is at node k and whose second is at node l. Only the first {@link #active} nodes
 * are followed, and pairs that pass them are lost.
 */
final class PairState {
    /** Less than this is taken for nothing, well before arithmetic slows on subnormal numbers. */
    static final double NOTHING = 1e-150;

    private static final int SPARE_NODES = 8;

    final LinkTables links;
    final DegreeGrid grid;
    final double[] shares;

    /** e, the number of pairs. */
    final DMatrixRMaj pairs = new DMatrixRMaj(0, 0);

    /** x, the mean sum of w over the other friends of the first vertex. */
    final DMatrixRMaj others = new DMatrixRMaj(0, 0);

    /** τ, the mean number of common friends. */
    final DMatrixRMaj common = new DMatrixRMaj(0, 0);

    /** The sum of each row of e, which is k times the share of k but for the errors of the method. */
    final double[] ends;

    /** m, the mean w of a friend. */
    final double[] weight;

    /** The factor by which m would fall if each friend gained a link. */
    final double[] afterGain;

    /** γ, the relative rate at which m falls as friends gain links. */
    final double[] decay;

    /** The square root of the mean v of a vertex that closes a triangle. */
    final double[] jointRoot;

    /** The factor that the last sweep needed to make the mean of x equal (k - 1) m. */
    final double[] correction;

    int active;

    PairState(LinkTables links) {
        this.links = links;
        grid = links.grid;
        shares = new double[grid.size()];
        ends = new double[grid.size()];
        weight = new double[grid.size()];
        afterGain = new double[grid.size()];
        decay = new double[grid.size()];
        jointRoot = new double[grid.size()];
        correction = new double[grid.size()];
    }

    double rate(int node) {
        return links.p + grid.degree(node) * weight[node];
    }

    /** x where nothing is known of the pair. */
    double typicalOthers(int node) {
        return Math.max(0, grid.degree(node) - 1) * weight[node];
    }

    /** Follows this many nodes from now on, as far as the grid goes, or somewhat more to save copying. */
    void activate(int nodes) {
        if (Math.min(nodes, grid.size()) <= active && active <= nodes + 4 * SPARE_NODES) {
            return;
        }
        int before = active;
        active = Math.min(nodes + SPARE_NODES, grid.size());
        for (DMatrixRMaj matrix : new DMatrixRMaj[] {pairs, others, common}) {
            double[] old = matrix.data;
            matrix.data = new double[active * active];
            matrix.reshape(active, active);
            for (int k = 0; k < active; k++) {
                Arrays.fill(matrix.data, k * active, (k + 1) * active, matrix == others ? typicalOthers(k) : 0);
                if (k < before) {
                    System.arraycopy(old, k * before, matrix.data, k * active, Math.min(before, active));
                }
            }
        }
    }

    /** Works out the means over the friends of each degree. */
    void summarize(DMatrixRMaj othersOfSecond) {
        boolean[] known = new boolean[grid.size()];
        for (int k = 1; k < active; k++) {
            double all = 0;
            double sum = 0;
            double sumAfterGain = 0;
            double fall = 0;
            double closing = 0;
            double joint = 0;
            for (int l = 1, at = k * active + 1; l < active; l++, at++) {
                double count = pairs.data[at];
                all += count;
                sum += count * links.one[l];
                sumAfterGain += count * links.oneAfterGain[l];
                fall += count
                        * (links.one[l] - links.oneAfterGain[l])
                        * (links.p + links.one[k] + othersOfSecond.data[at]);
                closing += count * common.data[at];
                joint += count * common.data[at] * links.two[l];
            }
            ends[k] = all;
            known[k] = all > 0;
            weight[k] = all > 0 ? sum / all : 0;
            afterGain[k] = sum > 0 ? sumAfterGain / sum : 1;
            decay[k] = sum > 0 ? fall / sum : 0;
            jointRoot[k] = closing > 0 ? Math.sqrt(joint / closing) : 0;
        }
        fillGaps(weight, known);
    }

    /** The mean of a quantity over the pairs of each row. */
    double[] rowMeans(PairQuantity quantity) {
        double[] means = new double[grid.size()];
        boolean[] known = new boolean[grid.size()];
        for (int k = 1; k < active; k++) {
            for (int l = 1; l < active; l++) {
                means[k] += pairs.unsafe_get(k, l) * quantity.at(k, l);
            }
            known[k] = ends[k] > 0;
            means[k] = known[k] ? means[k] / ends[k] : 0;
        }
        fillGaps(means, known);
        return means;
    }

    /** A degree that no vertex has yet takes the value of the last one below it that some have, or else of the first. */
    private static void fillGaps(double[] values, boolean[] known) {
        int source = 0;
        while (source < known.length - 1 && !known[source]) {
            source++;
        }
        for (int node = 0; node < values.length; node++) {
            source = known[node] ? node : source;
            values[node] = values[source];
        }
    }

    /** A quantity for each pair of nodes. */
    @FunctionalInterface
    interface PairQuantity {
        double at(int first, int second);
    }
}
