package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.Job;
import foaf.core.Runner;
import foaf.core.TooLargeException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class HeapBudgetTest {
    private final HeapBudget heap = new HeapBudget(1000);

    @Test
    void asManyPiecesRunTogetherAsFit() {
        AtomicInteger inside = new AtomicInteger();
        Phaser pair = new Phaser(2);
        Job<Integer> piece = index -> {
            int together = inside.incrementAndGet();
            pair.arriveAndAwaitAdvance();
            inside.decrementAndGet();
            return together;
        };
        assertThat(Runner.local(8).map(8, index -> heap.run(piece, index, 400))).containsOnly(1, 2);
    }

    @Test
    void aPieceLargerThanTheHeapStillGetsItsTurn() {
        assertThat(heap.<Long>run(index -> index, 7, Long.MAX_VALUE)).isEqualTo(7);
    }

    @Test
    void aPieceThatFindsTooLittleMemoryGetsOneMoreTry() {
        AtomicInteger tries = new AtomicInteger();
        Job<Integer> piece = index -> {
            throw new TooLargeException("try " + tries.incrementAndGet());
        };
        assertThatThrownBy(() -> heap.run(piece, 0, 0)).hasMessage("try 2");
    }
}
