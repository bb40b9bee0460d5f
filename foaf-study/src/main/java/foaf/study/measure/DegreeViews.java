package foaf.study.measure;

import com.google.common.collect.Maps;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable.Bin;
import foaf.stats.DegreeTable.Row;
import foaf.stats.Measurements;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The degrees and the clustering by degree of one network, as tables and as a picture. */
public final class DegreeViews {
    private static final int BINS_PER_DECADE = 5;

    private static final Schema<Row> POINTS = new Schema<Row>()
            .csv("k", Row::degree)
            .csv("count", Row::count)
            .csv("p", Row::share)
            .csv("triangles", Row::triangles)
            .csv("c", Row::clustering);
    private static final Schema<Bin> BINS = new Schema<Bin>()
            .csv("k_low", Bin::low)
            .csv("k_high", Bin::high)
            .csv("k", Bin::centre)
            .csv("count", Bin::count)
            .csv("p", Bin::density)
            .csv("c", Bin::clustering);

    /** The kinds of degree that a network has beside that of its skeleton. */
    public static List<DegreeKind> ofArcs(boolean directed) {
        return directed ? List.of(DegreeKind.IN, DegreeKind.OUT) : List.of();
    }

    /** For each k that occurs as any kind of degree, in rising order, its row of each kind. */
    public static List<Map<DegreeKind, Row>> joined(Function<DegreeKind, List<Row>> rows, boolean directed) {
        return joined(rows, directed, Row::degree, row -> new Row(row.degree(), 0, 0, 0));
    }

    private static <R> List<Map<DegreeKind, R>> joined(
            Function<DegreeKind, List<R>> rows, boolean directed, Function<R, Integer> key, UnaryOperator<R> emptied) {
        SortedMap<Integer, Map<DegreeKind, R>> byKey = new TreeMap<>();
        for (DegreeKind kind : DegreeKind.of(directed)) {
            for (R row : rows.apply(kind)) {
                byKey.computeIfAbsent(
                                key.apply(row),
                                k -> new EnumMap<>(Maps.toMap(DegreeKind.of(directed), any -> emptied.apply(row))))
                        .put(kind, row);
            }
        }
        return List.copyOf(byKey.values());
    }

    /** The columns of the in- and out-degrees, given the names that those of the skeleton have. */
    public static Schema<Map<DegreeKind, Row>> directedColumns(String count, String share) {
        return directedColumns(count, Row::count, share, Row::share);
    }

    private static <R> Schema<Map<DegreeKind, R>> directedColumns(
            String count, Schema.CellOf<R> countOf, String share, Schema.CellOf<R> shareOf) {
        Schema<Map<DegreeKind, R>> schema = new Schema<>();
        for (DegreeKind kind : ofArcs(true)) {
            schema = schema.include(
                    of(kind), new Schema<R>().column(kind.key(count), countOf).column(kind.key(share), shareOf));
        }
        return schema;
    }

    private static <R> Function<Map<DegreeKind, R>, R> of(DegreeKind kind) {
        return rows -> Objects.requireNonNull(rows.get(kind));
    }

    public static Table byDegree(Measurements measured) {
        boolean directed = measured.network().isDirected();
        return new Schema<Map<DegreeKind, Row>>()
                .include(of(DegreeKind.UNDIRECTED), POINTS)
                .include(rows -> rows, directed ? directedColumns("count", "p") : new Schema<>())
                .of(joined(kind -> measured.degrees(kind).rows(), directed))
                .data();
    }

    public static Table binned(Measurements measured) {
        boolean directed = measured.network().isDirected();
        return new Schema<Map<DegreeKind, Bin>>()
                .include(of(DegreeKind.UNDIRECTED), BINS)
                .include(
                        bins -> bins,
                        directed ? directedColumns("count", Bin::count, "p", Bin::density) : new Schema<>())
                .of(joined(
                        kind -> measured.degrees(kind).logBins(BINS_PER_DECADE),
                        directed,
                        Bin::low,
                        bin -> new Bin(bin.low(), bin.high(), 0, 0, Double.NaN)))
                .data();
    }

    public static Picture picture(Measurements measured, List<Chart> more) {
        // A logarithmic axis leaves out the degrees with no triangle, and needs two others.
        Axis clustering = measured.degrees().rows().stream()
                                .filter(row -> row.clustering() > 0)
                                .count()
                        > 1
                ? Axis.log("mean local clustering")
                : Axis.linear("mean local clustering").from(0).to(1);
        List<Chart> panels = new ArrayList<>();
        for (DegreeKind kind : DegreeKind.of(measured.network().isDirected())) {
            panels.add(panel(measured, kind, "p", Axis.log("fraction of vertices"))
                    .title(Prose.capitalised(kind.label()) + " distribution"));
        }
        panels.add(1, panel(measured, DegreeKind.UNDIRECTED, "c", clustering).title("Clustering by degree"));
        panels.addAll(more);
        return Picture.informativePanels(panels);
    }

    /** In- and out-degrees are often 0, which the axis cannot show, or so alike that its ticks would not be whole. */
    private static Axis degreeAxis(List<Row> rows, DegreeKind kind) {
        if (kind == DegreeKind.UNDIRECTED || rows.isEmpty()) {
            return Axis.log(kind.label() + " k");
        }
        Row first = rows.get(0);
        Axis axis = Axis.log(kind.label() + " k"
                + (first.degree() == 0 ? " (fraction at 0: " + Prose.rounded(first.share(), 2) + ")" : ""));
        double tenfold = 10.0
                * rows.stream()
                        .mapToInt(Row::degree)
                        .filter(k -> k > 0)
                        .findFirst()
                        .orElse(1);
        return rows.get(rows.size() - 1).degree() < tenfold ? axis.to(tenfold) : axis;
    }

    private static Chart panel(Measurements measured, DegreeKind kind, String column, Axis axis) {
        Table points = POINTS.of(measured.degrees(kind).rows()).data();
        Table bins = BINS.of(measured.degrees(kind).logBins(BINS_PER_DECADE)).data();
        return Chart.of(degreeAxis(measured.degrees(kind).rows(), kind), axis)
                .add(Series.points("each degree", points.numbers("k"), points.numbers(column)))
                .add(Series.line("logarithmic bins", bins.numbers("k"), bins.numbers(column)));
    }
}
