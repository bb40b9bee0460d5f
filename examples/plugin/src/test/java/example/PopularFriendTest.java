package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import foaf.core.ExactLaw;
import foaf.core.RuleCheck;
import foaf.core.rules.Friend;
import foaf.stats.Measurements;
import org.junit.jupiter.api.Test;

class PopularFriendTest {
    @Test
    void keepsTheContract() {
        RuleCheck.of(new PopularFriend(1.5)).assertPassed();
    }

    @Test
    void withNoPreferenceItIsTheFriendModel() {
        assertEquals(
                meanWedges(ExactLaw.of(new Friend(1, 1), 7)), meanWedges(ExactLaw.of(new PopularFriend(0), 7)), 1e-12);
    }

    private static double meanWedges(ExactLaw law) {
        return law.distributionOf(network -> Measurements.of(network).wedges()).mean();
    }
}
