package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Cluster;
import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.Rule;
import foaf.core.RuleException;
import foaf.core.Runner;
import foaf.core.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The contract of a runner, on one Spark in this JVM, where the jobs can reach this class's static fields. */
@Timeout(300)
class SparkRunnerTest {
    private static final CompletableFuture<Long> FIRST_RESULT = new CompletableFuture<>();
    private static final AtomicInteger THROWS = new AtomicInteger();
    private static final AtomicInteger INSIDE = new AtomicInteger();
    private static Runner spark;

    /** A rule that breaks the contract. */
    @Rule(name = "stray", summary = "Link to a vertex that does not exist.")
    public record Stray() implements AttachmentRule {
        @Override
        public void attach(Step step) {
            step.link(-5);
        }
    }

    private static final class Unserializable extends BadInputException {
        private static final long serialVersionUID = 1;
        private final Object held = new Object();

        Unserializable() {
            super("the words survive");
        }
    }

    @BeforeAll
    static void connect() {
        spark = Guice.createInjector(new SparkModule())
                .getInstance(Cluster.class)
                .connect("local[2]", List.of(), SparkRunnerTest.class.getClassLoader());
    }

    @AfterAll
    static void close() {
        spark.close();
        assertThatThrownBy(() -> spark.map(1, index -> index)).hasMessageContaining("stopped");
    }

    @Test
    void resultsComeInOrderOnTheCallingThread() {
        Thread caller = Thread.currentThread();
        List<Long> results = new ArrayList<>();
        spark.run(20_000, 0, index -> index, result -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            results.add(result);
        });
        assertThat(results).isEqualTo(LongStream.range(0, 20_000).boxed().toList());
        assertThat(spark.<Long>map(0, index -> index)).isEmpty();
    }

    @Test
    void aResultDoesNotWaitForThoseAfterIt() {
        List<Long> results = new ArrayList<>();
        spark.run(4, 0, index -> index == 0 ? 100 : FIRST_RESULT.join() + index, result -> {
            FIRST_RESULT.complete(result);
            results.add(result);
        });
        assertThat(results).containsExactly(100L, 101L, 102L, 103L);
    }

    @Test
    void resultsThatTurnBulkyArriveWhole() {
        List<Integer> lengths = new ArrayList<>();
        Job<byte[]> job = index -> new byte[(int) (index < 490 ? index : 4000 * index)];
        spark.run(500, 0, job, result -> lengths.add(result.length));
        assertThat(lengths).isEqualTo(Runner.local(1).map(500, index -> job.run(index).length));
    }

    @Test
    void largePiecesRunOneAtATime() {
        List<Integer> together = new ArrayList<>();
        Job<Integer> job = index -> {
            int inside = INSIDE.incrementAndGet();
            LockSupport.parkNanos(50_000_000);
            INSIDE.decrementAndGet();
            return inside;
        };
        spark.run(8, Runtime.getRuntime().maxMemory() / 2, job, together::add);
        assertThat(together).hasSize(8).containsOnly(1);
    }

    @Test
    void aFailureIsThrownInItsTurnAndNotRetried() {
        List<Long> results = new ArrayList<>();
        Job<Long> job = index -> {
            if (index == 77) {
                throw new BadInputException("throw " + THROWS.incrementAndGet());
            }
            return index;
        };
        assertThatThrownBy(() -> spark.run(Long.MAX_VALUE, 0, job, results::add))
                .isExactlyInstanceOf(BadInputException.class)
                .hasMessage("throw 1");
        assertThat(results).isEqualTo(LongStream.range(0, 77).boxed().toList());
        assertThat(spark.<Long>map(2, index -> index)).containsExactly(0L, 1L);
    }

    @Test
    void aBrokenRuleFailsAsItDoesOnLocalThreads() {
        Job<Integer> job = index -> Growth.of(new Stray()).grow(10).vertices();
        assertThatThrownBy(() -> Runner.local(1).map(1, job))
                .isInstanceOfSatisfying(
                        RuleException.class,
                        local -> assertThatThrownBy(() -> spark.map(1, job))
                                .isExactlyInstanceOf(RuleException.class)
                                .hasMessage(local.getMessage()));
    }

    @Test
    void whatCannotBeSerializedIsNamed() {
        Optional<String> captured = Optional.of("x");
        for (Job<?> job : List.<Job<?>>of(index -> captured.isPresent(), index -> Optional.of(index))) {
            assertThatThrownBy(() -> spark.map(1, job))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("java.util.Optional must implement Serializable");
        }
        assertThatThrownBy(() -> spark.map(1, index -> {
                    throw new Unserializable();
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessage("the words survive");
    }
}
