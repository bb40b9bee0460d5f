package foaf.core.engine;

import foaf.core.DirectedStep;
import foaf.core.Step;
import foaf.core.contract.AbandonedStep;
import foaf.core.contract.ContractViolation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The step of a growing network, in which each choice is drawn at random. The way in which each choice uses its draws
 * must never change, because a seed must give the same network in every release.
 *
 * <p>The {@code unlinked} choices use rejection sampling, and list the candidates after too many rejections; both ways
 * give the same distribution.
 */
public sealed class SampledStep extends ArcReads implements Step, DirectedStep permits SampledEvolvingStep {
    private static final long MAX_DRAWS = 1L << 30;
    // Rejection is quickest while few vertices are linked.
    private static final int MAX_REJECTIONS = 32;
    private static final int MAX_REJECTIONS_BY_WEIGHT = 3;
    private static final int MAX_REDRAWS = 1 << 24;

    private final CounterBasedRng rng;
    private final NewcomerLinks links;
    private final SubsetSampler subsets;
    private final boolean evolves;
    /**
     * The limit on the draws of this step. It is set to -1 when the step is abandoned, so that a single comparison
     * before each choice detects both an endless loop and an abandoned step.
     */
    private long maxDraws;

    private int redrawnNewcomer;
    private int redraws;

    SampledStep(GrowingNetwork network, CounterBasedRng rng, NewcomerLinks links) {
        super(network);
        this.rng = rng;
        this.links = links;
        subsets = new SubsetSampler(rng, arrays);
        evolves = network.declared.evolves();
    }

    void begin(int arriving) {
        newcomer = arriving;
        vertices = adjacency.vertices();
        maxDraws = MAX_DRAWS;
        links.clear();
        arrays.releaseAll();
    }

    /** Begins a speculative step, assuming that the steps before it will add {@code edgesBetween} edges. */
    void beginAhead(int arriving, long edgesBetween) {
        begin(arriving);
        vertices = arriving;
        edgesAhead = edgesBetween;
        maxDraws = SpeculationLog.MAX_WORK;
    }

    boolean isAbandoned() {
        return maxDraws < 0;
    }

    @Override
    public void link(int vertex) {
        if (vertex >= 0 && vertex < vertices) {
            links.add(vertex);
        } else if (vertex != NOBODY) {
            throw ContractViolation.badLink(vertex, vertices);
        }
    }

    @Override
    public boolean isLinked(int vertex) {
        return links.contains(vertex);
    }

    @Override
    public int[] links() {
        return links.sorted();
    }

    boolean isExcluded(int vertex) {
        return isLinked(vertex);
    }

    @Override
    public void redraw() {
        checkedRng();
        redraws = redrawnNewcomer == newcomer ? redraws + 1 : 1;
        redrawnNewcomer = newcomer;
        if (redraws > MAX_REDRAWS) {
            throw ContractViolation.alwaysRedraws(MAX_REDRAWS + " times in a row");
        }
        maxDraws = -1;
    }

    @Override
    public boolean chance(double probability) {
        if (probability == 1) {
            return true;
        }
        if (probability > 0 && probability < 1) {
            return checkedRng().nextDouble() < probability;
        }
        return ContractViolation.checkedProbability(probability) == 1;
    }

    @Override
    public int pick(int options) {
        ContractViolation.requireOptions(options);
        return checkedRng().nextInt(options);
    }

    @Override
    public int pickWeighted(double[] weights) {
        double left = ContractViolation.checkedTotal(weights) * checkedRng().nextDouble();
        int chosen = 0;
        for (int i = 0; i < weights.length && left >= 0; i++) {
            if (weights[i] > 0) {
                chosen = i;
                left -= weights[i];
            }
        }
        return chosen;
    }

    @Override
    public int anyVertex() {
        return traced(
                newcomer < vertices ? LookAheadPrefetcher.UNIFORM_ONCE_JOINED : LookAheadPrefetcher.UNIFORM,
                checkedRng().nextInt(vertices));
    }

    @Override
    public int anyVertexByDegree() {
        if (evolves) {
            return anyBy(network.byDegree());
        }
        long ends = 2 * edges();
        if (ends == 0) {
            network.noteEmptyChoice();
            return NOBODY;
        }
        long end = checkedRng().nextLong(ends);
        if (speculation != null && (end >= 2 * adjacency.edges() || !network.hasEdgeEnds())) {
            throw speculation.abandon();
        }
        return traced(LookAheadPrefetcher.BY_DEGREE, network.edgeEnds().get(end));
    }

    @Override
    public int anyVertexByWeight(int index) {
        return anyBy(network.byWeight(index));
    }

    private int anyBy(WeightedSampler sampler) {
        int vertex = sampler.sample(checkedRng());
        if (vertex == NOBODY) {
            network.noteEmptyChoice();
            return NOBODY;
        }
        return traced(LookAheadPrefetcher.BY_WEIGHT, vertex);
    }

    @Override
    public int anyFriend(int vertex) {
        int degree = degree(vertex);
        return degree == 0
                ? NOBODY
                : traced(vertex, adjacency.friend(vertex, checkedRng().nextInt(degree)));
    }

    @Override
    public int anyOlderFriend(int vertex) {
        return anyFriendBetween(vertex, 0, olderDegree(vertex));
    }

    @Override
    public int anyYoungerFriend(int vertex) {
        return anyFriendBetween(vertex, olderDegree(vertex), degree(vertex));
    }

    private int anyFriendBetween(int vertex, int from, int to) {
        return from == to ? NOBODY : adjacency.friend(vertex, from + pick(to - from));
    }

    @Override
    public int unlinkedVertex() {
        for (int i = 0; i < MAX_REJECTIONS; i++) {
            int vertex = anyVertex();
            if (!isExcluded(vertex)) {
                return vertex;
            }
        }
        return anyUnlinkedOf(distinctVertices(vertices));
    }

    @Override
    public int unlinkedVertexByDegree() {
        if (evolves) {
            return unlinkedBy(network.byDegree());
        }
        for (int i = 0; i < MAX_REJECTIONS; i++) {
            int vertex = anyVertexByDegree();
            if (!isExcluded(vertex)) {
                return vertex;
            }
        }
        return unlinkedByListing(this::degree);
    }

    @Override
    public int unlinkedVertexByInDegree(double offset) {
        ContractViolation.requireOffset(offset);
        long arcs = arcs();
        double total = (double) arcs + offset * vertices;
        for (int i = 0; i < MAX_REJECTIONS && total > 0; i++) {
            // The head of a uniform arc, or else a uniform vertex.
            double drawn = checkedRng().nextDouble() * total;
            int vertex = drawn < (double) arcs
                    ? head((long) drawn)
                    : Math.min(vertices - 1, (int) ((drawn - (double) arcs) / offset));
            if (!isExcluded(vertex)) {
                return vertex;
            }
        }
        if (total == 0) {
            network.noteEmptyChoice();
        }
        return unlinkedByListing(vertex -> inDegree(vertex) + offset);
    }

    private int head(long arc) {
        if (evolves) {
            return anyBy(network.byInDegree());
        }
        if (speculation != null && (arc >= adjacency.edges() + network.arcs.mutualEdges() || !network.hasEdgeEnds())) {
            throw speculation.abandon();
        }
        return network.arcs.head(arc, network.edgeEnds());
    }

    private int unlinkedByListing(IntToDoubleFunction weightOf) {
        double[] weights = new double[vertices];
        Arrays.setAll(weights, vertex -> weightOf.applyAsDouble(vertex) * (isExcluded(vertex) ? 0 : 1));
        return Arrays.stream(weights).anyMatch(weight -> weight > 0) ? pickWeighted(weights) : NOBODY;
    }

    @Override
    public int unlinkedVertexByWeight(int index) {
        return unlinkedBy(network.byWeight(index));
    }

    private int unlinkedBy(WeightedSampler sampler) {
        for (int i = 0; i < MAX_REJECTIONS_BY_WEIGHT; i++) {
            int vertex = anyBy(sampler);
            if (!isExcluded(vertex)) {
                return vertex;
            }
        }
        return notExcluded(sampler, rng);
    }

    int notExcluded(WeightedSampler sampler, CounterBasedRng draws) {
        return sampler.sampleWithout(links(), draws);
    }

    @Override
    public int unlinkedFriend(int vertex) {
        for (int i = Math.min(MAX_REJECTIONS, degree(vertex)); i > 0; i--) {
            int friend = anyFriend(vertex);
            if (!isExcluded(friend)) {
                return friend;
            }
        }
        return anyUnlinkedOf(friends(vertex));
    }

    @Override
    public int unlinkedOlderFriend(int vertex) {
        return unlinkedFriendBetween(vertex, 0, olderDegree(vertex));
    }

    @Override
    public int unlinkedYoungerFriend(int vertex) {
        return unlinkedFriendBetween(vertex, olderDegree(vertex), degree(vertex));
    }

    private int unlinkedFriendBetween(int vertex, int from, int to) {
        for (int i = Math.min(MAX_REJECTIONS, to - from); i > 0; i--) {
            int friend = anyFriendBetween(vertex, from, to);
            if (!isExcluded(friend)) {
                return friend;
            }
        }
        return anyUnlinkedOf(friendsBetween(vertex, from, to));
    }

    private int anyUnlinkedOf(int[] candidates) {
        int count = 0;
        for (int candidate : candidates) {
            if (!isExcluded(candidate)) {
                candidates[count++] = candidate;
            }
        }
        return count == 0 ? NOBODY : candidates[pick(count)];
    }

    @Override
    public int[] distinctPicks(int options, int count) {
        ContractViolation.requireCount(Math.min(options, count));
        checkedRng();
        return subsets.ofSize(options, count);
    }

    @Override
    public int[] distinctFriends(int vertex, int count) {
        int degree = degree(vertex);
        return count == 2 && degree > 2 ? twoFriends(vertex, degree) : friendsAt(vertex, distinctPicks(degree, count));
    }

    private int[] friendsAt(int vertex, int[] indices) {
        for (int i = 0; i < indices.length; i++) {
            indices[i] = adjacency.friend(vertex, indices[i]);
        }
        return indices;
    }

    /** The same draws as {@link #distinctPicks}, without its loops, which cost more than the work at this size. */
    private int[] twoFriends(int vertex, int degree) {
        int first = checkedRng().nextInt(degree);
        int second = rng.nextInt(degree - 1);
        second += (first - second - 1) >>> 31;
        int[] pair = arrays.acquire(2);
        pair[0] = adjacency.friend(vertex, Math.min(first, second));
        pair[1] = adjacency.friend(vertex, Math.max(first, second));
        return pair;
    }

    @Override
    public int[] verticesWithChance(double chance) {
        double probability = ContractViolation.checkedProbability(chance);
        if (probability == 0 || probability == 1) {
            return distinctVertices(probability == 0 ? 0 : vertices);
        }
        checkedRng();
        return subsets.bySkipping(vertices, probability);
    }

    @Override
    public int[] friendsWithChance(int vertex, double chance) {
        double probability = ContractViolation.checkedProbability(chance);
        int degree = degree(vertex);
        if (probability == 1 || degree == 0) {
            return friends(vertex);
        }
        checkedRng();
        return friendsAt(vertex, subsets.byTrials(degree, probability));
    }

    /** The generator, if this step may still draw. */
    private CounterBasedRng checkedRng() {
        if (rng.drawn() > maxDraws) {
            if (isAbandoned()) {
                throw new AbandonedStep();
            }
            if (speculation != null) {
                throw speculation.abandon();
            }
            throw ContractViolation.nonTerminating(MAX_DRAWS);
        }
        return rng;
    }
}
