package foaf.study;

import foaf.core.BadInputException;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.io.chart.Picture;
import foaf.io.format.LoadedNetwork;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.PathLength;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.SampledClustering;
import foaf.study.measure.DegreeViews;
import foaf.study.measure.TraitValues;
import foaf.study.support.KeyValueLines;
import foaf.study.support.TableSlices;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a {@link MeasureRequest} found. */
public final class MeasureReport implements Reportable {
    private final Measurements measured;
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final KeyValueLines lines = new KeyValueLines();
    private final Table degrees = new Table("k", "p", "c");
    private String traitText = "";

    private MeasureReport(LoadedNetwork loaded, Measurements measured) {
        this.measured = measured;
        addInteger("vertices", measured.vertices());
        addInteger("edges", measured.edges());
        addInteger("self_loops_dropped", loaded.loopsDropped());
        addInteger("duplicates_merged", loaded.duplicatesMerged());
    }

    static MeasureReport exact(LoadedNetwork loaded, Measurements measured, Measures measures) {
        MeasureReport report = new MeasureReport(loaded, measured.measureAll());
        measures.all().forEach(measure -> report.add(measure));
        measured.degrees().rows().forEach(row -> report.degrees.add(row.degree(), row.share(), row.clustering()));
        return report;
    }

    /** Counts no triangles. Estimates go under a key of their own, so that none is mistaken for an exact value. */
    static MeasureReport sampled(
            LoadedNetwork loaded, Measurements measured, Measures measures, SampledClustering sample) {
        MeasureReport report = new MeasureReport(loaded, measured);
        Map<String, Estimate> byName = Map.of(
                "triangles", sample.triangles(),
                "transitivity", sample.transitivity(),
                "average_clustering", sample.averageClustering(),
                "average_clustering_where_defined", sample.averageClusteringWhereDefined());
        Map<String, Object> estimates = new LinkedHashMap<>();
        for (Measure measure : measures.all()) {
            Estimate estimate = byName.get(measure.name());
            if (estimate == null) {
                report.add(measure);
            } else {
                report.json.put(measure.name(), Double.NaN);
                report.lines.add(measure.name(), KeyValueLines.withInterval(estimate, "sampled; 95% interval"));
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

    private void add(Measure measure) {
        if (measure.name().equals("wedges")) {
            // Around one large hub these pass 2^53, where a double would round them.
            addInteger("wedges", measured.wedges());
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

    void addInteger(String name, long value) {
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

    void addTraits(TraitValues traits) {
        json.putAll(traits.byName());
        traitText = traits.text();
    }

    /** The exact values, each computed when it is first asked for. */
    public Measurements measurements() {
        return measured;
    }

    /** The count, fraction, triangles and clustering of each degree. This counts the triangles exactly. */
    public Table degrees() {
        return DegreeViews.byDegree(measured.degrees());
    }

    /** As {@link #degrees}, in five logarithmic bins for each factor of ten. */
    public Table binnedDegrees() {
        return DegreeViews.binned(measured.degrees());
    }

    /** The degree distribution and the clustering by degree. This counts the triangles exactly. */
    public Picture picture() {
        return DegreeViews.picture(measured.degrees());
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> all = new LinkedHashMap<>(json);
        all.put("degrees", TableSlices.copy(degrees));
        return all;
    }

    @Override
    public String text() {
        return traitText.isEmpty() ? lines.toString() : lines + "\n" + traitText;
    }
}
