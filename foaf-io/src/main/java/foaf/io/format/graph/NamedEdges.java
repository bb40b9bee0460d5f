package foaf.io.format.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;

/**
 * Edges between names, for the formats that declare no vertices.
 *
 * <p>Each name gets a key. A number of up to eight digits with no leading zero is its own key and costs one bit, with
 * no hashing; any other name has a negative key from a {@link NameTable}. At the end the numbers become the first
 * vertices, in rising order, which keeps the order of a grown network. The other names follow in order of first
 * occurrence.
 */
public final class NamedEdges {
    private static final int DIGITS = 8;

    private final NameTable texts;
    private final EdgeBuffer edges = new EdgeBuffer();
    private long[] seen = new long[16];

    public NamedEdges(LongSupplier line) {
        texts = new NameTable(line);
    }

    public int key(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        return key(bytes, 0, bytes.length);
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
        edges.add(oneKey, otherKey);
        vertex(oneKey);
        vertex(otherKey);
    }

    /** The names that are not small numbers. */
    public NameTable texts() {
        return texts;
    }

    public long vertices() {
        return Arrays.stream(seen).map(Long::bitCount).sum() + texts.size();
    }

    /** Whether just one end of one edge has this key. Linear time. */
    public boolean isUsedOnce(int key) {
        return edges.isUsedOnce(key);
    }

    /** The largest name that is a small number, or -1. */
    public int largestNumber() {
        return BitSet.valueOf(seen).length() - 1;
    }

    public boolean hasNumber(long number) {
        return number >>> 6 < seen.length && (seen[(int) (number >>> 6)] & 1L << number) != 0;
    }

    /** The vertex of each key, as {@link #finish} numbers them. */
    public IntUnaryOperator numbering() {
        // The vertex of a number is its rank in the bit set: the count of set bits below it. This counts whole words.
        int[] before = new int[seen.length + 1];
        for (int word = 0; word < seen.length; word++) {
            before[word + 1] = before[word] + Long.bitCount(seen[word]);
        }
        return key -> key < 0
                ? before[seen.length] + ~key
                : before[key >>> 6] + Long.bitCount(seen[key >>> 6] & ((1L << key) - 1));
    }

    /** Moves everything into a builder, and returns the number of vertices. */
    public int finish(ParsedGraphBuilder builder) {
        int numbers = (int) (vertices() - texts.size());
        int first = hasNumber(0) ? 0 : 1;
        // Most files number their vertices with no gaps, and need no look-up.
        boolean gapless = texts.size() == 0 && largestNumber() == first + numbers - 1;
        builder.addEdges(edges, gapless ? key -> key - first : numbering(), false);
        boolean fromZero = texts.size() == 0 && largestNumber() == numbers - 1;
        builder.vertices((long) numbers + texts.size(), fromZero ? null : names());
        return numbers + texts.size();
    }

    private IntFunction<String> names() {
        int[] numbers = BitSet.valueOf(seen).stream().toArray();
        IntFunction<String> others = texts.names();
        return v -> v < numbers.length ? Integer.toString(numbers[v]) : others.apply(v - numbers.length);
    }
}
