package foaf.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import foaf.analytics.AnalyticsModule;
import foaf.analytics.DegreeLaw;
import foaf.analytics.Expected;
import foaf.analytics.Formulas;
import foaf.analytics.Regime;
import foaf.analytics.Theory;
import foaf.core.BadInputException;
import foaf.core.rules.Hub;
import foaf.stats.ensemble.Sweep;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The values here are made up: they show only where a formula's value ends up. */
class PluginFormulasTest {
    private static final Hub RULE = new Hub(1);
    private static final Study STUDY = Study.of(new Sweep(List.of(RULE), List.of(10)), 2);

    private static Theory.Factory with(Formulas formulas) {
        return Guice.createInjector(
                        new StudyModule(),
                        binder -> AnalyticsModule.bindTheory(binder, Hub.class, (rule, start) -> formulas))
                .getInstance(Theory.Factory.class);
    }

    private static Theory.Factory counting(Map<String, Expected> counts) {
        return with(new Formulas() {
            @Override
            public Map<String, Expected> counts(long n) {
                return counts;
            }
        });
    }

    @Test
    void aFormulasOwnValueIsNotReplacedByADerivedOrMissingOne() {
        Theory.Factory theories = counting(Map.of(
                "edges",
                Expected.exactly(17),
                "mean_degree",
                Expected.exactly(0.125),
                "average_clustering",
                Expected.exactly(0.75)));
        assertThat(TheoryReport.at(theories.of(RULE), 10).json())
                .containsEntry("mean_degree", 0.125)
                .containsEntry("average_clustering", 0.75);
        assertThat(STUDY.theory(theories).run().summary().numbers("theory"))
                .contains(17, 0.125, 0.75)
                .doesNotContain(3.4);
    }

    @Test
    void aPurelyLogarithmicRegimeIsNamedSo() {
        assertThat(new Regime(0, 1)).hasToString("ln n");
        assertThat(new Regime(0, 2)).hasToString("(ln n)^2");
    }

    @Test
    void aFormulaCannotOverwriteAKeyOfTheReport() {
        assertThatThrownBy(() -> TheoryReport.at(
                        counting(Map.of("n", Expected.exactly(1))).of(RULE), 10))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("hub:nq=1", "named n");
    }

    @Test
    void aFaultyDegreeFormulaIsNotTakenForAMissingOne() {
        Theory.Factory faulty = with(new Formulas() {
            @Override
            public Optional<DegreeLaw> degrees(long n) {
                throw new IllegalStateException("a slip");
            }
        });
        assertThatThrownBy(() -> STUDY.theory(faulty).run().degrees()).hasMessageContainingAll("hub:nq=1", "a slip");
        assertThat(Arrays.stream(
                        STUDY.theory(counting(Map.of())).run().degrees().numbers("theory_share")))
                .isNotEmpty()
                .allMatch(share -> share.isNaN());
    }
}
