package foaf.stats;

import java.util.List;

/** The measures that ship with foaf. A switch, since a lambda for each would slow the start of every command. */
record BuiltInMeasure(String name) implements Measure {
    static final List<String> NAMES = List.of(
            "vertices",
            "edges",
            "mean_degree",
            "max_degree",
            "triangles",
            "wedges",
            "transitivity",
            "average_clustering",
            "average_clustering_where_defined",
            "assortativity",
            "components",
            "largest_component",
            "degeneracy");

    @Override
    public double of(Measurements measurements) {
        return switch (name) {
            case "vertices" -> measurements.vertices();
            case "edges" -> (double) measurements.edges();
            case "mean_degree" -> measurements.meanDegree();
            case "max_degree" -> measurements.maxDegree();
            case "triangles" -> (double) measurements.triangles();
            case "wedges" -> (double) measurements.wedges();
            case "transitivity" -> measurements.transitivity();
            case "average_clustering" -> measurements.averageClustering();
            case "average_clustering_where_defined" -> measurements.averageClusteringWhereDefined();
            case "assortativity" -> measurements.assortativity();
            case "components" -> measurements.components();
            case "largest_component" -> measurements.largestComponentSize();
            case "degeneracy" -> measurements.degeneracy();
            default -> throw new IllegalStateException(name);
        };
    }
}
