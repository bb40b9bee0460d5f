package foaf.study;

import foaf.io.Numbers;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.stats.inference.Estimate;
import foaf.stats.inference.PowerLawFit;
import foaf.stats.inference.TailFit;
import foaf.stats.inference.TailSample;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a {@link TailRequest} found. */
public final class TailReport extends DocumentReport {
    /** The level at which Clauset, Shalizi and Newman rule a law out. */
    private static final double LEVEL = 0.1;

    private static final int LINE_POINTS = 100;
    private static final int MAX_MARKERS = 2000;

    private final TailSample sample;
    private final PowerLawFit fit;
    private final TailFit.@Nullable Bootstrap bootstrap;
    private final int replicates;
    private final long seed;
    private final List<String> notes;

    TailReport(
            TailSample sample,
            PowerLawFit fit,
            TailFit.@Nullable Bootstrap bootstrap,
            int replicates,
            long seed,
            List<String> notes) {
        this.sample = sample;
        this.fit = fit;
        this.bootstrap = bootstrap;
        this.replicates = replicates;
        this.seed = seed;
        this.notes = List.copyOf(notes);
    }

    public PowerLawFit fit() {
        return fit;
    }

    /** The test of the fit; empty if no replicates were asked for. */
    public Optional<TailFit.Bootstrap> bootstrap() {
        return Optional.ofNullable(bootstrap);
    }

    /** What was left out of the sample, and warnings on a tail that can show little. */
    public List<String> notes() {
        return notes;
    }

    @Override
    Document document() {
        Estimate alpha = fit.alphaInterval();
        Estimate resampled = bootstrap == null ? new Estimate(Double.NaN, Double.NaN, Double.NaN) : bootstrap.alpha();
        Document document = new Document()
                .field("values", sample.size(), sample.size() + (sample.isContinuous() ? " (continuous)" : ""))
                .value("zeros_dropped", sample.zeros())
                .value("continuous", sample.isContinuous())
                .field(
                        "xmin",
                        sample.isContinuous() ? (Number) fit.xmin() : (Number) (long) fit.xmin(),
                        Numbers.full(fit.xmin()))
                .field("alpha", alpha.value(), Prose.withInterval(alpha, "95% interval at this xmin"))
                .value("alpha_low", alpha.low())
                .value("alpha_high", alpha.high())
                .field("tail_size", fit.tailSize())
                .field("ks_distance", fit.ksDistance())
                .value("p_value", bootstrap == null ? Double.NaN : bootstrap.pValue())
                .value("bootstrap", replicates)
                .value("bootstrap_alpha_low", resampled.low())
                .value("bootstrap_alpha_high", resampled.high())
                .value("seed", bootstrap == null ? null : Long.valueOf(seed));
        if (bootstrap != null) {
            document.line(
                    "p_value",
                    Numbers.rounded(bootstrap.pValue(), 3) + " (" + replicates + " replicates, seed " + seed + ")");
        }
        if (!Double.isNaN(resampled.low())) {
            document.line("bootstrap_alpha", Prose.range(resampled) + " (95% of the replicates)");
        }
        addRival(document, "log_normal", fit.againstLogNormal());
        addRival(document, "exponential", fit.againstExponential());
        return document.paragraph(verdict());
    }

    private static void addRival(Document document, String key, TailFit.Comparison comparison) {
        String better = comparison.logLikelihoodRatio() > 0 ? "the power law" : "the " + key.replace('_', '-');
        document.field(
                key,
                new Schema<TailFit.Comparison>()
                        .json("log_likelihood_ratio", TailFit.Comparison::logLikelihoodRatio)
                        .json("p_value", TailFit.Comparison::pValue)
                        .object(comparison),
                (comparison.pValue() <= LEVEL ? better : "neither") + " fits better (log-likelihood ratio "
                        + Numbers.rounded(comparison.logLikelihoodRatio(), 4) + ", p "
                        + Numbers.rounded(comparison.pValue(), 3) + ")");
    }

    private String verdict() {
        if (bootstrap == null) {
            return "";
        } else if (1.0 / (1 + replicates) > LEVEL) {
            return "So few replicates cannot rule anything out.";
        }
        return bootstrap.pValue() <= LEVEL
                ? "A power law is ruled out for this tail at the 10% level."
                : "A power law is not ruled out for this tail at the 10% level. That does not prove it.";
    }

    /** The complementary cumulative distribution and the fitted power law, with this quantity on the axis. */
    public Picture picture(String quantity) {
        double[] values = sample.values();
        long[] atLeast = sample.counts();
        for (int i = atLeast.length - 2; i >= 0; i--) {
            atLeast[i] += atLeast[i + 1];
        }
        int[] shown = visible(values, atLeast);
        double span = sample.max() / fit.xmin();
        double[] along = IntStream.rangeClosed(0, LINE_POINTS)
                .mapToDouble(i -> fit.xmin() * StrictMath.pow(span, (double) i / LINE_POINTS))
                .map(x -> sample.isContinuous() ? x : (double) Math.round(x))
                .distinct()
                .toArray();
        double size = (double) sample.size();
        double tailShare = (double) fit.tailSize() / size;
        return Chart.of(Axis.log(quantity), Axis.log("fraction at or above it"))
                .add(Series.points(
                        "observed",
                        Arrays.stream(shown).mapToDouble(i -> values[i]).toArray(),
                        Arrays.stream(shown)
                                .mapToDouble(i -> (double) atLeast[i] / size)
                                .toArray()))
                .add(Series.line(
                        "power law, α = " + Numbers.rounded(fit.alpha(), 4),
                        along,
                        Arrays.stream(along)
                                .map(x -> tailShare * fit.probabilityOfAtLeast(x))
                                .toArray()))
                .add(Series.vertical("xmin = " + Numbers.brief(fit.xmin()), fit.xmin())
                        .dotted()
                        .colour(3));
    }

    /** The values to mark. Of very many, those within 1% of the last marker on both axes are left out. */
    private static int[] visible(double[] values, long[] atLeast) {
        IntStream.Builder shown = IntStream.builder();
        for (int i = 0, last = -1; i < values.length; i++) {
            if (values.length <= MAX_MARKERS
                    || last < 0
                    || values[i] > 1.01 * values[last]
                    || (double) atLeast[i] < 0.99 * (double) atLeast[last]) {
                shown.add(i);
                last = i;
            }
        }
        return shown.build().toArray();
    }
}
