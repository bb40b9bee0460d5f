package foaf.stats.history;

import static foaf.stats.history.PlainHistories.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Runner;
import foaf.stats.history.HistoryAnalysis.Variant;
import foaf.stats.history.HistoryFit.FirstTime;
import foaf.stats.history.HistoryFit.Ties;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryAnalysisTest {
    private static final List<String> TWO = List.of("uniform", "walk");
    private static final History STEADY = PlainHistories.simulate(1, 4000, 0.2, TWO, 0.5, 0.5);

    private static HistoryAnalysis analyse(History history) {
        return HistoryFit.of(history).analyse(parse("uniform", "walk"));
    }

    private static History retimed(History history, IntUnaryOperator time) {
        HistoryBuilder builder = new HistoryBuilder();
        for (int event = 0; event < history.events(); event++) {
            builder.add(history.source(event), history.target(event), time.applyAsInt(event));
        }
        return builder.build();
    }

    @Test
    void countsTheKindsOfEvent() {
        History history = retimed(PlainHistories.of(0, 1, 2, 1, 1, 3, 0, 2, 4, 5, 4, 0), event -> Math.min(event, 3));
        HistoryAnalysis analysis = HistoryFit.of(history).ties(Ties.FILE).analyse(parse("uniform"));
        assertThat(analysis.counts()).isEqualTo(new EventCounts(2, 2, 2, 1, 3));
        assertThat(analysis.choices().get(1)).isEqualTo(new HistoryAnalysis.Choice(2, 3, 1, 3));
        assertThat(analysis.heldOutGain()).isNaN();
    }

    @Test
    void gainsAndLossesFollowFromThePlainProbabilities() {
        HistoryAnalysis analysis = analyse(STEADY);
        double[] uniform = PlainHistories.probabilities(STEADY, "uniform");
        double[] walk = PlainHistories.probabilities(STEADY, "walk");
        assertThat(analysis.probabilities(1)).containsExactly(walk, within(1e-12));

        int split = walk.length - walk.length / 5;
        double weight = 0.5;
        for (int round = 0; round < 500; round++) {
            double old = weight;
            weight = IntStream.range(0, split)
                    .mapToDouble(i -> old * walk[i] / (old * walk[i] + (1 - old) * uniform[i]))
                    .average()
                    .orElseThrow();
        }
        double logGain = 0;
        for (int i = split; i < walk.length; i++) {
            logGain += Math.log(weight * walk[i] / uniform[i] + 1 - weight) / (walk.length - split);
        }
        assertThat(analysis.heldOutGain()).isCloseTo(Math.exp(logGain), within(1e-6));
        assertThat(analysis.contributions().get(0).lossIfDropped()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(analysis.contributions().get(1).lossIfDropped())
                .isCloseTo(
                        analysis.mixture().logLikelihood()
                                - Arrays.stream(uniform).map(Math::log).sum(),
                        within(1e-6));
    }

    @Test
    void findsAChangeOfWeightsOnlyWhereThereIsOne() {
        assertThat(analyse(STEADY).periods().supported()).isEqualTo(1);
        History changing = PlainHistories.simulate(
                1, 4000, 0.2, TWO, event -> event < 2000 ? new double[] {0.9, 0.1} : new double[] {0.3, 0.7});
        Periods periods = analyse(changing).periods();
        assertThat(periods.supported()).isEqualTo(2);
        // Each half has 2,000 choices, and so a standard error of about 0.012.
        assertThat(periods.periods().get(0).weights().get(1).value()).isCloseTo(0.1, within(0.05));
        assertThat(periods.periods().get(1).weights().get(1).value()).isCloseTo(0.7, within(0.05));
        assertThat(periods.cuts().get(1).improvement())
                .isGreaterThan(4 * periods.cuts().get(1).se());
    }

    @Test
    void lookAlikesKeepTheActorsAndMatchATrueModel() {
        HistoryAnalysis analysis = analyse(STEADY);
        History replay = analysis.lookAlike(0);
        assertThat(replay.network())
                .isNotEqualTo(STEADY.network())
                .isNotEqualTo(analysis.lookAlike(1).network());
        for (int event = 0; event < replay.events(); event++) {
            assertThat(replay.name(replay.source(event)))
                    .isEqualTo(STEADY.name(STEADY.source((int) replay.time(event))));
        }
        assertThat(analysis.comparisons())
                .filteredOn(each -> each.measure().matches("triangles|wedges|average_clustering"))
                .hasSize(3)
                .allMatch(each -> Math.abs(each.observed() - each.mean()) < 4 * each.sd());
        HistoryAnalysis wrong = HistoryFit.of(STEADY).analyse(parse("uniform"));
        assertThat(wrong.comparisons())
                .anyMatch(each -> each.measure().equals("triangles") && each.observed() > each.mean() + 4 * each.sd());
    }

    @Test
    void variantsAreTheFitsToOtherReadings() {
        History tied = retimed(STEADY, event -> event / 200);
        HistoryAnalysis analysis = analyse(tied);
        assertThat(analysis.variants())
                .extracting(Variant::kind)
                .containsExactly(
                        Variant.Kind.SWAPPED,
                        Variant.Kind.FILE_ORDER,
                        Variant.Kind.SHUFFLED,
                        Variant.Kind.SHUFFLED,
                        Variant.Kind.SHUFFLED);
        assertThat(analysis.variants())
                .extracting(each -> each.mixture().logLikelihood())
                .doesNotHaveDuplicates();
        assertThat(analysis.variants().get(1).mixture().logLikelihood())
                .isCloseTo(analyse(STEADY).mixture().logLikelihood(), within(1e-6));
        assertThat(analyse(STEADY).variants().get(0).mixture().logLikelihood())
                .isCloseTo(analyse(STEADY.reversed()).mixture().logLikelihood(), within(1e-6));
    }

    @Test
    void aLargeFirstTimeIsAStartingGraph() {
        HistoryFit fit = HistoryFit.of(retimed(STEADY, event -> Math.max(499, event)));
        assertThat(fit.startingEdges()).isEqualTo(500);
        assertThat(fit.ties(Ties.FILE).startingEdges()).isZero();
        assertThat(fit.firstTime(FirstTime.EVENTS).startingEdges()).isZero();
        assertThat(HistoryFit.of(retimed(STEADY, event -> event / 500)).startingEdges())
                .isZero();
        double[] uniform = PlainHistories.probabilities(STEADY, "uniform");
        assertThat(fit.mixture(parse("uniform")).logLikelihood())
                .isCloseTo(
                        Arrays.stream(uniform, 499, uniform.length)
                                .map(Math::log)
                                .sum(),
                        within(1e-6));
    }

    @Test
    void theThreadsChangeNothing() {
        HistoryFit fit =
                HistoryFit.of(retimed(STEADY, event -> event / 5)).seed(9).lookAlikes(3);
        List<List<Object>> results = IntStream.of(1, 3)
                .mapToObj(threads -> fit.on(Runner.local(threads)).analyse(parse("degree:alpha=?", "walk", "recent")))
                .map(analysis -> List.of(
                        analysis.mixture().components().stream()
                                .map(Object::toString)
                                .toList(),
                        analysis.heldOutGain(),
                        analysis.contributions(),
                        analysis.periods().periods(),
                        analysis.comparisons()))
                .toList();
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }
}
