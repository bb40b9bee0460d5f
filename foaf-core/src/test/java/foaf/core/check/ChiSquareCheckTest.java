package foaf.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.core.rules.Friend;
import org.junit.jupiter.api.Test;

class ChiSquareCheckTest {
    @Test
    void theChoiceByDegreeStaysRightWhenRedrawsKeepMissing() {
        NetworkBuilder start = new NetworkBuilder().addEdge(20, 21).addEdge(21, 22);
        Network.complete(20).asGraph().edgeSet().forEach(edge -> start.addEdge(edge.older(), edge.younger()));
        AttachmentRule rule = step -> {
            for (int vertex = 0; vertex < 20; vertex++) {
                step.link(vertex);
            }
            step.link(step.unlinkedVertexByDegree());
        };
        Finding law = ChiSquareCheck.run(Growth.of(rule).from(start.build()));
        assertThat(law.verdict()).as(law.detail()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void aLawTooLargeToEnumerateIsSkippedAndSaysSo() {
        Finding law = ChiSquareCheck.run(Growth.of(new Friend(0.5, 100)));
        assertThat(law.verdict()).isEqualTo(Verdict.SKIPPED);
    }

    @Test
    void theChiSquareTailMatchesTables() {
        assertThat(ChiSquareCheck.upperTail(5.991, 2)).isCloseTo(0.05, within(1e-4));
        assertThat(ChiSquareCheck.upperTail(149.449, 100)).isCloseTo(0.001, within(1e-6));
        assertThat(ChiSquareCheck.upperTail(7.815, 3)).isGreaterThan(0.05);
    }
}
