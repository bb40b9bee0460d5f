package foaf.study.figures;

import foaf.analytics.PairLaw;
import foaf.analytics.PaperFormulas;
import foaf.analytics.StationaryLaw;
import foaf.analytics.Theory;
import foaf.core.Parameter;
import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Picture;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import foaf.stats.history.Kernel;
import foaf.study.support.FriendRate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The tail of the degrees for a fixed nq, and the rate that explains why the mean field misses it. */
final class FixedTailFigure {
    static final List<Parameter> PARAMETERS =
            List.of(FigureValues.count("n", 1e4, 1e9, 1_000_000), FigureValues.count("runs", 1, 1000, 3));

    private static final int RATE_RUNS = 1;
    private static final int FEWEST_VERTICES = 15;
    private static final int FEWEST_GAINS = 500;
    private static final Axis DEGREE = Axis.log("degree k");
    private static final int SIMULATED = 3;
    private static final int MEAN_FIELD = 1;
    private static final int PAIRS = 0;
    private static final String CAPTION = """
            The tail for q = 1, with nq = 1 above and nq = 2 below. Points are simulated, with bars of two approximate \
            standard errors. Both lines are approximations for infinite n: the paper's mean-field master equation with \
            the newcomer added, and the pair approximation. A, D: the degrees of {runs} networks of {n} vertices, in \
            bins that hold at least 15 vertices. B, E: the same divided by the mean field, which puts too little mass \
            on moderate degrees and, for nq = 1, too much on the largest. C, F: the reason. A vertex of degree k gains \
            links at the rate 1 + k m, measured here as one such network grows. The paper takes m to be the constant \
            q nq/(2(1 + q nq)), which gives the exponent 1 + 1/m = 3 + 2/(q nq). In fact m peaks and then falls, as a \
            hub's friends gain friends of their own, and the tail is steeper.""";

    static Content make(FigureRuns networks, FigureValues values) {
        Table degrees = new Table("nq", "k_low", "k_high", "k", "simulated", "simulated_se", "mean_field", "pairs");
        Table rates = new Table(degrees.columns());
        List<Chart> charts = new ArrayList<>();
        for (int nq = 1; nq <= 2; nq++) {
            Friend rule = new Friend(1, nq);
            PairLaw pairs = Theory.of(rule).stationaryPairs();
            addDegrees(degrees, networks, rule, pairs, values);
            addRates(rates, networks.kernel(rule, values.count("n"), RATE_RUNS), rule, pairs);
            ChartData shares = new ChartData(degrees, "k").where(nq);
            ChartData rate = new ChartData(rates, "k").where(nq);
            String model = "nq = " + nq;
            charts.add(chart(shares, Axis.log("fraction of vertices P(k)"), nq == 1 ? "mean field" : "", nq == 1)
                    .title(nq == 1 ? "beyond the paper: " + model : model));
            charts.add(chart(overMeanField(shares.table()), Axis.linear("P(k) over the mean field"), "", false)
                    .title(model + ", ratio"));
            charts.add(chart(rate, Axis.linear("rate for each friend, m"), nq == 1 ? "paper's m" : "", false)
                    .title(model + ", rate"));
        }
        return Content.of(Picture.panels(charts), values.fill(CAPTION))
                .table("degrees", degrees)
                .table("rates", rates);
    }

    /** Each law is averaged over the same bins, which are half an octave wide. */
    private static void addDegrees(Table table, FigureRuns networks, Friend rule, PairLaw pairs, FigureValues values) {
        Histogram pooled =
                networks.measure(rule, values.count("n"), values.count("runs"), Measurements::degreeCounts).stream()
                        .reduce(Histogram.of(), Histogram::plus);
        StationaryLaw meanField = Theory.of(rule).stationary();
        for (int low = rule.nq() + 1, next; ; low = next) {
            next = Math.max(low + 1, (int) Math.round(low * Math.sqrt(2)));
            double share = mean(low, next, pooled::share);
            long count = IntStream.range(low, next).mapToLong(pooled::count).sum();
            if (count < FEWEST_VERTICES) {
                return;
            }
            table.add(
                    rule.nq(),
                    low,
                    next - 1,
                    Math.sqrt(low * (next - 1.0)),
                    share,
                    share / Math.sqrt((double) count),
                    mean(low, next, meanField::share),
                    mean(low, next, pairs::share));
        }
    }

    private static double mean(int low, int next, IntToDoubleFunction share) {
        return IntStream.range(low, next).mapToDouble(share).sum() / (next - low);
    }

    private static void addRates(Table table, Kernel kernel, Friend rule, PairLaw pairs) {
        double constant = 1 / (PaperFormulas.meanFieldExponent(rule.q(), rule.nq()) - 1);
        for (Kernel.Bin bin : kernel.bins()) {
            if (bin.gains() >= FEWEST_GAINS) {
                FriendRate rate = FriendRate.of(bin);
                double predicted = FriendRate.of(pairs, (int) Math.round(rate.degree()));
                table.add(rule.nq(), bin.low(), bin.high(), rate.degree(), rate.m(), rate.se(), constant, predicted);
            }
        }
    }

    private static ChartData overMeanField(Table shares) {
        Table ratios = new Table("k", "simulated", "simulated_se", "mean_field", "pairs");
        List<double[]> columns = ratios.columns().stream().map(shares::numbers).toList();
        double[] meanField = shares.numbers("mean_field");
        for (int row = 0; row < meanField.length; row++) {
            Object[] cells = new Object[columns.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = columns.get(column)[row] / (column == 0 ? 1 : meanField[row]);
            }
            ratios.add(cells);
        }
        return new ChartData(ratios, "k");
    }

    private static Chart chart(ChartData data, Axis y, String meanField, boolean legend) {
        return Chart.of(DEGREE, y)
                .add(data.line(meanField, "mean_field").colour(MEAN_FIELD).dashed())
                .add(data.line(legend ? "pairs" : "", "pairs").colour(PAIRS))
                .add(data.pointsWithErrors(legend ? "simulated" : "", "simulated")
                        .colour(SIMULATED));
    }
}
