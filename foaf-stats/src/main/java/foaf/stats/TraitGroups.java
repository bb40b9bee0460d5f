package foaf.stats;

import foaf.core.Network;
import foaf.core.TraitColumn;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The groups of a discrete trait, with the vertices and the degree of each. A vertex with no value is in none. */
final class TraitGroups {
    private static final int NONE = -1;

    private final Network network;
    /** For each vertex, an index into the other arrays. */
    private final int[] groups;
    /** In rising order. It has every value that occurs, and may have others. */
    private final int[] values;

    private final int[] sizes;
    private final long[] degrees;

    TraitGroups(Network network, TraitColumn trait) {
        this.network = network;
        groups = new int[network.vertices()];
        values = number(trait, groups);
        sizes = new int[values.length];
        degrees = new long[values.length];
        for (int vertex = 0; vertex < groups.length; vertex++) {
            if (groups[vertex] != NONE) {
                sizes[groups[vertex]]++;
                degrees[groups[vertex]] += network.degree(vertex);
            }
        }
    }

    /** Fills in the group of each vertex, and returns the value of each group. */
    private static int[] number(TraitColumn trait, int[] groups) {
        int min = Integer.MAX_VALUE;
        int max = Integer.MIN_VALUE;
        for (int vertex = 0; vertex < groups.length; vertex++) {
            double value = trait.value(vertex);
            if (!Double.isNaN(value)) {
                min = Math.min(min, (int) value);
                max = Math.max(max, (int) value);
            }
        }
        if ((long) max - min >= groups.length) {
            return numberBySorting(trait, groups);
        }
        for (int vertex = 0; vertex < groups.length; vertex++) {
            double value = trait.value(vertex);
            groups[vertex] = Double.isNaN(value) ? NONE : (int) value - min;
        }
        return IntStream.rangeClosed(min, max).toArray();
    }

    /** For values too far apart to index a table, such as postcodes. */
    private static int[] numberBySorting(TraitColumn trait, int[] groups) {
        long[] valueThenVertex = IntStream.range(0, groups.length)
                .filter(vertex -> !Double.isNaN(trait.value(vertex)))
                .mapToLong(vertex -> ((long) trait.value(vertex) << Integer.SIZE) | vertex)
                .toArray();
        Arrays.sort(valueThenVertex);
        Arrays.fill(groups, NONE);
        int[] values = new int[valueThenVertex.length];
        int count = 0;
        for (long pair : valueThenVertex) {
            int value = (int) (pair >> Integer.SIZE);
            if (count == 0 || values[count - 1] != value) {
                values[count++] = value;
            }
            groups[(int) pair] = count - 1;
        }
        return Arrays.copyOf(values, count);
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
        long[] ends = new long[values.length];
        long total = 0;
        long between = 0;
        for (int vertex = 0; vertex < groups.length; vertex++) {
            int own = groups[vertex];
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
