package foaf.stats.history;

import foaf.core.Draws;

/** The weights of {@code reciprocal}. The candidates that point to the actor are just its friends among them. */
final class ReciprocalWeights extends CandidateWeights {
    ReciprocalWeights(Mechanism mechanism, Snapshot now) {
        super(mechanism, now);
    }

    @Override
    double total() {
        return now.degree(now.actor()) - now.outDegree(now.actor());
    }

    @Override
    int draw(Draws draws) {
        int vertex;
        do {
            vertex = total() == 0
                    ? draws.nextInt(now.vertices())
                    : now.friend(now.actor(), draws.nextInt(now.degree(now.actor())));
        } while (!now.isCandidate(vertex));
        return vertex;
    }
}
