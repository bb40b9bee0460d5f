package foaf.core;

import static foaf.core.TestRule.attaching;
import static foaf.core.TestRule.evolving;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.rules.DuplicationMutation;
import foaf.core.rules.ForestFire;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvolvingRuleTest {
    @Test
    void changesCountAtOnceInGrowthAndInEnumeration() {
        AttachmentRule rule = attaching(step -> step.link(2))
                .with(Trait.binary("mark", 0))
                .then(step -> {
                    int[] before = step.friends(2);
                    assertThat(step.vertices()).isEqualTo(step.newcomer() + 1).isEqualTo(4);
                    step.unlink(2, 0);
                    step.link(0, 3);
                    step.link(3, 0);
                    step.link(1, Step.NOBODY);
                    step.setTrait("mark", 1, -7);
                    assertThat(before).containsExactly(0, 1, 3);
                    assertThat(step.friends(2)).containsExactly(1, 3);
                    assertThat(step.links()).containsExactly(0, 2);
                    assertThat(step.friendsOfAny(3, Step.NOBODY, 0)).containsExactly(1, 2);
                    assertThat(step.olderFriends(1)).containsExactly(0);
                    assertThat(step.youngerFriends(1)).containsExactly(2);
                    assertThat(step.edges()).isEqualTo(4);
                    assertThat(step.trait("mark", 1)).isEqualTo(-7);
                    assertThat(step.trait("mark", Step.NOBODY)).isNaN();
                    assertThat(step.unlinkedVertex()).isEqualTo(1);
                });
        Network square = new NetworkBuilder()
                .addEdge(0, 1)
                .addEdge(1, 2)
                .addEdge(2, 3)
                .addEdge(3, 0)
                .build();
        assertThat(Growth.of(rule).grow(4)).isEqualTo(square);
        assertThat(ExactLaw.of(rule, 4)
                        .distributionOf(network ->
                                network.equals(square) ? network.trait("mark").value(1) : 0)
                        .mean())
                .isEqualTo(-7);
    }

    @Test
    void theListsHoldJustTheEdgesOfAPlainSetAsHubsSwellAndShrink() {
        Set<Edge> edges = new HashSet<>(Network.complete(3).asGraph().edgeSet());
        EvolvingRule rule = step -> {
            boolean swelling = step.newcomer() / 100 % 2 == 0;
            for (int change = 0; change < 40; change++) {
                int hub = step.pick(3);
                int other = swelling ? step.anyVertex() : step.anyFriend(hub);
                if (other == hub || other == Step.NOBODY) {
                    continue;
                }
                assertThat(step.areFriends(hub, other)).isEqualTo(edges.contains(Edge.between(hub, other)));
                if (edges.remove(Edge.between(hub, other))) {
                    step.unlink(other, hub);
                } else {
                    edges.add(Edge.between(hub, other));
                    step.link(hub, other);
                }
                assertThat(step.friends(hub)).isSorted();
            }
        };
        NetworkBuilder expected = new NetworkBuilder().ensureVertices(470);
        Network grown = Growth.of(rule).grow(470);
        edges.forEach(edge -> expected.addEdge(edge.older(), edge.younger()));
        assertThat(grown).isEqualTo(expected.build());
        assertThat(grown.degree(0)).isGreaterThan(128);
    }

    @Test
    void equalNetworksFromDifferentHistoriesAreMerged() {
        // Each newcomer drops the link of the one before, so only the last link is left.
        AttachmentRule rule = evolving(step -> {
            int previous = step.newcomer() - 1;
            step.unlink(previous, previous > 2 ? step.anyOlderFriend(previous) : Step.NOBODY);
        });
        assertThat(ExactLaw.of(rule, 11).networks()).isEqualTo(10);
        assertThatThrownBy(() -> ExactLaw.of(rule, 12)).hasMessageContaining("at most 11 vertices");
    }

    @Test
    void aDenseRuleIsRefusedWithItsSize() {
        assertThatThrownBy(() -> Growth.of(new DuplicationMutation(0, 1)).grow(3_000_000))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("is heading for about 4.5e+12 edges", "GB");
    }

    @Test
    void aDenseRuleThatIsAlsoSlowIsRefusedWhileItIsSmall() {
        assertThatThrownBy(() -> Growth.of(new ForestFire(1, 1)).grow(1_000_000))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("at 449 vertices");
    }

    /** The positive-feedback model of Zhou and Mondragón, in which one hub soon has most vertices as friends. */
    @Test
    void aHubsChoicesByWeightAreThoseOfRelease110() {
        AttachmentRule rule = attaching(step -> {})
                .weighing(vertex -> vertex.degree() == 0
                        ? 0
                        : StrictMath.pow(vertex.degree(), 1 + 0.048 * StrictMath.log10(vertex.degree())))
                .then(step -> {
                    int kind = step.pickWeighted(new double[] {0.3, 0.1, 1 - 0.3 - 0.1});
                    int host = step.unlinkedVertexByWeight();
                    int second = kind == 2 ? step.anyVertexByWeight() : Step.NOBODY;
                    while (second == host) {
                        second = step.anyVertexByWeight();
                    }
                    for (int i = kind == 1 ? 2 : 1; i > 0; i--) {
                        step.link(host, step.anyNonFriendByWeight(host));
                    }
                    step.link(host);
                    step.link(second);
                });
        Network network = Growth.of(rule).grow(20_000);
        assertThat(IntStream.range(0, 20_000)
                        .mapToLong(network::degree)
                        .map(k -> k * (k - 1) / 2)
                        .sum())
                .isEqualTo(72_775_925);
    }

    @Test
    void aLongStepStopsAtTheCallersLimitAndOnAnInterrupt() {
        int[] made = {0};
        Growth growth = Growth.of(evolving(step -> {
                    for (int younger = 1; younger < step.vertices(); younger++) {
                        for (int older = 0; older < younger; older++, made[0]++) {
                            step.link(older, younger);
                        }
                    }
                }))
                .from(new NetworkBuilder().ensureVertices(1000).build());
        assertThat(growth.growWithin(1001, 100)).isEmpty();
        assertThat(made[0]).isLessThan(10_000);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> growth.grow(1001)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
