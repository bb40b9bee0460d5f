package foaf.study.history;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.history.Forecast;
import foaf.stats.history.Logit;
import foaf.stats.history.Logit.Coefficient;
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
        Axis names = Axis.categories("", Lists.transform(rankers, Forecast.Ranker::name));
        return Picture.panels(List.of(
                Chart.of(Axis.linear("mean reciprocal rank").from(0), names)
                        .title("Forecast of the last fifth")
                        .add(Series.points("", column(rankers, Forecast.Ranker::mrr), places(rankers))),
                Chart.of(Axis.linear("hits at 10").from(0), names)
                        .add(Series.points("", column(rankers, Forecast.Ranker::hitsAt10), places(rankers)))));
    }

    private static double[] places(List<?> items) {
        return IntStream.range(0, items.size()).asDoubleStream().toArray();
    }

    private static <T> double[] column(List<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }
}
