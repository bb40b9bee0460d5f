package foaf.stats;

import foaf.core.Network;
import foaf.core.TraitColumn;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The groups of a discrete trait, with the vertices and the degree of each. A vertex with no value is in none. */
final class TraitGroups {
    private static final int NONE = -1;

    private final Network network;
    private final TraitColumn trait;
    /** In rising order. It has every value that occurs, and may have others. */
    private final int[] values;

    private final boolean consecutive;
    private final int[] sizes;
    private final long[] degrees;

    TraitGroups(Network network, TraitColumn trait) {
        this.network = network;
        this.trait = trait;
        values = candidates(trait, network.vertices());
        consecutive = values.length > 0 && values[values.length - 1] - (long) values[0] < values.length;
        sizes = new int[values.length];
        degrees = new long[values.length];
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            int group = groupOf(vertex);
            if (group != NONE) {
                sizes[group]++;
                degrees[group] += network.degree(vertex);
            }
        }
    }

    /** Groups are nearly always numbered closely, which saves sorting the values. */
    private static int[] candidates(TraitColumn trait, int vertices) {
        int min = Integer.MAX_VALUE;
        int max = Integer.MIN_VALUE;
        for (int vertex = 0; vertex < vertices; vertex++) {
            double value = trait.value(vertex);
            if (!Double.isNaN(value)) {
                min = Math.min(min, (int) value);
                max = Math.max(max, (int) value);
            }
        }
        if ((long) max - min < vertices) {
            return IntStream.rangeClosed(min, max).toArray();
        }
        int[] sorted = IntStream.range(0, vertices)
                .filter(vertex -> !Double.isNaN(trait.value(vertex)))
                .map(vertex -> (int) trait.value(vertex))
                .sorted()
                .toArray();
        return IntStream.range(0, sorted.length)
                .filter(at -> at == 0 || sorted[at] != sorted[at - 1])
                .map(at -> sorted[at])
                .toArray();
    }

    private int groupOf(int vertex) {
        double value = trait.value(vertex);
        if (Double.isNaN(value)) {
            return NONE;
        }
        return consecutive ? (int) value - values[0] : Arrays.binarySearch(values, (int) value);
    }

    /** The values that occur, in rising order. */
    int[] present() {
        return IntStream.range(0, values.length)
                .filter(group -> sizes[group] > 0)
                .map(group -> values[group])
                .toArray();
    }

    boolean allSingletons() {
        return Arrays.stream(sizes).allMatch(size -> size <= 1);
    }

    double vertexShare(int value) {
        int group = Arrays.binarySearch(values, value);
        return (group < 0 ? 0.0 : sizes[group]) / network.vertices();
    }

    double degreeShare(int value) {
        int group = Arrays.binarySearch(values, value);
        return (group < 0 ? 0.0 : (double) degrees[group]) / (2.0 * (double) network.edges());
    }

    /**
     * With M edge ends, a of them in a group and X on edges between groups, Newman's coefficient is 1 − MX / Σa(M − a).
     * That sum has no negative term, so it keeps its digits when one group has nearly every end.
     */
    double assortativity() {
        int[] groups = new int[network.vertices()];
        long[] ends = new long[values.length];
        long total = 0;
        long between = 0;
        for (int vertex = 0; vertex < groups.length; vertex++) {
            int own = groupOf(vertex);
            groups[vertex] = own;
            int degree = own == NONE ? 0 : network.degree(vertex);
            for (int i = 0, friend; i < degree && (friend = network.friend(vertex, i)) < vertex; i++) {
                int other = groups[friend];
                if (other != NONE) {
                    ends[own]++;
                    ends[other]++;
                    total += 2;
                    between += own == other ? 0 : 2;
                }
            }
        }
        double expected = 0;
        for (long inGroup : ends) {
            expected += (double) inGroup * (double) (total - inGroup);
        }
        return (expected - (double) total * (double) between) / expected;
    }
}
