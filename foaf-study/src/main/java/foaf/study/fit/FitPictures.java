package foaf.study.fit;

import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.fit.Band;
import foaf.stats.fit.DegreeBin;
import foaf.stats.fit.FittedModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The pictures of a fit, and their names. */
public final class FitPictures {
    static final String GRID = "grid";

    private static final int BLUE = 0;
    private static final int BLACK = 3;

    private FitPictures() {}

    /** The pictures by name; none if no model was fitted. */
    public static Map<String, Picture> of(FitOutcome outcome) {
        Map<String, Picture> pictures = new LinkedHashMap<>();
        if (!outcome.models().isEmpty()) {
            pictures.put(GRID, MissGrid.of(outcome));
        }
        outcome.models().forEach(model -> pictures.put(name(outcome, model), charts(model)));
        return pictures;
    }

    /** By the model's place in the table, since ranks can tie. */
    static String name(FitOutcome outcome, FittedModel model) {
        return String.format(Locale.ROOT, "model-%02d", outcome.models().indexOf(model) + 1);
    }

    private static Picture charts(FittedModel model) {
        List<DegreeBin> bins = model.degrees();
        double[] starts = bins.stream().mapToDouble(DegreeBin::low).toArray();
        double[] centres = bins.stream()
                .mapToDouble(bin -> Math.sqrt((double) bin.low() * bin.high()))
                .toArray();
        return Picture.panels(List.of(
                chart(model, Axis.log("share with degree k or more"), starts, DegreeBin::tail)
                        .title("Degree distribution"),
                chart(model, Axis.linear("mean local clustering").from(0), centres, DegreeBin::clustering)
                        .title("Clustering by degree")));
    }

    private static Chart chart(FittedModel model, Axis y, double[] degrees, Function<DegreeBin, Band> curve) {
        List<Band> bands = model.degrees().stream().map(curve).toList();
        return Chart.of(Axis.log("degree k"), y)
                .add(Series.line(FitPhrases.name(model), degrees, column(bands, Band::median))
                        .withBand(column(bands, Band::low), column(bands, Band::high))
                        .colour(BLUE))
                .add(Series.points("observed", degrees, column(bands, Band::observed))
                        .colour(BLACK));
    }

    private static double[] column(List<Band> bands, ToDoubleFunction<Band> part) {
        return bands.stream().mapToDouble(part).toArray();
    }
}
