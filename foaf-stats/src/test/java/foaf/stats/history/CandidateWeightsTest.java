package foaf.stats.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Draws;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Real;
import foaf.core.Rule;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick sums and draws against the plain ones. */
class CandidateWeightsTest {
    private static final List<String> BUILT_IN = List.of(
            "uniform", "degree", "degree:alpha=0.4", "degree:alpha=5", "degree:alpha=-5", "walk", "common", "recent");

    @Rule(name = "near", summary = "")
    record Near(@Real(min = 0, max = 9) double stranger) implements LocalMechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            int shared = now.commonFriends(candidate).length;
            return shared == 0 ? stranger : shared % 3;
        }

        @Override
        public double strangerWeight() {
            return stranger;
        }
    }

    /** Weights from 0 to beyond 1e100, so that the running sum loses all its digits. */
    @Rule(name = "steep", summary = "")
    record Steep(@Count int least) implements DegreeMechanism {
        @Override
        public double weight(int degree) {
            return degree < least ? 0 : Math.exp(Math.min(600, 9.0 * degree));
        }
    }

    @Rule(name = "faulty", summary = "")
    record Faulty(@Real(min = -1, max = 1) double value) implements Mechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            return value == 0 ? now.degree(now.vertices() + 1) : value;
        }
    }

    /** Random contacts with hubs, in both directions, from sparse to complete. */
    private static History random(long seed, int vertices, int contacts) {
        return random(seed, vertices, contacts, false);
    }

    static History random(long seed, int vertices, int contacts, boolean directed) {
        SplittableRandom random = new SplittableRandom(seed);
        HistoryBuilder builder = new HistoryBuilder().directed(directed);
        double skew = 1 + 5 * random.nextDouble();
        for (int i = 0; i < contacts; i++) {
            int[] ends = {random.nextInt(vertices), (int) (vertices * Math.pow(random.nextDouble(), skew))};
            int source = random.nextInt(2);
            builder.add(ends[source], ends[1 - source], i);
        }
        return builder.build();
    }

    static Mechanism builtIn(String text) {
        return Mechanisms.builtIn().parse(text).at(new double[0], 0);
    }

    static void assertClose(String what, double[] found, double[] expected) {
        assertThat(found).hasSameSizeAs(expected);
        for (int i = 0; i < found.length; i++) {
            if (!(Math.abs(found[i] - expected[i]) <= 1e-8 * expected[i])) {
                assertThat(found[i]).as("%s, choice %d", what, i).isEqualTo(expected[i]);
            }
        }
    }

    @Property(tries = 60, seed = "15")
    void builtInSumsEqualTheDefinitions(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 150) int vertices,
            @ForAll @IntRange(max = 1200) int contacts) {
        History history = random(seed, vertices, contacts);
        Choices choices = new Choices(history, 0);
        for (String text : BUILT_IN) {
            double[] expected = PlainHistories.probabilities(history, text);
            for (int i = 0; i < expected.length; i++) {
                expected[i] *= choices.candidates(i);
            }
            assertClose(text, choices.ratios(builtIn(text)), expected);
            assertClose(text, choices.ratios(new CandidateWeights(builtIn(text), new Snapshot(history))), expected);
        }
    }

    @Property(tries = 40, seed = "15")
    void localAndDegreePlugInsScoreAsGeneralOnesDo(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 100) int vertices,
            @ForAll @IntRange(max = 800) int contacts) {
        History history = random(seed, vertices, contacts);
        Choices choices = new Choices(history, 0);
        for (Mechanism mechanism : List.of(new Near(0), new Near(0.3), new Steep(1), new Steep(6))) {
            assertClose(
                    mechanism.toString(),
                    choices.ratios(mechanism),
                    choices.ratios(new CandidateWeights(mechanism, new Snapshot(history))));
        }
    }

    /** Three vertices act in half of the events, in bursts and after pauses, and close many triangles. */
    static History withBusyActors(boolean directed) {
        SplittableRandom random = new SplittableRandom(31);
        HistoryBuilder builder = new HistoryBuilder().directed(directed);
        for (int i = 0; i < 9000; i++) {
            int source = i % 1500 < 1000 && random.nextInt(4) > 0 ? random.nextInt(3) : random.nextInt(3 + i / 6);
            builder.add(source, random.nextInt(3 + i / 6), i);
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sumsThatAreKeptForHubsEqualThePlainOnes(boolean directed) {
        History history = withBusyActors(directed);
        assertThat(history.network().outDegree(0)).isGreaterThan(4 * LinkLists.HUB);
        Choices choices = new Choices(history, 0);
        for (String text : List.of("degree:alpha=5", directed ? "in-degree" : "degree", "walk", "common", "recent")) {
            assertClose(
                    text,
                    choices.ratios(builtIn(text)),
                    choices.ratios(new CandidateWeights(builtIn(text), new Snapshot(history))));
        }
    }

    @Test
    void theSumOfExponentialsHoldsInALongHistory() {
        History history = random(1, 60_000, 300_000);
        Snapshot now = new Snapshot(history);
        CandidateWeights quick = CandidateWeights.of(builtIn("recent"), now);
        CandidateWeights plain = new CandidateWeights(builtIn("recent"), now);
        for (; now.next(); now.link(now.chosen())) {
            if (now.event() % 10_000 == 9_999) {
                assertThat(quick.total() / plain.total()).isCloseTo(1, within(1e-10));
            }
            quick.beforeLink(now.chosen());
        }
    }

    static Stream<Mechanism> mechanisms() {
        return Stream.concat(
                BUILT_IN.stream().map(CandidateWeightsTest::builtIn),
                Stream.of(new Near(0), new Near(0.3), new Steep(1), new Steep(90)));
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void drawsFollowTheWeights(Mechanism mechanism) {
        assertDraws(mechanism, random(3, 40, 300));
    }

    @ParameterizedTest
    @ValueSource(strings = {"degree", "in-degree:alpha=3", "walk", "recent", "reciprocal"})
    void directedDrawsFollowTheWeights(String mechanism) {
        assertDraws(builtIn(mechanism), random(3, 25, 400, true));
    }

    private static void assertDraws(Mechanism mechanism, History history) {
        Snapshot now = new Snapshot(history);
        CandidateWeights quick = CandidateWeights.of(mechanism, now);
        CandidateWeights plain = new CandidateWeights(mechanism, now);
        Draws draws = Draws.of(1, 0);
        int tries = 1000;
        double chiSquared = 0;
        int freedom = 0;
        for (; now.next(); now.link(now.chosen())) {
            if (now.isChoice() && now.event() % 10 == 9) {
                int[] counts = new int[now.vertices()];
                for (int i = 0; i < tries; i++) {
                    counts[(i % 10 == 0 ? plain : quick).draw(draws)]++;
                }
                for (int vertex = 0; vertex < counts.length; vertex++) {
                    double expected =
                            now.isCandidate(vertex) ? tries * plain.ratioToUniform(vertex) / now.candidates() : 0;
                    if (expected > 5) {
                        chiSquared += Math.pow(counts[vertex] - expected, 2) / expected;
                        freedom++;
                    } else {
                        assertThat(counts[vertex]).isLessThanOrEqualTo(expected == 0 ? 0 : 20);
                    }
                }
            }
            quick.beforeLink(now.chosen());
        }
        assertThat(chiSquared).isLessThan(new ChiSquaredDistribution(freedom).inverseCumulativeProbability(0.9999));
    }

    @Test
    void aFaultyMechanismIsNamedWithItsEvent() {
        Choices choices = new Choices(PlainHistories.of(0, 1, 2, 0), 0);
        assertThatThrownBy(() -> choices.ratios(new Faulty(-1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("mechanism faulty:value=-1, in event 1, gave -1.0 to vertex 0;");
        assertThatThrownBy(() -> choices.ratios(new Faulty(0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("in event 1, threw", "IndexOutOfBounds", "CandidateWeightsTest.java:");
    }
}
