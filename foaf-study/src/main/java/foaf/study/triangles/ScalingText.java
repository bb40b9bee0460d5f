package foaf.study.triangles;

import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.inference.TriangleSample;
import foaf.stats.inference.TriangleScaling;
import foaf.stats.inference.TriangleScaling.Extrapolated;
import foaf.stats.inference.TriangleScaling.WithError;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The results for a terminal, each rounded to the digits that its error allows. */
public final class ScalingText {
    /** An error below this is rounding, in a count that does not vary. */
    private static final double NO_ERROR = 1e-12;

    private static final String LIMIT_NOTE = """

            limit and clustering are extrapolated from the two largest sizes. Each bias bounds what that
            leaves, if the finite-size error falls at a rate between 1/sqrt(n) and 1/n. variance is Var/n at up
            to three of the largest sizes, and exponent is the slope of ln Var against ln n at up to four.
            """;
    private static final String RISING_NOTE = """
            * The variance grows faster than n over these sizes, so its constant, if it has one, may be larger.
            """;
    private static final String SIZE_NOTE = """

            gain is the mean number of triangles that the next step adds. Skewness and excess kurtosis are 0
            for a normal law, and normal_p is D'Agostino and Pearson's test of that. None of this is a proof.
            """;

    private ScalingText() {}

    public static String of(List<TriangleScaling> results) {
        Table limits = new Table("q", "nq", "limit", "bias", "clustering", "its bias", "variance", "exponent");
        Table sizes =
                new Table("q", "nq", "n", "runs", "triangles/n", "gain", "Var/n", "skewness", "kurtosis", "normal_p");
        for (TriangleScaling result : results) {
            limits.add(
                    result.rule().q(),
                    result.rule().nq(),
                    brief(result.limit()),
                    bias(result.limit()),
                    brief(result.clustering()),
                    bias(result.clustering()),
                    brief(result.variance()) + (ScalingTables.isRising(result) ? " *" : ""),
                    brief(result.varianceExponent()));
            for (TriangleSample sample : result.samples()) {
                sizes.add(
                        result.rule().q(),
                        result.rule().nq(),
                        sample.vertices(),
                        sample.runs(),
                        brief(sample.perVertex()),
                        brief(sample.gain()),
                        brief(sample.variance()),
                        brief(sample.skewness()),
                        brief(sample.kurtosis()),
                        Double.isNaN(sample.normalPValue()) ? "-" : Numbers.rounded(sample.normalPValue(), 2));
            }
        }
        boolean rising = results.stream().anyMatch(ScalingTables::isRising);
        return limits + LIMIT_NOTE + (rising ? RISING_NOTE : "") + "\n" + sizes + SIZE_NOTE;
    }

    private static String bias(Extrapolated limit) {
        return limit.bias() < NO_ERROR ? "0" : Numbers.rounded(limit.bias(), 1);
    }

    private static String brief(Extrapolated limit) {
        return brief(new WithError(limit.value(), limit.se()));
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
