package foaf.analytics;

import static foaf.analytics.ReferenceTest.allFriends;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.core.Count;
import foaf.core.rules.BarabasiAlbert;
import foaf.core.rules.Friend;
import foaf.core.rules.Redirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationaryLawTest {
    /** The columns reach across the degree at which the solved head meets the closed tail. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.071, 0.072, 0.3, 0.5, 0.55, 0.567143})
    void thePrintedGeneratorLeavesItUnchanged(double q) {
        StationaryLaw law = allFriends(q).stationary();
        double[] change = new double[300];
        for (int k = 1; k < 3000; k++) {
            double[] row = PaperFormulas.generatorRow(q, k);
            for (int j = 1; j < Math.min(row.length, change.length); j++) {
                change[j] += law.share(k) * row[j];
            }
        }
        for (int k = 1; k < change.length; k++) {
            assertThat(change[k] / law.share(k)).as("degree %d", k).isCloseTo(0, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.03, 0.3, 0.55})
    void theClosedTailHoldsTheRestOfTheMass(double q) {
        StationaryLaw law = allFriends(q).stationary();
        double sum = law.shareAbove(20_000);
        for (int k = 20_000; k >= 0; k--) {
            sum += law.share(k);
        }
        assertThat(sum).isCloseTo(1, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1", "0.05, 0.6", "0.12, 0.9"})
    void itIsWhatTheRecursionApproaches(double q, double p) {
        Theory theory = Theory.of(new Friend(q, Count.ALL, p, false)).withoutClustering();
        DegreeLaw late = theory.degrees(1_000_000_000_000L);
        StationaryLaw law = theory.stationary();
        double mean = 0;
        for (int k = 0; k < 5000; k++) {
            assertThat(late.share(k)).isCloseTo(law.share(k), within(1e-7));
            mean += k * law.share(k);
        }
        assertThat(mean).isCloseTo(law.meanDegree(), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 0.001})
    void withNoCopyingItIsGeometric(double p) {
        StationaryLaw law = Theory.of(new Friend(0, Count.ALL, p, false)).stationary();
        double first = 2 * p / (1 + p) / (1 + p);
        assertThat(law.share(0)).isCloseTo((1 - p) / (1 + p), within(1e-14));
        assertThat(law.share(40)).isCloseTo(first * Math.pow(p / (1 + p), 39), withinPercentage(1e-10));
        assertThat(law.shareAbove(0)).isCloseTo(2 * p / (1 + p), within(1e-14));
        assertThat(law.exponent()).isInfinite();
    }

    /** A q this small changes no share that a double can hold. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-20})
    void aTinyQGivesTheGeometricLaw(double q) {
        StationaryLaw law = allFriends(q).stationary();
        for (int k : new int[] {1, 255, 256, 300}) {
            assertThat(law.share(k)).isCloseTo(Math.pow(2, -k), withinPercentage(1e-9));
        }
    }

    @Test
    void theMeanIsInfiniteFromOneHalf() {
        assertThat(allFriends(0.3).stationary().meanDegree()).isCloseTo(5, within(1e-14));
        assertThat(allFriends(0.5).stationary().meanDegree()).isInfinite();
    }

    @Test
    void thereIsNoneFromTheThresholdOn() {
        double threshold = PaperFormulas.STATIONARY_THRESHOLD;
        assertThat(threshold * Math.exp(threshold)).isCloseTo(1, within(1e-15));
        assertThat(allFriends(threshold - 1e-12).stationary().exponent()).isBetween(1.0, 1 + 1e-10);
        assertThatThrownBy(() -> allFriends(threshold).stationary()).hasMessageContaining("no stationary law");
        assertThatThrownBy(() -> Theory.of(new Friend(0.3, Count.ALL, 0, false)).stationary())
                .hasMessageContaining("isolated");
    }

    @Test
    void preferentialAttachmentHasItsKnownLaw() {
        StationaryLaw trees = Theory.of(new Redirection(0.5)).stationary();
        StationaryLaw three = Theory.of(new BarabasiAlbert(3)).stationary();
        for (long degree : new long[] {3, 4, 60, 1_000_000_000}) {
            double k = (double) degree;
            assertThat(trees.share(degree)).isCloseTo(4 / (k * (k + 1) * (k + 2)), withinPercentage(1e-10));
            assertThat(three.share(degree)).isCloseTo(24 / (k * (k + 1) * (k + 2)), withinPercentage(1e-10));
        }
        assertThat(three.share(2)).isZero();
        assertThat(three.exponent()).isEqualTo(3);
    }
}
