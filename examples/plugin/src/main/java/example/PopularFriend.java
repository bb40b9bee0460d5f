package example;

import foaf.core.AttachmentRule;
import foaf.core.Real;
import foaf.core.Rule;
import foaf.core.Step;

/** The friend of a friend model with q = 1 and nq = 1, where the friend is chosen by a power of its degree. */
@Rule(name = "popular-friend", summary = "Link to a target and to one of its friends, chosen by degree^alpha.")
public record PopularFriend(@Real(min = -3, max = 3) double alpha) implements AttachmentRule {
    @Override
    public void attach(Step step) {
        int target = step.anyVertex();
        step.link(target);
        int[] friends = step.friends(target);
        double[] weights = new double[friends.length];
        for (int i = 0; i < friends.length; i++) {
            // StrictMath gives the same bits on every JDK, so a seed gives the same network.
            weights[i] = StrictMath.pow(step.degree(friends[i]), alpha);
        }
        if (friends.length > 0) {
            step.link(friends[step.pickWeighted(weights)]);
        }
    }
}
