package foaf.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Network;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Histograms, degree tables and accumulators. */
class TablesTest {
    private static final DegreeTable PAW =
            Measurements.of(ExampleNetworks.edges(0, 1, 1, 2, 2, 0, 2, 3)).degrees();

    @Test
    void histogramsCountAndPool() {
        Histogram pooled = Histogram.of(5, 0, 5, Long.MAX_VALUE).plus(Histogram.of(2, 5));
        assertThat(pooled.values()).containsExactly(0, 2, 5, Long.MAX_VALUE);
        assertThat(pooled.counts()).containsExactly(1, 1, 3, 1);
        assertThat(pooled.share(5)).isEqualTo(0.5);
        assertThat(pooled.count(3)).isZero();
        assertThatThrownBy(() -> Histogram.of(1, -2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("-2");
    }

    @Test
    void pooledClusteringIsARatioOfSums() {
        DegreeTable pooled = DegreeTable.EMPTY
                .plus(PAW)
                .plus(Measurements.of(Network.complete(4)).degrees());
        assertThat(pooled.rows())
                .containsExactly(
                        new DegreeTable.Row(1, 1, 0.125, 0),
                        new DegreeTable.Row(2, 2, 0.25, 2),
                        new DegreeTable.Row(3, 5, 0.625, 13));
        assertThat(pooled.row(3).clustering()).isEqualTo(13.0 / 15);
        assertThat(pooled.row(1).clustering()).isNaN();
        assertThat(pooled.row(9).share()).isZero();
    }

    @Test
    void binsDivideByTheDegreesThatTheyHold() {
        List<DegreeTable.Bin> bins =
                PAW.plus(Measurements.of(ExampleNetworks.star(10, 0)).degrees()).logBins(2);
        assertThat(bins)
                .extracting(DegreeTable.Bin::low, DegreeTable.Bin::high, DegreeTable.Bin::count)
                .containsExactly(tuple(1, 3, 14L), tuple(10, 31, 1L));
        assertThat(bins.get(0).clustering()).isCloseTo(7.0 / 9, within(1e-15));
        assertThat(bins.get(1).density()).isCloseTo(1.0 / 15 / 22, within(1e-15));
        assertThat(bins.get(1).centre()).isEqualTo(Math.sqrt(310));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 10, 1000})
    void binsHoldEveryVertexThatHasAFriend(int perDecade) {
        DegreeTable table = Measurements.of(
                        ExampleNetworks.growth("friend:q=0.6,nq=all,p=0.7").grow(2000))
                .degrees();
        double mass = table.logBins(perDecade).stream()
                .mapToDouble(bin -> bin.density() * (bin.high() - bin.low() + 1))
                .sum();
        assertThat(table.row(0).count()).isPositive();
        assertThat(mass).isCloseTo(1 - table.row(0).share(), within(1e-12));
    }

    @Test
    void anAccumulatorSkipsUndefinedValuesAndKeepsItsDigits() {
        Accumulator values = new Accumulator();
        assertThat(values.mean()).isNaN();
        assertThat(values.add(1e12 + 4).add(Double.NaN).sd()).isNaN();
        values.add(1e12 + 7).add(1e12 + 13).add(1e12 + 16);
        assertThat(values.count()).isEqualTo(4);
        assertThat(values.mean()).isEqualTo(1e12 + 10);
        assertThat(values.sd()).isCloseTo(Math.sqrt(30), within(1e-9));
        assertThat(values.se()).isCloseTo(Math.sqrt(7.5), within(1e-9));
    }

    @Test
    void equalValuesHaveTheirOwnMeanAndNoSpread() {
        Accumulator values = new Accumulator().add(0.1).add(0.1).add(0.1);
        assertThat(values.mean()).isEqualTo(0.1);
        assertThat(values.sd()).isZero();
    }

    /** A plain sum loses both ones, whichever of the two terms is the larger. */
    @Test
    void anAccumulatorKeepsWhatRoundingWouldLoseAndItsExtremes() {
        Accumulator values = new Accumulator();
        assertThat(new double[] {values.min(), values.max()}).containsOnly(Double.NaN);
        values.add(1).add(1e100).add(1).add(-1e100);
        assertThat(new double[] {values.min(), values.mean(), values.max()}).containsExactly(-1e100, 0.5, 1e100);
        assertThat(new Accumulator().add(1).add(3).sd()).isEqualTo(Math.sqrt(2));
    }

    @Test
    void histogramsAreEqualIfTheirValuesAndCountsAre() {
        assertThat(Histogram.of(2, 1, 2))
                .isEqualTo(Histogram.of(1, 2, 2))
                .hasSameHashCodeAs(Histogram.of(1, 2, 2))
                .isNotEqualTo(Histogram.of(1, 1, 2))
                .isNotEqualTo(Histogram.of(1, 3, 3));
    }
}
