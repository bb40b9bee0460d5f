package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays schedules on a model of a cluster, with a clock of its own. */
class RangeSchedulerTest {
    private static final long MILLI = 1_000_000;
    private static final long SECOND = 1000 * MILLI;
    private static final int SPARE_BYTES = 10_000;

    private record RunningTask(long ends, RangeResult taskResult) {}

    /** {@code busy} is the share of core time spent on pieces, and {@code silence} the longest wait for a result. */
    private record SimulatedJob(int tasks, double busy, long silence, int mostHeld) {}

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "1, 8", "7, 2", "1000, 1", "1000, 3", "100003, 64"})
    void deliversEveryPieceOnceAndInOrder(long count, int cores) {
        play(count, cores, index -> (index * 7919 % 13 == 0 ? 900 : 1) * MILLI);
    }

    @Test
    void quickPiecesShareATask() {
        SimulatedJob played = play(1_000_000, 4, index -> MILLI / 10);
        // 100 s of work make 200 tasks of half a second, and a few more while sizes grow and shrink.
        assertThat(played.tasks()).isBetween(200, 300);
        assertThat(played.busy()).isGreaterThan(0.95);
    }

    @Test
    void aSweepThatTurnsSlowKeepsItsCoresBusyAndItsResultsComing() {
        SimulatedJob played = play(220_000, 16, index -> index < 200_000 ? MILLI / 10 : 300 * MILLI);
        assertThat(played.busy()).isGreaterThan(0.9);
        assertThat(played.silence()).isLessThan(10 * SECOND);
    }

    @Test
    void oneSlowPointAmongManyQuickOnesKeepsTheCoresBusy() {
        assertThat(play(50 * 800, 16, index -> index % 50 == 0 ? 60 * SECOND : MILLI)
                        .busy())
                .isGreaterThan(0.9);
    }

    @Test
    void fewResultsAreHeldBehindASlowPiece() {
        SimulatedJob played = play(1_000_000, 4, index -> index == 0 ? 3600 * SECOND : MILLI);
        // A result here is one byte, and a task has 500 at most.
        assertThat(played.mostHeld()).isBetween(SPARE_BYTES, SPARE_BYTES + 4 * RangeScheduler.WINDOW * 500);
    }

    private static SimulatedJob play(long count, int cores, LongUnaryOperator cost) {
        RangeScheduler scheduler = new RangeScheduler(count, SPARE_BYTES);
        Queue<IndexRange> queued = new ArrayDeque<>();
        Queue<RunningTask> running = new PriorityQueue<>(Comparator.comparingLong(RunningTask::ends));
        List<Long> deliveries = new ArrayList<>(List.of(0L));
        long now = 0;
        long work = 0;
        long delivered = 0;
        int held = 0;
        int mostHeld = 0;
        while (!scheduler.isDone()) {
            queued.addAll(scheduler.start(cores));
            while (running.size() < cores && !queued.isEmpty()) {
                RangeResult taskResult = execute(queued.remove(), cost);
                running.add(new RunningTask(now + taskResult.nanos(), taskResult));
                work += taskResult.nanos();
            }
            now = running.element().ends();
            held += running.element().taskResult().done();
            scheduler.complete(running.remove().taskResult());
            mostHeld = Math.max(mostHeld, held);
            for (RangeResult taskResult = scheduler.poll(); taskResult != null; taskResult = scheduler.poll()) {
                assertThat(taskResult.range().first()).isEqualTo(delivered);
                delivered += taskResult.done();
                deliveries.add(now);
                held -= taskResult.done();
            }
        }
        assertThat(delivered).isEqualTo(count);
        assertThat(running).isEmpty();
        assertThat(queued).isEmpty();
        long silence = 0;
        for (int i = 1; i < deliveries.size(); i++) {
            silence = Math.max(silence, deliveries.get(i) - deliveries.get(i - 1));
        }
        return new SimulatedJob(deliveries.size() - 1, (double) work / now / cores, silence, mostHeld);
    }

    private static RangeResult execute(IndexRange range, LongUnaryOperator cost) {
        int done = 0;
        long nanos = 0;
        while (done < range.size() && nanos < RangeTask.MAX_NANOS) {
            nanos += cost.applyAsLong(range.first() + done++);
        }
        return new RangeResult(range, done, nanos, new byte[done], null);
    }
}
