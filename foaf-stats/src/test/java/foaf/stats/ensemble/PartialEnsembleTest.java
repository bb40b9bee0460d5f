package foaf.stats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import foaf.stats.Measures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Part of a schedule or of the measures, and the limits of a grid. */
class PartialEnsembleTest {
    private static final Friend RULE = new Friend(0.5, 2);
    private static final Ensemble EDGES = Ensemble.of(new Sweep(List.of(RULE), List.of(200)))
            .seed(3)
            .measuring(List.of(Measures.builtIn().named("edges")), false);

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 5})
    void aResumedScheduleGivesExactlyTheRemainingRuns(int from) {
        List<Long> edges = new ArrayList<>();
        EDGES.run(Schedule.of(1, 5), from, Runner.local(1), run -> edges.add((long) run.values()[0]));

        assertThat(edges)
                .isEqualTo(IntStream.range(from, 5)
                        .mapToObj(run ->
                                Growth.of(RULE).seed(3).run(run).grow(200).edges())
                        .toList());
    }

    @Test
    void aSummaryCountsItsRunsAndHoldsOnlyWhatWasMeasured() {
        Summary summary = EDGES.run(4, Runner.local(1)).get(0);

        assertThat(summary.runs()).isEqualTo(4);
        assertThat(summary.measure("edges").count()).isEqualTo(4);
        assertThat(summary.degrees()).isEmpty();
        assertThatThrownBy(() -> summary.measure("triangles")).isInstanceOf(BadInputException.class);
    }

    private static List<Integer> sizes(String text) {
        return Sweep.parse(Rules.builtIn().split("friend:q=1,nq=2"), text).sizes();
    }

    @Test
    void aRangeCanDouble() {
        assertThat(sizes("8..64/x2")).containsExactly(8, 16, 32, 64);
        assertThatThrownBy(() -> sizes("8..18/x1.5")).hasMessageContaining("whole factor");
    }

    @Test
    void aGridHasAtMost100000Points() {
        List<Friend> rules = Collections.nCopies(100, RULE);

        assertThat(new Sweep(rules, Collections.nCopies(1000, 10)).points()).isEqualTo(100_000);
        assertThatThrownBy(() -> new Sweep(rules, Collections.nCopies(1001, 10)))
                .isInstanceOf(TooLargeException.class);
    }
}
