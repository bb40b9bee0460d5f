package foaf.study;

import foaf.core.Growth;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.io.Numbers;
import foaf.io.OptionSpeller;
import foaf.io.Table;
import foaf.io.chart.Axis;
import foaf.io.chart.Chart;
import foaf.io.chart.Picture;
import foaf.io.chart.Series;
import foaf.io.format.ReadOptions;
import foaf.stats.DegreeKind;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.Kernel;
import foaf.stats.history.Kernel.Bin;
import foaf.stats.inference.Estimate;
import foaf.study.history.HistoryWarnings;
import foaf.study.report.Advice.Spelling;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import foaf.study.report.Rows;
import foaf.study.report.Schema;
import foaf.study.support.MonitoredRunner;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** The attachment kernel of a model or of a history, as text, JSON, a table and a picture. */
public final class KernelReport extends DocumentReport {
    private static final double LEVEL = 0.05;
    private static final double LEAST_P = 0.0001;

    private final Kernel kernel;
    private final String name;
    private final Consumer<Document> addSource;
    private final boolean ofModel;

    private KernelReport(Kernel kernel, String name, boolean ofModel, Consumer<Document> addSource) {
        this.kernel = kernel;
        this.name = name;
        this.ofModel = ofModel;
        this.addSource = addSource;
    }

    /** Measures the kernel of a model while it grows, with this seed in place of the growth's own. */
    public static KernelReport of(Growth growth, int vertices, int runs, long seed, Runner runner, Monitor monitor) {
        Kernel kernel = Kernel.measure(growth.seed(seed), vertices, runs, new MonitoredRunner(runner, monitor, "runs"));
        // This grows the runs again, so it is done while the caller's runner is open.
        kernel.bins().forEach(kernel::powerRate);
        String model = RuleType.describe(growth.rule());
        return new KernelReport(
                kernel,
                model,
                true,
                document -> document.paragraph(String.format(
                                Locale.ROOT,
                                "%s: %s to %,d vertices (seed %d)",
                                model,
                                Prose.counted(runs, "run"),
                                vertices,
                                seed))
                        .value("model", model)
                        .value("n", vertices)
                        .value("runs", runs)
                        .value("seed", seed));
    }

    /** Estimates the kernel of a history by maximum likelihood. The report calls the history by this name. */
    public static KernelReport of(
            History history, String name, long seed, HistoryFit.Ties ties, HistoryFit.FirstTime firstTime) {
        return of(history, name, seed, ties, firstTime, ReadOptions.detect().speller());
    }

    /** The same, with the options that it advises written by this speller, and not as Java calls. */
    public static KernelReport of(
            History history,
            String name,
            long seed,
            HistoryFit.Ties ties,
            HistoryFit.FirstTime firstTime,
            OptionSpeller speller) {
        Spelling spelling = Spelling.by(speller);
        HistoryFit fit = HistoryFit.of(history).seed(seed).ties(ties).firstTime(firstTime);
        List<String> warnings = HistoryWarnings.of(history, fit.startingEdges(), spelling);
        Network network = history.network();
        String order = ties == HistoryFit.Ties.FILE ? "in file order" : "shuffled (seed " + seed + ")";
        return new KernelReport(
                fit.kernel(),
                name,
                false,
                document -> document.paragraph(name + ": " + Prose.size(network) + ", any ties " + order)
                        .paragraph(Prose.joined(warnings))
                        .sizeOf(network)
                        .value("starting_edges", fit.startingEdges())
                        .value("ties", ties.name().toLowerCase(Locale.ROOT))
                        .value("seed", seed)
                        .value("notes", warnings));
    }

    public Kernel kernel() {
        return kernel;
    }

    public Table bins() {
        return rows().data();
    }

    private Rows<Bin> rows() {
        return new Schema<Bin>()
                .data("k_low", Bin::low)
                .data("k_high", Bin::high)
                .data("mean_k", Bin::meanDegree)
                .data("rate", Bin::rate)
                .data("se", Bin::se)
                .data("gains", Bin::gains)
                .data("power_rate", kernel::powerRate)
                .shown(kernel.kind().label(), KernelReport::degrees)
                .shown("mean", bin -> Prose.rounded(bin.meanDegree(), 3))
                .shown("links gained", Bin::gains)
                .shown("rate", bin -> Prose.rounded(bin.rate(), 4))
                .shown("standard error", bin -> Prose.rounded(bin.se(), 2))
                .shown("best power", bin -> Prose.rounded(kernel.powerRate(bin), 4))
                .of(kernel.bins());
    }

    private static String degrees(Bin bin) {
        return bin.low() + (bin.high() == bin.low() ? "" : " to " + bin.high());
    }

    /** The rates and the best power on logarithmic axes, which cannot show a degree or a rate of 0. */
    public Picture picture() {
        int offset = isDirected() ? 1 : 0;
        double[] degrees = column(bin -> bin.meanDegree() + offset);
        long hidden = kernel.bins().stream()
                .filter(bin -> bin.low() + offset == 0 || bin.rate() == 0)
                .count();
        Chart chart = Chart.of(Axis.log(isDirected() ? "in-degree + 1" : "degree k"), Axis.log("rate of gaining links"))
                .title(name
                        + (hidden == 0
                                ? ""
                                : " (not shown: " + Prose.counted(hidden, "bin")
                                        + (isDirected() ? " of" : " of degree or") + " rate 0)"));
        double alpha = kernel.power().alpha().value();
        if (!Double.isNaN(alpha)) {
            chart = chart.add(Series.line(
                            "best power, alpha = " + Numbers.rounded(alpha, 3).replace('-', '−'),
                            degrees,
                            column(kernel::powerRate))
                    .colour(1));
        }
        // The bars are one standard error of the logarithm, since the rate less its error may be near 0.
        return Picture.informativePanels(List.of(chart.add(Series.points(
                        "rate and standard error", degrees, column(Bin::rate))
                .withErrorBars(
                        column(bin -> bin.rate() * StrictMath.exp(-bin.se() / bin.rate())),
                        column(bin -> bin.rate() * StrictMath.exp(bin.se() / bin.rate())))
                .colour(0))));
    }

    private boolean isDirected() {
        return kernel.kind() == DegreeKind.IN;
    }

    private double[] column(ToDoubleFunction<Bin> part) {
        return kernel.bins().stream().mapToDouble(part).toArray();
    }

    @Override
    Document document() {
        Document document = new Document();
        addSource.accept(document);
        return document.paragraph(power(), ofModel ? "" : test())
                .values(isDirected() ? Map.of("by", "in_degree") : Map.of())
                .value("choices", kernel.power().choices())
                .value("alpha", Schema.ESTIMATE.object(kernel.power().alpha()))
                .value("scale", kernel.power().scale())
                .value("p_value", kernel.power().pValue())
                .table("bins", rows())
                .paragraph(
                        ofModel
                                ? "In a step with t vertices, a vertex of this degree gains rate/t links on average. The"
                                        + " last column is the rate that the best power expects of the same choices. A"
                                        + " model's rates need not follow any power."
                                : "The rate is the weight of a candidate of this degree by maximum likelihood, where the"
                                        + " average candidate has 1. Links count for the end that was chosen. A rate that"
                                        + " rises with degree does not show that degree is the cause: triadic closure, or a"
                                        + " preference for active vertices, makes it rise too.",
                        kernel.bins().stream().anyMatch(bin -> Double.isNaN(bin.se()))
                                ? "A rate has no error if no link was gained, or if the data do not fix it."
                                : "");
    }

    private String power() {
        Estimate alpha = kernel.power().alpha();
        if (Double.isNaN(alpha.value())) {
            return "No power can be fitted, since no choice was between different degrees.";
        }
        return "The best power " + (isDirected() ? "(k + 1)^alpha of the in-degree" : "k^alpha") + " has alpha "
                + Prose.estimate(alpha) + ", by the likelihood of "
                + Prose.counted(kernel.power().choices(), "choice") + "."
                + (alpha.value() == alpha.low() || alpha.value() == alpha.high()
                        ? " That is an end of the range that was searched."
                        : "");
    }

    /** Whether a power is enough for a history. */
    private String test() {
        double p = kernel.power().pValue();
        if (Double.isNaN(kernel.power().alpha().value())) {
            return "";
        } else if (Double.isNaN(p)) {
            return "There are too few degrees to test whether a power is enough.";
        }
        String pValue = "(approximate p-value " + (p < LEAST_P ? "below 0.0001" : Numbers.rounded(p, 2)) + ").";
        if (p >= LEVEL) {
            return "A power is enough, as far as these choices can tell: a free rate for each degree does not fit"
                    + " clearly better " + pValue;
        }
        return "A power is not enough: a free rate for each degree fits better " + pValue
                + kernel.bins().stream()
                        .filter(bin -> bin.se() > 0)
                        .max(Comparator.comparingDouble(this::gapInErrors))
                        .map(bin -> " The clearest gap is at " + kernel.kind().label() + " " + degrees(bin)
                                + ", where the power gives " + Prose.decimals(kernel.powerRate(bin) / bin.rate())
                                + " times the observed rate.")
                        .orElse("");
    }

    /** How many standard errors the best power is from the rate of a bin, on a logarithmic scale. */
    private double gapInErrors(Bin bin) {
        return Math.abs(StrictMath.log(kernel.powerRate(bin) / bin.rate())) * bin.rate() / bin.se();
    }
}
