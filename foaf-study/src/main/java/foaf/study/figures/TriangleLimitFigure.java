package foaf.study.figures;

import foaf.core.rules.Friend;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Figure.Content;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.Accumulator;
import foaf.stats.Measurements;
import foaf.stats.inference.TriangleScaling.Extrapolated;
import foaf.study.support.StandardNormal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The limit law of the triangle count for nq of 2 or more, which the paper leaves open. */
final class TriangleLimitFigure {
    private static final int MAX_NQ = 10;
    private static final int LIMIT_RUNS = 4;
    private static final int MIN_LIMIT_SIZE = 10_000;
    private static final List<Integer> FOLLOWED = List.of(2, 5, 10);
    private static final int[] SIZES = {30, 100, 300, 1000, 3000};
    private static final int RUNS = 300;
    private static final Axis SIZE = Axis.log("vertices n");
    private static final String CAPTION = """
            The triangle count Δ for q = 1 and nq from 2 to 10, whose limit law the paper leaves open. All of it is \
            simulation, and none is proof. A: the limit of Δ/n between the paper's bounds nq and nq + C(nq, 2). It \
            equals nq + C(nq, 2) times the limit of the average clustering, which is extrapolated from networks of up \
            to 100,000 vertices; the errors, given in the table, are smaller than the markers. B to D follow 300 \
            networks for each of three values of nq. B: the mean of Δ/n over its limit; the complete starting graph \
            is felt for longer as nq grows. C: the variance over n, with bars of two approximate standard errors. It is \
            level where the variance is proportional to n. D: the counts at n = 3,000, standardised by their own mean \
            and deviation and sorted, against the quantiles of the normal law.""";

    private TriangleLimitFigure() {}

    static Content make(FigureRuns networks) {
        Table limits = new Table("nq", "limit", "limit_se", "limit_bias", "lower_bound", "upper_bound");
        Table sizes = new Table("nq", "n", "mean_over_limit", "variance", "variance_se");
        Table quantiles = new Table("nq", "normal", "simulated");
        for (int nq = 2; nq <= MAX_NQ; nq++) {
            Friend rule = new Friend(1, nq);
            Extrapolated limit = networks.scaling(rule, Math.max(MIN_LIMIT_SIZE, 1000 * nq * nq), LIMIT_RUNS)
                    .limit();
            limits.add(nq, limit.value(), limit.se(), limit.bias(), nq, nq + nq * (nq - 1) / 2);
            if (FOLLOWED.contains(nq)) {
                follow(networks, rule, limit.value(), sizes, quantiles);
            }
        }
        Chart means = Chart.of(SIZE, Axis.linear("mean of Δ/n over its limit")).title("approach to the limit");
        Chart variances = Chart.of(SIZE, Axis.log("variance of Δ over n")).title("variance");
        double[] diagonal = {-3.2, 3.2};
        Chart shapes = Chart.of(Axis.linear("normal quantile"), Axis.linear("standardised Δ"))
                .title("shape at n = 3,000");
        for (int nq : FOLLOWED) {
            int colour = FOLLOWED.indexOf(nq);
            String label = "nq = " + nq;
            Table part = DerivedColumns.where(sizes, nq);
            double[] n = part.numbers("n");
            means = means.add(
                            Series.line("", n, part.numbers("mean_over_limit")).colour(colour))
                    .add(Series.points(label, n, part.numbers("mean_over_limit"))
                            .colour(colour));
            variances = variances
                    .add(Series.line("", n, part.numbers("variance")).colour(colour))
                    .add(Series.points("", n, part.numbers("variance"))
                            .withErrorBars(
                                    DerivedColumns.shifted(part, "variance", -2),
                                    DerivedColumns.shifted(part, "variance", 2))
                            .colour(colour));
            Table sorted = DerivedColumns.where(quantiles, nq);
            shapes = shapes.add(Series.points(label, sorted.numbers("normal"), sorted.numbers("simulated"))
                    .colour(colour));
        }
        shapes = shapes.add(
                Series.line("normal law", diagonal, diagonal).colour(3).dashed());
        return Content.of(Picture.panels(List.of(limitChart(limits), means, variances, shapes)), CAPTION)
                .table("a", limits)
                .table("b-c", sizes)
                .table("d", quantiles);
    }

    private static void follow(FigureRuns networks, Friend rule, double limit, Table sizes, Table quantiles) {
        int last = SIZES.length - 1;
        List<double[]> runs = networks.grow(
                rule,
                SIZES[last],
                RUNS,
                growth -> Arrays.stream(SIZES)
                        .mapToDouble(
                                n -> (double) Measurements.of(growth.grow(n)).triangles())
                        .toArray());
        List<Accumulator> counts = IntStream.rangeClosed(0, last)
                .mapToObj(size -> {
                    Accumulator sum = new Accumulator();
                    runs.forEach(run -> sum.add(run[size]));
                    return sum;
                })
                .toList();
        for (int size = 0; size <= last; size++) {
            Accumulator count = counts.get(size);
            int n = SIZES[size];
            double variance = count.sd() * count.sd() / n;
            sizes.add(rule.nq(), n, count.mean() / n / limit, variance, variance * Math.sqrt(2.0 / (RUNS - 1)));
        }
        double[] sorted = runs.stream().mapToDouble(run -> run[last]).sorted().toArray();
        Accumulator largest = counts.get(last);
        for (int rank = 0; rank < RUNS; rank++) {
            double normal = StandardNormal.quantile((rank + 0.5) / RUNS);
            quantiles.add(rule.nq(), normal, (sorted[rank] - largest.mean()) / largest.sd());
        }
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
