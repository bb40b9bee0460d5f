package foaf.cli.command;

import foaf.analytics.Theory;
import foaf.cli.support.Dashes;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.Sizes;
import foaf.cli.wiring.Wiring;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.io.WholeFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "theory",
        header = "Give expected values without simulation.",
        description = {
            "For friend with nq=all everything is exact: counts up to n=1e12, degrees, clustering and the stationary"
                    + " law. For other models each result is marked exact or approximate. What is not known, or would"
                    + " take too long, is left out with the reason."
        },
        footer = {
            "  foaf theory friend:q=0.3,nq=all -n 1e6 --plot degrees.pdf -o degrees.csv",
            "  foaf theory friend:q=0.8,nq=all -n 1e12 --cliques 6",
            "  foaf theory friend:q=0.5,nq=all --stationary --json"
        })
final class TheoryCommand extends FoafCommand {
    @Parameters(paramLabel = "MODEL", description = "The rule and its parameters, such as friend:q=0.3,nq=all.")
    private String model = "";

    @Option(names = "-n", order = 1, paramLabel = "N", converter = Sizes.class, description = "The number of vertices.")
    private @Nullable Long vertices;

    @Option(names = "--stationary", order = 2, description = "Give the limit of the degree distribution for large n.")
    private boolean stationary;

    @Option(names = "--start", order = 3, paramLabel = "FILE", description = "Start from this network.")
    private @Nullable Path start;

    @Option(
            names = "--cliques",
            order = 4,
            paramLabel = "M",
            description = "Count cliques of up to M vertices, for M from 3 to 20. Default: 4.")
    private @Nullable Integer cliques;

    @Option(
            names = "--tolerance",
            order = 5,
            paramLabel = "T",
            description = "The share of vertices that the degree table may lose. Default: 1e-10.")
    private double tolerance = 1e-10;

    @Option(
            names = "--effort",
            order = 6,
            paramLabel = "X",
            description = "Allow the degree table X times the usual work. Default: 1.")
    private double effort = 1;

    @Option(
            names = {"-o", "--csv"},
            order = 7,
            paramLabel = "FILE",
            description = "Write the degree table as CSV; - is standard output.")
    private @Nullable Path csv;

    @Mixin
    private PlotOption plot = new PlotOption();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Mixin
    private Wiring wiring = new Wiring();

    @Override
    protected int run() throws IOException {
        boolean piped = csv != null && Dashes.isStandardStream(csv);
        checkOptions(piped);
        // Growth reports a plug-in's faulty start() with the rule's name.
        AttachmentRule rule = Growth.of(wiring.rules().parse(model)).rule();
        Theory theory =
                wiring.get(Theory.Factory.class).of(rule).tolerance(tolerance).effort(effort);
        theory = input.readStart(start, wiring, this).map(theory::from).orElse(theory);
        TheoryReport report = vertices == null
                ? TheoryReport.stationary(rule, theory, tolerance)
                : TheoryReport.at(rule, theory, vertices, cliques);
        if (!piped) {
            print(report::json, report::text);
        }
        if (wantsJson()) {
            report.leftOut().forEach(this::note);
        }
        if (piped) {
            report.requireDegrees().writeCsv(terminal().out());
        } else if (csv != null) {
            report.requireDegrees().writeCsv(csv);
            note("wrote " + csv);
        }
        plot.write(report::picture, this);
        return DONE;
    }

    private void checkOptions(boolean piped) {
        if (stationary == (vertices != null)) {
            throw new BadInputException(
                    "give either a size with -n, or --stationary" + (stationary ? ", not both" : ""));
        }
        if (cliques != null && (stationary || cliques < 3 || cliques > 20)) {
            throw new BadInputException(
                    stationary ? "--cliques needs a size from -n" : "--cliques must be from 3 to 20, not " + cliques);
        }
        if (piped && wantsJson()) {
            throw new BadInputException("--json and -o - both want standard output; give -o a file");
        }
        if (csv != null && !piped) {
            WholeFile.requireWritable(csv);
        }
        plot.check();
    }
}
