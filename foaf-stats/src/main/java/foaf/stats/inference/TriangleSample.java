package foaf.stats.inference;

import foaf.core.Growth;
import foaf.core.Job;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.stats.Accumulator;
import foaf.stats.DegreeTable;
import foaf.stats.Measurements;
import foaf.stats.inference.TriangleScaling.WithError;
import java.util.function.Consumer;

/** The triangles of independent networks of one size, as part of a {@link TriangleScaling}. Immutable. */
public final class TriangleSample {
    // The network, with the working arrays of the measures.
    private static final int BYTES_PER_VERTEX = 72;
    private static final int BYTES_PER_EDGE = 20;

    private final int vertices;
    private final long firstRun;
    private final double[] counts;
    private final Accumulator triangles = new Accumulator();
    private final Accumulator gain = new Accumulator();
    private final Accumulator clustering = new Accumulator();
    private final SampleShape shape;

    TriangleSample(Friend rule, int vertices, long seed, long firstRun, int runs, Runner runner) {
        this.vertices = vertices;
        this.firstRun = firstRun;
        Growth growth = Growth.of(rule).seed(seed);
        Job<double[]> job = run -> {
            Measurements measured = Measurements.of(growth.run(firstRun + run).grow(vertices));
            double expected = expectedGain(measured.degrees(), rule);
            return new double[] {(double) measured.triangles(), expected, measured.averageClustering()};
        };
        counts = new double[runs];
        Consumer<double[]> sink = values -> {
            counts[(int) triangles.count()] = values[0];
            triangles.add(values[0]);
            gain.add(values[1]);
            clustering.add(values[2]);
        };
        runner.run(runs, bytesEach(rule.nq(), vertices), job, sink);

        shape = SampleShape.of(counts);
    }

    static long bytesEach(int nq, int vertices) {
        return (long) (vertices * (BYTES_PER_VERTEX + BYTES_PER_EDGE * (nq + 1.0)));
    }

    /**
     * The exact mean number of triangles that the next step adds, for p=1 without replacement. A target offers c =
     * min(nq, degree) friends. Each that is linked closes a triangle with the target, and each linked pair closes one if
     * it is an edge, which has the probability of the target's local clustering.
     */
    static double expectedGain(DegreeTable degrees, Friend rule) {
        double q = rule.q();
        double sum = 0;
        for (DegreeTable.Row row : degrees.rows()) {
            double offered = Math.min(rule.nq(), row.degree());
            double pairs = offered < 2 ? 0 : offered * (offered - 1) / 2 * row.clustering();
            sum += row.share() * (q * offered + q * q * pairs);
        }
        return sum;
    }

    public int vertices() {
        return vertices;
    }

    /** The networks are this run of the seed and those that follow it. */
    public long firstRun() {
        return firstRun;
    }

    public int runs() {
        return counts.length;
    }

    public double[] counts() {
        return counts.clone();
    }

    public WithError perVertex() {
        return new WithError(triangles.mean() / vertices, triangles.se() / vertices);
    }

    /** The mean number of triangles that one more step would add, from the exact identity for each network. */
    public WithError gain() {
        return new WithError(gain.mean(), gain.se());
    }

    /** The mean of the average clustering, with degrees below 2 counted as 0. */
    public WithError clustering() {
        return new WithError(clustering.mean(), clustering.se());
    }

    /** The variance of the count, over n. Its error allows for tails that are heavier than normal. */
    public WithError variance() {
        double value = triangles.sd() * triangles.sd() / vertices;
        double excess = shape.kurtosis() > 0 ? shape.kurtosis() : 0;
        return new WithError(value, value * Math.sqrt(2.0 / (runs() - 1) + excess / runs()));
    }

    /** The skewness of the count, with the error that it has in a normal sample. NaN if the count does not vary. */
    public WithError skewness() {
        return new WithError(shape.skewness(), shape.skewnessSe());
    }

    /** The excess kurtosis, with the error that it has in a normal sample. NaN if the count does not vary. */
    public WithError kurtosis() {
        return new WithError(shape.kurtosis(), shape.kurtosisSe());
    }

    /** D'Agostino and Pearson's approximate test of normality. NaN below 20 runs, or if the count does not vary. */
    public double normalPValue() {
        return shape.normalPValue();
    }
}
