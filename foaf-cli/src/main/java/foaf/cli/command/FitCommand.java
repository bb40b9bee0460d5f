package foaf.cli.command;

import foaf.cli.support.Dashes;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.FolderKind;
import foaf.cli.support.Progress;
import foaf.cli.support.SeedOption;
import foaf.cli.wiring.SparkOption;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.core.rules.Rules;
import foaf.io.WholeFile;
import foaf.stats.fit.ModelFit;
import foaf.stats.fit.Ranking;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
                    + " whether it could have made the network, and ranks the models. Being first is not fitting: most"
                    + " real networks reject every model, and the verdict then says which features are off.",
            "",
            "Parameters left out of MODEL are fitted, except those with a default, such as p and replace of friend."
                    + " Write p=? to fit one of those too, in quotes for the shell. A free nq is tried both as a number"
                    + " and as all.",
            ""
        },
        footer = {
            "  foaf fit network.txt",
            "  foaf fit network.txt friend:nq=all holme-kim --out report",
            "  foaf fit network.txt 'friend:nq=1,p=?' --seed 1 --json"
        })
final class FitCommand extends FoafCommand {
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
    private NetworkInput input = new NetworkInput();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private SparkOption spark = new SparkOption();

    @Mixin
    private Wiring wiring = new Wiring();

    @Override
    protected int run() throws IOException {
        List<ModelText> wanted = wanted(wiring.rules());
        Path report = reportFile();
        Network network = input.read(file, wiring, this).network();
        ModelFit fit = ModelFit.of(network).seed(seed.value()).effort(effort);
        Ranking ranking;
        try (Runner runner = spark.open(wiring);
                Progress progress = progress("rules", wanted.size())) {
            ranking = fit.on(runner).rank(wanted, () -> progress.advance(1));
        }
        String source = Dashes.isStandardStream(file) ? "standard input" : String.valueOf(file.getFileName());
        FitVerdict verdict = new FitVerdict(source, network, seed.value(), ranking);
        print(() -> FitJson.of(verdict), verdict::text);
        if (report != null) {
            FitReport.of(verdict).write(report);
            note("wrote " + report);
        }
        return DONE;
    }

    private List<ModelText> wanted(Rules rules) {
        return models.isEmpty()
                ? rules.all().stream()
                        .map(type -> new ModelText(type, Map.of()))
                        .toList()
                : models.stream().map(rules::split).toList();
    }

    private @Nullable Path reportFile() throws IOException {
        if (out == null) {
            return null;
        }
        FolderKind.FIT.requireNoOtherIn(out);
        Path report = out.resolve(FolderKind.REPORT);
        WholeFile.requireWritable(report);
        NetworkOutput.requireDistinct(file, report);
        if (Files.exists(report) && !FolderKind.isFitReport(report)) {
            throw new BadInputException(report
                    + " is not from 'foaf fit', and would be lost; choose another folder, or move that file away");
        }
        return report;
    }
}
