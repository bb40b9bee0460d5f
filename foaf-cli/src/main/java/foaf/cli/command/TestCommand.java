package foaf.cli.command;

import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.io.Numbers;
import foaf.stats.Measurements;
import foaf.stats.inference.TriangleMonteCarlo;
import foaf.study.TriangleReport;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        header = "Test a network's triangles against friend with a fixed nq.",
        description = {
            "Says whether friend:nq=1 could have grown the network at all, and estimates q from its triangles with an"
                    + " exact interval. With --q it also gives the exact binomial test and the paper's central-limit z.",
            "A larger --nq has no formula. Necessary conditions are checked, and --q gives a Monte Carlo p-value: the"
                    + " rank of the triangle count among simulated networks of the same size.",
            "Take Q from outside the network: a test against the network's own estimate is not valid. To test other"
                    + " features or other models, use 'foaf fit'."
        },
        footer = {
            "  foaf test network.txt",
            "  foaf test network.txt --q 0.4 --json",
            "  foaf test network.txt --nq 3 --q 0.4 --seed 1"
        })
final class TestCommand extends SeededCommand {

    @Parameters(paramLabel = "FILE", description = "The network, or - for standard input.")
    private Path file;

    @Option(names = "--q", paramLabel = "Q", description = "The value of q to test, from 0 to 1.")
    private @Nullable Double q;

    @Option(names = "--nq", paramLabel = "NQ", description = "The friends that a newcomer picks. Default: 1.")
    private String nq = "1";

    @Option(names = "--runs", paramLabel = "R", description = "The simulated networks, for --nq above 1. Default: 999.")
    private long runs = TriangleReport.DEFAULT_RUNS;

    @Mixin
    private NetworkInput input;

    @Override
    public int run(Console console) throws IOException {
        if (q != null && !(q >= 0 && q <= 1)) {
            throw new BadInputException("--q must be from 0 to 1, not " + Numbers.full(q));
        }
        if (!nq.matches("[1-9][0-9]{0,8}")) {
            throw new BadInputException("--nq must be a whole number of 1 or more, not '" + nq + "'"
                    + (nq.equals("all") ? "; for all friends, use 'foaf fit FILE friend:nq=all'" : ""));
        }
        if (runs < TriangleMonteCarlo.MIN_RUNS || runs > Integer.MAX_VALUE) {
            throw new BadInputException("--runs must be from " + TriangleMonteCarlo.MIN_RUNS + " to "
                    + Integer.MAX_VALUE + ", not " + runs + "; with fewer, no p-value could reach 5%");
        }
        int friends = Integer.parseInt(nq);
        RuleType.validate(new Friend(1, friends));
        Runner runner = threads.runner();
        TriangleReport report = TriangleReport.of(
                Measurements.of(input.readSkeleton(file, console).orElseThrow(), runner), friends);
        console.print(q == null ? report : report.against(q, (int) runs, seed.value(), runner, console));
        return DONE;
    }
}
