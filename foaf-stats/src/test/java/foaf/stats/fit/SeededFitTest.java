package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Runner;
import foaf.core.rules.Rules;
import foaf.stats.ExampleNetworks;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A seed keeps its numbers. The path of the search and its budget have no right answer, but they decide which networks
 * are simulated, so these fits are pinned.
 */
class SeededFitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            friend | 0 | friend:q=0.575,nq=2 | 0.925 | -68.424955
            friend | 1 | friend:q=0.312,nq=all | 0.02 | -48.691921
            holme-kim | 0 | holme-kim:m=2,q=0.94 | 0.005 | -10.634710
            duplication | 0 | duplication:q=0.12,r=1.64 | 0.005 | 11.300003
            jackson-rogers:mr=1 | 0 | jackson-rogers:mr=1,pr=1,mn=2,pn=0.575 | 0.925 | -64.584955
            """)
    void aFitKeepsItsResult(String model, int rank, String rule, double pValue, double score) {
        FittedModel fitted = ModelFit.of(
                        ExampleNetworks.growth("friend:q=0.6,nq=2").seed(5).grow(150))
                .effort(0.1)
                .on(Runner.local(1))
                .rank(List.of(Rules.builtIn().split(model)))
                .models()
                .get(rank);

        assertThat(fitted.rule()).isEqualTo(Rules.builtIn().parse(rule));
        assertThat(fitted.pValue()).isEqualTo(pValue);
        assertThat(fitted.score()).isCloseTo(score, within(1e-6));
    }
}
