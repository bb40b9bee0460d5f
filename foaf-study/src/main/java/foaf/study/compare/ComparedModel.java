package foaf.study.compare;

import foaf.stats.fit.Band;
import foaf.stats.fit.Curve;
import foaf.stats.fit.GoodnessOfFit;
import foaf.stats.fit.GoodnessOfFit.CurvePoint;
import foaf.stats.fit.GoodnessOfFit.Scalar;
import foaf.study.report.Discrepancy;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A model, a baseline or some given networks, beside the observed network. */
public record ComparedModel(String name, boolean isBaseline, GoodnessOfFit fit) {
    public static final Schema<Band> BAND = new Schema<Band>()
            .data("observed", Band::observed)
            .data("median", Band::median)
            .data("low", Band::low)
            .data("high", Band::high);

    public static final Schema<Scalar> SHOWN = new Schema<Scalar>()
            .shown("statistic", each -> Discrepancy.label(each.name()))
            .shown("observed", each -> Prose.rounded(each.band().observed(), 4))
            .shown("model's median", each -> Prose.rounded(each.band().median(), 4))
            .shown("its band", each -> band(each.band()))
            .shown("model/observed", each -> Discrepancy.of(each).size());

    public static final Schema<Scalar> STATISTIC = new Schema<Scalar>()
            .data("statistic", Scalar::name)
            .include(Scalar::band, BAND)
            .data("ratio", each -> Discrepancy.of(each).ratio())
            .include(each -> each, SHOWN);

    /** Left out of pictures and tables, since they follow from the others. */
    private static final List<String> REDUNDANT =
            List.of("vertices", "mean_degree", "average_clustering_where_defined");

    private static String band(Band band) {
        return band.low() < band.high() ? Prose.rounded(band.low(), 4) + " to " + Prose.rounded(band.high(), 4) : "";
    }

    public static Schema<Map.Entry<Curve, CurvePoint>> pointColumns(Function<Curve, String> name) {
        return new Schema<Map.Entry<Curve, CurvePoint>>()
                .csv("curve", row -> name.apply(row.getKey()))
                .csv("k_low", row -> row.getValue().low())
                .csv("k_high", row -> row.getValue().high())
                .include(row -> row.getValue().band(), BAND);
    }

    public static List<Map.Entry<Curve, CurvePoint>> points(GoodnessOfFit fit) {
        return fit.curves().stream()
                .flatMap(curve -> fit.points(curve).stream().map(point -> Map.entry(curve, point)))
                .toList();
    }

    public List<Scalar> shown() {
        return fit.scalars().stream()
                .filter(each -> !REDUNDANT.contains(each.name()))
                .toList();
    }
}
