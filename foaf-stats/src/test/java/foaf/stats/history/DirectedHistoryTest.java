package foaf.stats.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Growth;
import foaf.core.History;
import foaf.core.HistoryBuilder;
import foaf.core.Rule;
import foaf.core.Runner;
import foaf.core.TraitColumn;
import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.DirectedScaleFree;
import foaf.core.rules.Price;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Directed histories against the definitions on a matrix of arcs, and against models whose mechanism is known. */
class DirectedHistoryTest {
    private static final List<String> MECHANISMS = List.of(
            "uniform", "degree", "walk", "common", "recent", "in-degree", "in-degree:alpha=-2,a=0.5", "reciprocal");

    @Property(tries = 40, seed = "27")
    void everyMechanismScoresAsItsDefinition(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 40) int vertices,
            @ForAll @IntRange(max = 700) int contacts) {
        History history = CandidateWeightsTest.random(seed, vertices, contacts, true);
        Choices choices = new Choices(history, 0);
        for (String name : MECHANISMS) {
            Mechanism mechanism = CandidateWeightsTest.builtIn(name);
            double[] expected = new ArcMatrix(history).ratiosToUniform(name);
            CandidateWeightsTest.assertClose(name, choices.ratios(mechanism), expected);
            CandidateWeightsTest.assertClose(
                    name, choices.ratios(new CandidateWeights(mechanism, new Snapshot(history))), expected);
        }
    }

    private static final class ArcMatrix {
        private final History history;
        private final boolean[][] arcs;
        private final int[] lastEvents;
        private int vertices;
        private int event;

        ArcMatrix(History history) {
            this.history = history;
            arcs = new boolean[history.vertices()][history.vertices()];
            lastEvents = new int[history.vertices()];
        }

        double[] ratiosToUniform(String name) {
            List<Double> ratios = new ArrayList<>();
            for (; event < history.events(); event++) {
                int actor = history.source(event);
                int chosen = history.target(event);
                if (chosen < vertices) {
                    double mean = IntStream.range(0, vertices)
                            .filter(v -> v != actor && !arcs[actor][v])
                            .mapToDouble(v -> weight(name, actor, v))
                            .average()
                            .orElseThrow();
                    ratios.add(mean == 0 ? 1 : weight(name, actor, chosen) / mean);
                }
                arcs[actor][chosen] = true;
                lastEvents[actor] = event;
                lastEvents[chosen] = event;
                vertices = Math.max(vertices, Math.max(actor, chosen) + 1);
            }
            return ratios.stream().mapToDouble(Double::doubleValue).toArray();
        }

        private IntStream friends(int vertex) {
            return IntStream.range(0, vertices).filter(other -> arcs[vertex][other] || arcs[other][vertex]);
        }

        private double weight(String name, int actor, int vertex) {
            IntStream shared = friends(actor).filter(other -> arcs[vertex][other] || arcs[other][vertex]);
            double inDegree = (double) IntStream.range(0, vertices)
                    .filter(other -> arcs[other][vertex])
                    .count();
            return switch (name) {
                case "uniform" -> 1;
                case "degree" -> (double) friends(vertex).count();
                case "walk" ->
                    shared.mapToDouble(other -> 1.0 / (double) friends(other).count())
                            .sum();
                case "common" -> (double) shared.count();
                case "recent" -> 1.0 / (event - lastEvents[vertex]);
                case "in-degree" -> inDegree + 1;
                case "reciprocal" -> arcs[vertex][actor] ? 1 : 0;
                default -> Math.pow(inDegree + 0.5, -2);
            };
        }
    }

    private static Estimate weight(History history, String mechanism) {
        return HistoryFit.of(history).mixture(Mechanisms.builtIn().defaults(history)).components().stream()
                .filter(each -> each.family().toString().equals(mechanism))
                .findFirst()
                .orElseThrow()
                .weight();
    }

    /** Only a fifth of the newcomers have their links recorded, so most cited vertices are first seen when cited. */
    @Test
    void aSampleOfCitationsShowsRecencyOnlyIfDirectionIsDropped() {
        History whole = Growth.of(new BarabasiAlbert(3)).history(20_000);
        SplittableRandom random = new SplittableRandom(27);
        List<Boolean> kept = IntStream.range(0, whole.vertices())
                .mapToObj(vertex -> random.nextDouble() < 0.2)
                .toList();
        HistoryBuilder builder = new HistoryBuilder();
        IntStream.range(0, whole.events())
                .filter(event -> kept.get(whole.source(event)))
                .forEach(event -> builder.add(whole.source(event), whole.target(event), event));

        assertThat(weight(builder.build(), "recent").low()).isGreaterThan(0.15);
        assertThat(weight(builder.directed(true).build(), "recent").high()).isLessThan(0.01);
    }

    @Test
    void returnedArcsGoToReciprocalAndSimulatedNetworksHaveThem() {
        History history = Growth.of(new DirectedScaleFree(0.3, 0.1, 1, 1, 0.3)).history(3000);
        HistoryAnalysis analysis = HistoryFit.of(history)
                .lookAlikes(2)
                .analyse(Mechanisms.builtIn().defaults(history));

        assertThat(weight(history, "reciprocal").low()).isGreaterThan(0.15);
        assertThat(analysis.variants()).noneMatch(variant -> variant.kind() == HistoryAnalysis.Variant.Kind.SWAPPED);
        assertThat(analysis.lookAlike(0).isDirected()).isTrue();
        assertThat(analysis.comparisons()).anyMatch(each -> each.measure().equals("reciprocity") && each.min() > 0.2);
    }

    @Test
    void theKernelOfPriceIsTheInDegreePlusOne() {
        Growth growth = Growth.of(new Price(3, 1));
        Kernel estimated = HistoryFit.of(growth.history(20_000)).kernel();
        Kernel measured = Kernel.measure(growth, 20_000, 4, Runner.local());

        for (Kernel kernel : List.of(estimated, measured)) {
            Estimate alpha = kernel.power().alpha();
            assertThat(alpha.value()).isCloseTo(1, within(alpha.high() - alpha.low()));
            // The mean weight is m + a = 4, and a step makes m = 3 choices.
            double scale = kernel.equals(measured) ? 0.75 : 0.25;
            for (int k = 0; k < 10; k++) {
                Kernel.Bin bin = kernel.bins().get(k);
                assertThat(bin.low()).isEqualTo(k);
                assertThat(bin.rate()).isCloseTo(scale * (k + 1), within(4 * bin.se()));
                assertThat(kernel.powerRate(bin)).isCloseTo(scale * (k + 1), within(4 * bin.se()));
            }
        }
    }

    @Rule(name = "alike", summary = "")
    record Alike() implements Mechanism {
        @Override
        public double weight(Snapshot now, int candidate) {
            return now.trait("group", candidate) == now.trait("group", now.actor()) ? 3 : 1;
        }
    }

    @Test
    void aMechanismReadsTraits() {
        History history =
                PlainHistories.of(0, 1, 2, 0, 3, 1).withTraits(List.of(TraitColumn.discrete("group", 0, 1, 0, 0)));

        assertThat(HistoryFit.of(history)
                        .mixture(List.of(MechanismFamily.of(new Alike())))
                        .logLikelihood())
                .isCloseTo(Math.log(3.0 / 4 * 1 / 7), within(1e-12));
    }

    @Test
    void aMechanismOfArcsRefusesAnUndirectedHistory() {
        assertThatThrownBy(
                        () -> HistoryFit.of(PlainHistories.of(0, 1, 2, 0)).mixture(PlainHistories.parse("reciprocal")))
                .hasMessageContaining("needs a directed network");
    }
}
