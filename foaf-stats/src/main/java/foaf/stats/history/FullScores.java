package foaf.stats.history;

import foaf.core.Draws;
import foaf.core.Runner;
import foaf.stats.Accumulator;
import foaf.stats.inference.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Scores a range of choices among all their candidates, since a sampled likelihood is not the likelihood.
 *
 * <p>If that would take too long, a random sample of the choices is scored. Their mean is then corrected with a control
 * variate: the estimate that the sampled rivals give of each choice's probability, which is known for every choice.
 */
final class FullScores {
    static final List<String> RANKERS = List.of("model", "common-neighbours", "adamic-adar", "degree", "recency");

    private static final int LEAST_SAMPLE = 200;
    private static final int PER_BLOCK = 16;
    private static final int HITS = 10;

    /** The ranks are empty unless they were asked for. */
    private record Score(double logProbability, double[] ranks) {}

    private final ChoiceSets sets;
    private final int from;
    private final int[] sample;
    private final List<Score> scores;
    private final double[] coefficients;

    /** Scores the choices from one on, and evaluates about {@code budget} candidates in all. */
    FullScores(
            ChoiceSets sets, int from, double[] coefficients, boolean ranked, long budget, Draws draws, Runner runner) {
        this.sets = sets;
        this.from = from;
        this.coefficients = coefficients;
        int size = sets.scored.size() - from;
        double share = Math.max(
                (double) LEAST_SAMPLE / size,
                (double) budget
                        / IntStream.of(sets.scored.candidates())
                                .skip(from)
                                .asDoubleStream()
                                .sum());
        sample = IntStream.range(from, from + size)
                .filter(choice -> draws.nextDouble() < share)
                .toArray();
        ScoredEvents scored = sets.scored.select(sample);
        scores = scored
                .<List<Score>>map(PER_BLOCK, runner, now -> {
                    Scorer scorer = new Scorer(now, ranked);
                    return (first, end) -> IntStream.range(first, end)
                            .mapToObj(choice -> scorer.score(scored.events()[choice]))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    int size() {
        return sample.length;
    }

    /** The mean over the range of ln(probability / that under uniform choice), with the 95% interval of its sampling. */
    Estimate meanLogRatio() {
        int size = sets.scored.size() - from;
        double[] rough = sample.length == size ? new double[sets.scored.size()] : roughLogProbabilities();
        Accumulator errors = new Accumulator();
        for (int i = 0; i < sample.length; i++) {
            errors.add(scores.get(i).logProbability() - rough[sample[i]]);
        }
        double mean = errors.mean()
                + IntStream.range(from, from + size)
                                .mapToDouble(choice -> rough[choice]
                                        + Logarithms.of(sets.scored.candidates()[choice]))
                                .sum()
                        / size;
        double margin =
                sample.length == size ? 0 : LogitFit.Z_95 * errors.se() * Math.sqrt(1 - (double) sample.length / size);
        return new Estimate(mean, mean - margin, mean + margin);
    }

    private double[] roughLogProbabilities() {
        return sets
                .map(block -> IntStream.range(0, block.ends().length)
                        .mapToDouble(choice -> {
                            int start = block.start(choice);
                            int rows = (block.ends()[choice] - start) / sets.width();
                            return block.firstChoice() + choice < from
                                    ? 0
                                    : LogitSums.probabilities(block.rows(), start, rows, coefficients, new double[rows])
                                            - block.rows()[start + coefficients.length];
                        })
                        .toArray())
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    List<Forecast.Ranker> rankers() {
        return IntStream.range(0, RANKERS.size())
                .mapToObj(ranker -> {
                    Accumulator reciprocals = new Accumulator();
                    scores.forEach(score -> reciprocals.add(1 / score.ranks()[ranker]));
                    long hits = scores.stream()
                            .filter(score -> score.ranks()[ranker] <= HITS)
                            .count();
                    return new Forecast.Ranker(
                            RANKERS.get(ranker), reciprocals.mean(), reciprocals.se(), (double) hits / size());
                })
                .toList();
    }

    private final class Scorer {
        private final Snapshot now;
        private final boolean ranked;
        private final Utility utility;
        private final int[] vertices = new int[sets.scored.history().vertices() + 1];
        private final double[] utilities = new double[vertices.length];
        private int count;
        private int chosen;

        Scorer(Snapshot now, boolean ranked) {
            this.now = now;
            this.ranked = ranked;
            utility = new Utility(sets.terms, now);
        }

        Score score(int event) {
            now.moveTo(event);
            Decision decision = sets.scored.decision();
            count = decision.list(now, vertices);
            chosen = Arrays.binarySearch(vertices, 0, count, decision.outcome(now));
            utility.of(vertices, count, coefficients, utilities);
            double[] ranks = ranked ? ranks(now.friendsOfFriends()) : new double[0];
            double own = utilities[chosen];
            return new Score(own - LogitSums.normalise(utilities, count), ranks);
        }

        private double[] ranks(FriendsOfFriends near) {
            return new double[] {
                rank(i -> utilities[i]),
                rank(i -> near.paths(vertices[i])),
                rank(i -> near.reaches(vertices[i]) ? adamicAdar(near.pathsTo(vertices[i])) : 0),
                rank(i -> now.degree(vertices[i])),
                rank(i -> now.activity.last(vertices[i]))
            };
        }

        private double adamicAdar(int[] commonFriends) {
            double sum = 0;
            for (int friend : commonFriends) {
                sum += 1 / Logarithms.of(now.degree(friend));
            }
            return sum;
        }

        /** Scores that differ only by rounding, as sums in another order do, are tied. */
        private double rank(IntToDoubleFunction score) {
            double own = score.applyAsDouble(chosen);
            double margin = 1e-12 * Math.abs(own);
            int above = 0;
            int atLeast = 0;
            for (int i = 0; i < count; i++) {
                double other = score.applyAsDouble(i);
                above += other > own + margin ? 1 : 0;
                atLeast += other >= own - margin ? 1 : 0;
            }
            return (above + 1 + atLeast) / 2.0;
        }
    }
}
