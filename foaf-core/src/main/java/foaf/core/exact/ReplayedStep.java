package foaf.core.exact;

import foaf.core.Step;
import foaf.core.contract.ContractViolation;
import java.util.stream.IntStream;

/**
 * The step of an enumeration: each choice follows {@link ChoiceTree} and multiplies in its probability. It shares no code
 * with the sampled step of the engine, so that their agreement tests both.
 */
public final class ReplayedStep implements Step {
    private final BitGraph graph;
    private final ChoiceTree tree;
    private long links;
    private double probability;
    private boolean choseByDegreeWithoutEdges;

    ReplayedStep(BitGraph graph, ChoiceTree tree) {
        this.graph = graph;
        this.tree = tree;
    }

    void begin() {
        links = 0;
        probability = 1;
    }

    long links() {
        return links;
    }

    /** Whether any replay so far chose by degree in a network with no edges. */
    boolean choseByDegreeWithoutEdges() {
        return choseByDegreeWithoutEdges;
    }

    double probability() {
        return probability;
    }

    @Override
    public int vertices() {
        return graph.vertices();
    }

    @Override
    public long edges() {
        return degreeSum(allVertices()) / 2;
    }

    @Override
    public int degree(int vertex) {
        return Long.bitCount(friendSet(vertex));
    }

    @Override
    public int friend(int vertex, int index) {
        if (index < 0 || index >= degree(vertex)) {
            throw ContractViolation.badIndex(vertex, index, degree(vertex));
        }
        return member(friendSet(vertex), index);
    }

    @Override
    public int[] friends(int vertex) {
        return BitGraph.members(friendSet(vertex));
    }

    @Override
    public boolean areFriends(int one, int other) {
        long friends = friendSet(one);
        return friendSet(other) != 0 && (friends >>> other & 1) != 0;
    }

    @Override
    public void link(int vertex) {
        if (exists(vertex)) {
            links |= 1L << vertex;
        } else if (vertex != NOBODY) {
            throw ContractViolation.badLink(vertex, vertices());
        }
    }

    @Override
    public boolean isLinked(int vertex) {
        return exists(vertex) && (links >>> vertex & 1) != 0;
    }

    @Override
    public boolean chance(double asked) {
        double chance = ContractViolation.checkedProbability(asked);
        if (chance == 0 || chance == 1) {
            return chance == 1;
        }
        boolean success = tree.choose(2) == 0;
        probability *= success ? chance : 1 - chance;
        return success;
    }

    @Override
    public int pick(int options) {
        ContractViolation.requireOptions(options);
        probability /= options;
        return tree.choose(options);
    }

    @Override
    public int pickWeighted(double[] weights) {
        double total = ContractViolation.checkedTotal(weights);
        int[] possible =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        int chosen = possible[tree.choose(possible.length)];
        probability *= weights[chosen] / total;
        return chosen;
    }

    @Override
    public int anyVertex() {
        return pick(vertices());
    }

    @Override
    public int anyVertexByDegree() {
        return byDegree(allVertices());
    }

    @Override
    public int anyFriend(int vertex) {
        return uniform(friendSet(vertex));
    }

    @Override
    public int unlinkedVertex() {
        return uniform(allVertices() & ~links);
    }

    @Override
    public int unlinkedVertexByDegree() {
        return byDegree(allVertices() & ~links);
    }

    @Override
    public int unlinkedFriend(int vertex) {
        return uniform(friendSet(vertex) & ~links);
    }

    @Override
    public int[] distinctPicks(int options, int count) {
        ContractViolation.requireCount(Math.min(options, count));
        int[] picks = new int[Math.min(options, count)];
        // One choice for each member, in rising order, reaches every subset by exactly one path.
        int next = 0;
        for (int i = 0; i < picks.length; i++) {
            picks[i] = next + tree.choose(options - next - (picks.length - 1 - i));
            next = picks[i] + 1;
            if (count < options) {
                probability = probability * (i + 1) / (options - i);
            }
        }
        return picks;
    }

    @Override
    public int[] distinctFriends(int vertex, int count) {
        int[] picks = distinctPicks(degree(vertex), count);
        for (int i = 0; i < picks.length; i++) {
            picks[i] = member(friendSet(vertex), picks[i]);
        }
        return picks;
    }

    @Override
    public int[] verticesWithChance(double chance) {
        return eachWith(allVertices(), chance);
    }

    @Override
    public int[] friendsWithChance(int vertex, double chance) {
        return eachWith(friendSet(vertex), chance);
    }

    private int[] eachWith(long set, double asked) {
        double chance = ContractViolation.checkedProbability(asked);
        long kept = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            if (chance(chance)) {
                kept |= Long.lowestOneBit(rest);
            }
        }
        return BitGraph.members(kept);
    }

    private int uniform(long set) {
        return set == 0 ? NOBODY : member(set, pick(Long.bitCount(set)));
    }

    private int byDegree(long set) {
        long withFriends = 0;
        for (int vertex = 0; vertex < vertices(); vertex++) {
            withFriends |= graph.friends(vertex);
        }
        choseByDegreeWithoutEdges |= withFriends == 0;
        long possible = set & withFriends;
        if (possible == 0) {
            return NOBODY;
        }
        int chosen = member(possible, tree.choose(Long.bitCount(possible)));
        probability = probability * degree(chosen) / degreeSum(possible);
        return chosen;
    }

    private int degreeSum(long set) {
        int sum = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            sum += Long.bitCount(graph.friends(Long.numberOfTrailingZeros(rest)));
        }
        return sum;
    }

    private static int member(long set, int index) {
        long rest = set;
        for (int i = 0; i < index; i++) {
            rest &= rest - 1;
        }
        return Long.numberOfTrailingZeros(rest);
    }

    private long allVertices() {
        return (1L << vertices()) - 1;
    }

    private boolean exists(int vertex) {
        return vertex >= 0 && vertex < vertices();
    }

    private long friendSet(int vertex) {
        if (!exists(vertex) && vertex != NOBODY) {
            throw ContractViolation.badRead(vertex, vertices());
        }
        return vertex == NOBODY ? 0 : graph.friends(vertex);
    }
}
