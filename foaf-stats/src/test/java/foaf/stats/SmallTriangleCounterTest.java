package foaf.stats;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.rules.Rules;
import org.jgrapht.GraphMetrics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallTriangleCounterTest {
    /** On both sides of four links a newcomer, and of the vertices that fit in a lane. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    friend:q=1,nq=2          | 500
                    friend:q=0.7,nq=3,p=0.5  | 500
                    friend:q=1,nq=3          | 500
                    friend:q=1,nq=4          | 500
                    friend:q=0.3,nq=all      | 500
                    friend:q=0.5,nq=1        | 32765
                    friend:q=0.5,nq=1        | 32770
                    """)
    void agreesWithJGraphT(String model, int size) {
        Network network = Growth.of(Rules.builtIn().parse(model)).grow(size);
        assertThat(SmallTriangleCounter.count(network)).isEqualTo(GraphMetrics.getNumberOfTriangles(network.asGraph()));
    }
}
