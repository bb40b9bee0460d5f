package foaf.stats;

import java.util.Locale;

/** The measures that ship with foaf. A switch, since a lambda for each would slow the start of every command. */
record BuiltInMeasure(Property property) implements Measure {
    enum Property {
        VERTICES,
        EDGES,
        MEAN_DEGREE,
        MAX_DEGREE,
        TRIANGLES,
        WEDGES,
        TRANSITIVITY,
        AVERAGE_CLUSTERING,
        AVERAGE_CLUSTERING_WHERE_DEFINED,
        ASSORTATIVITY,
        COMPONENTS,
        LARGEST_COMPONENT,
        DEGENERACY,
        MODULARITY,
        PATH_LENGTH;

        /** Such a measure is computed only where it is named. */
        boolean isCostly() {
            return this == MODULARITY || this == PATH_LENGTH;
        }
    }

    @Override
    public String name() {
        return property.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Kind kind() {
        return switch (property) {
            case VERTICES, EDGES, TRIANGLES, WEDGES, COMPONENTS -> Kind.COUNT;
            case MAX_DEGREE, LARGEST_COMPONENT, DEGENERACY -> Kind.SIZE;
            case TRANSITIVITY, AVERAGE_CLUSTERING, AVERAGE_CLUSTERING_WHERE_DEFINED, MODULARITY -> Kind.FRACTION;
            case ASSORTATIVITY -> Kind.CORRELATION;
            case MEAN_DEGREE, PATH_LENGTH -> Kind.OTHER;
        };
    }

    @Override
    public double of(Measurements measurements) {
        return switch (property) {
            case VERTICES -> measurements.vertices();
            case EDGES -> (double) measurements.edges();
            case MEAN_DEGREE -> measurements.meanDegree();
            case MAX_DEGREE -> measurements.maxDegree();
            case TRIANGLES -> (double) measurements.triangles();
            case WEDGES -> (double) measurements.wedges();
            case TRANSITIVITY -> measurements.transitivity();
            case AVERAGE_CLUSTERING -> measurements.averageClustering();
            case AVERAGE_CLUSTERING_WHERE_DEFINED -> measurements.averageClusteringWhereDefined();
            case ASSORTATIVITY -> measurements.assortativity();
            case COMPONENTS -> measurements.components();
            case LARGEST_COMPONENT -> measurements.largestComponentSize();
            case DEGENERACY -> measurements.degeneracy();
            case MODULARITY -> measurements.modularity();
            case PATH_LENGTH -> measurements.pathLength().mean();
        };
    }
}
