package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.Friend;
import foaf.core.rules.HolmeKim;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class EdgelessStartTest {
    private static final Network EMPTY = new NetworkBuilder().ensureVertices(4).build();

    private static Growth growth(AttachmentRule rule) {
        return Growth.of(rule).from(EMPTY);
    }

    @Test
    void aRuleThatOnlyChoosesByDegreeIsRefused() {
        AttachmentRule own = step -> step.link(step.anyFriend(step.anyVertexByDegree()));
        for (AttachmentRule rule : List.of(new BarabasiAlbert(2), new HolmeKim(3, 0.5), own)) {
            Growth growth = growth(rule);
            for (ThrowingCallable use : List.<ThrowingCallable>of(
                    () -> growth.grow(5),
                    () -> growth.grow(200_000),
                    () -> growth.grow(50, (before, links) -> {}),
                    () -> growth.growWithin(50, 100),
                    () -> ExactLaw.of(growth, 7))) {
                assertThatThrownBy(use)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContainingAll("chooses by degree", "no edges");
            }
            assertThat(growth.grow(4)).isEqualTo(EMPTY);
        }
    }

    @Test
    void aRuleWithAnotherWayToItsFirstEdgeKeepsEvenItsEdgelessRuns() {
        Growth mixed = growth(step -> step.link(step.chance(0.1) ? step.anyVertex() : step.anyVertexByDegree()));
        double none = Math.pow(0.9, 3);
        long edgeless = IntStream.range(0, 2000)
                .filter(run -> mixed.run(run).grow(7).edges() == 0)
                .count();
        assertThat(edgeless / 2000.0).isCloseTo(none, within(4 * Math.sqrt(none * (1 - none) / 2000)));
        assertThat(ExactLaw.of(mixed, 7)
                        .distributionOf(network -> network.edges() == 0 ? 1 : 0)
                        .mean())
                .isCloseTo(none, within(1e-12));
    }

    @Test
    void aRuleThatDoesNotChooseByDegreeMayStayEdgeless() {
        Growth copying = growth(new Friend(0.5, 2, 0, false));
        assertThat(copying.grow(50).edges()).isZero();
        assertThat(ExactLaw.of(copying, 6).networks()).isOne();
    }
}
