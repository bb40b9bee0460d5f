package foaf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsComeInOrder(int threads) {
        assertThat(Runner.local(threads).map(20_000, index -> index))
                .isEqualTo(LongStream.range(0, 20_000).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theFirstFailureIsThrownAfterAllEarlierResults(int threads) {
        List<Long> seen = new ArrayList<>();
        Job<Long> job = index -> {
            if (index >= 500) {
                throw new TooLargeException("piece " + index);
            }
            return index;
        };
        assertThatThrownBy(() -> Runner.local(threads).run(1000, 0, job, seen::add))
                .hasMessage("piece 500");
        assertThat(seen).hasSize(500);
    }

    @Test
    void piecesThatFillTheHeapRunOneAtATime() {
        List<Thread> threads = new ArrayList<>();
        Runner.local(4).run(8, Runtime.getRuntime().maxMemory() / 2, index -> Thread.currentThread(), threads::add);
        assertThat(threads).hasSize(8).containsOnly(Thread.currentThread());
    }

    @Test
    void aPieceThatRanOutOfMemoryIsTriedAgainWithFewerBesideIt() {
        AtomicBoolean failed = new AtomicBoolean();
        List<Long> results = Runner.local(2).map(10, index -> {
            if (index == 4 && !failed.getAndSet(true)) {
                throw new TooLargeException("no room");
            }
            return index;
        });
        assertThat(results).isEqualTo(LongStream.range(0, 10).boxed().toList());
    }

    @Test
    void zeroThreadsAreRefused() {
        assertThatThrownBy(() -> Runner.local(0)).hasMessageContaining("threads must be from 1");
    }
}
