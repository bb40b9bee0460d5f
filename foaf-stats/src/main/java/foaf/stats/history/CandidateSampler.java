package foaf.stats.history;

import foaf.core.Draws;

/**
 * Proposes candidates that are likely to have a high weight, with a known probability. A proposal is, with equal chances,
 * a uniform vertex, an end of a uniform event, or an end of a recent event; and for an actor with friends also a friend's
 * friend, or with direction a friend. Uniform draws alone would seldom meet any of these.
 */
final class CandidateSampler {
    private static final int RECENT = 3;
    private static final int RECENT_TRIES = 2;

    private final Snapshot now;
    private final Decision decision;
    private int kinds;
    private int octaves;
    private int friends;

    /** How many proposals the last {@link #sample} made, with those that gave no candidate. */
    int proposals;

    CandidateSampler(Snapshot now, Decision decision) {
        this.now = now;
        this.decision = decision;
    }

    /** Fills a range of an array with independent candidates. */
    void sample(int[] into, int from, int to, Draws draws) {
        octaves = Integer.SIZE - Integer.numberOfLeadingZeros(now.event());
        friends = decision == Decision.ACT ? 0 : now.degree(now.actor());
        kinds = 2 + RECENT_TRIES + (friends == 0 ? 0 : now.arcs == null ? 2 : 3);
        proposals = 0;
        for (int at = from; at < to; proposals++) {
            int vertex = propose(draws);
            if (vertex >= 0 && decision.isCandidate(now, vertex)) {
                into[at++] = vertex;
            }
        }
    }

    private int propose(Draws draws) {
        int kind = draws.nextInt(kinds);
        if (kind < 2) {
            return kind == 0 ? draws.nextInt(now.vertices()) : now.activity.end(draws.nextInt(2 * now.event()));
        } else if (kind <= RECENT) {
            int least = 1 << draws.nextInt(octaves);
            int end = 2 * (now.event() - least) + 1 - draws.nextInt(2 * least);
            return end >= 0 && now.activity.last(now.activity.end(end)) == end / 2 ? now.activity.end(end) : -1;
        }
        int friend = now.friend(now.actor(), draws.nextInt(friends));
        return kind == RECENT + 3 ? friend : now.friend(friend, draws.nextInt(now.degree(friend)));
    }

    /** The probability that one proposal of the last {@link #sample} was this candidate. */
    double probability(int vertex) {
        VertexActivity activity = now.activity;
        double sum = 1.0 / now.vertices()
                + (activity.timesActed(vertex) + activity.timesChosen(vertex)) / (2.0 * now.event())
                + RECENT_TRIES / (2.0 * octaves * Integer.highestOneBit(now.event() - activity.last(vertex)));
        if (friends > 0) {
            sum += (2 * now.friendsOfFriends().walk(vertex) + (now.isReturn(vertex) ? 1 : 0)) / friends;
        }
        return sum / kinds;
    }
}
