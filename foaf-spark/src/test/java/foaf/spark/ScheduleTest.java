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
class ScheduleTest {
    private static final long MILLI = 1_000_000;
    private static final long SECOND = 1000 * MILLI;
    private static final int SPARE_BYTES = 10_000;

    private record Running(long ends, Chunk chunk) {}

    /** {@code busy} is the share of core time spent on pieces, and {@code silence} the longest wait for a result. */
    private record Played(int tasks, double busy, long silence, int mostHeld) {}

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "1, 8", "7, 2", "1000, 1", "1000, 3", "100003, 64"})
    void deliversEveryPieceOnceAndInOrder(long count, int cores) {
        play(count, cores, index -> (index * 7919 % 13 == 0 ? 900 : 1) * MILLI);
    }

    @Test
    void quickPiecesShareATask() {
        Played played = play(1_000_000, 4, index -> MILLI / 10);
        // 100 s of work make 200 tasks of half a second, and a few more while sizes grow and shrink.
        assertThat(played.tasks()).isBetween(200, 300);
        assertThat(played.busy()).isGreaterThan(0.95);
    }

    @Test
    void aSweepThatTurnsSlowKeepsItsCoresBusyAndItsResultsComing() {
        Played played = play(220_000, 16, index -> index < 200_000 ? MILLI / 10 : 300 * MILLI);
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
        Played played = play(1_000_000, 4, index -> index == 0 ? 3600 * SECOND : MILLI);
        // A result here is one byte, and a task has 500 at most.
        assertThat(played.mostHeld()).isBetween(SPARE_BYTES, SPARE_BYTES + 4 * Schedule.WINDOW * 500);
    }

    private static Played play(long count, int cores, LongUnaryOperator cost) {
        Schedule schedule = new Schedule(count, SPARE_BYTES);
        Queue<Span> queued = new ArrayDeque<>();
        Queue<Running> running = new PriorityQueue<>(Comparator.comparingLong(Running::ends));
        List<Long> deliveries = new ArrayList<>(List.of(0L));
        long now = 0;
        long work = 0;
        long delivered = 0;
        int held = 0;
        int mostHeld = 0;
        while (!schedule.isDone()) {
            queued.addAll(schedule.start(cores));
            while (running.size() < cores && !queued.isEmpty()) {
                Chunk chunk = execute(queued.remove(), cost);
                running.add(new Running(now + chunk.nanos(), chunk));
                work += chunk.nanos();
            }
            now = running.element().ends();
            held += running.element().chunk().done();
            schedule.arrive(running.remove().chunk());
            mostHeld = Math.max(mostHeld, held);
            for (Chunk chunk = schedule.poll(); chunk != null; chunk = schedule.poll()) {
                assertThat(chunk.span().first()).isEqualTo(delivered);
                delivered += chunk.done();
                deliveries.add(now);
                held -= chunk.done();
            }
        }
        assertThat(delivered).isEqualTo(count);
        assertThat(running).isEmpty();
        assertThat(queued).isEmpty();
        long silence = 0;
        for (int i = 1; i < deliveries.size(); i++) {
            silence = Math.max(silence, deliveries.get(i) - deliveries.get(i - 1));
        }
        return new Played(deliveries.size() - 1, (double) work / now / cores, silence, mostHeld);
    }

    private static Chunk execute(Span span, LongUnaryOperator cost) {
        int done = 0;
        long nanos = 0;
        while (done < span.size() && nanos < ChunkTask.MAX_NANOS) {
            nanos += cost.applyAsLong(span.first() + done++);
        }
        return new Chunk(span, done, nanos, new byte[done], null);
    }
}
