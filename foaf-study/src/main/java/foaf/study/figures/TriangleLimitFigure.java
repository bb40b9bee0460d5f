package foaf.study.figures;

import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.Accumulator;
import foaf.stats.inference.TriangleSample;
import foaf.stats.inference.TriangleScaling;
import foaf.stats.inference.TriangleScaling.Extrapolated;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The limit law of the triangle count for nq of 2 or more, which the paper leaves open. */
final class TriangleLimitFigure {
    private static final int MAX_NQ = 10;
    private static final List<Integer> FOLLOWED = List.of(2, 5, 10);
    private static final int FOLLOWED_SIZE = 100_000;
    private static final int FOLLOWED_RUNS = 4;
    private static final int OTHER_RUNS = 4;
    private static final int SHAPE_SIZE = 1000;
    private static final int FEWEST_FOR_VARIANCE = 30;
    private static final Axis SIZE = Axis.log("vertices n");
    private static final String CAPTION = """
            The triangle count Δ for q = 1 and nq from 2 to 10, whose limiting distribution the paper leaves open. All of it is \
            simulation, and none is proof. A: the limit of Δ/n between the paper's bounds nq and nq + C(nq, 2). It \
            equals nq + C(nq, 2) times the limit of the average clustering, which is extrapolated from networks of up \
            to 100,000 vertices; the errors, given in the table, are smaller than the markers. B: the mean of Δ/n over \
            that limit, from 2,048, 256, 32 and 4 networks at the four sizes. The complete starting graph is felt for \
            longer as nq grows. C: the variance over n, which is level where the variance is proportional to n, with \
            bars of two approximate standard errors. D: the counts at n = 1,000, standardised by their own mean and \
            deviation and sorted, against the quantiles of the normal distribution.""";

    static Content make(FigureRuns networks) {
        Table limits = new Table("nq", "limit", "limit_se", "limit_bias", "lower_bound", "upper_bound");
        Table ratios = new Table("nq", "n", "runs", "mean_over_limit");
        Table spreads = new Table("nq", "n", "runs", "variance", "variance_se");
        Table quantiles = new Table("nq", "normal", "simulated");
        for (int nq = 2; nq <= MAX_NQ; nq++) {
            Friend rule = new Friend(1, nq);
            boolean followed = FOLLOWED.contains(nq);
            TriangleScaling scaling = followed
                    ? networks.scaling(rule, FOLLOWED_SIZE, FOLLOWED_RUNS)
                    : networks.scaling(rule, 1000 * nq * nq, OTHER_RUNS);
            Extrapolated limit = scaling.limit();
            limits.add(nq, limit.value(), limit.se(), limit.bias(), nq, nq + nq * (nq - 1) / 2);
            for (TriangleSample sample : followed ? scaling.samples() : List.<TriangleSample>of()) {
                int n = sample.vertices();
                ratios.add(nq, n, sample.runs(), sample.perVertex().value() / limit.value());
                if (sample.runs() >= FEWEST_FOR_VARIANCE) {
                    var variance = sample.variance();
                    spreads.add(nq, n, sample.runs(), variance.value(), variance.se());
                }
                if (n == SHAPE_SIZE) {
                    addQuantiles(quantiles, nq, sample.counts());
                }
            }
        }
        return Content.of(picture(limits, ratios, spreads, quantiles), CAPTION)
                .table("a", limits)
                .table("b", ratios)
                .table("c", spreads)
                .table("d", quantiles);
    }

    private static void addQuantiles(Table table, int nq, double[] counts) {
        Arrays.sort(counts);
        Accumulator all = new Accumulator();
        Arrays.stream(counts).forEach(all::add);
        for (int rank = 0; rank < counts.length; rank++) {
            table.add(
                    nq,
                    new NormalDistribution(null, 0, 1).inverseCumulativeProbability((rank + 0.5) / counts.length),
                    (counts[rank] - all.mean()) / all.sd());
        }
    }

    private static Picture picture(Table limits, Table ratios, Table spreads, Table quantiles) {
        Chart means = Chart.of(SIZE, Axis.linear("mean of Δ/n over its limit")).title("approach to the limit");
        Chart variances = Chart.of(SIZE, Axis.log("variance of Δ over n")).title("variance");
        Chart shapes = Chart.of(Axis.linear("normal quantile"), Axis.linear("standardised Δ"))
                .title("shape at n = 1,000");
        for (int nq : FOLLOWED) {
            int colour = FOLLOWED.indexOf(nq);
            String label = "nq = " + nq;
            ChartData ratio = new ChartData(ratios, "n").where(nq);
            means = means.add(ratio.line("", "mean_over_limit").colour(colour))
                    .add(ratio.points(label, "mean_over_limit").colour(colour));
            ChartData spread = new ChartData(spreads, "n").where(nq);
            variances = variances
                    .add(spread.line("", "variance").colour(colour))
                    .add(spread.pointsWithErrors("", "variance").colour(colour));
            ChartData sorted = new ChartData(quantiles, "normal").where(nq);
            shapes = shapes.add(sorted.points(label, "simulated").colour(colour));
        }
        double[] diagonal = {-3.2, 3.2};
        shapes = shapes.add(Series.line("normal", diagonal, diagonal).colour(3).dashed());
        return Picture.panels(List.of(limitChart(limits), means, variances, shapes));
    }

    private static Chart limitChart(Table limits) {
        double[] nq = limits.numbers("nq");
        return Chart.of(
                        Axis.linear("friends picked, nq"),
                        Axis.linear("limit of Δ/n").from(0))
                .title("beyond the paper: the limit")
                .add(Series.band("the paper's bounds", nq, limits.numbers("lower_bound"), limits.numbers("upper_bound"))
                        .colour(6))
                .add(Series.points("simulated", nq, limits.numbers("limit")).colour(3));
    }
}
