package foaf.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NewcomerLinksTest {
    @Test
    void linksOfAnyNumberAreMergedAndSorted() {
        Random random = new Random(1);
        NewcomerLinks links = new NewcomerLinks();
        for (int count : IntStream.concat(IntStream.range(0, 400).map(i -> i % 20), IntStream.of(4097, 20_000))
                .toArray()) {
            for (int vertices : new int[] {3, 10_000}) {
                Set<Integer> expected = new LinkedHashSet<>();
                links.clear();
                for (int vertex : random.ints(count, 0, vertices).toArray()) {
                    links.add(vertex);
                    expected.add(vertex);
                }
                assertThat(links.contains(0)).isEqualTo(expected.contains(0));
                assertThat(expected).allMatch(links::contains);
                assertThat(Arrays.stream(links.sorted()).boxed().toList())
                        .isEqualTo(List.copyOf(new TreeSet<>(expected)));
                assertThat(Arrays.stream(links.inOrder()).boxed().toList()).isEqualTo(List.copyOf(expected));
                int kept = links.sort();
                assertThat(Arrays.stream(links.array(), 0, kept).boxed().toList())
                        .isEqualTo(List.copyOf(new TreeSet<>(expected)));
            }
        }
    }
}
