package foaf.cli.command;

import foaf.cli.support.Dashes;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.SeedOption;
import foaf.cli.support.Sizes;
import foaf.cli.support.ThreadsOption;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.io.Json;
import foaf.stats.Measures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "grow",
        header = "Grow one network.",
        description = "Prints the network's size, or all its measures. With -o - the network takes standard output, and"
                + " the summary goes to standard error. --format and the flags after it describe the --start file;"
                + " with no --start, --format is the same as --to.",
        footer = {
            "  foaf grow friend:q=0.3,nq=all -n 1e5 --measure",
            "  foaf grow friend:q=1,nq=2 -n 1000 --seed 7 -o network.graphml"
        })
final class GrowCommand extends FoafCommand {
    @Parameters(paramLabel = "MODEL", description = "The rule and its values, as in 'foaf rules'.")
    private String model = "";

    @Option(
            names = "-n",
            required = true,
            paramLabel = "N",
            converter = Sizes.class,
            description = "The number of vertices, those of the starting graph included.")
    private long size;

    @Option(
            names = "--run",
            paramLabel = "R",
            converter = Sizes.class,
            description = "Which replicate of the seed to grow, as in simulate. Default: 0.")
    private long replicate;

    @Option(names = "--start", paramLabel = "FILE", description = "Start from this network.")
    private @Nullable Path start;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the network, in the format and compression that the name tells.")
    private @Nullable Path output;

    @Option(names = "--to", paramLabel = "F", description = "Write this format, whatever the name.")
    private @Nullable String to;

    @Option(names = "--measure", description = "Print all measures.")
    private boolean measure;

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private Wiring wiring = new Wiring();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    protected int run() throws IOException {
        Growth growth =
                Growth.of(wiring.rules().parse(model)).seed(seed.value()).run(replicate);
        Runner runner = threads.runner();
        String format =
                to == null && start == null ? spec.findOption("--format").getValue() : to;
        if (output != null) {
            NetworkOutput.check(output, format, wiring);
        } else if (format != null) {
            throw new BadInputException("a format to write needs -o FILE, or -o - for standard output");
        }
        growth = input.readStart(start, wiring, this).map(growth::from).orElse(growth);
        growth.requireSize(size);
        Network network = growth.grow((int) size);
        if (output != null) {
            NetworkOutput.write(network, output, format, wiring, this);
        }
        report(growth, network, runner);
        if (output == null && !wantsJson()) {
            note("the network was not saved; to save it, add '"
                    + (seed.given().isEmpty() ? "--seed " + seed.value() + " " : "") + "-o network.txt'");
        }
        return DONE;
    }

    private void report(Growth growth, Network network, Runner runner) throws IOException {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", RuleType.describe(growth.rule()));
        json.put("seed", seed.value());
        json.put("run", replicate);
        json.put("vertices", network.vertices());
        json.put("edges", network.edges());
        String text = json.get("model") + ", seed " + seed.value() + ", run " + replicate + ": " + network.vertices()
                + " vertices, " + network.edges() + " edges\n";
        if (measure) {
            MeasureReport measures = MeasureReport.of(network, wiring.get(Measures.class), runner);
            json.putAll(measures.json());
            text += measures.text();
        }
        String summary = text;
        if (output == null || !Dashes.isStandardStream(output)) {
            print(() -> json, () -> summary);
        } else if (wantsJson() || measure || seed.given().isEmpty()) {
            // Asked for, or needed to grow this network again, so --quiet does not drop it.
            terminal().printError(wantsJson() ? Json.write(json) : summary);
        } else {
            note(summary.stripTrailing());
        }
    }
}
