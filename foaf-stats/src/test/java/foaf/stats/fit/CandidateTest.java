package foaf.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Count;
import foaf.core.Parameter;
import foaf.core.RuleType;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import java.util.List;
import org.junit.jupiter.api.Test;

class CandidateTest {
    @Test
    void allFriendsIsACandidateOfItsOwn() {
        List<Candidate> candidates = Candidate.of(Rules.builtIn().split("friend"));

        assertThat(candidates).extracting(Candidate::name).containsExactly("friend:q=?,nq=?", "friend:q=?,nq=all");
        assertThat(candidates.get(1).rule(new ParameterPoint(List.of(), List.of(0.25))))
                .isEqualTo(new Friend(0.25, Count.ALL));
    }

    @Test
    void aWideRangeIsSpreadLogarithmically() {
        Parameter upTo1000 =
                RuleType.of(UnusualRulesTest.RandomLinksWithTriads.class).parameter("links");

        assertThat(Candidate.valueAt(upTo1000, 0.5)).isCloseTo(Math.sqrt(1001) - 1, within(1e-9));
        assertThat(Candidate.valueAt(upTo1000, 1)).isEqualTo(1000);
    }
}
