package foaf.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampledStepTest {
    @Test
    void eachDistinctPickIsARankAmongTheOptionsLeft() {
        AttachmentRule rule = step -> Arrays.stream(step.distinctVertices(40)).forEach(step::link);
        CounterBasedRng draws = new CounterBasedRng(1, 0);
        draws.moveTo(100);
        List<Integer> left = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
        int[] expected = IntStream.range(0, 40)
                .map(pick -> left.remove(draws.nextInt(left.size())))
                .sorted()
                .toArray();
        assertThat(Growth.of(rule).from(Network.complete(100)).grow(101).friends(100))
                .isEqualTo(expected);
    }
}
