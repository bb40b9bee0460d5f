package foaf.study.fit;

import foaf.io.Numbers;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Report;
import foaf.io.chart.Series;
import foaf.stats.fit.Band;
import foaf.stats.fit.DegreeBin;
import foaf.stats.fit.FittedModel;
import foaf.stats.fit.Statistic;
import foaf.study.folder.FolderKind;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The web page of a fit: the verdict, and each model's estimates, statistics and bands. */
public final class FitPage {
    private static final int BLUE = 0;
    private static final int BLACK = 3;

    private FitPage() {}

    public static Report of(FitVerdict verdict) {
        Report report = new Report(FolderKind.FIT_TITLE + verdict.source())
                .text(verdict.subject())
                .text(verdict.summary());
        if (!verdict.ranking().models().isEmpty()) {
            report.table(verdict.table()).text(FitVerdict.TABLE_NOTE);
        }
        verdict.unfitted().forEach(report::text);
        verdict.ranking().models().forEach(model -> addModel(report, verdict, model));
        return report;
    }

    private static void addModel(Report report, FitVerdict verdict, FittedModel model) {
        report.heading(FitVerdict.name(model))
                .text((model.isRejected() ? "Rejected" : "Not rejected") + " at the 5% level, with a p-value of "
                        + Numbers.rounded(model.pValue(), 2) + " from " + model.replicates() + " replicates.");
        FitPhrases.estimates(model, verdict.network()).forEach(report::text);
        report.picture(
                        charts(model.degrees()),
                        "The network over the median and the 95% band of the model's simulations. Each band holds for"
                                + " one point at a time, so a few points outside it are no sign of a poor fit.")
                .table(statistics(model))
                .text("To grow networks from this model: " + verdict.growCommand(model));
    }

    private static Picture charts(List<DegreeBin> bins) {
        double[] starts = bins.stream().mapToDouble(DegreeBin::low).toArray();
        double[] centres = bins.stream()
                .mapToDouble(bin -> Math.sqrt((double) bin.low() * bin.high()))
                .toArray();
        return Picture.panels(List.of(
                chart(Axis.log("share with degree k or more"), starts, bins, DegreeBin::tail)
                        .title("Degree distribution"),
                chart(Axis.linear("mean local clustering").from(0), centres, bins, DegreeBin::clustering)
                        .title("Clustering by degree")));
    }

    private static Chart chart(Axis y, double[] degrees, List<DegreeBin> bins, Function<DegreeBin, Band> curve) {
        List<Band> bands = bins.stream().map(curve).toList();
        return Chart.of(Axis.log("degree k"), y)
                .add(Series.line("model", degrees, column(bands, Band::median))
                        .withBand(column(bands, Band::low), column(bands, Band::high))
                        .colour(BLUE))
                .add(Series.points("observed", degrees, column(bands, Band::observed))
                        .colour(BLACK));
    }

    private static double[] column(List<Band> bands, ToDoubleFunction<Band> part) {
        return bands.stream().mapToDouble(part).toArray();
    }

    private static Table statistics(FittedModel model) {
        Table table = new Table("statistic", "use", "observed", "model's median", "2.5%", "97.5%", "the network is");
        for (Statistic statistic : model.statistics()) {
            Band band = statistic.band();
            String side = band.observed() > band.high() ? "above" : "below";
            table.add(
                    FitPhrases.label(statistic),
                    statistic.fitted() ? "fitted" : "held out",
                    band.observed(),
                    band.median(),
                    band.low(),
                    band.high(),
                    band.isOff() ? side : "within");
        }
        return table;
    }
}
