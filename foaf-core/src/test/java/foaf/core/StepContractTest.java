package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual promises of a step, in growth and in enumeration alike. */
class StepContractTest {
    /** Vertex 2 has the friends 0, 1, 3 and 4, added out of order. Vertices 0 and 4 are friends, and 5 is isolated. */
    private static final Network START = new NetworkBuilder()
            .addEdge(2, 4)
            .addEdge(2, 0)
            .addEdge(3, 2)
            .addEdge(1, 2)
            .addEdge(4, 0)
            .ensureVertices(6)
            .build();

    /** A failed assertion in the rule comes out as a {@link RuleException}. */
    private static void inBothSteps(AttachmentRule assertions) {
        Growth growth = Growth.of(assertions).from(START);
        for (int run = 0; run < 30; run++) {
            growth.run(run).grow(7);
        }
        ExactLaw.of(growth, 7);
    }

    private static void assertSubset(int[] chosen, int[] candidates) {
        assertThat(chosen).isSorted().doesNotHaveDuplicates();
        assertThat(Arrays.stream(chosen).allMatch(item -> Arrays.binarySearch(candidates, item) >= 0))
                .isTrue();
    }

    private static void assertSubset(int[] chosen, int[] candidates, int count) {
        assertSubset(chosen, candidates);
        assertThat(chosen).hasSize(Math.min(count, candidates.length));
    }

    private static int[] below(int end) {
        return IntStream.range(0, end).toArray();
    }

    @Test
    void readsShowTheNetworkBeforeTheStepWithFriendsOldestFirst() {
        inBothSteps(step -> {
            step.link(5);
            assertThat(step.vertices()).isEqualTo(6);
            assertThat(step.edges()).isEqualTo(5);
            assertThat(IntStream.range(0, 6).map(step::degree)).containsExactly(2, 1, 4, 1, 2, 0);
            assertThat(step.friends(2)).containsExactly(0, 1, 3, 4);
            assertThat(IntStream.range(0, 4).map(index -> step.friend(2, index)))
                    .containsExactly(0, 1, 3, 4);
            assertThat(IntStream.range(0, 6).filter(other -> step.areFriends(4, other)))
                    .containsExactly(0, 2);
            assertThat(IntStream.range(-1, 7).filter(step::isLinked)).containsExactly(5);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 7})
    void subsetsOfAGivenSizeAreSorted(int count) {
        inBothSteps(step -> assertSubset(step.distinctPicks(4, count), below(4), count));
        inBothSteps(step -> assertSubset(step.distinctVertices(count), below(6), count));
        for (int vertex : new int[] {0, 2, 3, 5}) {
            inBothSteps(step -> assertSubset(step.distinctFriends(vertex, count), START.friends(vertex), count));
        }
    }

    @Test
    void independentSubsetsAreSorted() {
        inBothSteps(step -> assertSubset(step.verticesWithChance(0.6), below(6)));
        inBothSteps(step -> assertSubset(step.friendsWithChance(2, 0.6), START.friends(2)));
        inBothSteps(step -> {
            assertThat(step.verticesWithChance(1)).isEqualTo(below(6));
            assertThat(step.friendsWithChance(2, 1)).containsExactly(0, 1, 3, 4);
            assertThat(step.verticesWithChance(0)).isEmpty();
            assertThat(step.friendsWithChance(2, 0)).isEmpty();
        });
    }

    @Test
    void longSubsetsAreSortedToo() {
        Growth.of(step -> {
                    int[] friends = step.friends(0).clone();
                    int count = step.vertices() / 2;
                    assertThat(friends)
                            .isEqualTo(IntStream.range(1, step.vertices()).toArray());
                    assertSubset(step.distinctFriends(0, count), friends, count);
                    assertSubset(step.distinctVertices(count), below(step.vertices()), count);
                    assertSubset(step.friendsWithChance(0, 0.7), friends);
                    step.link(0);
                })
                .grow(300);
        Growth.of(step -> assertSubset(step.verticesWithChance(0.7), below(step.vertices())))
                .grow(300);
    }

    @Test
    void anArrayIsTheRulesOwnUntilTheStepEnds() {
        inBothSteps(step -> {
            int[] first = step.friends(0);
            Arrays.fill(step.friends(4), -1);
            assertThat(first).containsExactly(2, 4);
            assertThat(step.friends(4)).containsExactly(0, 2);
        });
    }

    @Test
    void aChoiceWithNoCandidatesGivesNobody() {
        inBothSteps(step -> {
            assertThat(step.anyFriend(5)).isEqualTo(Step.NOBODY);
            assertThat(step.anyFriend(Step.NOBODY)).isEqualTo(Step.NOBODY);
            assertThat(step.friends(Step.NOBODY)).isEmpty();
            assertThat(step.areFriends(2, Step.NOBODY) || step.areFriends(Step.NOBODY, 2))
                    .isFalse();
            IntStream.range(0, 5).forEach(step::link);
            assertThat(step.unlinkedFriend(2)).isEqualTo(Step.NOBODY);
            assertThat(step.unlinkedVertexByDegree()).isEqualTo(Step.NOBODY);
            assertThat(step.unlinkedVertex()).isEqualTo(5);
            step.link(5);
            assertThat(step.unlinkedVertex()).isEqualTo(Step.NOBODY);
        });
    }

    @Test
    void aBadArgumentIsRefusedWithItsValue() {
        Map<String, AttachmentRule> misuses = Map.ofEntries(
                entry("read the missing vertex 6; the vertices are 0 to 5", step -> step.degree(6)),
                entry("read the missing vertex -1", step -> step.friends(-1)),
                entry("linked the newcomer to itself", step -> step.link(6)),
                entry("linked to the missing vertex 7; the vertices are 0 to 5", step -> step.link(7)),
                entry("friend 4 of vertex 2", step -> step.friend(2, 4)),
                entry("friend -1 of vertex 2", step -> step.friend(2, -1)),
                entry("one of 0 options", step -> step.pick(0)),
                entry("-1 distinct picks", step -> step.distinctVertices(-1)),
                entry("-2 distinct picks", step -> step.distinctPicks(-2, 1)),
                entry("the weight -1.0", step -> step.pickWeighted(new double[] {2, -1})),
                entry("sum to 0.0", step -> step.pickWeighted(new double[2])),
                entry("sum to Infinity", step -> step.pickWeighted(new double[] {Double.POSITIVE_INFINITY})));
        misuses.forEach((message, rule) -> {
            Growth growth = Growth.of(rule).from(START);
            assertThatThrownBy(() -> growth.grow(7))
                    .isInstanceOf(RuleException.class)
                    .hasMessageContaining(message);
            assertThatThrownBy(() -> ExactLaw.of(growth, 7))
                    .isInstanceOf(RuleException.class)
                    .hasMessageContaining(message);
        });
    }
}
