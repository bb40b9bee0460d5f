package foaf.study.report;

import foaf.stats.Measure;
import foaf.stats.fit.GoodnessOfFit.Scalar;
import java.util.Map;

/** How a model's value of a measure differs from the observed one. Every report puts the model first: over, or minus. */
public record Discrepancy(String measure, Measure.Kind kind, double observed, double model) {
    /** Any other name, such as that of a plug-in's measure, stays as its author wrote it. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("average_clustering", "average clustering"),
            Map.entry("average_clustering_where_defined", "clustering at k > 1"),
            Map.entry("largest_component", "largest component"),
            Map.entry("leaf_share", "fraction of degree 1"),
            Map.entry("log_degree_mean", "mean of ln(1+degree)"),
            Map.entry("log_degree_sd", "sd of ln(1+degree)"),
            Map.entry("path_length", "path length"),
            Map.entry("mean_degree", "mean degree"),
            Map.entry("max_degree", "largest degree"),
            Map.entry("log_in_degree_sd", "sd of ln(1+in-degree)"),
            Map.entry("log_out_degree_sd", "sd of ln(1+out-degree)"),
            Map.entry("max_in_degree", "largest in-degree"),
            Map.entry("max_out_degree", "largest out-degree"),
            Map.entry("transitive_triples", "transitive triples"),
            Map.entry("three_cycles", "3-cycles"),
            Map.entry("largest_strong_component", "strong component"));

    public static Discrepancy of(Scalar scalar) {
        return new Discrepancy(
                scalar.name(),
                scalar.kind(),
                scalar.band().observed(),
                scalar.band().median());
    }

    public String label() {
        return label(measure);
    }

    public static String label(String measure) {
        return LABELS.getOrDefault(measure, measure);
    }

    public boolean isOfCorrelation() {
        return kind == Measure.Kind.CORRELATION;
    }

    /** The model over the observed value. It is NaN at or below zero, and for a correlation, where it means nothing. */
    public double ratio() {
        return observed > 0 && model > 0 && !isOfCorrelation() ? model / observed : Double.NaN;
    }

    /** The ratio or its inverse, whichever is larger. */
    public double factor() {
        return Math.max(ratio(), 1 / ratio());
    }

    public double difference() {
        return model - observed;
    }

    /** Whether the model has none of something that was observed. */
    public boolean isAbsent() {
        return model == 0 && observed > 0 && !isOfCorrelation();
    }

    /** The ratio, as in ×0.52, or where there is none the difference, as in +0.21. */
    public String size() {
        if (Double.isNaN(difference()) || difference() == 0) {
            return difference() == 0 ? "same" : "-";
        } else if (isAbsent() || !Double.isNaN(ratio())) {
            return "×" + (isAbsent() ? "0" : Prose.decimals(ratio()));
        }
        return (difference() > 0 ? "+" : "−") + Prose.decimals(Math.abs(difference()));
    }

    /** Such as "triangles ×0.52". */
    @Override
    public String toString() {
        return label() + " " + size();
    }
}
