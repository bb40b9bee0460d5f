package foaf.stats.history;

import foaf.core.Draws;

/** The weights of {@code uniform}. */
final class UniformWeights extends CandidateWeights {
    UniformWeights(Mechanism mechanism, Snapshot now) {
        super(mechanism, now);
    }

    @Override
    double total() {
        return now.candidates();
    }

    @Override
    int draw(Draws draws) {
        return drawUniformly(draws, now::isCandidate);
    }
}
