package foaf.core;

import foaf.core.storage.DistinctNames;
import foaf.core.storage.StableOrder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Collects timed contacts in any order and makes their {@link History}. Contacts of equal time stay in the order in which
 * they were added. Loops are dropped, only the first contact of each pair is kept, and both are counted. Not safe for
 * use from several threads.
 */
public final class HistoryBuilder {
    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private double[] times = new double[16];
    /** What each time lost in rounding to a double. */
    private double[] remainders = new double[16];

    private int contacts;
    private int vertices;
    private long loops;
    private long repeats;
    private boolean dates;
    private boolean directed;

    public HistoryBuilder() {}

    /** Adds a contact. Vertex numbers only stand for names here, and may have gaps. */
    public HistoryBuilder add(int source, int target, double time) {
        return add(source, target, time, 0);
    }

    /** Adds a contact whose time has up to about 30 digits, such as nanoseconds since 1970. */
    public HistoryBuilder add(int source, int target, BigDecimal time) {
        double rounded = time.doubleValue();
        // Up to 15 digits, different numbers are different doubles.
        boolean needsRemainder = Double.isFinite(rounded)
                && time.precision() > 15
                && time.stripTrailingZeros().precision() > 15;
        double remainder = 0;
        if (needsRemainder) {
            // Measured from the number that a short time with this double would have, whose remainder counts as 0.
            BigDecimal nearest = new BigDecimal(rounded).round(new MathContext(15));
            remainder = time.subtract(nearest.doubleValue() == rounded ? nearest : new BigDecimal(rounded))
                    .doubleValue();
        }
        return add(source, target, rounded, remainder);
    }

    private HistoryBuilder add(int source, int target, double time, double remainder) {
        if ((source | target) < 0) {
            throw new BadInputException("vertices are numbered from 0, so there is no edge " + source + " " + target);
        }
        if (!Double.isFinite(time)) {
            throw new BadInputException("a time must be a finite number, not " + time);
        }
        if (Math.max(source, target) >= Network.MAX_VERTICES || contacts == NetworkBuilder.MAX_EDGES) {
            throw new TooLargeException("a history is limited to " + Network.MAX_VERTICES + " vertices and "
                    + NetworkBuilder.MAX_EDGES + " contacts");
        }
        if (source == target) {
            loops++;
            return this;
        }
        if (contacts == sources.length) {
            int capacity = contacts + contacts / 2;
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
            times = Arrays.copyOf(times, capacity);
            remainders = Arrays.copyOf(remainders, capacity);
        }
        sources[contacts] = source;
        targets[contacts] = target;
        // Adding zero turns -0.0 into 0.0.
        times[contacts] = time + 0.0;
        remainders[contacts++] = remainder + 0.0;
        vertices = Math.max(vertices, Math.max(source, target) + 1);
        return this;
    }

    /** Says whether the times stand for dates, as seconds since 1970 began in UTC. */
    public HistoryBuilder dates(boolean areDates) {
        dates = areDates;
        return this;
    }

    /** Says whether each contact is an arc from its source to its target, so that its reverse is no repeat. */
    public HistoryBuilder directed(boolean areArcs) {
        directed = areArcs;
        return this;
    }

    public long loopsDropped() {
        return loops;
    }

    /** The number of contacts that the last build found to repeat an earlier pair. Undirected, either order of the ends does. */
    public long duplicatesMerged() {
        return repeats;
    }

    /** The history, with each vertex named by the number under which it was added. */
    public History build() {
        return assemble(Integer::toString, List.of());
    }

    /** The history, with names for the numbers that were added, told apart as by {@link Network#withNames}. */
    public History build(IntFunction<String> names) {
        return build(names, List.of());
    }

    /** As {@link #build(IntFunction)}, with traits that go by the numbers that were added. */
    public History build(IntFunction<String> names, List<TraitColumn> traits) {
        return assemble(DistinctNames.of(names, vertices), traits);
    }

    private History assemble(IntFunction<String> names, List<TraitColumn> traits) {
        int[] order = StableOrder.of(contacts, this::compareTimes);
        BitSet mutualContacts = new BitSet();
        BitSet first = firstContacts(order, mutualContacts);
        int[] kept = Arrays.stream(order).filter(first::get).toArray();
        repeats = (long) contacts - kept.length;
        double[] keptTimes = new double[kept.length];
        BitSet repeated = new BitSet();
        BitSet mutual = new BitSet();
        for (int event = 0; event < kept.length; event++) {
            keptTimes[event] = times[kept[event]];
            repeated.set(event, event > 0 && compareTimes(kept[event - 1], kept[event]) == 0);
            mutual.set(event, mutualContacts.get(kept[event]));
        }
        return new History(
                Arrays.stream(kept).map(contact -> sources[contact]).toArray(),
                Arrays.stream(kept).map(contact -> targets[contact]).toArray(),
                new History.Times(keptTimes, repeated, dates),
                mutual,
                directed,
                new History.VertexData(vertices, names, traits));
    }

    private int compareTimes(int one, int other) {
        int order = Double.compare(times[one], times[other]);
        return order != 0 ? order : Double.compare(remainders[one], remainders[other]);
    }

    /** Lists the contacts by their lower end, so that one array over the higher ends finds the repeats. */
    private BitSet firstContacts(int[] order, BitSet mutual) {
        int[] next = new int[vertices + 1];
        for (int contact = 0; contact < contacts; contact++) {
            next[lowerEnd(contact) + 1]++;
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            next[vertex + 1] += next[vertex];
        }
        int[] byLowerEnd = new int[contacts];
        for (int contact : order) {
            byLowerEnd[next[lowerEnd(contact)]++] = contact;
        }
        int[] firstWith = new int[vertices];
        Arrays.fill(firstWith, -1);
        BitSet first = new BitSet();
        for (int contact : byLowerEnd) {
            int higher = sources[contact] + targets[contact] - lowerEnd(contact);
            int earlier = firstWith[higher];
            if (earlier < 0 || lowerEnd(earlier) != lowerEnd(contact)) {
                firstWith[higher] = contact;
                first.set(contact);
            } else if (sources[earlier] != sources[contact] && compareTimes(earlier, contact) == 0) {
                mutual.set(earlier);
            }
        }
        return first;
    }

    /** An arc counts its source as the lower end, which keeps it apart from its reverse. */
    private int lowerEnd(int contact) {
        return directed ? sources[contact] : Math.min(sources[contact], targets[contact]);
    }
}
