package foaf.cli.command;

import com.google.common.collect.Lists;
import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.stats.Measures;
import foaf.stats.fit.Baseline;
import foaf.study.CompareReport;
import foaf.study.CompareRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        header = "Set a network beside models, other networks and baselines.",
        description = {
            "Compares the degrees, clustering, shared partners, distances and cores as curves, and the measures as single"
                    + " numbers. Each model grows to the size of the network, and needs all its values; 'foaf fit' estimates them.",
            "",
            "Three baselines always stand beside the models: random keeps the numbers of vertices and edges, same-degrees"
                    + " every degree, and same-communities also the edges within and between communities.",
            "",
            "Of the flags for reading, only --directed and --largest-component apply to the other files too.",
            ""
        },
        footer = {
            "  foaf compare network.txt friend:q=0.5,nq=2 model.json --out report",
            "  foaf compare network.txt ergm-samples/ other.graphml --runs 40"
        })
final class CompareCommand extends PluginCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The network, or - for standard input.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "MODEL|FILE",
            description = "A rule with its values, a model file, a network, or a folder of networks from one model.")
    private List<String> others = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "R", description = "Networks of each model and baseline. Default: 100.")
    private long runs = 100;

    @Option(
            names = "--measures",
            paramLabel = "STAT,...",
            description = "Compare these too, such as assortativity_TRAIT.")
    private String further = "none";

    @Mixin
    private ReportOptions shown;

    @Mixin
    private NetworkInput input;

    @Mixin
    private SeedOption seed;

    @Mixin
    private SparkOption spark;

    @Inject
    private ModelInput models;

    @Inject
    private Measures measures;

    @Override
    public int run(Console console) throws IOException {
        shown.check();
        if (shown.out != null) {
            CompareReport.requireWritable(shown.out, file);
        }
        CompareRequest request = CompareRequest.of(input.read(file, console).network())
                .named(console.shortName(file))
                .measuring(measures, Words.list("--measures", further))
                .runs(runs)
                .seed(seed.value())
                .monitor(console);
        for (String other : others) {
            request = add(request, other, console);
        }

        try (Runner runner = spark.runner()) {
            shown.show(request.on(runner).run(), console);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return DONE;
    }

    private CompareRequest add(CompareRequest request, String other, Console console) throws IOException {
        // A host gives several networks as the arguments that stand for each.
        Optional<String[]> provided = console.host().provided(other, String[].class);
        if (provided.isEmpty() && ModelInput.isModel(other, console)) {
            // The baselines are there anyway.
            boolean isBaseline =
                    Stream.of(Baseline.values()).anyMatch(each -> each.key().equals(other));
            return isBaseline ? request : request.model(models.parse(other, console));
        }
        Path path = console.host().resolve(other);
        List<Path> files = provided.isPresent()
                ? Stream.of(provided.get()).map(Path::of).toList()
                : Files.isDirectory(path) ? filesIn(path) : List.of(path);
        if (other.equals("-")) {
            throw new BadInputException("only the first network can come from standard input");
        } else if (shown.out != null) {
            CompareReport.requireWritable(shown.out, path);
        }
        return request.networks(console.shortName(path), Lists.transform(files, each -> read(each, console)));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(each -> Files.isRegularFile(each)
                            && !String.valueOf(each.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private Network read(Path other, Console console) {
        try {
            return input.forOtherFiles().read(other, console).network();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
