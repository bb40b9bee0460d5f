package foaf.study.measure;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.TraitColumn;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds the measures of one network to a document. */
public record MeasureDocument(Measurements measured, Document document) {
    private static final int MAX_TRAIT_LINES = 25;
    private static final int MAX_NOTED_TRAITS = 5;

    public MeasureDocument(LoadedNetwork loaded, Measurements measured) {
        this(
                measured,
                new Document()
                        .field("vertices", (long) measured.vertices())
                        .field("edges", measured.edges())
                        .field("self_loops_dropped", loaded.loopsDropped())
                        .field("duplicates_merged", loaded.duplicatesMerged()));
    }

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

    private Map<Measure, Double> traitValues(Measures others, Runner local) {
        Network network = measured.network();
        List<Measure> all = others.withTraitsOf(network).all();
        List<Measure> added = all.subList(others.all().size(), all.size());
        // Each assortativity walks the edges, so those run side by side. The shares of a trait have one count in
        // common.
        List<Double> walked = local.map(added.size(), index -> {
            Measure measure = added.get((int) index);
            return isAssortativity(measure) ? measure.of(Measurements.of(network)) : Double.NaN;
        });
        Measurements shared = Measurements.of(network);
        Map<Measure, Double> values = new LinkedHashMap<>();
        for (int index = 0; index < added.size(); index++) {
            Measure measure = added.get(index);
            values.put(measure, isAssortativity(measure) ? walked.get(index) : measure.of(shared));
        }
        return values;
    }

    private static boolean isAssortativity(Measure measure) {
        return measure.kind() == Measure.Kind.CORRELATION;
    }

    /** Adds the measures of traits to the JSON. If they are many, the reader sees only the first assortativities. */
    public void addTraits(Measures others, Runner local) {
        Map<Measure, Double> values = traitValues(others, local);
        values.forEach((measure, value) -> document.value(measure.name(), value));
        List<Map.Entry<Measure, Double>> shown = values.entrySet().stream()
                .filter(entry -> values.size() <= MAX_TRAIT_LINES || isAssortativity(entry.getKey()))
                .limit(MAX_TRAIT_LINES)
                .toList();
        shown.forEach(entry -> document.line(entry.getKey().name(), Numbers.brief(entry.getValue())));
        int more = values.size() - shown.size();
        document.paragraph(more == 0 ? "" : "... and " + more + " more measures of traits; the JSON gives them all");
    }

    /** A note on the traits that some vertices lack, if there are any. */
    public Optional<String> missingTraits() {
        Network network = measured.network();
        List<String> gaps = new ArrayList<>();
        for (TraitColumn trait : network.traits()) {
            long missing = IntStream.range(0, network.vertices())
                    .filter(vertex -> Double.isNaN(trait.value(vertex)))
                    .count();
            if (missing > 0) {
                gaps.add(missing + " without " + trait.name().replaceAll("\\p{Cc}|\\p{Cf}", "_"));
            }
        }
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("assortativity leaves out the edges of vertices that lack the trait: "
                + Prose.firstOf(gaps, MAX_NOTED_TRAITS, more -> ", and " + more + " more traits"));
    }
}
