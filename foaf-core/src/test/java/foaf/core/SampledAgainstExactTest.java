package foaf.core;

import static foaf.core.TestRule.attaching;
import static foaf.core.TestRule.evolving;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import foaf.core.RuleCheck.Finding;
import foaf.core.RuleCheck.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of choice passes the whole check, whose last finding sets the engine against the enumeration. */
class SampledAgainstExactTest {
    private static final Trait GROUP = Trait.discrete("group", 1, 0, 3);

    static Stream<Named<AttachmentRule>> rules() {
        return Stream.concat(attachingRules().stream(), evolvingRules().stream());
    }

    private static List<Named<AttachmentRule>> attachingRules() {
        return List.of(
                named("older and younger friends", SampledAgainstExactTest::directions),
                named(
                        "weights, one so steep that rejection fails",
                        attaching(step -> {
                                    step.link(step.anyVertexByWeight());
                                    step.link(step.unlinkedVertexByWeight());
                                    step.link(step.unlinkedVertexByWeight(1));
                                })
                                .weighing(
                                        vertex -> Math.pow(20, -Math.min(vertex.number(), 9)),
                                        vertex -> vertex.youngerDegree() * vertex.olderDegree())),
                named(
                        "a redraw that depends on the newcomer's trait",
                        attaching(step -> {
                                    int target = step.anyVertexByDegree();
                                    boolean alike = step.trait("group", target) == step.trait("group", step.newcomer());
                                    if (!alike && step.chance(0.8)) {
                                        step.redraw();
                                    }
                                    step.link(step.anyFriend(target));
                                })
                                .with(GROUP)),
                named("an unbounded walk", step -> {
                    int walker = step.anyVertex();
                    while (step.chance(0.3)) {
                        walker = step.anyFriend(walker);
                    }
                    step.link(walker);
                }),
                named("a retry loop", step -> {
                    int target = step.anyVertex();
                    while (target != 0 && step.chance(0.5)) {
                        target = step.anyVertex();
                    }
                    step.link(target);
                }));
    }

    private static List<Named<AttachmentRule>> evolvingRules() {
        return List.of(
                named("rewiring, with choices by degree", evolving(step -> {
                    int end = step.anyVertexByDegree();
                    step.unlink(end, step.anyFriend(end));
                    step.link(step.unlinkedVertexByDegree());
                })),
                named(
                        "non-friends of an old vertex",
                        evolving(step -> {
                                    int actor = step.pick(4);
                                    step.link(
                                            actor,
                                            step.chance(0.4)
                                                    ? step.anyNonFriend(actor)
                                                    : step.anyNonFriendByDegree(actor));
                                    step.link(1, step.anyNonFriendByWeight(1));
                                    step.link(step.anyNonFriend(Step.NOBODY));
                                })
                                .weighing(vertex -> vertex.number() < 3 ? 50 : vertex.degree())),
                named("the newcomer's own choices once it has joined", evolving(step -> {
                    step.link(step.unlinkedFriend(step.links()[0]));
                    step.link(step.isLinked(0) ? step.unlinkedVertex() : step.unlinkedYoungerFriend(0));
                })),
                named(
                        "a trait that changes a weight, all undone by a redraw",
                        evolving(SampledAgainstExactTest::convertsOrRedraws)
                                .with(Trait.binary("group", 0))
                                .weighing(vertex -> 1 + vertex.degree() * vertex.trait("group"))),
                named(
                        "a loop that is merged, with a redraw inside",
                        evolving(step -> step.repeatWhile(0.5, () -> {
                            int[] pair = step.distinctVertices(2);
                            if (!step.areFriends(pair[0], pair[1])) {
                                step.link(pair[0], pair[1]);
                            } else if (pair[0] == 0 && step.chance(0.5)) {
                                step.redraw();
                            } else {
                                step.unlink(pair[0], pair[1]);
                            }
                        }))));
    }

    private static void directions(Step step) {
        int target = step.anyVertex();
        step.link(step.chance(0.3) ? step.anyOlderFriend(target) : step.anyYoungerFriend(target));
        boolean older = step.olderFriends(target).length > step.youngerFriends(target).length;
        step.link(older ? step.unlinkedOlderFriend(target) : step.unlinkedYoungerFriend(target));
    }

    private static void convertsOrRedraws(EvolvingStep step) {
        int convert = step.anyVertexByWeight();
        step.setTrait("group", convert, 1 - step.trait("group", convert));
        step.link(step.unlinkedVertexByWeight());
        if (step.degree(convert) % 2 == 0 && step.chance(0.7)) {
            step.unlink(convert, step.anyFriend(convert));
            step.redraw();
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void passesEveryFinding(AttachmentRule rule) {
        RuleCheck check = RuleCheck.of(rule);
        assertThat(check.findings()).as(check.toString()).map(Finding::verdict).containsOnly(Verdict.PASSED);
        assertThat(check.toString()).doesNotContain("on 0 degrees of freedom");
    }

    @ParameterizedTest
    @MethodSource("rules")
    void anObserverSeesEachStepOnceAndChangesNothing(AttachmentRule rule) {
        int[] newcomer = {3};
        Network observed = Growth.of(rule)
                .grow(300, (before, links) -> assertThat(before.vertices()).isEqualTo(newcomer[0]++));
        Network plain = Growth.of(rule).grow(300);
        assertThat(newcomer).containsExactly(300);
        assertThat(observed).isEqualTo(plain);
        assertThat(observed.traits()).isEqualTo(plain.traits());
    }
}
