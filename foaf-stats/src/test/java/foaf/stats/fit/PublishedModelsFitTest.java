package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.rules.Rules;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that refuse part of their ranges, or are dense or slow at an end of them. */
class PublishedModelsFitTest {
    /** A 95% interval is about four standard errors wide, so its width is the tolerance. It must also say something. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    forest-fire:p=0.3,r=0.8          | forest-fire            | p     | 0.3
                    duplication-divergence:p=0.3     | duplication-divergence | p     | 0.3
                    duplication-mutation:q=0.6,p=0.2 | duplication-mutation   | q     | 0.6
                    introductions:u=0.7              | introductions          | u     | 0.7
                    triadic-closure:m=3,p=0.7        | triadic-closure        | p     | 0.7
                    toivonen:two=0.3,k=3             | toivonen               | two   | 0.3
                    preferential:m=2,alpha=0.5       | preferential:alpha=?   | alpha | 0.5
                    """)
    void theTrueValueIsFound(String truth, String model, String parameter, double value) {
        Rules rules = Rules.builtIn();
        Network network = Growth.of(rules.parse(truth)).grow(400);

        ParameterEstimate estimate = ModelFit.of(network)
                .effort(0.1)
                .rank(List.of(rules.split(model)))
                .models()
                .get(0)
                .estimates()
                .get(parameter);

        assertThat(estimate.high() - estimate.low()).isBetween(Math.abs(estimate.value() - value), 0.5);
    }
}
