package foaf.study.history;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.DegreeKind;
import foaf.stats.DegreeTable.Row;
import foaf.stats.history.Forecast;
import foaf.stats.history.Logit;
import foaf.stats.history.Logit.Coefficient;
import foaf.study.report.Prose;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pictures of a learned model. */
final class LearnPictures {
    private static final int BLUE = 0;
    private static final int BLACK = 3;
    private static final int TERMS_PER_PANEL = 12;

    private LearnPictures() {}

    static List<Coefficient> estimated(Logit logit) {
        return logit.terms().stream()
                .filter(term -> term.status() == Logit.Status.ESTIMATED)
                .toList();
    }

    /** A forest plot, with the first term at the top, in as many panels as leave room for every name. */
    static Picture forest(Logit logit, String title) {
        List<Coefficient> terms = estimated(logit);
        int panels = IntMath.divide(terms.size(), TERMS_PER_PANEL, RoundingMode.UP);
        double low =
                Math.min(0, Doubles.min(column(terms, term -> term.estimate().low())));
        double high =
                Math.max(0, Doubles.max(column(terms, term -> term.estimate().high())));
        Axis scale = Axis.linear("coefficient, with its 95% interval")
                .from(low - (high - low) / 20)
                .to(high + (high - low) / 20);
        List<Chart> charts = new ArrayList<>();
        for (List<Coefficient> part : Lists.partition(terms, IntMath.divide(terms.size(), panels, RoundingMode.UP))) {
            charts.add(forest(Lists.reverse(part), scale, charts.isEmpty() ? title : title + ", continued"));
        }
        return charts.size() == 1 ? charts.get(0) : Picture.panels(charts);
    }

    private static Chart forest(List<Coefficient> terms, Axis scale, String title) {
        Chart chart = Chart.of(scale, Axis.categories("", Lists.transform(terms, Coefficient::term)))
                .title(title)
                .add(Series.vertical("", 0).dotted().colour(BLACK));
        for (int place = 0; place < terms.size(); place++) {
            double[] ends = {
                terms.get(place).estimate().low(), terms.get(place).estimate().high()
            };
            chart = chart.add(Series.line("", ends, new double[] {place, place}).colour(BLUE));
        }
        return chart.add(Series.points("", column(terms, term -> term.estimate().value()), places(terms))
                .colour(BLUE));
    }

    static Picture forecast(Forecast forecast) {
        List<Forecast.Ranker> rankers = Lists.reverse(forecast.rankers());
        return Chart.of(
                        Axis.linear("on the last fifth of the choices").from(0),
                        Axis.categories("", Lists.transform(rankers, Forecast.Ranker::name)))
                .add(Series.points("mean reciprocal rank", column(rankers, Forecast.Ranker::mrr), places(rankers)))
                .add(Series.points("hits at 10", column(rankers, Forecast.Ranker::hitsAt10), places(rankers)));
    }

    static Picture grown(GrownNetworks networks) {
        List<Chart> charts = new ArrayList<>();
        for (DegreeKind kind : DegreeKind.of(networks.observed().network().isDirected())) {
            List<Row> observed = networks.observed().degrees(kind).rows();
            List<Row> grown = networks.grown().degrees(kind);
            charts.add(Chart.of(Axis.log(kind.label() + " k"), Axis.log("fraction with " + kind.label() + " k or more"))
                    .title(Prose.capitalised(kind.label()) + " distribution")
                    .add(Series.points("observed", column(observed, Row::degree), tail(observed))
                            .colour(BLACK))
                    .add(Series.line("grown", column(grown, Row::degree), tail(grown))
                            .colour(BLUE)));
        }
        List<Row> observed = networks.observed().degrees().rows();
        List<Row> grown = networks.grown().degrees();
        charts.add(
                1,
                Chart.of(
                                Axis.log("degree k"),
                                Axis.linear("mean local clustering").from(0))
                        .title("Clustering by degree")
                        .add(Series.points("observed", column(observed, Row::degree), column(observed, Row::clustering))
                                .colour(BLACK))
                        .add(Series.points("grown", column(grown, Row::degree), column(grown, Row::clustering))
                                .colour(BLUE)));
        return Picture.informativePanels(charts);
    }

    private static double[] tail(List<Row> rows) {
        double[] tail = column(rows, Row::share);
        for (int i = tail.length - 2; i >= 0; i--) {
            tail[i] += tail[i + 1];
        }
        return tail;
    }

    private static double[] places(List<?> items) {
        return IntStream.range(0, items.size()).asDoubleStream().toArray();
    }

    private static <T> double[] column(List<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }
}
