package foaf.stats.history;

import foaf.core.Draws;
import java.util.Arrays;

/**
 * The weights of a {@link DegreeMechanism}. The total is a running sum over all vertices, less the actor and its
 * friends. Hubs can make that a small difference of large numbers, so the sums carry their rounding errors along.
 */
final class DegreeWeights extends CandidateWeights {
    /** Below this share of the largest running sum so far, even the compensated difference has too few digits. */
    private static final double LEAST_SHARE = 1e-16;

    private final DegreeMechanism byDegree;
    private final int leaves;
    private final CompensatedSum all = new CompensatedSum();
    /** By degree, and NaN until it is needed. A vertex of degree 0 does not exist yet. */
    private double[] table = {0};
    /** A binary tree of sums over the vertices, made at the first draw. */
    private double[] tree = {};

    private double largestSum;
    private int withWeight;

    DegreeWeights(DegreeMechanism mechanism, Snapshot now, int vertices) {
        super(mechanism, now);
        byDegree = mechanism;
        leaves = vertices;
    }

    private double ofDegree(int degree) {
        if (degree >= table.length) {
            int known = table.length;
            table = Arrays.copyOf(table, 2 * degree);
            Arrays.fill(table, known, table.length, Double.NaN);
        }
        if (Double.isNaN(table[degree])) {
            try {
                table[degree] = checked(byDegree.weight(degree), "degree", degree);
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                throw failure(e);
            }
        }
        return table[degree];
    }

    @Override
    double weight(int candidate) {
        return table[now.degree(candidate)];
    }

    @Override
    double total() {
        int actor = now.actor();
        CompensatedSum total = all.copy();
        int left = withWeight;
        for (int i = -1; i < now.degree(actor); i++) {
            double weight = weight(i < 0 ? actor : now.friend(actor, i));
            total.add(-weight);
            left -= weight > 0 ? 1 : 0;
        }
        return left == 0 ? 0 : total.value() > LEAST_SHARE * largestSum ? total.value() : super.total();
    }

    @Override
    void beforeLink(int vertex) {
        raise(now.actor(), now.degree(now.actor()));
        raise(vertex, now.isChoice() ? now.degree(vertex) : 0);
    }

    private void raise(int vertex, int degree) {
        double weight = ofDegree(degree + 1);
        all.add(weight);
        largestSum = Math.max(largestSum, all.value());
        all.add(-table[degree]);
        withWeight += (weight > 0 ? 1 : 0) - (table[degree] > 0 ? 1 : 0);
        if (tree.length > 0) {
            setLeaf(vertex, weight);
        }
    }

    private void setLeaf(int vertex, double weight) {
        tree[leaves + vertex] = weight;
        for (int node = (leaves + vertex) / 2; node > 0; node /= 2) {
            tree[node] = tree[2 * node] + tree[2 * node + 1];
        }
    }

    @Override
    int draw(Draws draws) {
        if (tree.length == 0) {
            tree = new double[2 * leaves];
            for (int vertex = 0; vertex < now.vertices(); vertex++) {
                setLeaf(vertex, weight(vertex));
            }
        }
        for (int attempt = 0; attempt < ATTEMPTS && tree[1] > 0; attempt++) {
            int vertex = descend(draws);
            if (now.isCandidate(vertex)) {
                return vertex;
            }
        }
        // The actor and its friends hold nearly all the weight, so they are taken out for one draw.
        int actor = now.actor();
        for (int i = -1; i < now.degree(actor); i++) {
            setLeaf(i < 0 ? actor : now.friend(actor, i), 0);
        }
        int vertex = tree[1] > 0 ? descend(draws) : drawUniformly(draws, now::isCandidate);
        for (int i = -1; i < now.degree(actor); i++) {
            int excluded = i < 0 ? actor : now.friend(actor, i);
            setLeaf(excluded, weight(excluded));
        }
        return vertex;
    }

    private int descend(Draws draws) {
        double left = draws.nextDouble() * tree[1];
        int node = 1;
        while (node < leaves) {
            node *= 2;
            if (left >= tree[node] && tree[node + 1] > 0) {
                left -= tree[node++];
            }
        }
        return node - leaves;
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
