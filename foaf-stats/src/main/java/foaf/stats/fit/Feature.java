package foaf.stats.fit;

import foaf.stats.DegreeTable;
import foaf.stats.Measurements;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The statistics by which networks are compared. None depends on the order of the vertices. Parameters are estimated
 * from the first {@link #FITTED} alone, so that the rest are left to test the estimate.
 */
enum Feature {
    EDGES("edges", Transform.LOG, 0.1, Measurements::edges),
    TRIANGLES("triangles", Transform.LOG, 2, Measurements::triangles),
    CLUSTERING("average_clustering", Transform.SQRT, 0.15, Measurements::averageClustering),
    LEAVES(
            "leaf_share",
            Transform.SQRT,
            0.2,
            measured -> measured.degrees().row(1).share()),
    MEAN_LOG_DEGREE("log_degree_mean", Transform.IDENTITY, 0.25, Feature::meanLogDegree),
    SD_LOG_DEGREE("log_degree_sd", Transform.IDENTITY, 0.2, Feature::sdLogDegree),
    MAX_DEGREE("max_degree", Transform.LOG, 0.8, Measurements::maxDegree),
    WEDGES("wedges", Transform.LOG, 0.8, Measurements::wedges),
    ASSORTATIVITY("assortativity", Transform.IDENTITY, 0.25, Feature::assortativityOrZero),
    COMPONENTS("components", Transform.LOG, 3, Measurements::components),
    DEGENERACY("degeneracy", Transform.LOG, 0.8, Measurements::degeneracy);

    static final List<Feature> ALL = List.of(values());
    static final int FITTED = 6;

    /** The transformation under which a statistic is roughly normal, with a spread that changes slowly. */
    private enum Transform {
        LOG,
        SQRT,
        IDENTITY
    }

    private final String key;
    private final Transform transform;
    private final double scale;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a method reference with no state.
    private final ToDoubleFunction<Measurements> measure;

    Feature(String key, Transform transform, double scale, ToDoubleFunction<Measurements> measure) {
        this.key = key;
        this.transform = transform;
        this.scale = scale;
        this.measure = measure;
    }

    static double[] valuesOf(Measurements measured) {
        return ALL.stream()
                .mapToDouble(feature -> feature.measure.applyAsDouble(measured))
                .toArray();
    }

    static double[] coordinatesOf(double[] values) {
        double[] coordinates = new double[values.length];
        Arrays.setAll(coordinates, i -> ALL.get(i).coordinate(values[i]));
        return coordinates;
    }

    /** The place of this feature in every vector of features. */
    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }

    String key() {
        return key;
    }

    /** A difference in the coordinate that counts as one unit of misfit. It weights the residuals of a wrong model. */
    double scale() {
        return scale;
    }

    double coordinate(double value) {
        return switch (transform) {
            case LOG -> StrictMath.log1p(value);
            case SQRT -> Math.sqrt(value);
            case IDENTITY -> value;
        };
    }

    /** The variance of rounding to the least change that matters here: one in a count, or one vertex in a mean. */
    double roundingVariance(double value, int vertices) {
        double change = coordinate(value + (transform == Transform.LOG ? 1 : 1.0 / vertices)) - coordinate(value);
        return change * change / 12;
    }

    private static double meanLogDegree(Measurements measured) {
        double mean = 0;
        for (DegreeTable.Row row : measured.degrees().rows()) {
            mean += row.share() * StrictMath.log1p(row.degree());
        }
        return mean;
    }

    private static double sdLogDegree(Measurements measured) {
        double mean = meanLogDegree(measured);
        double variance = 0;
        for (DegreeTable.Row row : measured.degrees().rows()) {
            double deviation = StrictMath.log1p(row.degree()) - mean;
            variance += row.share() * deviation * deviation;
        }
        return Math.sqrt(variance);
    }

    private static double assortativityOrZero(Measurements measured) {
        return Double.isNaN(measured.assortativity()) ? 0 : measured.assortativity();
    }
}
