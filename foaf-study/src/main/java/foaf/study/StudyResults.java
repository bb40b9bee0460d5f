package foaf.study;

import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.io.chart.Picture;
import foaf.io.runs.Experiment;
import foaf.stats.ensemble.Summary;
import foaf.stats.ensemble.Sweep;
import foaf.study.report.Document;
import foaf.study.sweep.SweepCharts;
import foaf.study.sweep.SweepTables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The summary of each point of a {@link Study}, with theory beside it. */
public final class StudyResults extends DocumentReport {
    /** The name that stands for the pooled degree distribution among the measures of a picture. */
    public static final String DEGREES = SweepCharts.DEGREES;

    private final SweepTables tables;

    private final WholeFile.Content runs;

    StudyResults(SweepTables tables, Monitor monitor) {
        this(tables, monitor, out -> {});
    }

    StudyResults(SweepTables tables, Monitor monitor, WholeFile.Content runs) {
        this.tables = tables;
        this.runs = runs;
        if (tables.foundNoTheory()) {
            monitor.note("there is no theory for " + experiment().rule() + " here, so only simulated values are given");
        }
    }

    /** Checks the arguments of {@link #picture(List, boolean)}, so that a long study need not start. */
    public static void requirePlottable(Experiment experiment, List<String> measures, boolean heatMap) {
        SweepCharts.require(experiment, orDefault(experiment, measures), heatMap);
    }

    public Experiment experiment() {
        return tables.experiment();
    }

    /** The runs at a point, numbered as in the {@link Sweep}. This is the study's own summary, so add nothing to it. */
    public Summary at(int point) {
        return tables.summary(point);
    }

    /** The table of {@code summary.csv}: a row for each point and measure. */
    public Table summary() {
        return tables.summaryTable();
    }

    /** Writes the bytes of {@code summary.csv} row by row, and leaves the stream open. */
    public void writeSummary(OutputStream out) throws IOException {
        tables.writeSummary(out);
    }

    /** Writes the bytes of {@code runs.csv} if the study {@linkplain Study#keepingRuns kept its runs}. */
    public void writeRuns(OutputStream out) throws IOException {
        runs.writeTo(out);
    }

    /** The table of {@code degrees.csv}: a row for each point and degree, and none unless degrees were pooled. */
    public Table degrees() {
        return tables.degreeTable();
    }

    /** One line that gives the model, the number of runs and the seed. */
    public String heading() {
        return tables.heading();
    }

    @Override
    Document document() {
        return tables.document();
    }

    /** Every measure of a sweep over one or two parameters, or the degrees of a single point. */
    public Picture picture() {
        return picture(List.of(), false);
    }

    /**
     * A panel for each of some measures.
     *
     * @param measures their names, or {@link #DEGREES}; empty for those of {@link #picture()}
     * @param heatMap whether to draw two swept parameters as a heat map, even if a few curves would do
     */
    public Picture picture(List<String> measures, boolean heatMap) {
        requirePlottable(experiment(), measures, heatMap);
        return SweepCharts.of(tables, orDefault(experiment(), measures), heatMap);
    }

    private static List<String> orDefault(Experiment experiment, List<String> measures) {
        return measures.isEmpty()
                ? SweepCharts.byDefault(experiment)
                : measures.stream().distinct().toList();
    }
}
