package foaf.stats.history;

import static foaf.stats.history.ChoiceModelTest.model;
import static foaf.stats.history.ChoiceModelTest.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Runner;
import foaf.stats.history.Logit.Coefficient;
import foaf.stats.history.Logit.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Learning against a plain likelihood, and against histories whose coefficients are known. */
class LearningTest {
    private static final int HISTORIES = Integer.getInteger("foaf.histories", 200);
    private static final String CHOOSE = "degree=0.6,idle=-0.4,shared=2,common=0.7,new*degree=0.3";
    private static final String ACT = "act.degree=0.5,act.idle=-0.5,act.repeat=1";
    private static final ChoiceModel TRUTH = model("choice", "newcomers=0.25,new-pairs=0.02," + CHOOSE + "," + ACT);

    private static HistoryFit fit(History history) {
        return HistoryFit.of(history)
                .choosing(List.copyOf(values(CHOOSE).keySet()))
                .acting(List.of("degree", "idle", "repeat"));
    }

    private static List<Coefficient> all(LearnedModel learned) {
        return Stream.concat(learned.choose().terms().stream(), learned.act().terms().stream())
                .toList();
    }

    @Test
    void intervalsOfTheSampledFitCoverTheTruth() {
        List<Double> truth = List.copyOf(values(CHOOSE + "," + ACT).values());
        List<List<Coefficient>> fits = Runner.local()
                .map(
                        HISTORIES,
                        run -> all(fit(Growth.of(TRUTH).seed(28).run(run).history(250))
                                .candidates(20)
                                .seed(run)
                                .on(Runner.local(1))
                                .learn()));
        for (int term = 0; term < truth.size(); term++) {
            int index = term;
            double coverage = fits.stream()
                            .filter(fit -> fit.get(index).estimate().covers(truth.get(index)))
                            .count()
                    / (double) HISTORIES;
            if (HISTORIES > 200) {
                System.out.println(fits.get(0).get(term).term() + " is covered in " + coverage);
            }
            assertThat(coverage)
                    .as(fits.get(0).get(term).term())
                    .isCloseTo(0.95, within(3.2 * Math.sqrt(0.95 * 0.05 / HISTORIES)));
        }
    }

    private static double plainLogRatio(
            History history, Map<String, Double> coefficients, IntPredicate events, List<Double> ranks) {
        double sum = 0;
        for (int event : IntStream.range(1, history.events()).filter(events).toArray()) {
            PlainLogit plain = new PlainLogit(history, event);
            List<Integer> candidates = plain.candidates(plain.actorOf(event));
            int chosen = candidates.indexOf(plain.targetOf(event));
            if (chosen >= 0) {
                sum += Math.log(plain.probabilities(coefficients, plain.actorOf(event), candidates)
                                .get(chosen)
                        * candidates.size());
                double[] degrees = candidates.stream()
                        .mapToDouble(vertex -> plain.term("degree", 0, vertex))
                        .sorted()
                        .toArray();
                double own = plain.term("degree", 0, plain.targetOf(event));
                ranks.add(IntStream.range(0, degrees.length)
                        .filter(i -> degrees[i] == own)
                        .map(i -> degrees.length - i)
                        .average()
                        .orElseThrow());
            }
        }
        return sum;
    }

    private static Map<String, Double> coefficients(Logit logit) {
        Map<String, Double> found = new LinkedHashMap<>();
        logit.terms().forEach(term -> found.put(term.term(), term.estimate().value()));
        return found;
    }

    @Test
    void theFitIsTheMaximumOfThePlainLikelihood() {
        History history = Growth.of(TRUTH).history(30);
        Logit logit = fit(history).candidates(Count.ALL).learn().choose();
        double best = plainLogRatio(history, coefficients(logit), event -> true, new ArrayList<>());

        assertThat(logit.logLikelihood().value() - logit.uniformLogLikelihood()).isCloseTo(best, within(1e-4));
        for (String term : List.of("degree", "common")) {
            for (double change : new double[] {-0.02, 0.02}) {
                Map<String, Double> moved = coefficients(logit);
                moved.merge(term, change, Double::sum);
                assertThat(plainLogRatio(history, moved, event -> true, new ArrayList<>()))
                        .isLessThan(best);
            }
        }
    }

    @Test
    void aForecastComesFromTheFirstFourFifthsAlone() {
        History history = Growth.of(model("choice", "newcomers=0.3," + CHOOSE)).history(40);
        Forecast forecast = fit(history).candidates(Count.ALL).learn().forecast();
        int cut = history.events() - forecast.choices();
        HistoryBuilder early = new HistoryBuilder();
        IntStream.range(0, cut).forEach(event -> early.add(history.source(event), history.target(event), event));
        List<Double> ranks = new ArrayList<>();
        double logRatio = plainLogRatio(
                history,
                coefficients(fit(early.build()).candidates(Count.ALL).learn().choose()),
                event -> event >= cut,
                ranks);

        assertThat(forecast.choices()).isEqualTo((history.events() - 1) / 5);
        assertThat(forecast.gain().value()).isCloseTo(Math.exp(logRatio / forecast.choices()), within(1e-4));
        Forecast.Ranker byDegree = forecast.rankers().get(3);
        assertThat(byDegree.mrr())
                .isCloseTo(
                        ranks.stream().mapToDouble(rank -> 1 / rank).average().orElseThrow(), within(1e-12));
        assertThat(byDegree.hitsAt10())
                .isEqualTo(ranks.stream().filter(rank -> rank <= 10).count() / (double) ranks.size());
    }

    @Test
    void theEstimatedLikelihoodOfALargeHistoryIsNearTheExactOne() {
        History history = Growth.of(TRUTH).history(3500);
        Logit sampled = fit(history).acting(List.of()).candidates(30).learn().choose();
        double exact = fit(history)
                .acting(List.of())
                .candidates(Count.ALL)
                .learn()
                .choose()
                .logLikelihood()
                .value();
        double margin = sampled.logLikelihood().high() - sampled.logLikelihood().value();

        assertThat(margin).isPositive().isLessThan(0.01 * sampled.choices());
        assertThat(sampled.logLikelihood().value()).isCloseTo(exact, within(2 * margin + 5));
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        History history = Growth.of(TRUTH).history(400);
        LearnedModel one = HistoryFit.of(history).on(Runner.local(1)).learn();
        LearnedModel three = HistoryFit.of(history).on(Runner.local(3)).learn();

        assertThat(List.of(one.choose(), one.act(), one.forecast()))
                .isEqualTo(List.of(three.choose(), three.act(), three.forecast()));
    }

    @Test
    void aTermWithNoEstimateIsNamedAndTheModelStillGrows() {
        // In a tree only newcomers choose, so no candidate ever has a common friend with the actor.
        LearnedModel tree = fit(Growth.of(model("choice", "newcomers=1,degree=1"))
                        .history(500))
                .learn();
        assertThat(tree.choose().terms())
                .extracting(Coefficient::status)
                .containsExactly(
                        Status.ESTIMATED,
                        Status.ESTIMATED,
                        Status.NOT_IDENTIFIED,
                        Status.NOT_IDENTIFIED,
                        Status.NOT_IDENTIFIED);
        assertThat(tree.act().choices()).isZero();
        assertThat(Growth.of(tree.model()).grow(100).edges()).isEqualTo(99);

        // Under walk alone, an actor with a friend's friend among its candidates always takes one.
        LearnedModel closing = fit(Growth.of(model("mixture", "newcomers=0.4,walk=1"))
                        .history(500))
                .learn();
        Coefficient shared = closing.choose().terms().get(2);
        assertThat(shared.status()).isEqualTo(Status.ALWAYS_HIGHEST);
        assertThat(shared.estimate().value()).isNaN();
        assertThat(closing.choose().terms().get(3).status()).isEqualTo(Status.ESTIMATED);
    }

    @Test
    void aVeryStrongTermIsEstimated() {
        History history =
                Growth.of(model("choice", "newcomers=0.4,act.repeat=10")).history(2000);
        Coefficient repeat = HistoryFit.of(history)
                .choosing(List.of())
                .acting(List.of("repeat"))
                .learn()
                .act()
                .terms()
                .get(0);
        assertThat(repeat.estimate().value()).isCloseTo(10, within(0.5));
    }

    @Test
    void aReadingIsTheFactorOfItsChange() {
        List<Coefficient> terms = fit(Growth.of(TRUTH).history(300))
                .choosing(List.of("degree", "shared", "idle*own-degree"))
                .learn()
                .choose()
                .terms();

        assertThat(terms.get(0).factor())
                .isCloseTo(Math.pow(2, terms.get(0).estimate().value()), within(1e-9));
        assertThat(terms.get(1).factor())
                .isCloseTo(Math.exp(terms.get(1).estimate().value()), within(1e-9));
        assertThat(terms.get(2).factor())
                .isCloseTo(Math.pow(2, Math.log(2) * terms.get(2).estimate().value()), within(1e-9));
    }

    @Test
    void aMixtureGrowsWithTheWeightsThatAreThenFound() {
        History history = Growth.of(model("mixture", "newcomers=0.2,uniform=0.2,degree=0.1,walk=0.4,recent=0.3"))
                .history(2000);
        HistoryFit fit = HistoryFit.of(history);
        Mixture mixture = fit.mixture(Mechanisms.builtIn().defaults());
        double[] truth = {0.2, 0.1, 0.4, 0.3};

        for (int j = 0; j < truth.length; j++) {
            var weight = mixture.components().get(j).weight();
            assertThat(weight.value()).isCloseTo(truth[j], within(weight.high() - weight.low()));
        }
        assertThat(fit.model(mixture).values())
                .containsEntry("walk", mixture.components().get(2).weight().value());
        assertThat(Growth.of(fit.model(mixture)).grow(2000).edges()).isCloseTo(history.events(), within(20L));
    }
}
