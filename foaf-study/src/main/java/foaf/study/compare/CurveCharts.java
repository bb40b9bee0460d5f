package foaf.study.compare;

import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.fit.Band;
import foaf.stats.fit.Curve;
import foaf.stats.fit.GoodnessOfFit;
import foaf.stats.fit.GoodnessOfFit.CurvePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The picture of a network's curves over those of some models. */
public final class CurveCharts {
    public static final String CAPTION =
            "The network over the median and the 95% band of each model's networks, or their range if they are few. A band"
                    + " holds for one point at a time, so a few points outside it are no sign of a poor fit.";

    private static final int BLACK = 3;

    /** A panel for each curve that has several points. Baselines are dashed, and the last panel has the legend. */
    public static Picture of(List<ComparedModel> models) {
        GoodnessOfFit first = models.get(0).fit();
        List<Curve> curves = first.curves().stream()
                .filter(curve -> models.stream()
                        .anyMatch(model -> model.fit().points(curve).stream()
                                        .filter(point -> point.band().observed() > 0
                                                || point.band().high() > 0)
                                        .count()
                                > 1))
                .sorted(Comparator.comparing(curve -> curve != Curve.DEGREE && curve != Curve.CLUSTERING))
                .toList();
        List<Chart> charts = new ArrayList<>();
        for (Curve curve : curves.isEmpty() ? List.of(Curve.DEGREE) : curves) {
            charts.add(chart(curve, models, charts.size() >= curves.size() - 1));
        }
        return Picture.panels(charts);
    }

    private static Chart chart(Curve curve, List<ComparedModel> models, boolean withLegend) {
        // A baseline can be so far off that it would flatten all else.
        double top = 1.5
                * models.stream()
                        .flatMap(model -> model.fit().points(curve).stream()
                                .map(CurvePoint::band)
                                .map(band -> model.isBaseline() || !(band.high() > band.observed())
                                        ? band.observed()
                                        : band.high()))
                        .filter(value -> value > 0)
                        .max(Double::compare)
                        .orElse(Double.NaN);
        boolean isCut = models.stream()
                .flatMap(model -> model.fit().points(curve).stream())
                .anyMatch(point -> point.band().high() > top);
        Chart chart = frame(curve, isCut ? top : Double.NaN);
        for (int place = 0; place < models.size(); place++) {
            ComparedModel model = models.get(place);
            List<CurvePoint> points = model.fit().points(curve);
            Series line = Series.line(
                            withLegend ? model.name() : "", places(curve, points), column(points, Band::median))
                    .withBand(column(points, Band::low), column(points, Band::high))
                    .colour(place < BLACK ? place : place + 1);
            chart = chart.add(model.isBaseline() ? line.dashed() : line);
        }
        List<CurvePoint> points = models.get(0).fit().points(curve);
        return chart.add(
                Series.points(withLegend ? "observed" : "", places(curve, points), column(points, Band::observed))
                        .colour(BLACK));
    }

    /** The axes and the title of a curve. A linear axis ends at the top, unless that is NaN. */
    public static Chart frame(Curve curve, double top) {
        String degree = curve.key().replace('_', '-');
        Chart chart = switch (curve) {
            case DEGREE, IN_DEGREE, OUT_DEGREE ->
                Chart.of(Axis.log(degree + " k"), Axis.log("fraction with " + degree + " k or more"));
            case CLUSTERING ->
                Chart.of(
                        Axis.log("degree k"),
                        Axis.linear("mean local clustering").from(0).to(top));
            case SHARED_PARTNERS -> Chart.of(Axis.linear("common friends"), Axis.log("fraction of edges"));
            case DISTANCE ->
                Chart.of(
                        Axis.linear("distance"),
                        Axis.linear("fraction of connected pairs").from(0).to(top));
            case CORE ->
                Chart.of(
                        Axis.linear("core number").from(0),
                        Axis.linear("fraction of vertices").from(0).to(top));
        };
        return chart.title(title(curve));
    }

    public static String title(Curve curve) {
        return switch (curve) {
            case DEGREE -> "Degrees";
            case IN_DEGREE -> "In-degrees";
            case OUT_DEGREE -> "Out-degrees";
            case CLUSTERING -> "Clustering by degree";
            case SHARED_PARTNERS -> "Shared partners";
            case DISTANCE -> "Distances";
            case CORE -> "Cores";
        };
    }

    private static double[] places(Curve curve, List<CurvePoint> points) {
        return points.stream()
                .mapToDouble(point ->
                        curve == Curve.CLUSTERING ? Math.sqrt((double) point.low() * point.high()) : point.low())
                .toArray();
    }

    private static double[] column(List<CurvePoint> points, ToDoubleFunction<Band> part) {
        return points.stream().map(CurvePoint::band).mapToDouble(part).toArray();
    }
}
