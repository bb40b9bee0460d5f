package foaf.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.AttachmentRule;
import foaf.core.Network;
import foaf.core.Step;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A seed keeps its network only if each choice keeps using the same number of draws, in the corner cases too. */
class DrawConsumptionTest {
    private static long drawsOf(Network network, AttachmentRule choices) {
        CounterBasedRng rng = new CounterBasedRng(1, 0);
        SampledStep step = new SampledStep(
                new GrowingNetwork(choices, network, network.vertices(), rng), rng, new NewcomerLinks());
        step.begin(network.vertices());
        choices.attach(step);
        return rng.drawn();
    }

    @Test
    void aCertainOutcomeUsesNoDraw() {
        assertThat(drawsOf(Network.complete(3), step -> {
                    step.chance(0);
                    step.chance(1);
                    step.distinctFriends(0, 2);
                    step.distinctVertices(3);
                    step.verticesWithChance(0);
                    step.verticesWithChance(1);
                    step.friendsWithChance(0, 1);
                }))
                .isZero();
    }

    @Test
    void rejectionEndsAfter32DrawsOrAsManyAsThereAreFriends() {
        assertThat(drawsWithAllLinked(5, Step::unlinkedVertex)).isEqualTo(32);
        assertThat(drawsWithAllLinked(5, Step::unlinkedVertexByDegree)).isEqualTo(32);
        assertThat(drawsWithAllLinked(5, step -> step.unlinkedFriend(0))).isEqualTo(4);
        assertThat(drawsWithAllLinked(40, step -> step.unlinkedFriend(0))).isEqualTo(32);
    }

    private static long drawsWithAllLinked(int vertices, AttachmentRule choice) {
        return drawsOf(Network.complete(vertices), step -> {
            IntStream.range(0, vertices).forEach(step::link);
            choice.attach(step);
        });
    }

    @Test
    void theLastCandidateIsFoundWhenRejectionFails() {
        // 32 draws miss one vertex of 200 with probability 0.85.
        for (int last : new int[] {1, 50, 120, 199}) {
            drawsOf(Network.complete(200), step -> {
                IntStream.range(0, 200).filter(vertex -> vertex != last).forEach(step::link);
                assertThat(List.of(step.unlinkedVertex(), step.unlinkedVertexByDegree(), step.unlinkedFriend(0)))
                        .containsOnly(last);
            });
        }
    }
}
