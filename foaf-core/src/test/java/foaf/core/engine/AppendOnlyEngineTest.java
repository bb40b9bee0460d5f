package foaf.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Growth;
import foaf.core.rules.Friend;
import foaf.core.storage.Adjacency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppendOnlyEngineTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 64, 65, 66})
    void sizesAtTheEdgeOfABatchGiveTheNetworkOfThePlainLoop(int pastTheCache) {
        int size = Adjacency.CACHED_VERTICES + pastTheCache;
        Growth growth = Growth.of(new Friend(0.5, 2));
        assertThat(growth.grow(size)).isEqualTo(growth.grow(size, (before, links) -> {}));
    }
}
