package foaf.stats.fit;

import foaf.stats.DegreeTable;
import foaf.stats.Measurements;
import java.util.List;

/**
 * The standard statistics, which every simulation measures. None depends on the order of the vertices. By default the
 * first {@link #FITTED} estimate the parameters, and the rest are left to test the estimate.
 */
enum Feature {
    EDGES("edges", Transform.LOG, 0.1),
    TRIANGLES("triangles", Transform.LOG, 0.4),
    CLUSTERING("average_clustering", Transform.SQRT, 0.15),
    LEAVES("leaf_share", Transform.SQRT, 0.2),
    MEAN_LOG_DEGREE("log_degree_mean", Transform.IDENTITY, 0.25),
    SD_LOG_DEGREE("log_degree_sd", Transform.IDENTITY, 0.2),
    MAX_DEGREE("max_degree", Transform.LOG, 0.4),
    WEDGES("wedges", Transform.LOG, 0.4),
    ASSORTATIVITY("assortativity", Transform.IDENTITY, 0.25),
    COMPONENTS("components", Transform.LOG, 3),
    DEGENERACY("degeneracy", Transform.LOG, 0.4);

    static final List<Feature> ALL = List.of(values());
    static final List<String> KEYS = ALL.stream().map(Feature::key).toList();
    static final int FITTED = 6;

    /** Clustering runs over orders of magnitude, so its scale is relative, but not to a value below this. */
    private static final double LEAST_CLUSTERING = 0.05;

    private final String key;
    private final Transform transform;
    private final double scale;

    Feature(String key, Transform transform, double scale) {
        this.key = key;
        this.transform = transform;
        this.scale = scale;
    }

    /** The place of this feature in {@link NetworkSummary#values}. */
    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }

    String key() {
        return key;
    }

    Transform transform() {
        return transform;
    }

    /** The difference after the transformation that counts as one unit of misfit, near an observed value. */
    double scale(double observed) {
        return this == CLUSTERING ? scale * Math.sqrt(Math.max(LEAST_CLUSTERING, observed)) : scale;
    }

    /** The least change that matters: one in a count, or one vertex in a mean. */
    double resolution(int vertices) {
        return transform == Transform.LOG ? 1 : 1.0 / vertices;
    }

    double of(Measurements measured) {
        return switch (this) {
            case EDGES -> (double) measured.edges();
            case TRIANGLES -> (double) measured.triangles();
            case CLUSTERING -> measured.averageClustering();
            case LEAVES -> measured.degrees().row(1).share();
            case MEAN_LOG_DEGREE -> meanLogDegree(measured);
            case SD_LOG_DEGREE -> sdLogDegree(measured);
            case MAX_DEGREE -> measured.maxDegree();
            case WEDGES -> (double) measured.wedges();
            case ASSORTATIVITY -> Double.isNaN(measured.assortativity()) ? 0 : measured.assortativity();
            case COMPONENTS -> measured.components();
            case DEGENERACY -> measured.degeneracy();
        };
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
}
