package foaf.stats.fit;

import foaf.core.AttachmentRule;
import foaf.core.Probability;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;
import java.util.SplittableRandom;

/** Rules on which a fit that trusts one optimum and its slope goes wrong. */
public final class HardRules {
    private HardRules() {}

    /** Above h = 0.4 the fitted statistics hardly move, and only the held-out ones tell values apart. */
    @Rule(name = "fixed-groups", summary = "Two links by degree, favouring one's own group; a fifth are a minority.")
    public record FixedGroups(@Real(min = 0.01, max = 0.99) double h) implements AttachmentRule {
        private static boolean inMinority(int vertex) {
            return new SplittableRandom(vertex).nextDouble() < 0.2;
        }

        @Override
        public void attach(Step step) {
            boolean own = inMinority(step.newcomer());
            double[] weights = new double[step.vertices()];
            for (int vertex = 0; vertex < weights.length; vertex++) {
                weights[vertex] = step.degree(vertex) * (inMinority(vertex) == own ? h : 1 - h);
            }
            for (int link = 0; link < 2; link++) {
                int chosen = step.pickWeighted(weights);
                step.link(chosen);
                weights[chosen] = 0;
            }
        }
    }

    /** x and 1 − x give the same networks, so two optima tie. */
    @Rule(name = "mirrored", summary = "Link to a target, and to one of its friends with probability 4x(1-x).")
    public record Mirrored(@Probability double x) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            int target = step.anyVertex();
            step.link(target);
            if (step.chance(4 * x * (1 - x))) {
                step.link(step.anyFriend(target));
            }
        }
    }

    /** Only the product of the two parameters matters, so the optima form a curve. */
    @Rule(name = "product", summary = "Link to a target, and to one of its friends with probability ab.")
    public record Product(
            @Probability double a, @Probability double b) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            int target = step.anyVertex();
            step.link(target);
            if (step.chance(a * b)) {
                step.link(step.anyFriend(target));
            }
        }
    }
}
