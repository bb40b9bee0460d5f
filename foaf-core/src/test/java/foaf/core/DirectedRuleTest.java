package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.rules.Follow;
import foaf.core.rules.Price;
import foaf.core.rules.Rules;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that read and change arcs. */
class DirectedRuleTest {
    private static final int CHOICES = 7;
    private static final Network START = new NetworkBuilder()
            .directed(true)
            .addEdges(new int[] {0, 1, 1, 0, 0, 2, 2, 1})
            .build();
    private static final List<Weight> WEIGHTS =
            List.of(vertex -> vertex.inDegree() * vertex.inDegree() + vertex.outDegree());

    private static int choose(DirectedStep step, int kind) {
        int vertex = kind < 5 ? step.anyVertex() : 0;
        int[] some =
                kind == 2 ? step.distinctInNeighbours(vertex, 2) : kind == 3 ? step.outNeighbours(vertex) : new int[0];
        return switch (kind) {
            case 0 -> step.anyOutNeighbour(vertex);
            case 1 -> step.anyInNeighbour(vertex);
            case 2, 3 -> some.length == 0 ? Step.NOBODY : some[some.length - 1];
            case 4 -> step.hasArc(vertex, 1) || step.arcs() % 2 == 0 ? vertex : Step.NOBODY;
            case 5 -> step.unlinkedVertexByInDegree(0.4);
            default -> step.unlinkedVertexByWeight();
        };
    }

    record Reading(int kind) implements DirectedRule, WeightedRule {
        @Override
        public Network start() {
            return START;
        }

        @Override
        public List<Weight> weights() {
            return kind == CHOICES - 1 ? WEIGHTS : List.of();
        }

        @Override
        public void attach(DirectedStep step) {
            step.link(choose(step, kind));
            step.link(choose(step, kind));
        }
    }

    /** Turns arcs round, adds some, and now and then takes all that back. */
    record Changing(int kind) implements DirectedEvolvingRule, WeightedRule {
        @Override
        public Network start() {
            return START;
        }

        @Override
        public List<Weight> weights() {
            return WEIGHTS;
        }

        @Override
        public void attach(DirectedStep step) {
            step.link(choose(step, kind));
        }

        @Override
        public void evolve(DirectedEvolvingStep step) {
            int tail = choose(step, kind);
            int head = step.anyOutNeighbour(tail);
            step.unlink(tail, head);
            step.link(head, tail);
            step.link(
                    tail,
                    kind % 3 == 0
                            ? step.anyNonOutNeighbour(tail)
                            : kind % 3 == 1 ? step.anyNonOutNeighbourByWeight(tail, 0) : step.anyNonFriend(tail));
            if (step.links().length > 1 && step.isLinked(0) && step.chance(0.5)) {
                step.redraw();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void sampledAndEnumeratedStepsAgree(int kind) {
        for (AttachmentRule rule : List.of(new Reading(kind), new Changing(kind))) {
            RuleCheck check = RuleCheck.of(rule);
            assertThat(check.findings())
                    .as(check.toString())
                    .allMatch(each -> each.verdict() == RuleCheck.Verdict.PASSED);
        }
    }

    @Test
    void theNetworkAndItsHistoryHaveTheArcsThatTheRuleLeft() {
        for (AttachmentRule rule : List.of(new Reading(1), new Changing(0), new Changing(5))) {
            Set<Arc> arcs = new HashSet<>(START.asDirectedGraph().edgeSet());
            Network network = Growth.of(rule).grow(300, new GrowthObserver() {
                @Override
                public void onStep(Network before, int[] links) {
                    Arrays.stream(links).forEach(link -> onLink(before.vertices(), link));
                }

                @Override
                public void onLink(int from, int to) {
                    assertThat(arcs.add(new Arc(from, to))).isTrue();
                }

                @Override
                public void onUnlink(int from, int to) {
                    assertThat(arcs.remove(new Arc(from, to))).isTrue();
                }
            });
            History history = Growth.of(rule).history(300);

            DirectedNetworkTest.assertArcs(network, arcs);
            assertThat(Growth.of(rule).grow(300)).isEqualTo(network);
            assertThat(IntStream.range(0, history.events())
                            .mapToObj(event -> new Arc(
                                    Integer.parseInt(history.name(history.source(event))),
                                    Integer.parseInt(history.name(history.target(event))))))
                    .containsExactlyInAnyOrderElementsOf(arcs);
        }
    }

    @Test
    void anUndirectedRuleRunsFromYoungToOldWithTheSameEdges() {
        Growth growth = Growth.of(Rules.builtIn().parse("introductions:u=0.6")).from(START);
        History history = growth.directed().history(200);

        assertThat(growth.grow(200).isDirected()).isFalse();
        assertThat(growth.directed().grow(200)).isEqualTo(growth.grow(200).directedByAge());
        assertThat(IntStream.range(0, history.events()))
                .allMatch(event -> Integer.parseInt(history.name(history.source(event)))
                        > Integer.parseInt(history.name(history.target(event))));
    }

    @Test
    void exactLawsMatchThoseWorkedOutByHand() {
        // From the arc 1 → 0, vertex 0 has the weights 1.5 of 2, and then 2.5 or 1.5 of 3.5.
        assertThat(ExactLaw.of(new Price(1, 0.5), 4)
                        .distributionOf(network -> network.inDegree(0))
                        .mean())
                .isCloseTo(1 + 0.75 + (0.75 * 2.5 + 0.25 * 1.5) / 3.5, within(1e-12));
        // Three vertices have six arcs, and the newcomer adds one or two.
        assertThat(ExactLaw.of(new Follow(0.3, 1), 4)
                        .distributionOf(network -> (double) network.arcs())
                        .mean())
                .isCloseTo(7.3, within(1e-12));
    }

    @Test
    void mergingIsomorphicNetworksKeepsTheirArcs() {
        Growth plain = Growth.of(Rules.builtIn().parse("friend:q=0.5,nq=1")).directed();
        for (ExactLaw law :
                List.of(ExactLaw.of(plain, 7), ExactLaw.of(new Reading(1), 6), ExactLaw.of(new Changing(0), 5))) {
            assertThat(law.unlabelled().networks()).isLessThan(law.networks());
            assertThat(law.unlabelled()
                            .distributionOf(DirectedRuleTest::unevenSum)
                            .mean())
                    .isCloseTo(law.distributionOf(DirectedRuleTest::unevenSum).mean(), within(1e-9));
        }
    }

    private static double unevenSum(Network network) {
        return network.asDirectedGraph().edgeSet().stream()
                .mapToDouble(arc -> network.outDegree(arc.from()) * Math.pow(network.inDegree(arc.to()), 2))
                .sum();
    }

    @Test
    void misuseIsNamed() {
        record Undeclared() implements EvolvingRule {
            @Override
            public void evolve(EvolvingStep step) {}

            public void evolve(DirectedEvolvingStep step) {
                step.link(0);
            }
        }
        DirectedEvolvingRule backwards = step -> {
            step.link(0);
            step.unlink(0, step.newcomer());
        };

        assertThatThrownBy(() -> Growth.of(new Undeclared())).hasMessageContaining("implement DirectedEvolvingRule");
        assertThatThrownBy(() -> Growth.of(backwards).grow(5)).hasMessageContaining("no arc runs from the first");
        assertThatThrownBy(() -> ExactLaw.of(backwards, 5)).hasMessageContaining("no arc runs from the first");
        assertThatThrownBy(() -> ExactLaw.of(backwards, 9)).hasMessageContaining("at most 8 vertices");
        assertThatThrownBy(() -> Growth.of((DirectedRule) step -> step.outNeighbour(0, 2))
                        .grow(5))
                .hasMessageContaining("out-neighbour 2 of vertex 0, which has 2");
        assertThatThrownBy(() -> Growth.of((DirectedRule) step -> step.unlinkedVertexByInDegree(-1))
                        .grow(5))
                .hasMessageContaining("offset");
    }
}
