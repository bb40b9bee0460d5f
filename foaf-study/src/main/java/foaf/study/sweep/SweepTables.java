package foaf.study.sweep;

import com.google.common.collect.Lists;
import foaf.core.Runner;
import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.io.runs.Experiment;
import foaf.stats.Accumulator;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable;
import foaf.stats.ensemble.Summary;
import foaf.study.measure.DegreeRow;
import foaf.study.measure.DegreeViews;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Rows;
import foaf.study.report.Schema;
import foaf.study.sweep.ParameterGrid.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The summary of each point of an experiment with theory beside it, as text, JSON and CSV. */
public final class SweepTables {
    private final Experiment experiment;
    private final ParameterGrid grid;
    private final List<Summary> summaries;
    private final List<Prediction> predictions;
    private final Runner local;
    private final boolean theoryWanted;
    private final boolean pairs;

    /** Works out the theory of each point on a runner of this machine. */
    public SweepTables(Experiment experiment, List<Summary> summaries, Predictor predictor, Runner local) {
        this.experiment = experiment;
        this.summaries = summaries;
        grid = new ParameterGrid(experiment);
        this.local = local;
        theoryWanted = predictor.closure() != null;
        predictions =
                local.map(experiment.points(), point -> predictor.predictions().apply((int) point));
        pairs = predictions.stream().anyMatch(Prediction::pairs);
    }

    public static List<Summary> emptySummaries(Experiment experiment) {
        return Stream.generate(() -> new Summary(experiment.measures()))
                .limit(experiment.points())
                .toList();
    }

    public Experiment experiment() {
        return experiment;
    }

    public Summary summary(int point) {
        return summaries.get(point);
    }

    Prediction prediction(int point) {
        return predictions.get(point);
    }

    String label(boolean exact) {
        return exact ? "exact" : pairs ? "pair approximation" : "approximate";
    }

    public boolean foundNoTheory() {
        return theoryWanted
                && predictions.stream().allMatch(point -> point.measures().isEmpty())
                && predictions.stream().allMatch(point -> point.degrees().get().isEmpty());
    }

    /** Solves the degree distributions of all points side by side, before they are read one by one. */
    void solveDegrees() {
        local.run(
                predictions.size(),
                0,
                point -> prediction((int) point).degrees().get(),
                law -> {});
    }

    static void deleteTables(Path folder) throws IOException {
        for (Path table : List.of(folder.resolve("summary.csv"), folder.resolve("degrees.csv"))) {
            if (Files.isRegularFile(table)) {
                Files.delete(table);
            }
        }
    }

    void writeTables(Path folder) throws IOException {
        WholeFile.write(folder.resolve("summary.csv"), this::writeSummary);
        if (experiment.degrees()) {
            solveDegrees();
            WholeFile.write(folder.resolve("degrees.csv"), degreeRows(grid::cells)::writeCsv);
        }
    }

    public Table summaryTable() {
        return summaryRows(grid::numericCells).data();
    }

    public Table degreeTable() {
        solveDegrees();
        return degreeRows(grid::numericCells).data();
    }

    /** Writes the bytes of summary.csv, and leaves the stream open. */
    public void writeSummary(OutputStream out) throws IOException {
        summaryRows(grid::cells).writeCsv(out);
    }

    /** The runs of one measure at one point, and its expected value, which is NaN without a theory. */
    private record MeasureRow(
            String name,
            Accumulator runs,
            double theory,
            @Nullable Boolean exact) {}

    /** The vertices of one degree at one point, and what theory expects of them. */
    private record PooledDegree(
            DegreeTable.Row pooled,
            Map<DegreeKind, DegreeTable.Row> directed,
            double share,
            double clustering,
            @Nullable Boolean exact) {}

    private List<MeasureRow> measures(int point) {
        return Lists.transform(experiment.measures(), name -> {
            double theory = prediction(point).measure(name);
            return new MeasureRow(
                    name,
                    summary(point).measure(name),
                    theory,
                    Double.isNaN(theory) ? null : prediction(point).isExact(name));
        });
    }

    private List<PooledDegree> degrees(int point) {
        Prediction theory = prediction(point);
        return Lists.transform(DegreeViews.joined(summary(point)::degrees, experiment.directed()), rows -> {
            DegreeTable.Row row = Objects.requireNonNull(rows.get(DegreeKind.UNDIRECTED));
            double share = theory.share(row.degree());
            return new PooledDegree(
                    row,
                    rows,
                    share,
                    theory.clustering(row.degree()),
                    Double.isNaN(share) ? null : theory.hasExactDegrees());
        });
    }

    private Schema<MeasureRow> measureColumns() {
        return new Schema<MeasureRow>()
                .csv("measure", MeasureRow::name)
                .shown("measure", MeasureRow::name)
                .column("runs", row -> row.runs.count())
                .column("mean", row -> row.runs.mean())
                .column("sd", row -> row.runs.sd())
                .column("se", row -> row.runs.se())
                .column("theory", MeasureRow::theory)
                .data("theory_exact", MeasureRow::exact)
                .shown("", row -> remark(row.exact));
    }

    private Schema<PooledDegree> degreeColumns() {
        return new Schema<PooledDegree>()
                .column("k", row -> row.pooled.degree())
                .column("vertices", row -> row.pooled.count())
                .column("share", "p", row -> row.pooled.share())
                .column("clustering", "c", row -> row.pooled.clustering())
                .column("theory_share", "theory_p", PooledDegree::share)
                .column("theory_clustering", "theory_c", PooledDegree::clustering)
                .data("theory_exact", PooledDegree::exact)
                .shown("", row -> remark(row.exact));
    }

    /** A directed experiment has further columns in its file, and lists of their own in JSON. */
    private Schema<PooledDegree> allDegreeColumns() {
        return experiment.directed()
                ? degreeColumns().include(PooledDegree::directed, DegreeViews.directedColumns("vertices", "share"))
                : degreeColumns();
    }

    private String remark(@Nullable Boolean exact) {
        return Boolean.FALSE.equals(exact) ? label(false) : "";
    }

    private Rows<?> summaryRows(IntFunction<List<Object>> lead) {
        return rows(lead, this::measures, measureColumns());
    }

    private Rows<?> degreeRows(IntFunction<List<Object>> lead) {
        return rows(lead, this::degrees, allDegreeColumns());
    }

    private record SweepPoint(int index, List<Object> lead) {}

    /** The rows of every point. A file names each point whole, and a reader sees only what is swept. */
    private <C> Rows<?> rows(IntFunction<List<Object>> lead, IntFunction<List<C>> rows, Schema<C> columns) {
        Schema<SweepPoint> schema = new Schema<>();
        List<String> names = grid.columns(columns.csvNames());
        for (int i = 0; i < names.size() - columns.csvNames().size(); i++) {
            int column = i;
            schema = schema.csv(names.get(i), point -> point.lead.get(column));
        }
        for (Dimension dimension : grid.swept()) {
            schema = schema.shown(dimension.name(), point -> dimension.valueAt(point.index));
        }
        return schema.expand(
                Lists.transform(points(), point -> new SweepPoint(point, lead.apply(point))),
                point -> rows.apply(point.index),
                columns);
    }

    private List<Integer> points() {
        return IntStream.range(0, summaries.size()).boxed().toList();
    }

    public Document document() {
        Document document = new Document().paragraph(heading()).value("seed", experiment.seed());
        if (pairs) {
            document.value("closure", "pair");
        }
        if (experiment.measures().isEmpty()) {
            solveDegrees();
        }
        return document.show(experiment.measures().isEmpty() ? degreeRows(grid::cells) : summaryRows(grid::cells))
                .lazyValue("points", this::pointsJson);
    }

    private List<?> pointsJson() {
        solveDegrees();
        Schema<MeasureRow> measures = measureColumns();
        Schema<PooledDegree> degrees = degreeColumns();
        Schema<Integer> schema = new Schema<Integer>()
                .json("model", grid::model)
                .json("parameters", grid::parameters)
                .json("n", grid::size)
                .json("runs", point -> summary(point).runs())
                .json("measures", point -> measures.objectsBy(MeasureRow::name, measures(point)));
        if (experiment.degrees()) {
            schema = schema.json(
                    "degrees",
                    point -> degrees.objects(degrees(point).stream()
                            .filter(row -> row.pooled.count() > 0)
                            .toList()));
        }
        for (DegreeKind kind : DegreeViews.ofArcs(experiment.degrees() && experiment.directed())) {
            schema = schema.json(
                    kind.key("degrees"),
                    point -> DegreeRow.FRACTIONS.objects(
                            DegreeRow.of(summary(point).degrees(kind))));
        }
        return schema.objects(points());
    }

    /** One line that gives the model, the number of runs and the seed. */
    public String heading() {
        long runs = summaries.stream().mapToLong(Summary::runs).sum();
        String over = summaries.size() == 1 ? "" : " over " + Prose.counted(summaries.size(), "point");
        return grid.fixedPart() + ": " + Prose.counted(runs, "run") + over + ", seed " + experiment.seed();
    }
}
