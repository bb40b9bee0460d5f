package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Network;
import foaf.stats.DegreeKind;
import foaf.stats.ExampleNetworks;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeaturesTest {
    /** A triangle with one pendant vertex, and an isolated one: the degrees are 2, 2, 3, 0 and 1. */
    private final Observation paw = Observation.of(
            Measurements.of(ExampleNetworks.edges(0, 1, 1, 2, 2, 0, 2, 4)), FitStatistics.standard(Measures.builtIn()));

    @Test
    void theFeaturesAreTransformedAsTheManualSays() {
        double mean = Math.log(3 * 3 * 4 * 2) / 5;
        double meanSquare = (2 * Math.pow(Math.log(3), 2) + 5 * Math.pow(Math.log(2), 2)) / 5;
        double[] expected = {
            Math.log(5),
            Math.log(2),
            Math.sqrt(7.0 / 15),
            Math.sqrt(0.2),
            mean,
            Math.sqrt(meanSquare - mean * mean),
            Math.log(4),
            Math.log(6),
            -5.0 / 7,
            Math.log(3),
            Math.log(3)
        };

        assertThat(paw.vectorOf(paw.network()).toArray()).containsExactly(expected, within(1e-12));
    }

    @Test
    void anUndefinedAssortativityCountsAsZero() {
        assertThat(Feature.ASSORTATIVITY.of(Measurements.of(Network.complete(4))))
                .isZero();
    }

    @Test
    void anIsolatedVertexIsInNoBinButCountsInTheShares() {
        List<DegreeBin> bins =
                DegreeBins.of(new Simulations(paw.network(), List.of(paw.network())), DegreeKind.UNDIRECTED);

        assertThat(bins).extracting(bin -> bin.tail().observed()).containsExactly(0.8, 0.6, 0.2);
        assertThat(bins.stream().mapToDouble(bin -> bin.clustering().observed()).toArray())
                .containsExactly(new double[] {Double.NaN, 1, 1.0 / 3}, within(1e-12));
    }
}
