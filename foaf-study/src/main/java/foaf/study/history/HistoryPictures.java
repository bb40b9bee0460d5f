package foaf.study.history;

import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Series;
import foaf.stats.history.Periods.Period;
import foaf.stats.inference.Estimate;
import foaf.study.report.Document;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pictures of the analysis of a history, each added only if it has something to show. */
final class HistoryPictures {

    private HistoryPictures() {}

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

    private static double[] places(List<?> items) {
        return IntStream.range(0, items.size()).asDoubleStream().toArray();
    }

    private static <T> double[] column(List<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }
}
