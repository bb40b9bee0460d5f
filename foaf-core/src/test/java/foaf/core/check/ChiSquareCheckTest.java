package foaf.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import foaf.core.check.ChiSquareCheck.PooledBin;
import foaf.core.rules.Friend;
import java.util.List;
import java.util.Locale;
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
    void whatWasCutOffGoesWhereItLowersTheStatisticMost() {
        // Of 100 samples 10 are unaccounted for, and all go to the first bin: 10²/50 twice.
        List<PooledBin> bins = List.of(new PooledBin(40, 60), new PooledBin(50, 40));
        assertThat(ChiSquareCheck.statistic(bins, 0.1)).isCloseTo(4, within(1e-9));
    }

    @Test
    void theChiSquareTailMatchesTables() {
        assertThat(ChiSquareCheck.upperTail(5.991, 2)).isCloseTo(0.05, within(1e-4));
        assertThat(ChiSquareCheck.upperTail(149.449, 100)).isCloseTo(0.001, within(1e-6));
        assertThat(ChiSquareCheck.upperTail(7.815, 3)).isGreaterThan(0.05);
    }

    @Test
    void theStatisticIsPearsonsWithRareNetworksPooled() {
        // Only one newcomer fits in a code from this start. Its first target expects 1 sample, and joins the second.
        double[] weights = {1, 49_999, 30_000, 20_000};
        Growth growth = Growth.of(step -> step.link(step.pickWeighted(weights)))
                .from(new NetworkBuilder().ensureVertices(32).build());
        double[] excess = {-50_000, -30_000, -20_000};
        for (int run = 0; run < 100_000; run++) {
            excess[Math.max(0, growth.run(run).grow(33).friend(32, 0) - 1)]++;
        }
        double statistic =
                excess[0] * excess[0] / 50_000 + excess[1] * excess[1] / 30_000 + excess[2] * excess[2] / 20_000;
        // On two degrees of freedom the tail is exponential.
        assertThat(ChiSquareCheck.run(growth).detail())
                .contains(String.format(
                        Locale.ROOT,
                        "chi-square %.1f on 2 degrees of freedom, p = %.3g ",
                        statistic,
                        Math.exp(-statistic / 2)));
    }
}
