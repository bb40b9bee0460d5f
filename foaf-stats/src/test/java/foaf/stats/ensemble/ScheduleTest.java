package foaf.stats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static List<String> entries(Schedule schedule) {
        return LongStream.range(0, schedule.length())
                .mapToObj(place -> schedule.run(place) + "@" + schedule.point(place))
                .toList();
    }

    @Test
    void eachRunVisitsEveryPointBeforeTheNextRun() {
        assertThat(entries(Schedule.of(3, 2))).containsExactly("0@0", "0@1", "0@2", "1@0", "1@1", "1@2");
    }

    @Test
    void aShardTakesADiagonal() {
        assertThat(entries(Schedule.of(3, 3).shard(2, 2))).containsExactly("0@1", "1@0", "1@2", "2@1");
    }

    @Test
    void shardsInterleaveIntoTheWholeAndMoreRunsOnlyAppend() {
        for (int points = 1; points <= 7; points++) {
            for (int runs = 1; runs <= 9; runs++) {
                for (int ways = 1; ways <= 8; ways++) {
                    checkSplit(points, runs, ways);
                }
            }
        }
    }

    private static void checkSplit(int points, int runs, int ways) {
        Schedule whole = Schedule.of(points, runs);
        List<Iterator<String>> shards = new ArrayList<>();
        for (int shard = 1; shard <= ways; shard++) {
            List<String> own = entries(whole.shard(shard, ways));
            assertThat(entries(Schedule.of(points, runs + 1).shard(shard, ways)).subList(0, own.size()))
                    .isEqualTo(own);
            shards.add(own.iterator());
        }
        assertThat(IntStream.range(0, points * runs)
                        .mapToObj(place ->
                                shards.get(whole.owner(place, ways) - 1).next()))
                .isEqualTo(entries(whole));
        assertThat(shards).noneMatch(Iterator::hasNext);
    }

    @Test
    void impossibleSchedulesAreRefused() {
        assertThatThrownBy(() -> Schedule.of(3, 0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> Schedule.of(3, Long.MAX_VALUE)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Schedule.of(3, 1).shard(0, 2)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Schedule.of(3, 1).shard(3, 2)).isInstanceOf(BadInputException.class);
    }
}
