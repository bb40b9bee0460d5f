package foaf.study.figures;

import foaf.analytics.DegreeLaw;
import foaf.analytics.PaperFormulas;
import foaf.analytics.Theory;
import foaf.core.Count;
import foaf.core.Parameter;
import foaf.core.rules.Friend;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.DegreeTable;
import foaf.stats.Measurements;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Clustering against degree, which the paper leaves open. */
final class ClusteringFigure {
    static final List<Parameter> PARAMETERS = List.of(
            FigureValues.count("n", 20, 1e6, 1000),
            FigureValues.runs(3, 50),
            FigureValues.count("n_b", 100, 1e9, 20_000));

    private static final List<Double> Q_VALUES = List.of(0.3, 0.5, 0.8);
    private static final List<Integer> NQ_VALUES = List.of(3, 15);
    private static final double MIN_MARKER_RATIO = 1.2;
    private static final String CAPTION = """
            Clustering against degree: the triangles through vertices of degree k over the pairs of their friends. A: all \
            friends, n = {n}. Points pool {runs} networks, and lines are exact, as the ratio of the two expectations. B: \
            one network each for nq = 3 and nq = 15, with q = 1 and n = {n_b}. No exact curve is known there; the dashed \
            lines are the upper bound from the paper's hub model. Points are shown for degrees at least a fifth apart, \
            and the tables have every degree from 2 up that occurred.""";

    static Content make(FigureRuns networks, FigureValues values) {
        Table all = new Table("q", "k", "vertices", "simulated", "exact");
        for (double q : Q_VALUES) {
            Friend rule = new Friend(q, Count.ALL);
            DegreeLaw law = Theory.of(rule).tolerance(1e-13).degrees(values.count("n"));
            addRows(
                    all,
                    q,
                    networks.measure(rule, values.count("n"), values.count("runs"), Measurements::degrees),
                    law::clustering);
        }
        Table fixed = new Table("nq", "k", "vertices", "simulated", "upper_bound");
        for (int nq : NQ_VALUES) {
            List<DegreeTable> run = networks.measure(new Friend(1, nq), values.count("n_b"), 1, Measurements::degrees);
            addRows(fixed, nq, run, k -> PaperFormulas.hubClustering(nq, k));
        }
        double least = Stream.of(all, fixed)
                .flatMapToDouble(table -> Arrays.stream(table.numbers("simulated")))
                .filter(clustering -> clustering > 0)
                .reduce(1, Math::min);
        Chart empty = Chart.of(
                Axis.log("degree k"),
                Axis.log("clustering C(k)").from(least / 1.2).to(1.2));
        Chart left = empty.title("all friends, with exact curves");
        int colour = 0;
        for (double q : Q_VALUES) {
            ChartData part = new ChartData(all, "k").where(q);
            left = left.add(points("q = " + Numbers.full(q), part.table()).colour(colour))
                    .add(part.line("", "exact").colour(colour++));
        }
        Chart right = empty.title("fixed nq, with upper bounds");
        for (int nq : NQ_VALUES) {
            ChartData part = new ChartData(fixed, "k").where(nq);
            right = right.add(points("nq = " + nq, part.table()).colour(colour))
                    .add(part.line("", "upper_bound").colour(colour++).dashed());
        }
        return Content.of(Picture.panels(List.of(left, right)), values.fill(CAPTION))
                .table("a", all)
                .table("b", fixed);
    }

    private static void addRows(Table table, Number parameter, List<DegreeTable> runs, IntToDoubleFunction theory) {
        for (DegreeTable.Row row :
                runs.stream().reduce(DegreeTable.EMPTY, DegreeTable::plus).rows()) {
            if (row.degree() >= 2) {
                table.add(parameter, row.degree(), row.count(), row.clustering(), theory.applyAsDouble(row.degree()));
            }
        }
    }

    /** Markers at every degree would merge into a bar that hides the curve. */
    private static Series points(String label, Table table) {
        double[] k = table.numbers("k");
        double last = 0;
        for (int row = 0; row < k.length; row++) {
            if (k[row] >= MIN_MARKER_RATIO * last) {
                last = k[row];
            } else {
                k[row] = Double.NaN;
            }
        }
        return Series.points(label, k, table.numbers("simulated"));
    }
}
