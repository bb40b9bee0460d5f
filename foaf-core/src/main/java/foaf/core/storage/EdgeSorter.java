package foaf.core.storage;

import foaf.core.Runner;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts edges into adjacency lists by a radix sort, whose cache misses hardly depend on their order. Past two million
 * edges it uses all cores.
 *
 * <p>One pass deals the ends into buckets of consecutive vertices. An entry there is one int: the vertex's place in its
 * bucket, above the bits of the friend. For arcs, one more bit below those marks the head's entry. Each bucket is then sorted within the cache.
 */
public final class EdgeSorter {
    private static final int DIGIT_BITS = 11;
    private static final int FEW_ENTRIES = 512;
    private static final int BUCKETS_PER_PIECE = 16;
    private static final int MAX_PARTS = 8;

    private final int vertices;
    private final int directionBits;
    /** The bits of an entry below the place, with any bit of direction. */
    private final int friendBits;

    private final Directions.@Nullable Appender directions;
    private final int placeBits;
    private final int buckets;
    private final Runner runner;
    private final int[] entries;
    /** Where each bucket ends. */
    private final int[] limits;

    /** Takes two entries for each edge, with no loops. */
    public EdgeSorter(int vertices, PagedIntList ends, boolean directed) {
        directionBits = directed ? 1 : 0;
        directions = directed ? new Directions.Appender(vertices) : null;
        this.vertices = vertices;
        friendBits = Integer.SIZE - Integer.numberOfLeadingZeros(vertices) + directionBits;
        placeBits = Math.min(Math.min(DIGIT_BITS, friendBits), Integer.SIZE - 1 - friendBits);
        buckets = (vertices >> placeBits) + 1;
        entries = new int[(int) ends.size()];
        int pages = ends.pageCount();
        int parts = Math.min(Math.min(pages, MAX_PARTS), Runtime.getRuntime().availableProcessors());
        runner = Runner.local(parts);
        // Each part deals its own pages, to its own stretch of each bucket.
        List<int[]> next = runner.map(parts, part -> {
            int[] counts = new int[buckets];
            for (int page = (int) part * pages / parts; page < (part + 1) * pages / parts; page++) {
                count(ends.page(page), 0, ends.lengthOf(page), placeBits, -1, counts);
            }
            return counts;
        });
        for (int bucket = 0, start = 0; bucket < buckets; bucket++) {
            for (int[] ofPart : next) {
                int count = ofPart[bucket];
                ofPart[bucket] = start;
                start += count;
            }
        }
        // A runner repeats a piece that finds too little memory, so each moves a copy of its positions.
        List<int[]> dealt = runner.map(parts, part -> {
            int[] positions = next.get((int) part).clone();
            for (int page = (int) part * pages / parts; page < (part + 1) * pages / parts; page++) {
                Runner.checkInterrupt();
                deal(ends.page(page), ends.lengthOf(page), positions);
            }
            return positions;
        });
        limits = dealt.get(parts - 1);
    }

    private void deal(int[] ends, int length, int[] next) {
        int place = (1 << placeBits) - 1;
        for (int i = 0; i < length; i += 2) {
            int one = ends[i];
            int other = ends[i + 1];
            entries[next[one >> placeBits]++] = (one & place) << friendBits | other << directionBits;
            entries[next[other >> placeBits]++] = (other & place) << friendBits | one << directionBits | directionBits;
        }
    }

    /** The friends of some consecutive vertices, one list after another, with their directions if they have any. */
    private record SortedLists(int[] friends, int[] degrees, byte[] directions) {}

    /** The lists of the edges, with repeats merged. */
    public Adjacency toAdjacency() {
        Adjacency adjacency = Adjacency.withRoomFor(vertices);
        runner.<SortedLists>run((buckets - 1) / BUCKETS_PER_PIECE + 1, 0, this::sortPiece, lists -> {
            int from = 0;
            for (int degree : lists.degrees()) {
                adjacency.addVertex(lists.friends(), from, degree);
                if (directions != null) {
                    for (int i = from; i < from + degree; i++) {
                        directions.add(lists.directions()[i]);
                    }
                    directions.endVertex();
                }
                from += degree;
            }
        });
        return adjacency;
    }

    /** To be called after {@link #toAdjacency}. Null unless the edges are arcs. */
    public @Nullable Directions directions() {
        return directions == null ? null : directions.build();
    }

    private int start(int bucket) {
        return bucket == 0 ? 0 : limits[bucket - 1];
    }

    private SortedLists sortPiece(long piece) {
        int first = (int) piece * BUCKETS_PER_PIECE;
        int end = Math.min(buckets, first + BUCKETS_PER_PIECE);
        int[] friends = new int[start(end) - start(first)];
        int[] degrees = new int[Math.min(vertices, end << placeBits) - (first << placeBits)];
        SortedLists lists = new SortedLists(friends, degrees, new byte[directionBits * friends.length]);
        int[] counts = new int[1 << Math.max(placeBits, digitBits())];
        for (int bucket = first, kept = 0; bucket < end; bucket++) {
            int length = limits[bucket] - start(bucket);
            sort(start(bucket), length, friends, kept, counts);
            kept = split(lists, kept, length, (bucket - first) << placeBits);
        }
        return lists;
    }

    private int digitBits() {
        return (friendBits + placeBits + 2) / 3;
    }

    /** Copies a bucket in rising order. The bucket itself may be left in another. */
    private void sort(int from, int length, int[] into, int at, int[] counts) {
        if (length < FEW_ENTRIES) {
            System.arraycopy(entries, from, into, at, length);
            Arrays.sort(into, at, at + length);
            return;
        }
        // Edges that came in order need only be grouped by vertex.
        if (risesForEachVertex(from, length, counts)) {
            pass(entries, from, into, at, length, friendBits, placeBits, counts);
            return;
        }
        int bits = digitBits();
        pass(entries, from, into, at, length, 0, bits, counts);
        pass(into, at, entries, from, length, bits, bits, counts);
        pass(entries, from, into, at, length, 2 * bits, bits, counts);
    }

    /** A stable counting sort by some bits. */
    private static void pass(
            int[] source, int from, int[] target, int to, int length, int shift, int bits, int[] next) {
        int mask = (1 << bits) - 1;
        Arrays.fill(next, 0, mask + 1, 0);
        count(source, from, from + length, shift, mask, next);
        for (int digit = 0, start = to; digit <= mask; digit++) {
            int count = next[digit];
            next[digit] = start;
            start += count;
        }
        for (int i = from; i < from + length; i++) {
            target[next[source[i] >> shift & mask]++] = source[i];
        }
    }

    private static void count(int[] values, int from, int to, int shift, int mask, int[] counts) {
        for (int i = from; i < to; i++) {
            counts[values[i] >> shift & mask]++;
        }
    }

    private boolean risesForEachVertex(int from, int length, int[] last) {
        Arrays.fill(last, 0);
        for (int i = from; i < from + length; i++) {
            int entry = entries[i];
            if (entry < last[entry >> friendBits]) {
                return false;
            }
            last[entry >> friendBits] = entry;
        }
        return true;
    }

    /** Turns sorted entries into friends and degrees, without repeats. Returns where the friends end. */
    private int split(SortedLists lists, int from, int length, int firstDegree) {
        int[] sorted = lists.friends();
        int kept = from;
        for (int i = from, last = -1; i < from + length; i++) {
            int entry = sorted[i];
            if (entry >> directionBits != last) {
                lists.degrees()[firstDegree + (entry >> friendBits)]++;
                sorted[kept++] = (entry & ((1 << friendBits) - 1)) >> directionBits;
            }
            if (directionBits > 0) {
                lists.directions()[kept - 1] |= (byte) (Directions.OUT << (entry & 1));
            }
            last = entry >> directionBits;
        }
        return kept;
    }
}
