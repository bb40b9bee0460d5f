package foaf.study.history;

import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.history.HistoryAnalysis.Comparison;
import foaf.stats.history.Periods.Period;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pictures of the analysis of a history. A mechanism has the same colour in each. */
public final class HistoryPictures {
    static final String WEIGHTS = "weights";
    static final String PERIODS = "periods";
    static final String LOOK_ALIKES = "look-alikes";

    private static final int BLUE = 0;
    private static final int BLACK = 3;

    private HistoryPictures() {}

    /** By name, without those that would have nothing to show. */
    public static Map<String, Picture> of(HistoryOutcome outcome) {
        Map<String, Picture> pictures = new LinkedHashMap<>();
        pictures.put(WEIGHTS, weights(outcome));
        if (PeriodPhrases.areShown(outcome)) {
            pictures.put(PERIODS, periods(outcome));
        }
        List<Chart> panels = lookAlikes(outcome);
        if (!panels.isEmpty()) {
            pictures.put(LOOK_ALIKES, Picture.panels(panels));
        }
        return pictures;
    }

    private static Chart weights(HistoryOutcome outcome) {
        Chart chart = Chart.of(
                        Axis.categories("mechanism", outcome.labels()),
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
                        + (PeriodPhrases.changes(outcome) ? "" : ": no change was found"));
        for (int j = 0; j < outcome.components().size(); j++) {
            int component = j;
            List<Estimate> weights = periods.stream()
                    .map(period -> period.weights().get(component))
                    .toList();
            chart = chart.add(Series.line(outcome.labels().get(j), places(weights), column(weights, Estimate::value))
                    .withBand(column(weights, Estimate::low), column(weights, Estimate::high))
                    .colour(j));
        }
        return chart;
    }

    /** A panel of ratios, and one of differences for the measures that have no ratio. */
    private static List<Chart> lookAlikes(HistoryOutcome outcome) {
        List<Comparison> ratios = new ArrayList<>();
        List<Comparison> differences = new ArrayList<>();
        LookAlikePhrases.varying(outcome).stream()
                .filter(each -> Double.isFinite(each.observed() + each.mean()))
                .forEach(each -> (Double.isNaN(LookAlikePhrases.ratio(each)) ? differences : ratios).add(each));
        List<Chart> panels = new ArrayList<>();
        if (!ratios.isEmpty()) {
            panels.add(against(ratios, Axis.log("look-alikes / real network"), (value, real) -> value / real));
        }
        if (!differences.isEmpty()) {
            panels.add(against(differences, Axis.linear("look-alikes − real network"), (value, real) -> value - real));
        }
        return panels;
    }

    private static Chart against(List<Comparison> measures, Axis y, DoubleBinaryOperator versus) {
        List<String> names = measures.stream()
                .map(each -> each.measure()
                        .replace("average_clustering_where_defined", "clustering, if defined")
                        .replace('_', ' '))
                .toList();
        double same = versus.applyAsDouble(1, 1);
        return Chart.of(Axis.categories("measure", names), y)
                .add(Series.line("real", new double[] {-0.5, measures.size() - 0.5}, new double[] {same, same})
                        .colour(BLACK))
                .add(Series.points(
                                "mean and range",
                                places(measures),
                                column(measures, each -> versus.applyAsDouble(each.mean(), each.observed())))
                        .withErrorBars(
                                column(measures, each -> versus.applyAsDouble(each.min(), each.observed())),
                                column(measures, each -> versus.applyAsDouble(each.max(), each.observed())))
                        .colour(BLUE));
    }

    private static double[] places(List<?> items) {
        return IntStream.range(0, items.size()).asDoubleStream().toArray();
    }

    private static <T> double[] column(List<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }
}
