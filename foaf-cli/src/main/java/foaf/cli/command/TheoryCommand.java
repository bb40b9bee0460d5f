package foaf.cli.command;

import com.google.inject.Inject;
import foaf.analytics.Closure;
import foaf.analytics.Theory;
import foaf.cli.support.Console;
import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.support.Require;
import foaf.study.TheoryReport;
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
                    + " distribution. For other models each result is marked exact or approximate. What is not known, or would"
                    + " take too long, is left out with the reason."
        },
        footer = {
            "  foaf theory friend:q=0.3,nq=all -n 1e6 --plot degrees.pdf -o degrees.csv",
            "  foaf theory friend:q=0.8,nq=all -n 1e12 --cliques 6",
            "  foaf theory friend:q=0.5,nq=all --stationary --json",
            "  foaf theory friend:q=1,nq=2 --stationary --closure pair"
        })
final class TheoryCommand extends PluginCommand {

    @Parameters(paramLabel = "MODEL", description = "The rule and its parameters, such as friend:q=0.3,nq=all.")
    private String model = "";

    @Option(names = "-n", paramLabel = "N", description = "The number of vertices.")
    private @Nullable Long vertices;

    @Option(names = "--stationary", description = "Give the limit of the degree distribution for large n.")
    private boolean stationary;

    @Option(names = "--start", paramLabel = "FILE", description = "Start from this network.")
    private @Nullable Path start;

    @Option(
            names = "--cliques",
            paramLabel = "M",
            description = "Count cliques of up to M vertices, for M from 3 to 20. Default: 4.")
    private @Nullable Integer cliques;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The fraction of vertices that the degree table may lose. Default: 1e-10.")
    private double tolerance = 1e-10;

    @Option(
            names = "--effort",
            paramLabel = "X",
            description = "Allow the degree table X times the usual work. Default: 1.")
    private double effort = 1;

    @Option(
            names = {"-o", "--csv"},
            paramLabel = "FILE",
            description = "Write the degree table as CSV; - is standard output.")
    private @Nullable Path csv;

    @Mixin
    private ClosureOption closure;

    @Mixin
    private PlotOption plot;

    @Mixin
    private NetworkInput input;

    @Inject
    private ModelInput models;

    @Inject
    private Theory.Factory theories;

    @Override
    public int run(Console console) throws IOException {
        TableFiles tables = TableFiles.checked(console, csv);
        check();
        // Growth reports a plug-in's faulty start() with the rule's name.
        AttachmentRule rule = Growth.of(models.parse(model, console)).rule();
        Theory theory = theories.of(rule)
                .tolerance(tolerance)
                .effort(effort)
                .closure(closure.given().orElse(Closure.MEAN_FIELD));
        theory = input.readSkeleton(start, console).map(theory::from).orElse(theory);
        TheoryReport report = vertices == null
                ? TheoryReport.stationary(theory)
                : cliques == null ? TheoryReport.at(theory, vertices) : TheoryReport.at(theory, vertices, cliques);
        if (!tables.takeStandardOutput()) {
            console.print(report.withSpeller(new FlagSpeller()));
        }
        if (console.wantsJson()) {
            report.leftOut().forEach(console::note);
        }
        console.write(report::degrees, csv);
        plot.write(report::picture, console);
        return DONE;
    }

    private void check() {
        Require.that(
                stationary != (vertices != null),
                "give either a size with -n, or --stationary" + (stationary ? ", not both" : ""));
        Require.not(
                cliques != null && (stationary || cliques < 3 || cliques > 20),
                stationary ? "--cliques needs a size from -n" : "--cliques must be from 3 to 20, not " + cliques);
        plot.check();
    }
}
