package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.PluginArguments;
import foaf.cli.support.SeedOption;
import foaf.cli.support.SparkOption;
import foaf.cli.support.StandardStreams;
import foaf.cli.wiring.SparkConnector;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.io.format.Formats;
import foaf.study.FitReport;
import foaf.study.FitRequest;
import foaf.study.folder.FolderKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

final class FitCommand implements FoafCommand<FitCommand.FitArguments> {
    @Command(
            name = "fit",
            header = "Estimate, test and rank models of a network.",
            description = {
                "Simulates each model at the size of the network, estimates its free parameters with 95%% intervals, tests"
                        + " whether it could have made the network, and ranks the models. Being first is not fitting: most"
                        + " real networks reject every model, and the verdict then says which features are off.",
                "",
                "Parameters left out of MODEL are fitted, except those with a default, such as p and replace of friend."
                        + " Write p=? to fit one of those too, in quotes for the shell. A free nq is tried both as a number"
                        + " and as all, and a parameter with named choices at each of them.",
                ""
            },
            footer = {
                "  foaf fit network.txt",
                "  foaf fit network.txt friend:nq=all holme-kim --out report",
                "  foaf fit network.txt 'friend:nq=1,p=?' --seed 1 --json"
            })
    static final class FitArguments extends PluginArguments {
        @Parameters(index = "0", paramLabel = "FILE", description = "The network, or - for standard input.")
        private Path file = Path.of("");

        @Parameters(
                index = "1..*",
                paramLabel = "MODEL",
                description = "A rule with any values to hold, such as friend:nq=2. Default: every installed rule.")
        private List<String> models = new ArrayList<>();

        @Option(names = "--out", order = 1, paramLabel = "DIR", description = "Write DIR/report.html, with charts.")
        private @Nullable Path out;

        @Option(
                names = "--effort",
                order = 2,
                paramLabel = "E",
                description = "Multiply the budget of simulations by E, from 0.01 to 1000. Default: 1.")
        private double effort = 1;

        @Mixin
        private NetworkInput input;

        @Mixin
        private SeedOption seed;

        @Mixin
        private SparkOption spark;
    }

    private final Rules rules;
    private final Formats formats;
    private final SparkConnector spark;

    @Inject
    FitCommand(Rules rules, Formats formats, SparkConnector spark) {
        this.rules = rules;
        this.formats = formats;
        this.spark = spark;
    }

    @Override
    public int run(FitArguments args, Console console) throws IOException {
        List<ModelText> models = args.models.stream().map(rules::split).toList();
        if (args.out != null) {
            NetworkOutput.requireDistinct(args.file, args.out.resolve(FolderKind.REPORT));
            FitReport.requireWritable(args.out);
        }
        FitRequest request = FitRequest.of(
                        args.input.read(args.file, formats, console).network())
                .named(
                        StandardStreams.isStandardStream(args.file)
                                ? "standard input"
                                : String.valueOf(args.file.getFileName()))
                .seed(args.seed.value())
                .effort(args.effort)
                .monitor(console);
        String master = args.spark.master();
        FitReport report;
        try (Runner runner = master == null ? args.spark.local() : spark.connect(master)) {
            report = models.isEmpty()
                    ? request.on(runner).run(rules)
                    : request.on(runner).run(models);
        }
        console.print(report);
        if (args.out != null) {
            console.note("wrote " + report.write(args.out));
        }
        return DONE;
    }
}
