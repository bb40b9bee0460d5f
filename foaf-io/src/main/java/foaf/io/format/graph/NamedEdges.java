package foaf.io.format.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Edges between names, for the formats that declare no vertices.
 *
 * <p>Each name gets a key. A number of up to eight digits with no leading zero is its own key and costs one bit, with no
 * hashing; any other name has a negative key from a {@link NameTable}. At the end the numbers become the first vertices,
 * in rising order, which keeps the order of a grown network. The other names follow in order of first sight.
 */
public final class NamedEdges {
    private static final int DIGITS = 8;
    private static final int PAGE = 1 << 16;

    private final NameTable texts;
    private final Queue<int[]> fullPages = new ArrayDeque<>();
    private int[] page = new int[PAGE];
    private int used;
    private long[] seen = new long[16];

    public NamedEdges(LongSupplier line) {
        texts = new NameTable(line);
    }

    /** The key of a name in UTF-8. */
    public int key(byte[] bytes, int from, int to) {
        if (to > from && to - from <= DIGITS && (bytes[from] != '0' || to == from + 1)) {
            int value = 0;
            int at = from;
            while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
                value = 10 * value + (bytes[at++] - '0');
            }
            if (at == to) {
                return value;
            }
        }
        return ~texts.add(bytes, from, to);
    }

    /** Keeps the vertex of a key, even if no edge ends at it. */
    public void vertex(int key) {
        if (key >= 0) {
            if (key >>> 6 >= seen.length) {
                seen = Arrays.copyOf(seen, Math.max(2 * seen.length, (key >>> 6) + 1));
            }
            seen[key >>> 6] |= 1L << key;
        }
    }

    public void edge(int oneKey, int otherKey) {
        if (used == PAGE) {
            fullPages.add(page);
            page = new int[PAGE];
            used = 0;
        }
        page[used++] = oneKey;
        page[used++] = otherKey;
        vertex(oneKey);
        vertex(otherKey);
    }

    /** The names that are not small numbers. */
    public NameTable texts() {
        return texts;
    }

    /** How many names are small numbers. */
    public int numbers() {
        return Arrays.stream(seen).mapToInt(Long::bitCount).sum();
    }

    /** Whether just one end of one edge has this key. Linear time. */
    public boolean isUsedOnce(int key) {
        return Stream.concat(fullPages.stream(), Stream.of(Arrays.copyOf(page, used)))
                        .flatMapToInt(Arrays::stream)
                        .filter(end -> end == key)
                        .limit(2)
                        .count()
                == 1;
    }

    /** Moves everything into a draft, freeing each page as it goes, and returns the number of vertices. */
    public int finish(Draft draft) {
        int[] before = new int[seen.length + 1];
        for (int word = 0; word < seen.length; word++) {
            before[word + 1] = before[word] + Long.bitCount(seen[word]);
        }
        int numbers = before[seen.length];
        while (!fullPages.isEmpty()) {
            move(fullPages.remove(), PAGE, before, draft);
        }
        move(page, used, before, draft);
        int[] values = new int[numbers];
        for (int word = 0; word < seen.length; word++) {
            int vertex = before[word];
            for (long bits = seen[word]; bits != 0; bits &= bits - 1) {
                values[vertex++] = 64 * word + Long.numberOfTrailingZeros(bits);
            }
        }
        IntFunction<String> others = texts.names();
        boolean fromZero = texts.size() == 0 && (numbers == 0 || values[numbers - 1] == numbers - 1);
        draft.vertices(
                (long) numbers + texts.size(),
                fromZero
                        ? null
                        : vertex ->
                                vertex < numbers ? Integer.toString(values[vertex]) : others.apply(vertex - numbers));
        return numbers + texts.size();
    }

    private void move(int[] keys, int count, int[] before, Draft draft) {
        for (int i = 0; i < count; i += 2) {
            draft.edge(vertexOf(keys[i], before), vertexOf(keys[i + 1], before));
        }
    }

    private int vertexOf(int key, int[] before) {
        return key < 0
                ? before[seen.length] + ~key
                : before[key >>> 6] + Long.bitCount(seen[key >>> 6] & ((1L << key) - 1));
    }
}
