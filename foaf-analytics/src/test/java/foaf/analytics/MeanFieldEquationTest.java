package foaf.analytics;

import static foaf.analytics.BuiltInTheoryTest.theory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TooLargeException;
import foaf.core.rules.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeanFieldEquationTest {
    /** K(4) and two isolated vertices. All friends have one degree, so the mean field is exact for one step. */
    private static Network regularWithIsolatedVertices() {
        NetworkBuilder builder = new NetworkBuilder().ensureVertices(6);
        for (int v = 1; v < 4; v++) {
            for (int w = 0; w < v; w++) {
                builder.addEdge(v, w);
            }
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q=0.6,nq=1,p=0.7",
                "q=0.6,nq=2,p=0.7",
                "q=0.6,nq=5",
                "q=0.6,nq=2,p=0.7,replace=true",
                "q=0.3,nq=5,replace=true"
            })
    void oneStepFromARegularGraphEqualsEnumeration(String parameters) {
        AttachmentRule rule = Rules.builtIn().parse("friend:" + parameters);
        Network start = regularWithIsolatedVertices();
        ExactLaw all = ExactLaw.of(Growth.of(rule).from(start), 7);
        double[] shares = new double[7];
        all.forEach((network, chance) -> {
            for (int v = 0; v < 7; v++) {
                shares[network.degree(v)] += chance / 7;
            }
        });
        Theory theory = Theory.of(rule).from(start);
        DegreeLaw law = theory.degrees(7);
        for (int k = 0; k < 7; k++) {
            assertThat(law.share(k)).as("P(%d)", k).isCloseTo(shares[k], within(1e-14));
        }
        assertThat(theory.counts(7).get("edges").mean())
                .isCloseTo(
                        all.distributionOf(network -> (double) network.edges()).mean(), within(1e-12));
    }

    /**
     * With p = 0.7 and q = 0.6, a step closes a triangle with probability 0.42 * 4/6. The newcomer then has degree 2,
     * and two vertices rise to degree 4 with 3 + 1 triangles. If just one link is made, with probability 0.46 * 4/6, one
     * rises with 3.
     */
    @Test
    void theClusteringAfterOneStep() {
        DegreeLaw law = theory("friend:q=0.6,nq=1,p=0.7")
                .from(regularWithIsolatedVertices())
                .degrees(7);
        assertThat(law.clustering(1)).isZero();
        assertThat(law.clustering(2)).isCloseTo(1, within(1e-14));
        assertThat(law.clustering(4)).isCloseTo((0.42 * 2 * 4 + 0.46 * 3) / (0.42 * 2 + 0.46) / 6, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"q=0.3,nq=3,p=0.8", "q=0.3,nq=3,p=0.8,replace=true", "q=0.2,nq=2"})
    void theStationaryLawIsWhatTheEquationApproaches(String parameters) {
        Theory theory = theory("friend:" + parameters);
        DegreeLaw late = theory.degrees(1_000_000_000_000L);
        StationaryLaw law = theory.stationary();
        double mean = 0;
        for (int k = 0; k <= late.maxDegree(); k++) {
            assertThat(law.share(k)).as("P(%d)", k).isCloseTo(late.share(k), within(1e-6));
            mean += k * late.share(k);
        }
        assertThat(law.meanDegree()).isCloseTo(mean, within(1e-5));
        assertThat(law.exponent())
                .isCloseTo(Math.log(law.share(1_000_000_000) / law.share(2_000_000_000)) / Math.log(2), within(1e-6));
    }

    @Test
    void aStartWithNoEdgesHasNoLinksToFriends() {
        DegreeLaw law =
                theory("friend:q=0.5,nq=2,p=0.5").from(Network.complete(1)).degrees(2);
        assertThat(law.share(0)).isCloseTo(0.5, within(1e-15));
        assertThat(law.share(1)).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void limitsThatCannotBeFoundAreRefused() {
        assertThatThrownBy(() -> theory("friend:q=0.5,nq=2,p=0").stationary()).hasMessageContaining("p=0");
        assertThatThrownBy(() -> theory("friend:q=0.5,nq=100,replace=true").stationary())
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("nq is too large");
    }
}
