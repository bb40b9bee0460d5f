package foaf.core.exact;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.NetworkBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BitGraphTest {
    @Test
    void aCodeHoldsAtMost64Links() {
        // The newcomers 12 to 15 have 54 possible links, and 31 to 32 have 63. One more vertex passes 64 in each.
        assertThat(BitGraph.fitsCode(12, 16) && BitGraph.fitsCode(31, 33) && BitGraph.fitsCode(63, 64))
                .isTrue();
        assertThat(BitGraph.fitsCode(12, 17) || BitGraph.fitsCode(32, 34) || BitGraph.fitsCode(64, 65))
                .isFalse();
    }

    @Test
    void aGraphWhoseVerticesAllDifferInTheirFriendsDegreesGetsOneCode() {
        // A triangle with a path of one edge at one corner, and of two at another.
        int[][] edges = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 4}, {4, 5}};
        List<Integer> labels = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Random random = new Random(1);
        Set<Long> codes = new HashSet<>();
        for (int i = 0; i < 50; i++) {
            Collections.shuffle(labels, random);
            NetworkBuilder builder = new NetworkBuilder();
            Arrays.stream(edges).forEach(edge -> builder.addEdge(labels.get(edge[0]), labels.get(edge[1])));
            codes.add(new BitGraph(builder.build(), false).decode(0, 6).relabelledCode(false));
        }
        assertThat(codes).hasSize(1);
    }
}
