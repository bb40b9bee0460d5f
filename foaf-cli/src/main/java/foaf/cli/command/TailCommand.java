package foaf.cli.command;

import foaf.cli.support.Console;
import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.stats.inference.TailFit;
import foaf.study.TailReport;
import foaf.study.TailRequest;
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
final class TailCommand extends SeededCommand {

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
            description = "The replicates for the p-value, or 0 for none. Default: ${DEFAULT-VALUE}.")
    private long replicates = 1000;

    @Mixin
    private PlotOption plot;

    @Mixin
    private TailInput input;

    @Override
    public int run(Console console) throws IOException {
        Require.between("--bootstrap", replicates, 0, TailFit.MAX_REPLICATES);
        plot.check(file);
        Runner runner = threads.runner();
        TailRequest request = TailRequest.of(input.read(file, console))
                .replicates((int) replicates)
                .seed(seed.value())
                .on(runner)
                .monitor(console);
        TailReport report = (xmin == null ? request : request.xmin(xmin)).run();
        console.print(report);
        plot.write(() -> report.picture(input.quantity()), console);
        return DONE;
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
