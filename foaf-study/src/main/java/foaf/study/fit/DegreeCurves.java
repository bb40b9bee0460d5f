package foaf.study.fit;

import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.DegreeKind;
import foaf.stats.fit.Band;
import foaf.stats.fit.DegreeBin;
import foaf.study.report.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The picture of a model's degree distribution and clustering by degree, beside the network's. */
final class DegreeCurves {
    static final String CAPTION = "The network over the median and the 95% band of the model's simulations. Each band"
            + " holds for one point at a time, so a few points outside it are no sign of a poor fit.";

    private static final int BLUE = 0;
    private static final int BLACK = 3;

    private DegreeCurves() {}

    static Picture of(RankedModel model) {
        List<Chart> charts = new ArrayList<>();
        for (DegreeKind kind : DegreeKind.of(!model.fit().degrees(DegreeKind.IN).isEmpty())) {
            charts.add(chart(
                            model,
                            kind,
                            Axis.log("fraction with " + kind.label() + " k or more"),
                            DegreeBin::low,
                            DegreeBin::tail)
                    .title(Prose.capitalised(kind.label()) + " distribution"));
        }
        Axis clustering = Axis.linear("mean local clustering").from(0);
        charts.add(
                1,
                chart(
                                model,
                                DegreeKind.UNDIRECTED,
                                clustering,
                                bin -> Math.sqrt((double) bin.low() * bin.high()),
                                DegreeBin::clustering)
                        .title("Clustering by degree"));
        return Picture.informativePanels(charts);
    }

    private static Chart chart(
            RankedModel model,
            DegreeKind kind,
            Axis y,
            ToDoubleFunction<DegreeBin> place,
            Function<DegreeBin, Band> curve) {
        List<Band> bands = model.fit().degrees(kind).stream().map(curve).toList();
        double[] degrees = model.fit().degrees(kind).stream().mapToDouble(place).toArray();
        return Chart.of(Axis.log(kind.label() + " k"), y)
                .add(Series.line(model.name(), degrees, column(bands, Band::median))
                        .withBand(column(bands, Band::low), column(bands, Band::high))
                        .colour(BLUE))
                .add(Series.points("observed", degrees, column(bands, Band::observed))
                        .colour(BLACK));
    }

    private static double[] column(List<Band> bands, ToDoubleFunction<Band> part) {
        return bands.stream().mapToDouble(part).toArray();
    }
}
