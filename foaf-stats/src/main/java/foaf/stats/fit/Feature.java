package foaf.stats.fit;

import com.google.common.collect.Sets;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import foaf.stats.Measure;
import foaf.stats.Measure.Kind;
import foaf.stats.Measurements;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The standard summary statistics, which are measured on every simulated network, each with its kind and its scale.
 * None depends on the order of the vertices. Those of arcs are measured only in a directed fit.
 */
enum Feature {
    EDGES("edges", Kind.COUNT, 0.1, Measurements::edges),
    TRIANGLES("triangles", Kind.COUNT, 0.4, Measurements::triangles),
    CLUSTERING("average_clustering", Kind.FRACTION, 0.15, Measurements::averageClustering),
    LEAVES("leaf_share", Kind.FRACTION, 0.2, measured -> measured.degreeCounts().share(1)),
    MEAN_LOG_DEGREE("log_degree_mean", Kind.OTHER, 0.25, measured -> meanLog(measured.degrees())),
    SD_LOG_DEGREE("log_degree_sd", Kind.OTHER, 0.2, measured -> sdLog(measured.degrees())),
    MAX_DEGREE("max_degree", Kind.SIZE, 0.4, Measurements::maxDegree),
    WEDGES("wedges", Kind.COUNT, 0.4, Measurements::wedges),
    ASSORTATIVITY("assortativity", Kind.CORRELATION, 0.25, Feature::assortativityOrZero),
    COMPONENTS("components", Kind.COUNT, 3, Measurements::components),
    DEGENERACY("degeneracy", Kind.SIZE, 0.4, Measurements::degeneracy),
    RECIPROCITY(
            "reciprocity",
            Kind.FRACTION,
            0.2,
            measured -> measured.edges() == 0 ? 0 : measured.directed().reciprocity()),
    SD_LOG_IN_DEGREE("log_in_degree_sd", Kind.OTHER, 0.2, measured -> sdLog(measured.degrees(DegreeKind.IN))),
    SD_LOG_OUT_DEGREE("log_out_degree_sd", Kind.OTHER, 0.2, measured -> sdLog(measured.degrees(DegreeKind.OUT))),
    MAX_IN_DEGREE(
            "max_in_degree", Kind.SIZE, 0.4, measured -> measured.directed().maxInDegree()),
    MAX_OUT_DEGREE(
            "max_out_degree", Kind.SIZE, 0.4, measured -> measured.directed().maxOutDegree()),
    TRANSITIVE_TRIPLES("transitive_triples", Kind.COUNT, 0.4, measured ->
            (double) measured.directed().transitiveTriples()),
    THREE_CYCLES("three_cycles", Kind.COUNT, 1, measured ->
            (double) measured.directed().threeCycles()),
    STRONG_COMPONENT(
            "largest_strong_component",
            Kind.SIZE,
            1,
            measured -> measured.directed().largestStrongComponent()),

    /** It is only shown, since it follows from the triangles and the wedges. */
    TRANSITIVITY("transitivity", Kind.FRACTION, 1, Measurements::transitivity);

    static final List<Feature> ALL = List.of(values());

    /** Those that are fitted by default. The rest are held out. */
    private static final Set<Feature> FITTED =
            Sets.union(EnumSet.range(EDGES, SD_LOG_DEGREE), EnumSet.range(RECIPROCITY, SD_LOG_OUT_DEGREE));

    /** Clustering spans orders of magnitude, so its scale follows the observed value, taken as at least this. */
    private static final double LEAST_CLUSTERING = 0.05;

    private final String key;
    private final Kind kind;
    private final double scale;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final ToDoubleFunction<Measurements> value;

    Feature(String key, Kind kind, double scale, ToDoubleFunction<Measurements> value) {
        this.key = key;
        this.kind = kind;
        this.scale = scale;
        this.value = value;
    }

    /** The names of the features of a fit, in the order of {@link #ALL}. */
    static List<String> keys(boolean directed) {
        return ALL.stream()
                .filter(feature -> feature != TRANSITIVITY && (directed || !feature.needsArcs()))
                .map(feature -> feature.key)
                .toList();
    }

    static List<String> fittedKeys(boolean directed) {
        return FITTED.stream()
                .map(feature -> feature.key)
                .filter(keys(directed)::contains)
                .toList();
    }

    /** The measures behind the values of a fit's {@link NetworkSummary}. */
    static List<Measure> followedBy(List<Measure> further) {
        return Stream.concat(ALL.stream().map(FeatureMeasure::new), further.stream())
                .toList();
    }

    private record FeatureMeasure(Feature feature) implements Measure {
        @Override
        public String name() {
            return feature.key;
        }

        @Override
        public Kind kind() {
            return feature.kind;
        }

        @Override
        public double of(Measurements measured) {
            return feature.of(measured);
        }
    }

    private boolean needsArcs() {
        return compareTo(RECIPROCITY) >= 0 && this != TRANSITIVITY;
    }

    /** The place of this feature in {@link NetworkSummary#values}. */
    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }

    boolean is(Observation.Compared statistic) {
        return statistic.index() == index();
    }

    double of(Measurements measured) {
        return needsArcs() && !measured.network().isDirected() ? Double.NaN : value.applyAsDouble(measured);
    }

    /** How this statistic is compared with its value in an observed network. */
    Observation.Compared comparedWith(NetworkSummary observed) {
        Transform transform = switch (kind) {
            case COUNT, SIZE -> Transform.LOG;
            case FRACTION -> Transform.SQRT;
            case CORRELATION, OTHER -> Transform.IDENTITY;
        };
        double factor = this == CLUSTERING ? Math.sqrt(Math.max(LEAST_CLUSTERING, observed.value(this))) : 1;
        return new Observation.Compared(
                key, kind, index(), transform, scale * factor, resolution(kind, observed.vertices()));
    }

    /** The least change that matters: 1 for a whole number, and 1/n for a fraction or a mean over n vertices. */
    static double resolution(Kind kind, int vertices) {
        return kind == Kind.COUNT || kind == Kind.SIZE ? 1 : 1.0 / vertices;
    }

    private static double assortativityOrZero(Measurements measured) {
        return Double.isNaN(measured.assortativity()) ? 0 : measured.assortativity();
    }

    private static double meanLog(DegreeTable degrees) {
        double mean = 0;
        for (DegreeTable.Row row : degrees.rows()) {
            mean += row.share() * StrictMath.log1p(row.degree());
        }
        return mean;
    }

    private static double sdLog(DegreeTable degrees) {
        double mean = meanLog(degrees);
        double variance = 0;
        for (DegreeTable.Row row : degrees.rows()) {
            double deviation = StrictMath.log1p(row.degree()) - mean;
            variance += row.share() * deviation * deviation;
        }
        return Math.sqrt(variance);
    }
}
