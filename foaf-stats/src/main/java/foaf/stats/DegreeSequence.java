package foaf.stats;

import foaf.core.Network;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The degree of each vertex, packed for random reads, and what follows from degrees alone. */
final class DegreeSequence {
    private static final int BATCH = 512;

    private final int[] ofVertex;
    private final Histogram histogram;

    DegreeSequence(Network network) {
        this(sequence(network));
    }

    DegreeSequence(int[] ofVertex) {
        this.ofVertex = ofVertex;
        int max = 0;
        for (int degree : ofVertex) {
            max = Math.max(max, degree);
        }
        int[] tally = new int[max + 1];
        int distinct = 0;
        for (int degree : ofVertex) {
            if (tally[degree]++ == 0) {
                distinct++;
            }
        }
        long[] values = new long[distinct];
        long[] counts = new long[distinct];
        for (int degree = 0, index = 0; index < distinct; degree++) {
            if (tally[degree] > 0) {
                values[index] = degree;
                counts[index++] = tally[degree];
            }
        }
        histogram = new Histogram(values, counts);
    }

    static int[] sequence(Network network) {
        int[] degrees = new int[network.vertices()];
        for (int vertex = 0; vertex < degrees.length; vertex++) {
            degrees[vertex] = network.degree(vertex);
        }
        return degrees;
    }

    Histogram histogram() {
        return histogram;
    }

    int[] copy() {
        return ofVertex.clone();
    }

    DegreeTable table(long[] trianglesThrough) {
        int[] rowOfDegree = new int[(int) histogram.max() + 1];
        for (int row = 0; row < histogram.size(); row++) {
            rowOfDegree[(int) histogram.valueAt(row)] = row;
        }
        long[] triangles = new long[histogram.size()];
        for (int vertex = 0; vertex < ofVertex.length; vertex++) {
            triangles[rowOfDegree[ofVertex[vertex]]] += trianglesThrough[vertex];
        }
        return new DegreeTable(histogram, triangles);
    }

    /**
     * With m edges, S the sum over edges of the product of their ends' degrees, and A and B the sums of squared and
     * cubed degrees, this is (4mS − A²) / (2mB − A²). Both differences can cancel nearly all their digits, so they are
     * exact.
     */
    double assortativity(Network network) {
        BigInteger squares = BigInteger.ZERO;
        BigInteger cubes = BigInteger.ZERO;
        for (int row = 0; row < histogram.size(); row++) {
            long degree = histogram.valueAt(row);
            BigInteger term = BigInteger.valueOf(degree * degree * histogram.countAt(row));
            squares = squares.add(term);
            cubes = cubes.add(term.multiply(BigInteger.valueOf(degree)));
        }
        BigInteger ends = BigInteger.valueOf(2 * network.edges());
        BigInteger variance = ends.multiply(cubes).subtract(squares.pow(2));
        if (variance.signum() == 0) {
            return Double.NaN;
        }
        BigInteger covariance = ends.multiply(products(network)).shiftLeft(1).subtract(squares.pow(2));
        return new BigDecimal(covariance)
                .divide(new BigDecimal(variance), MathContext.DECIMAL128)
                .doubleValue();
    }

    private BigInteger products(Network network) {
        BigInteger carried = BigInteger.ZERO;
        long sum = 0;
        int[] older = new int[BATCH + (int) histogram.max()];
        int[] younger = new int[older.length];
        for (int vertex = 0; vertex < ofVertex.length; ) {
            // The edges are gathered first, so that no branch keeps the misses of the second loop from overlapping.
            int edges = 0;
            for (; vertex < ofVertex.length && edges < BATCH; vertex++) {
                for (int i = 0, friend; i < ofVertex[vertex] && (friend = network.friend(vertex, i)) < vertex; i++) {
                    older[edges] = friend;
                    younger[edges++] = vertex;
                }
            }
            for (int i = 0; i < edges; i++) {
                long product = (long) ofVertex[older[i]] * ofVertex[younger[i]];
                if (sum + product < 0) {
                    carried = carried.add(BigInteger.valueOf(sum));
                    sum = 0;
                }
                sum += product;
            }
        }
        return carried.add(BigInteger.valueOf(sum));
    }
}
