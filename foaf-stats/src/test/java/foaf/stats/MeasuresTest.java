package foaf.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import foaf.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuresTest {
    private record LeafCount(String name) implements Measure {
        @Override
        public double of(Measurements measurements) {
            return (double) measurements.degreeCounts().count(1);
        }
    }

    private static Measures with(Measure measure) {
        return Guice.createInjector(new StatsModule(), binder -> StatsModule.bindMeasure(binder, measure))
                .getInstance(Measures.class);
    }

    @Test
    void aBoundMeasureFollowsTheBuiltInOnes() {
        Measures measures = with(new LeafCount("leaves"));
        assertThat(measures.all())
                .startsWith(Measures.builtIn().all().toArray(Measure[]::new))
                .endsWith(new LeafCount("leaves"));
        assertThat(measures.named("leaves").of(Measurements.of(ExampleNetworks.star(5, 0))))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"edges", "degrees", "=cmd", "a,b", ""})
    void aNameThatWouldSpoilAReportIsRefused(String name) {
        assertThatThrownBy(() -> with(new LeafCount(name)))
                .cause()
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(LeafCount.class.getName());
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        assertThatThrownBy(() -> Measures.builtIn().named("triangle"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'triangle'", "triangles, wedges");
    }

    /** A triangle with one pendant vertex, and two isolated ones. */
    @Test
    void eachBuiltInNameGivesItsOwnMeasure() {
        Measurements paw = Measurements.of(ExampleNetworks.edges(0, 1, 1, 2, 2, 0, 2, 5));
        assertThat(Measures.builtIn().all().stream()
                        .mapToDouble(measure -> measure.of(paw))
                        .toArray())
                .containsExactly(
                        new double[] {6, 4, 8.0 / 6, 3, 1, 5, 0.6, 7.0 / 18, 7.0 / 9, -5.0 / 7, 3, 4, 2},
                        within(1e-12));
    }
}
