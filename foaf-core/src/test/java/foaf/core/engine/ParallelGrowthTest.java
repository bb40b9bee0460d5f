package foaf.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.RuleException;
import foaf.core.Runner;
import foaf.core.Step;
import foaf.core.StepWatch;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import foaf.core.storage.Adjacency;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference is growth with an observer, which has no buffer, no batches and no threads. */
class ParallelGrowthTest {
    private static final int SIZE = 60_001;
    private static final int[] THREADS = {1, 2, 3, 8};

    private static Named<AttachmentRule> builtIn(String model) {
        return Named.of(model, Rules.builtIn().parse(model));
    }

    private static Named<AttachmentRule> rule(String name, AttachmentRule rule) {
        return Named.of(name, rule);
    }

    static Stream<Named<AttachmentRule>> sparse() {
        return Stream.of(
                builtIn("friend:q=1,nq=2"),
                builtIn("friend:q=0.3,nq=all,p=0.8"),
                builtIn("friend:q=0.5,nq=3,replace=true"),
                builtIn("barabasi-albert:m=3"),
                builtIn("price:m=3,a=1.5"),
                builtIn("follow:q=0.7,nq=2"),
                builtIn("holme-kim:m=2,q=0.6"),
                builtIn("duplication-divergence:p=0.3"),
                builtIn("triadic-closure:m=3,p=0.8"),
                rule("catches everything", step -> {
                    int target = step.anyVertex();
                    step.link(target);
                    try {
                        step.link(step.anyFriend(target));
                    } catch (Error e) {
                        step.link(0);
                    }
                }),
                rule("links to a hub without reading it", step -> {
                    step.link(0);
                    step.link(step.anyFriend(step.anyVertex()));
                }),
                rule("by degree, with a rare extra link", step -> {
                    step.link(step.anyVertexByDegree());
                    step.link(step.chance(0.0005) ? step.anyVertex() : Step.NOBODY);
                }),
                rule(
                        "by degree only late",
                        step -> step.link(step.newcomer() < 45_000 ? step.anyVertex() : step.anyVertexByDegree())));
    }

    static Stream<Named<AttachmentRule>> contended() {
        return Stream.of(
                builtIn("friend:q=0.55,nq=all"),
                builtIn("forest-fire:p=0.3,r=0.8"),
                builtIn("hub:nq=2"),
                rule("reads a hub", step -> {
                    step.link(step.anyFriend(0));
                    step.link(0);
                }),
                rule("reads the last newcomer", step -> step.link(step.anyFriend(step.newcomer() - 1))),
                rule("counts edges", step -> {
                    step.link((int) (step.edges() % step.vertices()));
                    step.link(step.chance(0.5) ? step.anyVertex() : Step.NOBODY);
                }),
                rule("sometimes links to most vertices", step -> {
                    for (int other : step.verticesWithChance(step.newcomer() % 3001 == 0 ? 0.9 : 2e-5)) {
                        step.link(other);
                    }
                }),
                rule("would loop on old data", step -> {
                    int older = step.newcomer() % 100 == 1 ? 0 : Step.NOBODY;
                    while (older == 0 && step.friend(0, step.degree(0) - 1) < step.newcomer() - 1) {
                        step.link(1);
                    }
                    step.link(step.newcomer() % 100 == 0 ? 0 : step.anyVertex());
                }));
    }

    private static AppendOnlyEngine engine(AttachmentRule rule, int seed) {
        return new AppendOnlyEngine(
                rule,
                Growth.of(rule).start(),
                SIZE,
                new CounterBasedRng(seed, 0),
                new SizeGuard(rule, SIZE, Long.MAX_VALUE));
    }

    /** Returns the least share of steps that held. */
    private static double assertSameAsPlainLoop(AttachmentRule rule) {
        double least = 1;
        for (int seed = 1; seed <= 2; seed++) {
            Network plain = Growth.of(rule).seed(seed).grow(SIZE, (before, links) -> {});
            int[] expected = IntStream.range(0, SIZE)
                    .flatMap(vertex -> IntStream.concat(IntStream.of(plain.friends(vertex)), IntStream.of(-1)))
                    .toArray();
            for (int threads : THREADS) {
                AppendOnlyEngine engine = engine(rule, seed);
                ParallelGrowth.Statistics statistics = engine.growInParallel(threads);
                assertThat(lists(engine.adjacency())).isEqualTo(expected);
                assertThat(engine.adjacency().edges()).isEqualTo(plain.edges());
                least = Math.min(least, 1 - (double) statistics.redone() / statistics.speculated());
            }
        }
        return least;
    }

    private static int[] lists(Adjacency adjacency) {
        int[] lists = new int[(int) (2 * adjacency.edges()) + adjacency.vertices()];
        for (int vertex = 0, at = 0; vertex < adjacency.vertices(); vertex++) {
            at += adjacency.copyFriends(vertex, lists, at);
            lists[at++] = -1;
        }
        return lists;
    }

    @ParameterizedTest
    @MethodSource("sparse")
    void mostStepsOfASparseRuleHoldAndTheNetworkIsThatOfThePlainLoop(AttachmentRule rule) {
        assertThat(assertSameAsPlainLoop(rule)).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @MethodSource("contended")
    void stepsThatDependOnEachOtherGiveTheNetworkOfThePlainLoop(AttachmentRule rule) {
        assertThat(assertSameAsPlainLoop(rule)).isLessThan(1);
    }

    @Test
    void aRuleThatGainsNothingIsSoonLeftToThePlainLoop() {
        AttachmentRule rule = step -> step.link(step.anyFriend(step.newcomer() - 1));
        assertThat(engine(rule, 1).growInParallel(2).speculated()).isLessThan(SIZE / 50);
    }

    @Test
    void theFirstTrueFaultIsThrownAndOneFromOldDataIsNot() {
        AttachmentRule rule = step -> {
            int newcomer = step.newcomer();
            if (newcomer % 1000 == 1 && step.friend(0, step.degree(0) - 1) != newcomer - 1) {
                throw new AssertionError("old data");
            }
            int target = newcomer % 1000 == 0 ? 0 : step.anyVertex();
            step.link(newcomer > 50_000 && step.degree(target) > 5 ? newcomer : target);
        };
        Throwable plain = catchThrowable(() -> Growth.of(rule).grow(SIZE));
        assertThat(plain).isInstanceOf(RuleException.class).hasMessageContaining("adds vertex 50");
        for (int threads : THREADS) {
            assertThatThrownBy(() -> Growth.of(rule).threads(threads).grow(ParallelGrowth.LEAST_VERTICES))
                    .isInstanceOf(RuleException.class)
                    .hasMessage(plain.getMessage());
        }
    }

    @Test
    void aRuleThatGivesTwoAnswersForOneStepStartsAgainOnOneThread() {
        // As if another thread had overwritten its scratch memory, it errs whenever it runs ahead.
        AttachmentRule erring = step -> step.link(((SampledStep) step).speculation == null ? step.anyVertex() : 0);
        AttachmentRule sound = step -> step.link(step.anyVertex());
        List<String> notes =
                notesOf(() -> assertThat(Growth.of(erring).threads(2).grow(ParallelGrowth.LEAST_VERTICES))
                        .isEqualTo(Growth.of(sound).grow(ParallelGrowth.LEAST_VERTICES)));
        assertThat(notes).singleElement().asString().contains("two answers for one step");
    }

    @SuppressWarnings("try")
    private static List<String> notesOf(Runnable work) {
        List<String> notes = new CopyOnWriteArrayList<>();
        try (StepWatch watch = StepWatch.open(notes::add)) {
            work.run();
        }
        return notes.stream().filter(note -> note.contains("keeps state")).toList();
    }

    private record Counting(AtomicInteger calls) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            step.link(calls.getAndIncrement() % 7 == 0 ? 0 : step.anyVertex());
        }
    }

    @Test
    void aRuleWithACounterHasEachStepOnceAndInOrder() {
        AppendOnlyEngine counting = engine(new Counting(new AtomicInteger()), 1);
        AppendOnlyEngine sound = engine(step -> step.link(step.newcomer() % 7 == 3 ? 0 : step.anyVertex()), 1);
        counting.growInParallel(2);
        sound.growInParallel(2);
        assertThat(lists(counting.adjacency())).isEqualTo(lists(sound.adjacency()));
    }

    @Test
    void aCounterGetsOneNoteAndATableOfConstantsNone() {
        Growth growth = Growth.of(new Counting(new AtomicInteger()));
        assertThat(notesOf(
                        () -> Runner.local(2).map(4, seed -> growth.seed(seed).grow(50))))
                .singleElement()
                .asString()
                .contains("its field calls changed");
        double[] weights = {1, 2, 3};
        AttachmentRule tabled = step -> step.link(step.pickWeighted(weights));
        assertThat(notesOf(() -> Growth.of(tabled).grow(50))).isEmpty();
        assertThat(engine(tabled, 1).growInParallel(2).speculated()).isPositive();
    }

    @Test
    void threadsAreUsedOnlyIfAskedForAndEndWithAnInterrupt() {
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        Thread caller = Thread.currentThread();
        Growth growth = Growth.of(step -> {
            if (seen.add(Thread.currentThread()) && !caller.equals(Thread.currentThread())) {
                caller.interrupt();
            }
        });
        growth.grow(ParallelGrowth.LEAST_VERTICES);
        assertThat(seen).containsExactly(caller);
        assertThatThrownBy(() -> growth.threads(3).grow(4_000_000)).isInstanceOf(CancellationException.class);
        seen.remove(caller);
        for (Thread worker : seen) {
            while (worker.isAlive()) {
                Thread.onSpinWait();
            }
        }
        Thread.interrupted();
        assertThatThrownBy(() -> growth.threads(0)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aLargeNetworkWithFullBatchesIsTheSame() {
        Growth growth = Growth.of(new Friend(1, 2));
        assertThat(growth.threads(2).grow(ParallelGrowth.LEAST_VERTICES))
                .isEqualTo(growth.grow(ParallelGrowth.LEAST_VERTICES));
    }
}
