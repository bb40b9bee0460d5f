package foaf.study.claims;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.analytics.PairLaw;
import foaf.analytics.Regime;
import foaf.analytics.Theory;
import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Step;
import foaf.core.rules.Friend;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import foaf.study.ClaimVerdict;
import foaf.study.TestedClaim;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A claim that could not fail would show nothing. Each test plants an error, and names what must fail. */
class ClaimsTest {
    private static List<String> failed(List<TestedClaim> claims) {
        return claims.stream()
                .filter(claim -> claim.verdict() == ClaimVerdict.FAILS)
                .map(TestedClaim::id)
                .toList();
    }

    private static SystemUnderTest growing(UnaryOperator<AttachmentRule> swap) {
        return new SystemUnderTest(1) {
            @Override
            AttachmentRule implementation(AttachmentRule rule) {
                return swap.apply(rule);
            }
        };
    }

    @Test
    void aRuleWhoseCoinIsATenthTooLowFails() {
        SystemUnderTest system = growing(rule ->
                rule instanceof Friend friend && friend.q() < 1 ? new Friend(0.9 * friend.q(), friend.nq()) : rule);
        assertThat(failed(GeneratorClaims.test(system))).containsExactly("newcomer-degree", "degree-recursion");
        assertThat(failed(RegimeClaims.test(system))).containsExactly("edge-regimes", "triangle-regimes");
        assertThat(failed(TriangleClaims.test(system)))
                .containsExactly("triangle-binomial", "triangle-large-numbers", "triangle-central-limit");
    }

    /** As many links as the right rule makes at q=1, but to strangers in place of friends. */
    private record Strangers(Network start, int links) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            for (int vertex : step.distinctVertices(links)) {
                step.link(vertex);
            }
        }
    }

    @Test
    void aRuleThatLinksToStrangersFails() {
        SystemUnderTest system =
                growing(rule -> new Strangers(rule.start(), rule instanceof Friend friend ? friend.nq() + 1 : 2));
        assertThat(failed(MeanFieldClaims.test(system)))
                .containsExactly("mean-degree", "mean-field-equation", "mean-field-law", "mean-field-exponent");
        assertThat(failed(ClusteringClaims.test(system)))
                .containsExactly("triangle-equation", "clustering-two-over-k", "hub-formulas", "target-triangles");
    }

    @Test
    void aRuleThatAlwaysLinksToTheTargetFailsTheClaimsOnSmallP() {
        assertThat(failed(SmallPClaims.test(growing(rule -> new Friend(1, 1)))))
                .containsExactly("small-p-tails", "small-p-hub", "small-p-leaves");
    }

    @Test
    void aRuleThatNeverLinksToTheTargetFailsTheContrastWithLargeP() {
        assertThat(failed(SmallPClaims.test(growing(rule -> new Friend(1, 1, 0, false)))))
                .containsExactly("small-p-tails", "small-p-hub");
    }

    private static ClaimVerdict exponentVerdict(SystemUnderTest system) {
        Histogram degrees =
                Measurements.of(Growth.of(new Friend(1, 2)).grow(100_000)).degreeCounts();
        return ExponentClaim.test(system, 2, degrees).verdict();
    }

    @Test
    void theVerdictOnTheExponentFollowsTheMeasuredRates() {
        // 1 + 1/m from a separate program's rates, at the highest degrees that the claim looks at.
        assertThat(exponentVerdict(new SystemUnderTest(1) {
                    @Override
                    double meanFieldExponent(double q, int nq) {
                        return nq == 2 ? 4 : q == 1 ? 5.95 : 10.5;
                    }
                }))
                .isEqualTo(ClaimVerdict.APPROXIMATE);
        assertThat(exponentVerdict(new SystemUnderTest(1) {
                    @Override
                    PairLaw pairs(AttachmentRule rule) {
                        return Theory.of(new Friend(1, 2)).pairs(1000);
                    }
                }))
                .isEqualTo(ClaimVerdict.FAILS);
    }

    @Test
    void aWrongMatrixFails() {
        SystemUnderTest system = new SystemUnderTest(1) {
            @Override
            double[] generatorRow(double q, int degree) {
                double[] row = super.generatorRow(q, degree);
                row[degree + 1] -= Math.pow(q, degree);
                return row;
            }
        };
        assertThat(failed(GeneratorClaims.test(system)))
                .containsExactly("generator-rows", "stochastic-steps", "degree-recursion");
    }

    @Test
    void aWrongThresholdAndAnExponentThatStopsAtTwoFail() {
        SystemUnderTest system = new SystemUnderTest(1) {
            @Override
            double stationaryThreshold() {
                return 0.568;
            }

            @Override
            double tailExponent(double q) {
                return Math.max(2, super.tailExponent(q));
            }
        };
        assertThat(failed(StationaryClaims.test(system)))
                .containsExactly("stationary-threshold", "tail-exponent-conjecture");
    }

    @Test
    void otherWrongFormulasFailTheirOwnClaimsOnly() {
        SystemUnderTest system = new SystemUnderTest(1) {
            @Override
            Regime triangleRegime(double q) {
                return new Regime(super.triangleRegime(q).exponent(), 0);
            }

            @Override
            IntToDoubleFunction triangleLaw(double q, int n) {
                return super.triangleLaw(q, n - 1);
            }

            @Override
            double hubTriangles(int nq, double degree) {
                return super.hubTriangles(nq, degree - 1);
            }

            @Override
            double meanFieldExponent(double q, int nq) {
                return 3;
            }
        };
        assertThat(failed(RegimeClaims.test(system))).containsExactly("triangle-regimes");
        assertThat(failed(TriangleClaims.test(system))).containsExactly("triangle-binomial");
        assertThat(failed(ClusteringClaims.test(system))).containsExactly("hub-formulas", "target-triangles");
        assertThat(failed(MeanFieldClaims.test(system))).containsExactly("mean-field-exponent");
    }

    @Test
    void theVerdictFollowsTheSizeOfTheDeviation() {
        assertThat(List.of(1.0, -5.0, 7.0, Double.NaN))
                .map(z -> {
                    Evidence evidence = new Evidence("id", "statement");
                    evidence.compare(z);
                    return evidence.conclude(ClaimVerdict.HOLDS).verdict();
                })
                .containsExactly(ClaimVerdict.HOLDS, ClaimVerdict.INCONCLUSIVE, ClaimVerdict.FAILS, ClaimVerdict.FAILS);
    }
}
