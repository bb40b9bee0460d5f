package foaf.core.exact;

import foaf.core.DirectedStep;
import foaf.core.Step;
import foaf.core.Weight;
import foaf.core.contract.ContractViolation;
import java.util.Arrays;

/**
 * The step of an enumeration: each choice follows {@link ChoiceTree} and multiplies in its probability. It shares no code
 * with the sampled step of the engine, so that their agreement tests both.
 */
public sealed class ReplayedStep extends ReplayedReads implements Step, DirectedStep permits ReplayedEvolvingStep {
    private static final int COST_OF_A_WEIGHT = 3;

    ReplayedStep(ReplayState state) {
        super(state);
    }

    /** The newcomer's links, as a set. */
    long linked() {
        return state.links;
    }

    /** The vertices that the {@code unlinked} choices allow. */
    private long unlinked() {
        return ((1L << state.newcomer) - 1) & ~linked();
    }

    @Override
    public void link(int vertex) {
        if (exists(vertex)) {
            state.links |= 1L << vertex;
        } else if (vertex != NOBODY) {
            throw ContractViolation.badLink(vertex, vertices());
        }
    }

    @Override
    public boolean isLinked(int vertex) {
        return exists(vertex) && (linked() >>> vertex & 1) != 0;
    }

    @Override
    public int[] links() {
        return BitGraph.members(linked());
    }

    @Override
    public void redraw() {
        state.tree.abandon();
        state.redrawn = true;
    }

    @Override
    public boolean chance(double asked) {
        double chance = ContractViolation.checkedProbability(asked);
        if (chance == 0 || chance == 1) {
            return chance == 1;
        }
        boolean success = state.tree.choose(2) == 0;
        state.tree.scale(success ? chance : 1 - chance, 1);
        return success;
    }

    @Override
    public int pick(int options) {
        ContractViolation.requireOptions(options);
        int chosen = state.tree.choose(options);
        state.tree.scale(1, options);
        return chosen;
    }

    @Override
    public int pickWeighted(double[] weights) {
        double total = ContractViolation.checkedTotal(weights);
        int possible = 0;
        for (double weight : weights) {
            possible += weight > 0 ? 1 : 0;
        }
        int chosen = -1;
        for (int rank = state.tree.choose(possible); rank >= 0; rank -= weights[chosen] > 0 ? 1 : 0) {
            chosen++;
        }
        state.tree.scale(weights[chosen] / total, 1);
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
    public int anyVertexByWeight(int index) {
        return byWeight(index, allVertices());
    }

    @Override
    public int anyOlderFriend(int vertex) {
        return uniform(olderSet(vertex));
    }

    @Override
    public int anyYoungerFriend(int vertex) {
        return uniform(youngerSet(vertex));
    }

    @Override
    public int anyFriend(int vertex) {
        return uniform(friendSet(vertex));
    }

    @Override
    public int unlinkedVertex() {
        return uniform(unlinked());
    }

    @Override
    public int unlinkedVertexByDegree() {
        return byDegree(unlinked());
    }

    @Override
    public int unlinkedVertexByInDegree(double offset) {
        ContractViolation.requireOffset(offset);
        return by(vertex -> vertex.inDegree() + offset, unlinked());
    }

    @Override
    public int unlinkedVertexByWeight(int index) {
        return byWeight(index, unlinked());
    }

    @Override
    public int unlinkedOlderFriend(int vertex) {
        return uniform(olderSet(vertex) & unlinked());
    }

    @Override
    public int unlinkedYoungerFriend(int vertex) {
        return uniform(youngerSet(vertex) & unlinked());
    }

    @Override
    public int unlinkedFriend(int vertex) {
        return uniform(friendSet(vertex) & unlinked());
    }

    @Override
    public int[] distinctPicks(int options, int count) {
        ContractViolation.requireCount(Math.min(options, count));
        int[] picks = new int[Math.min(options, count)];
        // One choice for each member, in rising order, reaches every subset by exactly one path.
        int next = 0;
        for (int i = 0; i < picks.length; i++) {
            int places = options - next - (picks.length - 1 - i);
            picks[i] = next + (i == 0 ? state.tree.choose(places) : state.tree.chooseFurther(places));
            next = picks[i] + 1;
            if (count < options) {
                state.tree.scale(i + 1, options - i);
            }
        }
        return picks;
    }

    @Override
    public int[] distinctFriends(int vertex, int count) {
        int[] picks = distinctPicks(degree(vertex), count);
        Arrays.setAll(picks, i -> member(friendSet(vertex), picks[i]));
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

    final int uniform(long set) {
        return set == 0 ? NOBODY : member(set, pick(Long.bitCount(set)));
    }

    final int byDegree(long set) {
        long withFriends = 0;
        for (int vertex = 0; vertex < vertices(); vertex++) {
            withFriends |= state.friends(vertex);
        }
        state.choseWithoutEdges |= withFriends == 0;
        long possible = set & withFriends;
        if (possible == 0) {
            return NOBODY;
        }
        int chosen = member(possible, state.tree.choose(Long.bitCount(possible)));
        state.tree.scale(degree(chosen), degreeSum(possible));
        return chosen;
    }

    final int byWeight(int index, long set) {
        return by(state.declared.weight(index), set);
    }

    private int by(Weight weight, long set) {
        state.budget.spend((long) COST_OF_A_WEIGHT * vertices());
        double[] weights = new double[vertices()];
        double total = 0;
        for (int vertex = 0; vertex < weights.length; vertex++) {
            double value = ContractViolation.checkedWeight(weight.of(new ReplayedVertex(this, vertex)), vertex);
            weights[vertex] = (set >>> vertex & 1) * value;
            total += weights[vertex];
        }
        ContractViolation.requireFiniteTotal(total);
        state.choseWithoutEdges |= total == 0 && edges() == 0;
        return total == 0 ? NOBODY : pickWeighted(weights);
    }

    private record ReplayedVertex(DirectedStep step, int number) implements Weight.Vertex {
        @Override
        public int degree() {
            return step.degree(number);
        }

        @Override
        public int olderDegree() {
            return step.olderDegree(number);
        }

        @Override
        public int outDegree() {
            return step.outDegree(number);
        }

        @Override
        public int inDegree() {
            return step.inDegree(number);
        }

        @Override
        public double trait(String name) {
            return step.trait(name, number);
        }
    }
}
