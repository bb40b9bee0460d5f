package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.cli.support.SeedOption;
import foaf.cli.support.Sizes;
import foaf.cli.support.ThreadsOption;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.Numbers;
import foaf.stats.inference.PowerLawFit;
import foaf.stats.inference.TailFit;
import foaf.stats.inference.TailSample;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "tail",
        header = "Fit a power law to counts, measurements or degrees.",
        description = {
            "Fits the discrete or continuous power law of Clauset, Shalizi and Newman to the values from xmin up: alpha by exact"
                    + " maximum likelihood, and xmin by the least Kolmogorov-Smirnov distance. Zeros are left out.",
            "A bootstrap tests the fit, and likelihood ratios compare it with log-normal and exponential tails."
        },
        footer = {
            "  foaf tail words.txt --bootstrap 2500 --seed 1",
            "  foaf tail network.gml --degrees --plot tail.png",
            "  foaf tail cities.csv --column population --xmin 1e5",
            "  foaf tail histogram.txt --frequencies"
        })
final class TailCommand extends FoafCommand {
    /** Below this many values the estimate of alpha is noticeably biased. */
    private static final int SMALL_TAIL = 50;

    @Parameters(
            paramLabel = "FILE",
            description = "A column of numbers or a table of values and counts, or - for standard input.")
    private Path file;

    @Option(
            names = "--xmin",
            paramLabel = "X",
            converter = PositiveNumber.class,
            description = "Start the tail here. Default: where the fit is closest.")
    private @Nullable Double xmin;

    @Option(
            names = "--bootstrap",
            paramLabel = "B",
            converter = Sizes.class,
            description = "The replicates for the p-value, or 0 for none. Default: ${DEFAULT-VALUE}.")
    private long replicates = 1000;

    @Mixin
    private PlotOption plot;

    @Mixin
    private TailInput input;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private Wiring wiring;

    @Override
    protected int run() throws IOException {
        if (replicates > TailFit.MAX_REPLICATES) {
            throw new BadInputException(
                    "--bootstrap must be from 0 to " + TailFit.MAX_REPLICATES + ", not " + replicates);
        }
        plot.check(file);
        Runner runner = new ShownRunner(threads.runner(), this, "replicates");
        TailSample sample = input.read(file, wiring, this);
        if (sample.zeros() > 0) {
            note("zeros left out: " + sample.zeros());
        }
        PowerLawFit fit = xmin == null ? PowerLawFit.of(sample) : PowerLawFit.of(sample, xmin);
        warn(sample, fit);
        TailFit.Bootstrap bootstrap = replicates == 0 ? null : fit.bootstrap((int) replicates, seed.value(), runner);
        TailReport report = new TailReport(sample, fit, bootstrap, (int) replicates, seed.value());
        print(report::json, report::text);
        plot.write(() -> report.chart(input.quantity()), this);
        return DONE;
    }

    private void warn(TailSample sample, PowerLawFit fit) {
        if (fit.tailSize() < SMALL_TAIL) {
            note("warning: the tail has only " + fit.tailSize()
                    + " values, so alpha is rough and the tests can rule out little");
        }
        if (sample.max() < 2 * fit.xmin()) {
            note("warning: the tail runs only from " + Numbers.brief(fit.xmin()) + " to " + Numbers.brief(sample.max())
                    + ", and over so short a range many laws fit alike");
        }
        if (sample.isContinuous() && 2L * fit.distinctTailValues() < fit.tailSize()) {
            note("warning: only " + fit.distinctTailValues() + " of the tail's " + fit.tailSize()
                    + " values differ; coarse rounding biases a continuous fit, and can rule it out by itself");
        }
    }

    /** Reads a number above 0, written as {@code 0.25}, {@code 1e6} or {@code 1_000_000}. */
    static final class PositiveNumber implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            String digits = text.strip();
            double value = digits.matches("([0-9]+(_[0-9]+)*(\\.[0-9]+)?|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?")
                    ? Double.parseDouble(digits.replace("_", ""))
                    : 0;
            if (value == 0 || Double.isInfinite(value)) {
                throw new TypeConversionException("'" + text + "' is not a number above 0, such as 0.25, 12 or 1e6");
            }
            return value;
        }
    }
}
