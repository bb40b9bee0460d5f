package foaf.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumTreeTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 64, 65, 513})
    void eachIndexOwnsAStretchAsLongAsItsWeight(int capacity) {
        Random random = new Random(capacity);
        SumTree tree = new SumTree(capacity);
        int[] weights = new int[capacity];
        for (int change = 0; change < 3 * capacity; change++) {
            int index = change < capacity ? change : random.nextInt(capacity);
            weights[index] = index == capacity - 1 ? 2 : random.nextInt(4);
            tree.set(index, weights[index]);
        }
        int unit = 0;
        for (int index = 0; index < capacity; index++) {
            for (int own = 0; own < weights[index]; own++) {
                assertThat(tree.find((unit++ + 0.5) / tree.total())).isEqualTo(index);
            }
        }
        assertThat(tree.total()).isEqualTo(unit);
    }

    @Test
    void swappingWeightsIsLikeSettingThemAndCanBeUndone() {
        SumTree swapped = new SumTree(600);
        SumTree set = new SumTree(600);
        for (int index = 0; index < 600; index++) {
            swapped.set(index, 0.1 * (index % 7));
            set.set(index, 0.1 * (index % 7));
        }
        double whole = set.total();
        int[] indices = {3, 4, 8, 70, 599, 5};
        double[] weights = new double[indices.length];
        swapped.swap(indices, weights);
        for (int index : indices) {
            set.set(index, 0);
        }
        assertThat(swapped.total()).isEqualTo(set.total());
        for (int draw = 0; draw < 5000; draw++) {
            assertThat(swapped.find(draw / 5000.0)).isEqualTo(set.find(draw / 5000.0));
        }
        swapped.swap(indices, weights);
        assertThat(swapped.total()).isEqualTo(whole);
    }

    @Test
    void aHugeWeightLeavesNoTraceAndAZeroIsNeverFound() {
        SumTree tree = new SumTree(1000);
        tree.set(70, 0.1);
        tree.set(75, 0.2);
        tree.set(71, 1e300);
        tree.set(71, 0);
        assertThat(tree.total()).isEqualTo(0.1 + 0.2);
        assertThat(tree.find(0)).isEqualTo(70);
        assertThat(tree.find(1)).isEqualTo(75);
    }
}
