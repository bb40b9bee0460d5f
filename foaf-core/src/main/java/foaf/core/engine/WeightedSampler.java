package foaf.core.engine;

import foaf.core.Step;
import foaf.core.Weight;
import foaf.core.contract.ContractViolation;
import foaf.core.support.SumTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Chooses vertices in proportion to one weight. A vertex that changes is only recorded, and its weight is recomputed
 * before the next choice. So the weight function is never called on an intermediate state in which the rule makes no
 * choice.
 */
final class WeightedSampler implements Weight.Vertex {
    private static final int MAX_REMEMBERED = 1 << 16;
    private static final int MAX_HUBS = 4;
    private static final int LEAST_HUB_DEGREE = 256;

    private final GrowingNetwork network;
    private final Weight weight;
    private final SumTree tree;
    private int[] changed = new int[16];
    private int changes;
    private long samples;
    /** The weights of the vertices from this number on must all be computed at the next refresh. */
    private int weighed;
    /** The vertex that this object stands for when it is passed to the weight function. */
    private int vertex;

    /**
     * A weight is a pure function. So if it read nothing but the degree, it is the same for every vertex of that degree,
     * and a costly power need not be computed again. An entry of 0 is not known.
     */
    private double[] byDegree = {};

    private boolean readMore;

    /** A copy of the weights, with 0 for a hub and for its friends, or with {@code byArcs} for its out-neighbours. */
    private record NonFriends(int hub, boolean byArcs, SumTree tree) {}

    private final List<NonFriends> ofHubs = new ArrayList<>();
    /** How many friends of hubs have been listed since the last {@link NonFriends} was made. */
    private long listed;

    WeightedSampler(GrowingNetwork network, Weight weight) {
        this.network = network;
        this.weight = weight;
        tree = new SumTree(network.capacity);
    }

    void noteChange(int changedVertex) {
        if (changedVertex >= weighed) {
            return;
        }
        if (changes == changed.length) {
            if (changes > weighed) {
                // There are more changes than vertices, so recomputing all weights is cheaper. This also bounds the
                // list if the rule has stopped choosing by this weight.
                weighed = 0;
                changes = 0;
                return;
            }
            changed = Arrays.copyOf(changed, 2 * changes);
        }
        changed[changes++] = changedVertex;
    }

    void forget(int last) {
        tree.set(last, 0);
        ofHubs.removeIf(copy -> copy.hub == last);
        ofHubs.forEach(copy -> copy.tree.set(last, 0));
        weighed = Math.min(weighed, last);
    }

    WeightedSampler refresh() {
        for (; changes > 0; changes--) {
            if (changed[changes - 1] < weighed) {
                weigh(changed[changes - 1]);
            }
        }
        for (int vertices = network.adjacency.vertices(); weighed < vertices; weighed++) {
            weigh(weighed);
        }
        ContractViolation.requireFiniteTotal(tree.total());
        return this;
    }

    private void weigh(int next) {
        vertex = next;
        int degree = degree();
        double value = degree < byDegree.length ? byDegree[degree] : 0;
        if (value == 0) {
            readMore = false;
            value = ContractViolation.checkedWeight(weight.of(this), next);
            if (!readMore && degree < MAX_REMEMBERED) {
                byDegree = degree < byDegree.length ? byDegree : Arrays.copyOf(byDegree, 2 * degree + 16);
                byDegree[degree] = value;
            }
        }
        tree.set(next, value);
        for (int i = 0; i < ofHubs.size(); i++) {
            copyWeight(next, ofHubs.get(i));
        }
    }

    private void copyWeight(int other, NonFriends copy) {
        boolean linked =
                copy.byArcs ? network.arcs.hasArc(copy.hub, other) : network.adjacency.areFriends(copy.hub, other);
        copy.tree.set(other, linked || other == copy.hub ? 0 : tree.weight(other));
    }

    /**
     * The same choice as {@link #sampleWithout} a vertex and its friends. To list those of a hub in every step would take
     * quadratic time, so once the lists have cost more than a copy of the weights, the hub gets a copy of its own.
     */
    int sampleNonFriend(int hub, boolean byArcs, Supplier<int[]> excluded, CounterBasedRng rng) {
        for (NonFriends copy : ofHubs) {
            if (copy.hub == hub && copy.byArcs == byArcs) {
                return sample(copy.tree, rng);
            }
        }
        int[] friends = excluded.get();
        listed += friends.length < LEAST_HUB_DEGREE ? 0 : friends.length;
        if (listed > 8L * network.capacity) {
            listed = 0;
            NonFriends copy = new NonFriends(hub, byArcs, new SumTree(network.capacity));
            for (int other = 0; other < weighed; other++) {
                copyWeight(other, copy);
            }
            ofHubs.add(0, copy);
            ofHubs.subList(Math.min(MAX_HUBS, ofHubs.size()), ofHubs.size()).clear();
        }
        return sampleWithout(friends, rng);
    }

    /** A choice among all vertices but these, which are distinct. */
    int sampleWithout(int[] excluded, CounterBasedRng rng) {
        double[] weights = new double[excluded.length];
        tree.swap(excluded, weights);
        int chosen = sample(rng);
        tree.swap(excluded, weights);
        return chosen;
    }

    long samples() {
        return samples;
    }

    /** The weight that is stored for a vertex, which may be out of date. */
    double stored(int storedVertex) {
        return tree.weight(storedVertex);
    }

    /**
     * Predicts which vertex one given draw will choose in each of the next steps, usually to within a few places. Each
     * of those steps adds a newcomer, which is assumed to have the mean weight of the latest ones.
     */
    void predict(double[] fractions, int[] vertices, int steps) {
        if (weighed < steps || !(tree.total() > 0 && Double.isFinite(tree.total()))) {
            Arrays.fill(vertices, 0);
            return;
        }
        double recent = 0;
        for (int i = 1; i <= steps; i++) {
            recent += tree.weight(weighed - i);
        }
        double stretch = recent / steps / tree.total();
        for (int i = 0; i < steps; i++) {
            fractions[i] *= 1 + (i + 1) * stretch;
        }
        tree.findAll(fractions, vertices, steps);
    }

    int sample(CounterBasedRng rng) {
        return sample(tree, rng);
    }

    private int sample(SumTree weights, CounterBasedRng rng) {
        samples++;
        return weights.total() == 0 ? Step.NOBODY : weights.find(rng.nextDouble());
    }

    @Override
    public int number() {
        readMore = true;
        return vertex;
    }

    @Override
    public int degree() {
        return network.degree(vertex);
    }

    @Override
    public int olderDegree() {
        readMore = true;
        // Pending appends are all of younger vertices, so the write buffer need not be flushed.
        return network.adjacency.rank(vertex, vertex);
    }

    @Override
    public int outDegree() {
        readMore = true;
        return network.arcs.outDegree(vertex);
    }

    @Override
    public int inDegree() {
        readMore = true;
        return network.arcs.inDegree(vertex, degree());
    }

    @Override
    public double trait(String name) {
        readMore = true;
        return network.traits[network.declared.indexOf(name)][vertex];
    }
}
