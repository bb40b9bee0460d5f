package foaf.analytics.pair;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;

/**
 * The unknowns of the pair equations on one grid. In each matrix, row k and column l stand for the ordered pairs of
 * neighbours whose first vertex is at node k and whose second is at node l. Only the first {@link #active} nodes are
 * tracked, and pairs that move beyond them are dropped.
 */
final class PairState {
    /** Smaller values are set to 0, well before they become subnormal numbers, on which arithmetic is slow. */
    static final double UNDERFLOW = 1e-150;

    private static final int SPARE_NODES = 8;

    final LinkTables links;
    final DegreeGrid grid;
    final double[] shares;

    /** e, the number of pairs divided by the number of vertices. */
    final DMatrixRMaj pairs = new DMatrixRMaj(0, 0);

    /** x, the mean sum of w over the other neighbours of the first vertex. */
    final DMatrixRMaj others = new DMatrixRMaj(0, 0);

    /** τ, the mean number of common neighbours. */
    final DMatrixRMaj common = new DMatrixRMaj(0, 0);

    /** The sum of each row of e. Up to numerical error, it is k times the fraction of vertices of degree k. */
    final double[] ends;

    /** m, the mean w of a neighbour. */
    final double[] weight;

    /** The factor by which m would fall if each neighbour gained a link. */
    final double[] afterGain;

    /** δ, the relative rate at which m falls as the neighbours gain links. */
    final double[] decay;

    /** √V, where V is the mean of v over the neighbours, each weighted by the triangles on the edge to it. */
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

    /** (k − 1) m(k), the value of x for a cell that holds no pairs. */
    double typicalOthers(int node) {
        return Math.max(0, grid.degree(node) - 1) * weight[node];
    }

    /** Resizes the matrices to at least this many nodes, if the grid has them. Spare nodes make resizing rare. */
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

    /** Recomputes m and the other means over each row. {@code othersOfSecond} is the transpose of x. */
    void summarize(DMatrixRMaj othersOfSecond) {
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
            weight[k] = all > 0 ? sum / all : 0;
            afterGain[k] = sum > 0 ? sumAfterGain / sum : 1;
            decay[k] = sum > 0 ? fall / sum : 0;
            jointRoot[k] = closing > 0 ? Math.sqrt(joint / closing) : 0;
        }
        fillGaps(weight);
    }

    double[] rowMeans(PairQuantity quantity) {
        double[] means = new double[grid.size()];
        for (int k = 1; k < active; k++) {
            for (int l = 1; l < active; l++) {
                means[k] += pairs.unsafe_get(k, l) * quantity.at(k, l);
            }
            means[k] = ends[k] > 0 ? means[k] / ends[k] : 0;
        }
        fillGaps(means);
        return means;
    }

    /** A node with no pairs takes the value of the nearest lower node that has some, or else of the lowest. */
    private void fillGaps(double[] values) {
        IntPredicate hasPairs = node -> node < active && ends[node] > 0;
        int source = 0;
        while (source < values.length - 1 && !hasPairs.test(source)) {
            source++;
        }
        for (int node = 0; node < values.length; node++) {
            source = hasPairs.test(node) ? node : source;
            values[node] = values[source];
        }
    }

    @FunctionalInterface
    interface PairQuantity {
        double at(int first, int second);
    }
}
