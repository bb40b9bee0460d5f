package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.core.rules.Rules;
import foaf.stats.ExampleNetworks;
import foaf.stats.Measure;
import foaf.stats.Measure.Kind;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureKindTest {
    private record Undeclared(String name) implements Measure {
        @Override
        public double of(Measurements measurements) {
            return measurements.assortativity();
        }
    }

    private record Declared(String name, Kind kind) implements Measure {
        @Override
        public double of(Measurements measurements) {
            return (double) measurements.degreeCounts().count(2);
        }
    }

    private static final Measures PLUGINS = new Measures(
            Set.of(new Undeclared("my_assortativity"), new Undeclared("mixing"), new Declared("links", Kind.COUNT)));

    private static final FittedModel FITTED = ModelFit.of(
                    ExampleNetworks.growth("friend:q=0.5,nq=1").grow(50))
            .statistics(FitStatistics.standard(PLUGINS).fitted(List.of("links", "edges", "mixing", "my_assortativity")))
            .effort(0.01)
            .on(Runner.local(1))
            .rank(List.of(Rules.builtIn().split("friend:q=0.5,nq=1")))
            .models()
            .get(0);

    @ParameterizedTest
    @CsvSource({
        "edges, COUNT",
        "triangles, COUNT",
        "wedges, COUNT",
        "components, COUNT",
        "max_degree, SIZE",
        "degeneracy, SIZE",
        "average_clustering, FRACTION",
        "assortativity, CORRELATION"
    })
    void aStandardStatisticHasTheKindOfItsMeasure(String name, Kind kind) {
        assertThat(Measures.builtIn().named(name).kind()).isEqualTo(kind);
        assertThat(FITTED.goodnessOfFit().scalar(name).kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"links, COUNT", "mixing, OTHER", "my_assortativity, CORRELATION"})
    void aPluginKeepsItsKindInAFit(String name, Kind kind) {
        assertThat(FITTED.goodnessOfFit().scalar(name).kind()).isEqualTo(kind);
    }

    @Test
    void aTraitBringsCorrelationsAndFractions() {
        Measures measures =
                new Measures(Set.of()).withTraitsOf(List.of(Rules.builtIn().parse("homophily:m=2,f=0.2,h=0.8")));

        assertThat(measures.all())
                .extracting(Measure::kind)
                .containsExactly(Kind.CORRELATION, Kind.FRACTION, Kind.FRACTION, Kind.FRACTION, Kind.FRACTION);
    }

    @Test
    void aStatisticThatWasNotComparedIsRefused() {
        assertThatThrownBy(() -> FITTED.goodnessOfFit().scalar("diameter"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("diameter");
    }
}
