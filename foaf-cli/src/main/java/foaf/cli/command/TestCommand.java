package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.PluginArguments;
import foaf.cli.support.ThreadsOption;
import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.Numbers;
import foaf.io.format.Formats;
import foaf.stats.Measurements;
import foaf.study.TriangleReport;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

final class TestCommand implements FoafCommand<TestCommand.TestArguments> {
    @Command(
            name = "test",
            header = "Run the paper's triangle test for nq=1.",
            description = {
                "Says whether friend:nq=1 could have grown the network at all, and estimates q from its triangles with an"
                        + " exact interval. With --q it also gives the exact binomial test and the paper's central-limit z.",
                "Take Q from outside the network: a test against the network's own estimate can never reject. To test other"
                        + " features or other models, use 'foaf fit'."
            },
            footer = {"  foaf test network.txt", "  foaf test network.txt --q 0.4 --json"})
    static final class TestArguments extends PluginArguments {

        @Parameters(paramLabel = "FILE", description = "The network, or - for standard input.")
        private Path file;

        @Option(names = "--q", paramLabel = "Q", description = "The value of q to test, from 0 to 1.")
        private @Nullable Double q;

        @Mixin
        private NetworkInput input;

        @Mixin
        private ThreadsOption threads;
    }

    private final Formats formats;

    @Inject
    TestCommand(Formats formats) {
        this.formats = formats;
    }

    @Override
    public int run(TestArguments args, Console console) throws IOException {
        if (args.q != null && !(args.q >= 0 && args.q <= 1)) {
            throw new BadInputException("--q must be from 0 to 1, not " + Numbers.full(args.q));
        }
        Runner runner = args.threads.runner();
        TriangleReport report = TriangleReport.of(
                Measurements.of(args.input.read(args.file, formats, console).network(), runner));
        console.print(args.q == null ? report : report.against(args.q));
        return DONE;
    }
}
