package foaf.core.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AdjacencyTest {
    static Stream<Adjacency> layouts() {
        return Stream.of(new ArrayAdjacency(3), new SlotAdjacency(3));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void listsThatGrowAndShrinkEqualSortedSets(Adjacency adjacency) {
        SplittableRandom random = new SplittableRandom(31);
        List<TreeSet<Integer>> sets = List.of(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        sets.forEach(set -> adjacency.addVertex(new int[0], 0, 0));
        for (int change = 0; change < 12_000; change++) {
            int vertex = random.nextInt(3);
            TreeSet<Integer> set = sets.get(vertex);
            // The lengths pass the ends of the slot and of several blocks, in both directions.
            int friend = change / 300 % 2 == 0 || set.isEmpty()
                    ? random.nextInt(90)
                    : List.copyOf(set).get(random.nextInt(set.size()));
            assertThat(adjacency.rank(vertex, friend))
                    .isEqualTo(set.headSet(friend).size());
            assertThat(adjacency.contains(vertex, friend)).isEqualTo(set.contains(friend));
            assertThat(adjacency.toggle(vertex, friend)).isEqualTo(!set.remove(friend) && set.add(friend));
            int[] copy = new int[adjacency.degree(vertex)];
            adjacency.copyFriends(vertex, copy, 0);
            assertThat(copy).isEqualTo(set.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
