package foaf.core.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BlockPoolTest {
    @Test
    void blocksNeverOverlapWhetherNewReusedOrOnAPageOfTheirOwn() {
        BlockPool pool = new BlockPool(new int[0], 1);
        Map<Integer, Integer> lengths = new LinkedHashMap<>();
        for (int length : new int[] {8, 8, 16, 8, 64, 16, 32, 1 << 21, 8, 1 << 21, 16}) {
            int first = pool.allocate(length);
            fill(pool, first, length);
            int enlarged = pool.resize(first, length, length + 1);
            assertThat(holds(pool, enlarged, length, first)).isTrue();
            fill(pool, enlarged, 2 * length);
            assertThat(lengths.put(enlarged, 2 * length)).isNull();
        }
        lengths.forEach((address, length) ->
                assertThat(holds(pool, address, length, address)).isTrue());
    }

    private static void fill(BlockPool pool, int address, int length) {
        Arrays.fill(pool.page(address), BlockPool.offset(address), BlockPool.offset(address) + length, address);
    }

    private static boolean holds(BlockPool pool, int address, int length, int value) {
        int from = BlockPool.offset(address);
        return Arrays.stream(pool.page(address), from, from + length).allMatch(entry -> entry == value);
    }
}
