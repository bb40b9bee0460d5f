package foaf.stats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static Sweep parse(String model, String sizes) {
        return Sweep.parse(Rules.builtIn().split(model), sizes);
    }

    @Test
    void aRangeGivesTheValuesThatAUserWouldType() {
        assertThat(parse("friend:q=0.1..0.9/0.1,nq=2", "10").rules())
                .map(rule -> ((Friend) rule).q())
                .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);
    }

    @ParameterizedTest
    @CsvSource({
        "1e+3, 1000",
        "1e+3+2E+3+50, 1000 2000 50",
        "1_000+1e4, 1000 10000",
        "10..13, 10 11 12 13",
        "1e+2..3e+2/1e+2+7, 100 200 300 7",
        "1e2..1e5/x10, 100 1000 10000 100000",
        "8..8/3, 8",
        "1.5e2 + 20, 150 20"
    })
    void sizesAreListsAndRanges(String text, String expected) {
        assertThat(parse("friend:q=1,nq=2", text).sizes())
                .map(String::valueOf)
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void negativeValuesAndWordsThatEndInEAreKeptWhole() {
        assertThat(ValueList.expand("x", false, "-1..1/1+-2.5")).containsExactly("-1", "0", "1", "-2.5");
        assertThat(ValueList.expand("x", false, "true+false")).containsExactly("true", "false");
    }

    @Test
    void pointsFollowTheDeclaredOrderWithTheSizeChangingFastest() {
        Sweep sweep = parse("friend:nq=1+all,q=0.2+0.4", "10+20");
        assertThat(IntStream.range(0, sweep.points()).mapToObj(point -> List.of(sweep.rule(point), sweep.size(point))))
                .containsExactly(
                        List.of(new Friend(0.2, 1), 10),
                        List.of(new Friend(0.2, 1), 20),
                        List.of(new Friend(0.2, Count.ALL), 10),
                        List.of(new Friend(0.2, Count.ALL), 20),
                        List.of(new Friend(0.4, 1), 10),
                        List.of(new Friend(0.4, 1), 20),
                        List.of(new Friend(0.4, Count.ALL), 10),
                        List.of(new Friend(0.4, Count.ALL), 20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q=0.1..0.9,nq=2                   | 10        | needs a step
            q=0.9..0.1/0.1,nq=2               | 10        | must rise
            q=0..1/0,nq=2                     | 10        | step above 0
            q=0..1/-0.5,nq=2                  | 10        | step above 0
            q=0..1/0.3,nq=2                   | 10        | after 0.9
            q=0...5/0.1,nq=2                  | 10        | FROM..TO/STEP
            q=0..1/x2,nq=2                    | 10        | start above 0
            q=0.5..1.5/0.5,nq=2               | 10        | not '1.5'
            q=0.5+,nq=2                       | 10        | not ''
            q=0.5+0.50,nq=2                   | 10        | twice
            q=1,nq=1..all                     | 10        | FROM..TO/STEP
            q=1,nq=1..2/0.5                   | 10        | whole number
            q=0+1                             | 10        | needs nq
            q=1,nq=1+all,replace=true         | 10        | at q=1,nq=all,replace=true
            q=0..1/1e-300,nq=2                | 10        | more than 100,000 values
            q=0..1/0.001,nq=2,p=0..1/0.001    | 10        | 1,002,001 points
            q=1,nq=2                          | 10.5      | n must be a whole number
            q=1,nq=2                          | 1,000     | n must be a whole number
            q=1,nq=2                          | -5        | n must be a whole number
            q=1,nq=2                          | 1e300     | at most
            q=1,nq=2                          | 10..1e8   | more than 100,000 values
            """)
    void badGridsAreRefusedByName(String values, String sizes, String words) {
        assertThatThrownBy(() -> parse("friend:" + values, sizes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
