package foaf.stats.history;

import foaf.core.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses by a mixture of mechanisms, whose weights sum to 1. */
final class MixtureChooser implements Chooser {
    private final CandidateWeights[] all;
    private final CandidateWeights[] updated;
    private final double[] weights;

    /** The mechanism that is being evaluated, so that a report of a stall can name it. */
    Mechanism running;

    /** One that only draws cannot give {@link #probabilities}, and spares the sums that only those need. */
    MixtureChooser(List<Mechanism> mechanisms, double[] weights, Snapshot now, boolean onlyDraws) {
        this.weights = weights;
        running = mechanisms.get(0);
        all = mechanisms.stream()
                .map(mechanism -> CandidateWeights.of(mechanism, now))
                .toArray(CandidateWeights[]::new);
        updated = IntStream.range(0, all.length)
                .filter(j -> !onlyDraws || (weights[j] > 0 && all[j].drawsFromSums()))
                .mapToObj(j -> all[j])
                .toArray(CandidateWeights[]::new);
    }

    @Override
    public int draw(Draws draws) {
        double left = draws.nextDouble();
        int last = 0;
        for (int j = 0; j < weights.length && left >= 0; j++) {
            last = weights[j] > 0 ? j : last;
            left -= weights[j];
        }
        running = all[last].mechanism;
        return all[last].draw(draws);
    }

    @Override
    public void probabilities(int[] candidates, int count, double[] into) {
        Arrays.fill(into, 0);
        for (int j = 0; j < all.length; j++) {
            double total = all[j].total();
            for (int i = 0; i < count; i++) {
                into[i] += weights[j] * (total == 0 ? 1.0 / count : all[j].weight(candidates[i]) / total);
            }
        }
    }

    @Override
    public void beforeLink(int vertex) {
        for (CandidateWeights each : updated) {
            running = each.mechanism;
            each.beforeLink(vertex);
        }
    }
}
