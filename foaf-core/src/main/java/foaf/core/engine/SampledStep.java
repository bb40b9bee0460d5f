package foaf.core.engine;

import foaf.core.Step;
import foaf.core.contract.ContractViolation;
import foaf.core.storage.Adjacency;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The step of a growing network, in which each choice is drawn at random. How a choice uses its draws is part of the
 * promise that a seed keeps its network.
 *
 * <p>The {@code unlinked} choices use rejection sampling, and list the candidates after too many rejections; both ways
 * give the same distribution. Subsets of fixed size are sampled without replacement, by rank. {@link
 * #verticesWithChance} skips floor(log(1 - u) / log(1 - p)) vertices at a time, a geometric variate (Batagelj and
 * Brandes 2005).
 */
public final class SampledStep implements Step {
    private static final long MAX_DRAWS = 1L << 30;
    // Rejection is quickest while few vertices are linked.
    private static final int MAX_REJECTIONS = 32;
    private static final int FEW_PICKS = 16;

    private final GrowingNetwork network;
    private final Adjacency adjacency;
    private final CounterBasedRng rng;
    private final NewcomerLinks links;
    private final ScratchArrayPool arrays = new ScratchArrayPool();
    private int[] scratch = new int[16];
    private int vertices;
    private boolean choseByDegreeWithoutEdges;
    private @Nullable LookAheadPrefetcher tracer;

    SampledStep(GrowingNetwork network, CounterBasedRng rng, NewcomerLinks links) {
        this.network = network;
        this.adjacency = network.adjacency();
        this.rng = rng;
        this.links = links;
    }

    void begin() {
        vertices = adjacency.vertices();
        rng.moveTo(vertices);
        links.clear();
    }

    /** Whether any step so far chose by degree in a network with no edges. */
    boolean choseByDegreeWithoutEdges() {
        return choseByDegreeWithoutEdges;
    }

    void traceWith(@Nullable LookAheadPrefetcher prefetcher) {
        tracer = prefetcher;
    }

    @Override
    public int vertices() {
        return vertices;
    }

    @Override
    public long edges() {
        return adjacency.edges();
    }

    @Override
    public int degree(int vertex) {
        if (vertex < 0 || vertex >= vertices) {
            if (vertex == NOBODY) {
                return 0;
            }
            throw ContractViolation.badRead(vertex, vertices);
        }
        if (tracer != null) {
            tracer.recordRead(vertex);
        }
        return network.degree(vertex);
    }

    @Override
    public int friend(int vertex, int index) {
        int degree = degree(vertex);
        if (index < 0 || index >= degree) {
            throw ContractViolation.badIndex(vertex, index, degree);
        }
        return adjacency.friend(vertex, index);
    }

    @Override
    public int[] friends(int vertex) {
        int[] friends = arrays.acquire(degree(vertex), vertices);
        if (friends.length > 0) {
            adjacency.copyFriends(vertex, friends, 0);
        }
        return friends;
    }

    @Override
    public boolean areFriends(int one, int other) {
        return Math.min(degree(one), degree(other)) > 0 && adjacency.areFriends(one, other);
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
        return traced(LookAheadPrefetcher.UNIFORM, checkedRng().nextInt(vertices));
    }

    @Override
    public int anyVertexByDegree() {
        long ends = 2 * edges();
        if (ends == 0) {
            choseByDegreeWithoutEdges = true;
            return NOBODY;
        }
        return traced(
                LookAheadPrefetcher.BY_DEGREE,
                network.edgeEnds().get(checkedRng().nextLong(ends)));
    }

    @Override
    public int anyFriend(int vertex) {
        int degree = degree(vertex);
        return degree == 0
                ? NOBODY
                : traced(vertex, adjacency.friend(vertex, checkedRng().nextInt(degree)));
    }

    @Override
    public int unlinkedVertex() {
        for (int i = 0; i < MAX_REJECTIONS; i++) {
            int vertex = anyVertex();
            if (!isLinked(vertex)) {
                return vertex;
            }
        }
        return anyUnlinkedOf(distinctVertices(vertices));
    }

    @Override
    public int unlinkedVertexByDegree() {
        for (int i = 0; i < MAX_REJECTIONS; i++) {
            int vertex = anyVertexByDegree();
            if (!isLinked(vertex)) {
                return vertex;
            }
        }
        double[] weights = new double[vertices];
        Arrays.setAll(weights, this::degree);
        for (int vertex : links.inOrder()) {
            weights[vertex] = 0;
        }
        return Arrays.stream(weights).anyMatch(weight -> weight > 0) ? pickWeighted(weights) : NOBODY;
    }

    @Override
    public int unlinkedFriend(int vertex) {
        for (int i = Math.min(MAX_REJECTIONS, degree(vertex)); i > 0; i--) {
            int friend = anyFriend(vertex);
            if (!isLinked(friend)) {
                return friend;
            }
        }
        return anyUnlinkedOf(friends(vertex));
    }

    private int anyUnlinkedOf(int[] candidates) {
        int count = 0;
        for (int candidate : candidates) {
            if (!isLinked(candidate)) {
                candidates[count++] = candidate;
            }
        }
        return count == 0 ? NOBODY : candidates[pick(count)];
    }

    @Override
    public int[] distinctPicks(int options, int count) {
        ContractViolation.requireCount(Math.min(options, count));
        int[] picks = arrays.acquire(Math.min(options, count), vertices);
        if (count >= options) {
            for (int i = 0; i < options; i++) {
                picks[i] = i;
            }
            return picks;
        }
        // Each draw is a rank among the options still free. Adding 1 for each pick at or below it gives its value.
        for (int taken = 0; taken < count; taken++) {
            int value = checkedRng().nextInt(options - taken);
            if (taken >= FEW_PICKS) {
                insertByRank(picks, taken, value);
                continue;
            }
            for (int i = 0; i < taken; i++) {
                value += (picks[i] - value - 1) >>> 31;
            }
            // Insertion into the sorted picks, without branches.
            for (int i = 0; i < taken; i++) {
                int other = picks[i];
                picks[i] = Math.min(other, value);
                value = Math.max(other, value);
            }
            picks[taken] = value;
        }
        return picks;
    }

    /** Inserts the free option of this rank, by binary search: {@code picks[i] - i} options are free below {@code picks[i]}. */
    private static void insertByRank(int[] picks, int taken, int rank) {
        int low = 0;
        int high = taken;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (picks[middle] - middle <= rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        System.arraycopy(picks, low, picks, low + 1, taken - low);
        picks[low] = rank + low;
    }

    @Override
    public int[] distinctFriends(int vertex, int count) {
        int degree = degree(vertex);
        if (count == 2 && degree > 2) {
            return twoFriends(vertex, degree);
        }
        int[] picks = distinctPicks(degree, count);
        for (int i = 0; i < picks.length; i++) {
            picks[i] = adjacency.friend(vertex, picks[i]);
        }
        return picks;
    }

    /** The same draws as {@link #distinctPicks}, without its loops, which cost more than the work at this size. */
    private int[] twoFriends(int vertex, int degree) {
        int first = checkedRng().nextInt(degree);
        int second = rng.nextInt(degree - 1);
        second += (first - second - 1) >>> 31;
        int[] pair = arrays.acquire(2, vertices);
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
        // The gaps between chosen vertices are geometric.
        double logComplement = StrictMath.log1p(-probability);
        int count = 0;
        for (double at = geometricGap(logComplement); at < vertices; at += 1 + geometricGap(logComplement)) {
            scratch(count + 1)[count++] = (int) at;
        }
        int[] chosen = arrays.acquire(count, vertices);
        for (int i = 0; i < count; i++) {
            chosen[i] = scratch[i];
        }
        return chosen;
    }

    private double geometricGap(double logComplement) {
        return Math.floor(StrictMath.log1p(-checkedRng().nextDouble()) / logComplement);
    }

    @Override
    public int[] friendsWithChance(int vertex, double chance) {
        double probability = ContractViolation.checkedProbability(chance);
        int degree = degree(vertex);
        if (probability == 1 || degree == 0) {
            return friends(vertex);
        }
        int[] kept = scratch(degree);
        // The same as nextDouble() < probability, in integers and without a branch.
        long threshold = (long) Math.ceil(probability * 0x1p53);
        CounterBasedRng trials = checkedRng();
        int count = 0;
        for (int i = 0; i < degree; i++) {
            kept[count] = i;
            count += (int) (((trials.nextLong() >>> 11) - threshold) >>> 63);
        }
        int[] chosen = arrays.acquire(count, vertices);
        for (int i = 0; i < count; i++) {
            chosen[i] = adjacency.friend(vertex, kept[i]);
        }
        return chosen;
    }

    private int[] scratch(int length) {
        if (length > scratch.length) {
            scratch = Arrays.copyOf(scratch, 2 * length);
        }
        return scratch;
    }

    private CounterBasedRng checkedRng() {
        if (rng.drawn() > MAX_DRAWS) {
            throw ContractViolation.nonTerminating(MAX_DRAWS);
        }
        return rng;
    }

    private int traced(int source, int vertex) {
        if (tracer != null) {
            tracer.recordChoice(source, vertex);
        }
        return vertex;
    }
}
