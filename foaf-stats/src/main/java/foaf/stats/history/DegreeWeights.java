package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.support.SumTree;
import foaf.stats.DegreeKind;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a {@link DegreeMechanism}, or of {@code in-degree}. Their total is a running sum over all vertices, minus the weights of the
 * actor and its neighbours. If those are hubs, this is a small difference of large numbers, so compensated summation is
 * used.
 */
final class DegreeWeights extends CandidateWeights {
    /**
     * If the total is below this fraction of the largest running sum so far, cancellation has left it too few digits
     * even with compensation, and it is summed afresh over the candidates.
     */
    private static final double LEAST_FRACTION = 1e-16;

    private final DegreeKind kind;
    private final IntToDoubleFunction byDegree;
    private final int leaves;
    private final int firstLeaf;
    private final CompensatedSum all = new CompensatedSum();
    /** The weight of each degree, or NaN until it is first needed. */
    private double[] table = {};
    /** The weights by {@link #place}, for sampling. It is built at the first draw. */
    private @Nullable SumTree tree;

    private double largestSum;
    private int positiveWeights;

    DegreeWeights(Mechanism mechanism, DegreeKind kind, IntToDoubleFunction byDegree, Snapshot now, int vertices) {
        super(mechanism, now);
        this.kind = kind;
        this.byDegree = byDegree;
        leaves = vertices;
        firstLeaf = Integer.highestOneBit(2 * vertices - 1) - vertices;
    }

    private double ofDegree(int degree) {
        if (degree >= table.length) {
            int known = table.length;
            table = Arrays.copyOf(table, 2 * degree + 1);
            Arrays.fill(table, known, table.length, Double.NaN);
        }
        if (Double.isNaN(table[degree])) {
            try {
                table[degree] = checked(byDegree.applyAsDouble(degree), "degree", degree);
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                throw failure(e);
            }
        }
        return table[degree];
    }

    @Override
    double weight(int candidate) {
        int degree = now.degreeIfPresent(kind, candidate);
        return degree < 0 ? 0 : table[degree];
    }

    @Override
    double total() {
        int actor = now.actor();
        CompensatedSum total = all.copy();
        int left = positiveWeights;
        for (int i = -1; i < now.outDegree(actor); i++) {
            double weight = weight(i < 0 ? actor : now.outNeighbour(actor, i));
            total.add(-weight);
            left -= weight > 0 ? 1 : 0;
        }
        return left == 0 ? 0 : total.value() > LEAST_FRACTION * largestSum ? total.value() : super.total();
    }

    @Override
    void beforeLink(int vertex) {
        change(now.actor(), now.degreeAfter(kind, now.actor(), vertex));
        change(vertex, now.degreeAfter(kind, vertex, vertex));
    }

    private void change(int vertex, int degree) {
        double before = weight(vertex);
        double weight = ofDegree(degree);
        all.add(weight);
        largestSum = Math.max(largestSum, all.value());
        all.add(-before);
        positiveWeights += (weight > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
        if (tree != null) {
            tree.set(place(vertex), weight);
        }
    }

    /** The order of the leaves of a binary heap, which the seeds of look-alikes depend on. It is a rotation of the vertices. */
    private int place(int vertex) {
        return vertex + (vertex < firstLeaf ? leaves : 0) - firstLeaf;
    }

    @Override
    int draw(Draws draws) {
        if (tree == null) {
            tree = new SumTree(leaves);
            for (int vertex = 0; vertex < now.vertices(); vertex++) {
                tree.set(place(vertex), weight(vertex));
            }
        }
        for (int attempt = 0; attempt < ATTEMPTS && tree.total() > 0; attempt++) {
            int vertex = draw(tree, draws);
            if (now.isCandidate(vertex)) {
                return vertex;
            }
        }
        // Rejection failed, so the actor and its neighbours have nearly all the weight. Remove them for this one draw.
        int[] excluded = IntStream.range(-1, now.outDegree(now.actor()))
                .map(i -> place(i < 0 ? now.actor() : now.outNeighbour(now.actor(), i)))
                .toArray();
        double[] weights = new double[excluded.length];
        tree.swap(excluded, weights);
        int vertex = tree.total() > 0 ? draw(tree, draws) : drawUniformly(draws, now::isCandidate);
        tree.swap(excluded, weights);
        return vertex;
    }

    private int draw(SumTree weights, Draws draws) {
        return (weights.find(draws.nextDouble()) + firstLeaf) % leaves;
    }

    /** A sum with about twice the digits of a double, by Knuth's two-sum. */
    private static final class CompensatedSum {
        private double high;
        private double low;

        void add(double term) {
            double sum = high + term;
            double rounded = sum - high;
            low += (high - (sum - rounded)) + (term - rounded);
            high = sum;
        }

        double value() {
            return high + low;
        }

        CompensatedSum copy() {
            CompensatedSum copy = new CompensatedSum();
            copy.high = high;
            copy.low = low;
            return copy;
        }
    }
}
