package foaf.core.rules;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Network;
import foaf.core.Probability;
import foaf.core.Rule;
import foaf.core.Step;

/**
 * The friend of a friend model of Lo, Levens and Sumpter. A newcomer picks a uniform target and links to it with
 * probability p. It picks nq of the target's friends and links to each with probability q.
 *
 * <p>A target with fewer than nq friends offers all it has. A newcomer with no link stays, and can become a target. A
 * step costs time in nq, or in the target's degree for all friends.
 *
 * @param nq how many friends are picked, or {@link Count#ALL}
 * @param replace whether friends are drawn with replacement, with probability q applied to each draw and repeated links merged
 */
@Rule(
        name = "friend",
        summary = "Link to a uniform target with probability p, and to each of nq of its friends with probability q.",
        start = "the complete graph on nq+2 vertices; a triangle for nq=all",
        citation = "Lo, Levens and Sumpter, Properties of the 'friend of a friend' model for network generation")
public record Friend(
        @Probability double q,
        @Count(orAll = true) int nq,
        @Probability(byDefault = "1") double p,
        boolean replace) implements AttachmentRule {
    public Friend {
        if (replace && nq == Count.ALL) {
            throw new BadInputException("replace=true needs a fixed nq, not nq=all");
        }
    }

    /** The model of the paper: the target is always linked, and friends are picked without replacement. */
    public Friend(double q, int nq) {
        this(q, nq, 1, false);
    }

    public boolean allFriends() {
        return nq == Count.ALL;
    }

    @Override
    public Network start() {
        return Network.complete(allFriends() ? 3 : nq + 2);
    }

    @Override
    public int leastLinks() {
        return p < 1 ? 0 : q < 1 || replace || allFriends() ? 1 : 1 + nq;
    }

    @Override
    public void attach(Step step) {
        attachTo(step, step.anyVertex());
    }

    void attachTo(Step step, int target) {
        if (step.chance(p)) {
            step.link(target);
        }
        if (allFriends()) {
            for (int friend : step.friendsWithChance(target, q)) {
                step.link(friend);
            }
        } else if (replace) {
            for (int draw = 0; draw < nq; draw++) {
                if (step.chance(q)) {
                    step.link(step.anyFriend(target));
                }
            }
        } else {
            for (int friend : step.distinctFriends(target, nq)) {
                if (step.chance(q)) {
                    step.link(friend);
                }
            }
        }
    }
}
