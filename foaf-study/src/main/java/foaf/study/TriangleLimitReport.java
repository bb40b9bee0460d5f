package foaf.study;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.inference.TriangleSample;
import foaf.stats.inference.TriangleScaling;
import foaf.stats.inference.TriangleScaling.Extrapolated;
import foaf.stats.inference.TriangleScaling.WithError;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Rows;
import foaf.study.report.Schema;
import foaf.study.support.MonitoredRunner;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * The limit of triangles / n, its variance constant and the average clustering for {@code friend} with a fixed nq, as
 * {@code foaf triangles} gives them. All are estimates from simulation; {@link TriangleScaling} has the method.
 */
public final class TriangleLimitReport extends DocumentReport {
    /** An error below this is rounding, in a count that does not vary. */
    private static final double NO_ERROR = 1e-12;

    private static final Schema<TriangleScaling> RULE = new Schema<TriangleScaling>()
            .column("q", result -> result.rule().q())
            .column("nq", result -> result.rule().nq());

    private final List<TriangleScaling> results;
    private final int vertices;
    private final int runs;
    private final long seed;

    private TriangleLimitReport(List<TriangleScaling> results, int vertices, int runs, long seed) {
        this.results = results;
        this.vertices = vertices;
        this.runs = runs;
        this.seed = seed;
    }

    /** Simulates each rule, with this many runs at the largest size. A rule's result does not depend on the others. */
    public static TriangleLimitReport of(
            List<? extends AttachmentRule> rules, int vertices, int runs, long seed, Runner runner, Monitor monitor) {
        for (AttachmentRule rule : rules) {
            if (!(rule instanceof Friend friend)) {
                throw new BadInputException(
                        "the triangle limit is for the built-in rule friend, not " + RuleType.describe(rule));
            }
            TriangleScaling.requireValid(friend, vertices, runs);
        }
        List<TriangleScaling> results = rules.stream()
                .map(rule -> TriangleScaling.of(
                        (Friend) rule,
                        vertices,
                        runs,
                        seed,
                        new MonitoredRunner(runner, monitor, "runs of " + RuleType.describe(rule))))
                .toList();
        return new TriangleLimitReport(results, vertices, runs, seed);
    }

    public List<TriangleScaling> results() {
        return results;
    }

    /** A row for each rule, with its limits and their errors. */
    public Table limits() {
        return limitRows().data();
    }

    /** A row for each rule and size, with the moments of the count and the test of normality. */
    public Table sizes() {
        return sizeRows().data();
    }

    @Override
    Document document() {
        return new Document()
                .paragraph("Estimates from simulation up to n=" + vertices + ", with seed " + seed
                        + ". Brackets hold standard errors.")
                .value("n", vertices)
                .value("runs", runs)
                .value("seed", seed)
                .value("exact", false)
                .table("limits", limitRows())
                .paragraph(
                        "limit and clustering are extrapolated from the two largest sizes. Each bias bounds what that"
                                + " leaves, if the finite-size error falls at a rate between 1/sqrt(n) and 1/n. variance is"
                                + " Var/n at up to three of the largest sizes, and exponent is the slope of ln Var against"
                                + " ln n at up to four.")
                .paragraph(
                        results.stream().anyMatch(TriangleScaling::isVarianceRising)
                                ? "* The variance grows faster than n over these sizes, so its constant, if it has one,"
                                        + " may be larger."
                                : "")
                .table("sizes", sizeRows())
                .paragraph("gain is the mean number of triangles that the next step adds. Skewness and excess kurtosis"
                        + " are 0 for a normal distribution, and normal_p is D'Agostino and Pearson's test of that. None"
                        + " of this is a proof.");
    }

    private Rows<?> limitRows() {
        return RULE.include(TriangleScaling::limit, limit("limit", "limit", "bias"))
                .include(TriangleScaling::limitFromCounts, limit("limit_from_counts"))
                .include(TriangleScaling::clustering, limit("average_clustering", "clustering", "its bias"))
                .include(TriangleScaling::variance, estimate("variance"))
                .shown("variance", result -> brief(result.variance()) + (result.isVarianceRising() ? " *" : ""))
                .include(TriangleScaling::varianceExponent, estimate("variance_exponent", "exponent"))
                .data("variance_rising", TriangleScaling::isVarianceRising)
                .of(results);
    }

    private Rows<?> sizeRows() {
        return RULE.expand(
                results,
                TriangleScaling::samples,
                new Schema<TriangleSample>()
                        .column("n", TriangleSample::vertices)
                        .data("first_run", TriangleSample::firstRun)
                        .column("runs", TriangleSample::runs)
                        .include(TriangleSample::perVertex, estimate("triangles_per_vertex", "triangles/n"))
                        .include(TriangleSample::gain, estimate("gain", "gain"))
                        .include(TriangleSample::clustering, estimate("average_clustering"))
                        .include(TriangleSample::variance, estimate("variance", "Var/n"))
                        .include(TriangleSample::skewness, estimate("skewness", "skewness"))
                        .include(TriangleSample::kurtosis, estimate("kurtosis", "kurtosis"))
                        .data("normal_p_value", TriangleSample::normalPValue)
                        .shown("normal_p", sample -> Prose.rounded(sample.normalPValue(), 2)));
    }

    /** In the data an estimate takes the columns NAME, NAME_se and, for a limit, NAME_bias. */
    private static Schema<WithError> estimate(String name) {
        return new Schema<WithError>().data(name, WithError::value).data(name + "_se", WithError::se);
    }

    private static Schema<WithError> estimate(String name, String heading) {
        return estimate(name).shown(heading, TriangleLimitReport::brief);
    }

    private static Schema<Extrapolated> limit(String name) {
        return new Schema<Extrapolated>()
                .data(name, Extrapolated::value)
                .data(name + "_se", Extrapolated::se)
                .data(name + "_bias", Extrapolated::bias);
    }

    private static Schema<Extrapolated> limit(String name, String heading, String biasHeading) {
        return limit(name)
                .shown(heading, limit -> brief(new WithError(limit.value(), limit.se())))
                .shown(biasHeading, limit -> limit.bias() < NO_ERROR ? "0" : Numbers.rounded(limit.bias(), 1));
    }

    /** As in 10.5458 (0.0012): two digits of the error, and the value to the same place. */
    private static String brief(WithError estimate) {
        if (Double.isNaN(estimate.value())) {
            return "-";
        }
        if (!(estimate.se() >= NO_ERROR)) {
            return Numbers.brief(estimate.value());
        }
        BigDecimal se = new BigDecimal(estimate.se()).round(new MathContext(2));
        BigDecimal value = new BigDecimal(estimate.value()).setScale(se.scale(), RoundingMode.HALF_EVEN);
        return value.toPlainString() + " (" + se.toPlainString() + ")";
    }
}
