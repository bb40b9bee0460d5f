package foaf.core.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagedIntListTest {
    @Test
    void valuesKeepTheirPlacesAcrossPages() {
        int size = (2 << 22) + 10;
        PagedIntList list = new PagedIntList();
        for (int i = 0; i < size; i += 2) {
            list.addPair(i, i + 1);
        }
        assertThat(list.size()).isEqualTo(size);
        assertThat(IntStream.range(0, size).filter(i -> list.get(i) != i).findFirst())
                .isEmpty();
    }
}
