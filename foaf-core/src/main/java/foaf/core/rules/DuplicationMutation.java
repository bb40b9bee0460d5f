package foaf.core.rules;

import foaf.core.EvolvingRule;
import foaf.core.EvolvingStep;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;

/**
 * Duplication with complementary loss (Vázquez, Flammini, Maritan and Vespignani 2003). A newcomer copies every link of
 * a uniform vertex. For each friend that they now share, with probability q one of the two links goes, by a fair coin.
 * Then the two are joined with probability p. A vertex with no link stays.
 */
@Rule(
        name = "duplication-mutation",
        summary = "Copy a uniform vertex; each shared friend loses one link with probability q; join the two with p.",
        start = "two linked vertices",
        citation = "Vázquez, Flammini, Maritan and Vespignani, Complexus 1, 38 (2003)")
public record DuplicationMutation(
        @Probability double q, @Probability double p) implements EvolvingRule {
    @Override
    public Network start() {
        return Network.complete(2);
    }

    @Override
    public void evolve(EvolvingStep step) {
        int original = step.unlinkedVertex();
        for (int friend : step.friends(original)) {
            if (!step.chance(q)) {
                step.link(friend);
            } else if (step.chance(0.5)) {
                step.link(friend);
                step.unlink(original, friend);
            }
        }
        if (step.chance(p)) {
            step.link(original);
        }
    }
}
