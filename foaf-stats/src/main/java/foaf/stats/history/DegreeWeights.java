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
    private static final double LEAST_FRACTION = 1e-28;

    private final DegreeKind kind;
    private final IntToDoubleFunction byDegree;
    private final int leaves;
    private final int firstLeaf;
    private final WeightSum all = new WeightSum();
    private final HubSums<WeightSum> ofFriends;
    /** The weight of each degree, or NaN until it is first needed. */
    private double[] table = {};
    /** The weights by {@link #place}, for sampling. It is built at the first draw. */
    private @Nullable SumTree tree;

    private double largestSum;

    DegreeWeights(Mechanism mechanism, DegreeKind kind, IntToDoubleFunction byDegree, Snapshot now, int vertices) {
        super(mechanism, now);
        this.kind = kind;
        this.byDegree = byDegree;
        ofFriends = new HubSums<>(now, capacity -> new WeightSum(), index -> weight(now.excludedFriend(index)));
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
        WeightSum total = new WeightSum();
        total.add(all, 1);
        total.add(weight(actor), -1);
        WeightSum kept = ofFriends.ofActor();
        if (kept != null) {
            total.add(kept, -1);
        }
        for (int i = 0; kept == null && i < now.outDegree(actor); i++) {
            total.add(weight(now.outNeighbour(actor, i)), -1);
        }
        return total.positive == 0 ? 0 : total.value() > LEAST_FRACTION * largestSum ? total.value() : super.total();
    }

    @Override
    void beforeLink(int vertex) {
        change(now.actor(), now.degreeAfter(kind, now.actor(), vertex));
        change(vertex, now.degreeAfter(kind, vertex, vertex));
    }

    private void change(int vertex, int degree) {
        double before = weight(vertex);
        double weight = ofDegree(degree);
        all.add(weight, 1);
        largestSum = Math.max(largestSum, all.value());
        all.add(before, -1);
        if (tree != null) {
            tree.set(place(vertex), weight);
        }
    }

    /** A vertex's index in the tree. Release 1.1.0 sampled in this rotated order, and seeds must keep their results. */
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

    /** The number of some positive weights, and their sum with about three times the digits of a double. */
    private static final class WeightSum implements HubSums.FriendSum {
        private double high;
        private double middle;
        private double low;
        private int positive;

        void add(double weight, int sign) {
            if (weight > 0) {
                addTerm(sign * weight);
                positive += sign;
            }
        }

        void add(WeightSum other, int sign) {
            addTerm(sign * other.high);
            addTerm(sign * other.middle);
            low += sign * other.low;
            positive += sign * other.positive;
        }

        private void addTerm(double term) {
            double lost = roundingError(high, term);
            high += term;
            low += roundingError(middle, lost);
            middle += lost;
        }

        /** What the sum of two doubles loses, by Knuth's two-sum. */
        private static double roundingError(double one, double other) {
            double sum = one + other;
            double rounded = sum - one;
            return (one - (sum - rounded)) + (other - rounded);
        }

        @Override
        public void replace(int index, double old, double value) {
            add(value, 1);
            add(old, -1);
        }

        double value() {
            return high + middle + low;
        }
    }
}
