package foaf.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The measures of {@link DirectedMeasurements}. */
record DirectedMeasure(ArcProperty property) implements Measure {
    enum ArcProperty {
        ARCS,
        RECIPROCITY,
        MAX_IN_DEGREE,
        MAX_OUT_DEGREE,
        TRANSITIVE_TRIPLES,
        THREE_CYCLES,
        LARGEST_STRONG_COMPONENT
    }

    static List<DirectedMeasure> all() {
        return Arrays.stream(ArcProperty.values()).map(DirectedMeasure::new).toList();
    }

    @Override
    public String name() {
        return property.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Kind kind() {
        return switch (property) {
            case ARCS, TRANSITIVE_TRIPLES, THREE_CYCLES -> Kind.COUNT;
            case MAX_IN_DEGREE, MAX_OUT_DEGREE, LARGEST_STRONG_COMPONENT -> Kind.SIZE;
            case RECIPROCITY -> Kind.FRACTION;
        };
    }

    @Override
    public double of(Measurements measurements) {
        DirectedMeasurements directed = measurements.directed();
        return switch (property) {
            case ARCS -> (double) directed.arcs();
            case RECIPROCITY -> directed.reciprocity();
            case MAX_IN_DEGREE -> directed.maxInDegree();
            case MAX_OUT_DEGREE -> directed.maxOutDegree();
            case TRANSITIVE_TRIPLES -> (double) directed.transitiveTriples();
            case THREE_CYCLES -> (double) directed.threeCycles();
            case LARGEST_STRONG_COMPONENT -> directed.largestStrongComponent();
        };
    }
}
