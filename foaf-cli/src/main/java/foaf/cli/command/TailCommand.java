package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.cli.support.SeedOption;
import foaf.cli.support.Sizes;
import foaf.cli.support.ThreadsOption;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.stats.Histogram;
import foaf.stats.Measurements;
import foaf.stats.inference.TailFit;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tail",
        header = "Fit a power law to counts or degrees.",
        description = {
            "Fits the discrete power law of Clauset, Shalizi and Newman to the values from xmin up: alpha by exact"
                    + " maximum likelihood, and xmin by the least Kolmogorov-Smirnov distance. Zeros are left out.",
            "A bootstrap tests the fit, and likelihood ratios compare it with log-normal and exponential tails."
        },
        footer = {
            "  foaf tail words.txt --bootstrap 2500 --seed 1",
            "  foaf tail network.gml --degrees --plot tail.png",
            "  foaf tail cities.csv --column population --xmin 1e5"
        })
final class TailCommand extends FoafCommand {
    /** Below this many values the estimate of alpha is noticeably biased. */
    private static final int SMALL_TAIL = 50;

    @Parameters(paramLabel = "FILE", description = "A column of whole numbers, or - for standard input.")
    private Path file;

    @Option(names = "--degrees", description = "FILE is a network; fit its degrees.")
    private boolean degrees;

    @Option(
            names = "--xmin",
            paramLabel = "X",
            converter = Sizes.class,
            description = "Start the tail here. Default: where the fit is closest.")
    private @Nullable Long xmin;

    @Option(
            names = "--bootstrap",
            paramLabel = "B",
            converter = Sizes.class,
            description = "The replicates for the p-value, or 0 for none. Default: ${DEFAULT-VALUE}.")
    private long replicates = 1000;

    @Mixin
    private PlotOption plot;

    @Mixin
    private NetworkInput input;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private Wiring wiring;

    @Override
    protected int run() throws IOException {
        if (xmin != null && xmin < 1) {
            throw new BadInputException("--xmin must be 1 or more, not " + xmin);
        }
        if (replicates > TailFit.MAX_REPLICATES) {
            throw new BadInputException(
                    "--bootstrap must be from 0 to " + TailFit.MAX_REPLICATES + ", not " + replicates);
        }
        plot.check(file);
        Runner runner = new ShownRunner(threads.runner(), this, "replicates");
        Histogram sample = degrees
                ? Measurements.of(input.read(file, wiring, this).network()).degreeCounts()
                : Histogram.of(input.readCounts(file, this));
        if (sample.count(0) > 0) {
            note("zeros left out: " + sample.count(0));
        }
        TailFit fit = xmin == null ? TailFit.of(sample) : TailFit.of(sample, xmin);
        if (fit.tailSize() < SMALL_TAIL) {
            note("warning: the tail has only " + fit.tailSize()
                    + " values, so alpha is rough and the tests can rule out little");
        }
        if (sample.max() < 2 * fit.xmin()) {
            note("warning: the tail runs only from " + fit.xmin() + " to " + sample.max()
                    + ", and over so short a range many laws fit alike");
        }
        TailFit.Bootstrap bootstrap = replicates == 0 ? null : fit.bootstrap((int) replicates, seed.value(), runner);
        TailReport report = new TailReport(sample, fit, bootstrap, (int) replicates, seed.value());
        print(report::json, report::text);
        plot.write(() -> report.chart(degrees ? "degree" : "value"), this);
        return DONE;
    }
}
