package foaf.stats.inference;

import foaf.core.BadInputException;
import foaf.core.support.Require;
import foaf.stats.Measurements;
import java.util.ArrayList;
import java.util.List;

/**
 * Tests a network against {@code friend} with nq=1 and p=1. That model starts from a triangle, and each of its n − 3
 * newcomers closes one more with probability q, so that triangles − 1 is Binomial(n − 3, q).
 *
 * <p>The estimate of q matches that count exactly. A test against the same estimate could never reject, so {@link
 * #pValue} needs a q from elsewhere. Neither looks at degrees or at any other feature of the network. Each
 * method that takes q throws a {@link BadInputException} unless it is from 0 to 1.
 */
public final class TriangleTest {
    private static final int START = 3;

    private final int vertices;
    private final long triangles;
    private final List<String> obstacles;

    private TriangleTest(int vertices, long triangles, List<String> obstacles) {
        this.vertices = vertices;
        this.triangles = triangles;
        this.obstacles = List.copyOf(obstacles);
    }

    /** The test of a network, at the cost of measuring its triangles, components and degeneracy. */
    public static TriangleTest of(Measurements network) {
        List<String> obstacles = new ArrayList<>();
        long triangles = network.triangles();
        long cycles = network.edges() - network.vertices() + 1;
        if (network.vertices() < START) {
            obstacles.add("it has fewer vertices than the triangle that the model starts from");
            return new TriangleTest(network.vertices(), triangles, obstacles);
        }
        if (triangles == 0) {
            obstacles.add("it has no triangle, and the model starts from one");
        }
        if (triangles > network.vertices() - 2) {
            obstacles.add("it has " + triangles + " triangles, and the model makes at most vertices - 2 = "
                    + (network.vertices() - 2));
        }
        if (triangles != cycles) {
            obstacles.add("its triangle count is " + triangles + ", and the model's is always edges - vertices + 1 = "
                    + cycles);
        }
        if (network.components() > 1) {
            obstacles.add("it has " + network.components() + " components, and the model makes one");
        }
        if (network.degeneracy() > 2) {
            obstacles.add("its degeneracy is " + network.degeneracy()
                    + ", and newcomers with at most 2 links cannot make it more than 2");
        }
        return new TriangleTest(network.vertices(), triangles, obstacles);
    }

    public long triangles() {
        return triangles;
    }

    /**
     * Whether the model can grow this network, for some q and some order of arrival. It can exactly when the network is
     * connected, has degeneracy 2, and has edges − vertices + 1 triangles.
     */
    public boolean isPossible() {
        return obstacles.isEmpty();
    }

    /** Why the model cannot grow this network, in plain words. Empty if it can. */
    public List<String> obstacles() {
        return obstacles;
    }

    /**
     * The estimate (triangles − 1) / (n − 3), with the exact interval of Clopper and Pearson. NaN if there is no
     * newcomer, or if no q could give this many triangles.
     */
    public Estimate q() {
        return Binomials.clopperPearson(triangles - 1, vertices - START);
    }

    /** The model's mean number of triangles at this size, q(n − 3) + 1, or NaN below 3 vertices. */
    public double expectedTriangles(double q) {
        requireProbability(q);
        return vertices < START ? Double.NaN : q * (vertices - START) + 1;
    }

    /**
     * The exact two-sided binomial test: the probability of all triangle counts that are no more likely than this one.
     * It is 0 for a network that the model cannot grow.
     */
    public double pValue(double q) {
        requireProbability(q);
        return isPossible() ? Binomials.twoSidedPValue((int) triangles - 1, vertices - START, q) : 0;
    }

    /**
     * The paper's statistic (triangles − qn) / √(nq(1 − q)), which is standard normal in the limit of large n. NaN at
     * q = 0 and q = 1, where the count does not vary.
     */
    public double z(double q) {
        requireProbability(q);
        double variance = vertices * q * (1 - q);
        return variance == 0 ? Double.NaN : ((double) triangles - q * vertices) / Math.sqrt(variance);
    }

    private static void requireProbability(double q) {
        Require.that(q >= 0 && q <= 1, "q must be from 0 to 1, not " + q);
    }
}
