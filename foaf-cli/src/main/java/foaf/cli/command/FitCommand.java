package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.stats.Measures;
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

@Command(
        name = "fit",
        header = "Estimate, test and rank models of a network.",
        description = {
            "Simulates each model at the size of the network, estimates its free parameters with 95%% intervals, tests"
                    + " whether it could have made the network, and ranks the models. Most real networks reject every"
                    + " model, and the verdict then says which statistics are off.",
            "",
            "Parameters left out of MODEL are fitted, except those with a default, such as p and replace of friend."
                    + " Write p=? to fit one of those too, in quotes for the shell. A free nq is tried both as a number"
                    + " and as all, and a parameter with named choices at each of them. With no MODEL, models far behind the best"
                    + " are dropped early.",
            "",
            "By default edges, triangles, average_clustering, leaf_share, log_degree_mean and log_degree_sd are fitted,"
                    + " and max_degree, wedges, assortativity, components and degeneracy are held out. A STAT is one"
                    + " of these, modularity, path_length, or a measure of 'foaf measure --json', those of plug-ins and traits included.",
            "",
            "With --directed, reciprocity, log_in_degree_sd and log_out_degree_sd are fitted too, and the other measures of"
                    + " arcs are held out. The default models are then the directed ones and those that only link the newcomer.",
            ""
        },
        footer = {
            "  foaf fit network.txt",
            "  foaf fit network.txt friend:nq=all holme-kim --out report",
            "  foaf fit network.txt holme-kim --fitted edges,transitivity --ignore components",
            "  foaf fit network.txt 'friend:nq=1,p=?' --seed 1 --json"
        })
final class FitCommand extends PluginCommand {

    @Parameters(index = "0", paramLabel = "FILE", description = "The network, or - for standard input.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "MODEL",
            description =
                    "A rule with any values to hold, such as friend:nq=2, or a model file. Default: every installed rule that suits.")
    private List<String> models = new ArrayList<>();

    @Mixin
    private ReportOptions shown;

    @Option(
            names = "--effort",
            paramLabel = "E",
            description = "Multiply the budget of simulations by E, from 0.01 to 1000. Default: 1.")
    private double effort = 1;

    @Option(
            names = "--fitted",
            paramLabel = "STAT,...",
            description = "Estimate from exactly these statistics. The other standard ones are held out.")
    private @Nullable String fitted;

    @Option(
            names = "--held-out",
            paramLabel = "STAT,...",
            description = "Hold out exactly these, or none: they test a model, and do not estimate it.")
    private @Nullable String heldOut;

    @Option(names = "--measures", paramLabel = "STAT,...", description = "Hold these out beside the others.")
    private String further = "none";

    @Option(
            names = "--ignore",
            paramLabel = "STAT,...",
            description = "Leave these out of the estimate, the test and the rank.")
    private @Nullable String ignored;

    @Option(
            names = "--match",
            paramLabel = "STAT,...",
            description = "Fit these too, and have a rejected model reproduce them first, as it does the edges.")
    private String matched = "none";

    @Option(
            names = "--max-start-share",
            paramLabel = "S",
            description =
                    "Search only values whose starting graph has at most this fraction of the network's edges, and if rejected of its triangles;"
                            + " 1 lifts the bound. Default: 0.05.")
    private @Nullable Double maxStartShare;

    @Mixin
    private NetworkInput input;

    @Mixin
    private SeedOption seed;

    @Mixin
    private SparkOption spark;

    @Inject
    private Rules rules;

    @Inject
    private ModelInput reader;

    @Inject
    private Measures measures;

    @Override
    public int run(Console console) throws IOException {
        shown.check();
        List<ModelText> named = new ArrayList<>();
        for (String model : models) {
            named.add(reader.split(model, console));
        }
        if (shown.out != null) {
            NetworkOutput.requireDistinct(file, shown.out.resolve(FolderKind.REPORT));
            FitReport.requireWritable(shown.out);
        }
        FitRequest request = FitRequest.of(input.read(file, console).network())
                .named(console.shortName(file))
                .seed(seed.value())
                .effort(effort)
                .measuring(measures)
                .withSpeller(new FlagSpeller(plugins()))
                .monitor(console);
        request = choose(request);

        FitReport report;
        try (Runner runner = spark.runner()) {
            report = named.isEmpty()
                    ? request.on(runner).run(rules)
                    : request.on(runner).run(named);
        }
        shown.show(report, console);
        return DONE;
    }

    private FitRequest choose(FitRequest standard) {
        FitRequest request = fitted == null ? standard : standard.fitted(Words.list("--fitted", fitted));
        request = heldOut == null ? request : request.heldOut(Words.list("--held-out", heldOut));
        request = ignored == null ? request : request.ignored(Words.list("--ignore", ignored));
        request = request.matched(Words.list("--match", matched)).including(Words.list("--measures", further));
        return maxStartShare == null ? request : request.maxStartShare(maxStartShare);
    }
}
