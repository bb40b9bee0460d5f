package foaf.io.format.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edges between keys whose vertex numbers are known only at the end of the file. */
public final class PendingEdges {
    private static final int PAGE = 1 << 16;

    private final RepeatFilter filter = new RepeatFilter();
    private final Queue<int[]> fullPages = new ArrayDeque<>();
    private int[] page = new int[PAGE];
    private int used;
    private long repeatedLoops;
    private long repeatedEdges;

    public PendingEdges() {}

    public void add(int one, int other) {
        if (filter.isRepeat(one, other)) {
            repeatedLoops += one == other ? 1 : 0;
            repeatedEdges += one == other ? 0 : 1;
            return;
        }
        if (used == PAGE) {
            fullPages.add(page);
            page = new int[PAGE];
            used = 0;
        }
        page[used++] = one;
        page[used++] = other;
    }

    /** Whether just one end of one edge has this key. Linear time. */
    boolean isUsedOnce(int key) {
        IntStream ends = Stream.concat(fullPages.stream(), Stream.of(Arrays.copyOf(page, used)))
                .flatMapToInt(Arrays::stream);
        return ends.filter(end -> end == key).limit(2).count() == 1;
    }

    /** Moves the edges into a draft, freeing each page as it goes. */
    public void moveTo(Draft draft, IntUnaryOperator vertexOfKey) {
        while (!fullPages.isEmpty()) {
            move(fullPages.remove(), PAGE, draft, vertexOfKey);
        }
        move(page, used, draft, vertexOfKey);
        draft.repeats(repeatedLoops, repeatedEdges);
    }

    private static void move(int[] keys, int count, Draft draft, IntUnaryOperator vertexOfKey) {
        for (int i = 0; i < count; i += 2) {
            draft.filteredEdge(vertexOfKey.applyAsInt(keys[i]), vertexOfKey.applyAsInt(keys[i + 1]));
        }
    }
}
