package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.rules.Rules;
import foaf.core.support.Require;
import foaf.stats.ensemble.Sweep;
import foaf.study.TriangleLimitReport;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "triangles",
        header = "Estimate the limiting distribution of the triangle count for a fixed nq.",
        description = {
            "Simulates friend at N vertices, at a tenth of that with 8 times the runs, and so on down to 100. Gives the"
                    + " limit of triangles/n, its variance constant and the average clustering, with errors, and tests"
                    + " the count for normality at each size. This is numerical evidence, not proof.",
            "To count the triangles of one network, use 'foaf measure'."
        },
        footer = {
            "  foaf triangles friend:q=1,nq=2 --seed 1",
            "  foaf triangles friend:q=1,nq=2..10 -n 1e6 --runs 16 --seed 1 --csv limits.csv"
        })
final class TrianglesCommand extends FoafCommand {

    @Parameters(
            paramLabel = "MODEL",
            arity = "0..1",
            description = "The rule friend with values or ranges, as in simulate. Default: friend:q=1,nq=2..10.")
    private String model = "friend:q=1,nq=2..10";

    @Option(names = "-n", paramLabel = "N", description = "The largest size, at least 1000 nq^2. Default: 1e5.")
    private long size = 100_000;

    @Option(names = "--runs", paramLabel = "R", description = "The runs at the largest size. Default: 16.")
    private long runs = 16;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the limits, a row for each model.")
    private @Nullable Path csv;

    @Option(names = "--sizes-csv", paramLabel = "FILE", description = "Write a row for each model and size.")
    private @Nullable Path sizesCsv;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Inject
    private Rules rules;

    @Override
    public int run(Console console) throws IOException {
        TableFiles tables = TableFiles.checked(console, csv, sizesCsv);
        Require.that(runs <= Integer.MAX_VALUE, "--runs is too large: " + runs);
        Sweep sweep = Sweep.parse(rules.split(model), Long.toString(size));
        TriangleLimitReport report = TriangleLimitReport.of(
                sweep.rules(), sweep.size(0), (int) runs, seed.value(), threads.runner(), console);
        console.write(report::limits, csv);
        console.write(report::sizes, sizesCsv);
        if (!tables.takeStandardOutput()) {
            console.print(report);
        } else if (seed.given().isEmpty()) {
            console.note("seed " + seed.value());
        }
        return DONE;
    }
}
