package foaf.study.measure;

import foaf.core.BadInputException;
import foaf.io.Numbers;
import foaf.io.chart.Chart;
import foaf.io.chart.Series;
import foaf.io.format.LoadedNetwork;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.PathLength;
import foaf.stats.fit.Curve;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.SampledClustering;
import foaf.study.compare.CurveCharts;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Rows;
import foaf.study.report.Schema;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds the measures of one network to a document. */
public record MeasureDocument(Measurements measured, Document document) {
    public MeasureDocument(LoadedNetwork loaded, Measurements measured) {
        this(
                measured,
                new Document()
                        .field("vertices", (long) measured.vertices())
                        .field("edges", measured.edges())
                        .field("self_loops_dropped", loaded.loopsDropped())
                        .field("duplicates_merged", loaded.duplicatesMerged()));
    }

    /** Adds the measures, and returns the table of degrees. */
    public List<DegreeRow> addExact(Measures measures) {
        measured.measureAll();
        measures.all().forEach(this::add);
        return DegreeRow.of(measured.degrees().rows());
    }

    /** Counts no triangles. Estimates go under a key of their own, so that none is mistaken for an exact value. */
    public List<DegreeRow> addSampled(Measures measures, SampledClustering sample) {
        Map<String, Estimate> byName = Map.of(
                "triangles", sample.triangles(),
                "transitivity", sample.transitivity(),
                "average_clustering", sample.averageClustering(),
                "average_clustering_where_defined", sample.averageClusteringWhereDefined());
        Map<String, Object> estimates = new LinkedHashMap<>();
        for (Measure measure : measures.all()) {
            Estimate estimate = byName.get(measure.name());
            if (measured.network().isDirected()
                    && List.of("transitive_triples", "three_cycles").contains(measure.name())) {
                document.field(measure.name(), Double.NaN, "not counted");
            } else if (estimate == null) {
                add(measure);
            } else {
                document.field(measure.name(), Double.NaN, Prose.withInterval(estimate, "sampled; 95% interval"));
                estimates.put(measure.name(), Schema.ESTIMATE.object(estimate));
            }
        }
        document.value("estimates", estimates);
        return Arrays.stream(measured.degreeCounts().values())
                .mapToObj(k -> new DegreeRow((int) k, measured.degreeCounts().share(k), Double.NaN))
                .toList();
    }

    private void add(Measure measure) {
        try {
            // Around one large hub the wedges pass 2^53, where a double would round them.
            document.field(
                    measure.name(),
                    measure.name().equals("wedges") ? (Number) measured.wedges() : (Number) measure.of(measured));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException("measure " + measure.name() + " threw " + e, e);
        }
    }

    /** Adds a table for each of the three distributions, and returns their charts. */
    public List<Chart> addCurves() {
        return List.of(
                addCurve(Curve.SHARED_PARTNERS, measured.sharedPartners(), ""),
                addCurve(
                        Curve.DISTANCE,
                        measured.distances(),
                        measured.pathLength().exact() ? "" : ", sampled"),
                addCurve(Curve.CORE, measured.cores(), ""));
    }

    private Chart addCurve(Curve curve, double[] fractions, String remark) {
        Rows<Integer> rows = new Schema<Integer>()
                .column("k", k -> k)
                .column("p", k -> fractions[k])
                .of(IntStream.range(0, fractions.length)
                        .filter(k -> fractions[k] > 0)
                        .boxed()
                        .toList());
        document.heading(CurveCharts.title(curve) + remark).table(curve.key(), rows);
        return CurveCharts.frame(curve, Double.NaN)
                .add(Series.points("", rows.data().numbers("k"), rows.data().numbers("p")));
    }

    public void addPathLength(PathLength paths) {
        String error = " (sampled from " + paths.sources() + " sources; standard error "
                + Numbers.rounded(paths.standardError(), 2) + ")";
        document.field(
                "path_length",
                new Schema<PathLength>()
                        .json("mean", PathLength::mean)
                        .json("se", PathLength::standardError)
                        .json("sources", PathLength::sources)
                        .json("exact", PathLength::exact)
                        .object(paths),
                Numbers.brief(paths.mean()) + (paths.exact() ? "" : error));
    }
}
