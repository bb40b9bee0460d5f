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
import foaf.stats.history.Periods.Period;
import foaf.stats.inference.Estimate;
import foaf.study.report.Document;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pictures of a history's mixture, each added only if it has something to show, and of a learned model. */
final class HistoryPictures {

    private static final int BLUE = 0;
    private static final int BLACK = 3;
    private static final int TERMS_PER_PANEL = 12;

    static void addWeights(Document document, HistoryOutcome outcome) {
        if (outcome.isMixed()) {
            document.picture(
                    "weights",
                    () -> weights(outcome),
                    "The weights of the fitted mixture. Their intervals are by profile likelihood, and assume that some"
                            + " mixture of these mechanisms is true. A narrow one hides behind its marker.");
        } else {
            document.picture(
                    "weights",
                    () -> alone(outcome),
                    "A single mechanism has all the weight, so this compares it with uniform attachment.");
        }
    }

    static void addPeriods(Document document, HistoryOutcome outcome) {
        if (outcome.isMixed() && outcome.analysis().periods().periods().size() > 1) {
            document.picture(
                    "periods",
                    () -> periods(outcome),
                    "Each period has weights of its own, and the parameters of the whole history. The number of periods"
                            + " is chosen by five-fold cross-validation.");
        }
    }

    private static Chart alone(HistoryOutcome outcome) {
        String name = HistoryOutcome.label(outcome.components().get(0));
        double[] ratios = {1, outcome.mixture().gain(), outcome.analysis().heldOutGain()};
        return Chart.of(
                        Axis.categories("", List.of("baseline", "all edges", "last fifth, held out")),
                        Axis.linear("likelihood ratio of a typical edge").from(0))
                .title(name + " in " + outcome.source())
                .add(Series.points("", new double[] {0, 1, 2}, ratios));
    }

    /** A mechanism has the same colour here and in the picture of the periods. */
    private static Chart weights(HistoryOutcome outcome) {
        Chart chart = Chart.of(
                        Axis.categories(
                                "mechanism",
                                outcome.components().stream()
                                        .map(HistoryOutcome::label)
                                        .toList()),
                        Axis.linear("weight, with its 95% interval").from(-0.02))
                .title("Mechanisms of " + outcome.source());
        for (int j = 0; j < outcome.components().size(); j++) {
            Estimate weight = outcome.components().get(j).weight();
            chart = chart.add(Series.points("", new double[] {j}, new double[] {weight.value()})
                    .withErrorBars(new double[] {weight.low()}, new double[] {weight.high()})
                    .colour(j));
        }
        return chart;
    }

    /** Periods have equal numbers of choices, so they are evenly spaced: on a time axis most would crowd together. */
    private static Chart periods(HistoryOutcome outcome) {
        List<Period> periods = outcome.analysis().periods().periods();
        TimeLabels times = new TimeLabels(outcome.history());
        Axis starts = Axis.categories(
                "start of the period" + times.assumption(),
                periods.stream().map(period -> times.of(period.firstEvent())).toList());
        Chart chart = Chart.of(
                        starts, Axis.linear("weight, with its 95% interval").from(0))
                .title("Weights in " + periods.size() + " periods with equally many choices"
                        + (outcome.changesOverTime() ? "" : ": no change was found"));
        for (int j = 0; j < outcome.components().size(); j++) {
            int component = j;
            List<Estimate> weights = periods.stream()
                    .map(period -> period.weights().get(component))
                    .toList();
            chart = chart.add(Series.line(
                            HistoryOutcome.label(outcome.components().get(j)),
                            places(weights),
                            column(weights, Estimate::value))
                    .withBand(column(weights, Estimate::low), column(weights, Estimate::high))
                    .colour(j));
        }
        return chart;
    }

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
