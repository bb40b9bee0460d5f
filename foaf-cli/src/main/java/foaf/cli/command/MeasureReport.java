package foaf.cli.command;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.PathLength;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.SampledClustering;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every installed measure of one network, as {@code measure} and {@code grow --measure} print them. */
final class MeasureReport {
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final NamedLines lines = new NamedLines();
    private final Table degrees = new Table("k", "p", "c");

    private MeasureReport(Measurements measured, long loopsDropped, long duplicatesMerged) {
        addWhole("vertices", measured.vertices());
        addWhole("edges", measured.edges());
        addWhole("self_loops_dropped", loopsDropped);
        addWhole("duplicates_merged", duplicatesMerged);
    }

    /** Measures a grown network. */
    static MeasureReport of(Network network, Measures measures, Runner runner) {
        return exact(Measurements.of(network, runner), measures, 0, 0);
    }

    /** Measures a network that was read from a file, with what the reading dropped. */
    static MeasureReport exact(Measurements measured, Measures measures, long loopsDropped, long duplicatesMerged) {
        MeasureReport report = new MeasureReport(measured.measureAll(), loopsDropped, duplicatesMerged);
        measures.all().forEach(measure -> report.add(measure, measured));
        measured.degrees().rows().forEach(row -> report.degrees.add(row.degree(), row.share(), row.clustering()));
        return report;
    }

    /** The same with no count of triangles. Estimates go under a key of their own, so that none passes for exact. */
    static MeasureReport sampled(
            Measurements measured,
            Measures measures,
            long loopsDropped,
            long duplicatesMerged,
            SampledClustering sample) {
        MeasureReport report = new MeasureReport(measured, loopsDropped, duplicatesMerged);
        Map<String, Estimate> byName = Map.of(
                "triangles", sample.triangles(),
                "transitivity", sample.transitivity(),
                "average_clustering", sample.averageClustering(),
                "average_clustering_where_defined", sample.averageClusteringWhereDefined());
        Map<String, Object> estimates = new LinkedHashMap<>();
        for (Measure measure : measures.all()) {
            Estimate estimate = byName.get(measure.name());
            if (estimate == null) {
                report.add(measure, measured);
            } else {
                report.json.put(measure.name(), Double.NaN);
                report.lines.add(measure.name(), NamedLines.withInterval(estimate, "sampled; 95% interval"));
                estimates.put(measure.name(), asJson(estimate));
            }
        }
        report.json.put("estimates", estimates);
        for (long degree : measured.degreeCounts().values()) {
            report.degrees.add(degree, measured.degreeCounts().share(degree), Double.NaN);
        }
        return report;
    }

    private static Map<String, Object> asJson(Estimate estimate) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("estimate", estimate.value());
        json.put("low", estimate.low());
        json.put("high", estimate.high());
        return json;
    }

    private void add(Measure measure, Measurements measured) {
        if (measure.name().equals("wedges")) {
            // Around one large hub these pass 2^53, where a double would round them.
            addWhole("wedges", measured.wedges());
            return;
        }
        try {
            double value = measure.of(measured);
            json.put(measure.name(), value);
            lines.add(measure.name(), Numbers.brief(value));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException("measure " + measure.name() + " threw " + e, e);
        }
    }

    void addWhole(String name, long value) {
        json.put(name, value);
        lines.add(name, Long.toString(value));
    }

    void addPathLength(PathLength paths) {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("mean", paths.mean());
        parts.put("se", paths.standardError());
        parts.put("sources", paths.sources());
        parts.put("exact", paths.exact());
        json.put("path_length", parts);
        String error = " (sampled from " + paths.sources() + " sources; standard error "
                + Numbers.rounded(paths.standardError(), 2) + ")";
        lines.add("path_length", Numbers.brief(paths.mean()) + (paths.exact() ? "" : error));
    }

    /** The keys of {@code measure --json}, in a new map. */
    Map<String, Object> json() {
        Map<String, Object> all = new LinkedHashMap<>(json);
        all.put("degrees", degrees);
        return all;
    }

    /** A line for each measure. */
    String text() {
        return lines.toString();
    }
}
