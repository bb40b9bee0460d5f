import foaf.core.AttachmentRule;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;

/** Try it with: foaf check two-step:q=0.5 --plugins examples/TwoStep.java */
@Rule(name = "two-step", summary = "Link to a target and, with probability q, to the end of a two-step walk from it.")
public record TwoStep(@Probability double q) implements AttachmentRule {
    @Override
    public void attach(Step step) {
        int target = step.anyVertex();
        step.link(target);
        if (step.chance(q)) {
            // The walk may come back to the target; the two links are then merged.
            step.link(step.anyFriend(step.anyFriend(target)));
        }
    }
}
