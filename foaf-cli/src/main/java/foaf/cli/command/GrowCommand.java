package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Growth;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.io.WholeFile;
import foaf.io.format.Formats;
import foaf.io.format.LoadedNetwork;
import foaf.stats.Measures;
import foaf.study.MeasureReport;
import foaf.study.MeasureRequest;
import foaf.study.folder.FolderKind;
import foaf.study.report.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "grow",
        header = "Grow one network.",
        description =
                "Prints the network's size, or all its measures. With -o - the network takes standard output, and"
                        + " the summary goes to standard error. --format and the flags after it describe the --start file;"
                        + " with no --start, --format is the same as --to, and --history writes --vertices if that file is new.",
        footer = {
            "  foaf grow friend:q=0.3,nq=all -n 1e5 --measure",
            "  foaf grow friend:q=1,nq=2 -n 1000 --seed 7 -o network.graphml"
        })
final class GrowCommand extends SeededCommand {

    @Parameters(paramLabel = "MODEL", description = ModelInput.HELP)
    private String model = "";

    @Option(
            names = "-n",
            paramLabel = "N",
            description =
                    "The number of vertices, those of the starting graph included. Default for a model file: those of its data.")
    private @Nullable Long given;

    @Option(
            names = "--run",
            paramLabel = "R",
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

    @Option(
            names = "--history",
            description = "Write the edges in the order in which they were made, as source, target and time, for"
                    + " 'foaf history'. Needs an edge list, CSV or TSV.")
    private boolean history;

    @Option(
            names = "--write-vertices",
            paramLabel = "FILE",
            description = "Write the ids and traits of the vertices as CSV or TSV, for --vertices.")
    private @Nullable Path vertexTable;

    @Option(names = "--measure", description = "Print all measures.")
    private boolean measure;

    @Mixin
    private NetworkInput input;

    @Inject
    private ModelInput models;

    @Inject
    private Measures measures;

    @Inject
    private Formats formats;

    @Override
    public int run(Console console) throws IOException {
        // A host's rule is a Python function, which runs on one thread at a time.
        AttachmentRule provided =
                console.host().provided(model, AttachmentRule.class).orElse(null);
        Growth growth = Growth.of(models.parse(model, console))
                .seed(seed.value())
                .run(replicate)
                .threads(provided == null ? threads.count() : 1);
        Runner runner = threads.runner();
        NetworkOutput target = checkOutput();
        checkVertexTable(console);
        long size = ModelInput.size(given, growth.rule());
        growth = input.startOf(growth, start, size, console);
        Network network;
        if (target != null && history) {
            network = growAndWriteHistory(growth, (int) size, target, console);
        } else {
            network = growth.grow((int) size);
            if (target != null) {
                target.write(network, console);
            }
            writeVertices(network, console);
        }
        console.host().keep(new LoadedNetwork(network, 0, 0, List.of()));
        MeasureReport measured = measure
                ? MeasureRequest.of(network).measuring(measures).on(runner).run()
                : null;
        print(RuleType.describe(growth.rule()), network, measured, console);
        if (output == null && !console.wantsJson()) {
            console.note("the network was not saved; to save it, add '"
                    + (seed.given().isEmpty() ? "--seed " + seed.value() + " " : "") + "-o network."
                    + (network.traits().isEmpty() ? "txt" : "graphml") + "'");
        }
        return DONE;
    }

    private Network growAndWriteHistory(Growth growth, int size, NetworkOutput target, Console console)
            throws IOException {
        List<Network> grown = new ArrayList<>();
        History history = growth.history(size, grown::add);
        Network network = grown.get(0);
        target.write(history, console);
        int isolated = network.vertices() - history.vertices();
        if (isolated > 0) {
            console.note("warning: a history cannot hold vertices with no edge, so "
                    + (isolated == 1 ? "1 is" : isolated + " are") + " left out");
        }
        // Times count the links that were made, so a removed one leaves a gap.
        if (IntStream.range(0, history.events())
                .anyMatch(event -> history.time(event) > 1 + (event == 0 ? 0 : history.time(event - 1)))) {
            console.note("warning: a history cannot hold edges that were removed again, so they are left out");
        }
        if (vertexTable != null) {
            writeVertices(history.network(), console);
        } else if (!network.traits().isEmpty()) {
            console.note(
                    "warning: the traits are left out; to write them beside the history, add '--write-vertices vertices.csv'");
        }
        return network;
    }

    private void checkVertexTable(Console console) throws IOException {
        Path given = start == null ? input.takeVertices() : null;
        if (given != null) {
            if (!history || vertexTable != null || console.host().nameOf(given).isPresent()) {
                throw new BadInputException("--vertices applies to a network that is read from a file; there is no"
                        + " --start FILE. To write a table of the vertices, give --write-vertices FILE");
            }
            if (Files.exists(given, LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(
                        given + " exists, and --vertices never replaces a file; --write-vertices does");
            }
            vertexTable = given;
        }
        if (vertexTable == null) {
            return;
        }
        if (isStandardStream(vertexTable)
                || (output != null
                        && output.toAbsolutePath()
                                .normalize()
                                .equals(vertexTable.toAbsolutePath().normalize()))) {
            throw new BadInputException("the table of vertices needs a file of its own");
        }
        WholeFile.requireWritable(vertexTable);
        FolderKind.requireNotPartOfOne(vertexTable);
    }

    private void writeVertices(Network network, Console console) throws IOException {
        if (vertexTable != null) {
            NetworkOutput.finish(formats.writeVertices(network, vertexTable), console);
        }
    }

    private @Nullable NetworkOutput checkOutput() {
        if (history && output == null) {
            throw new BadInputException(
                    "--history is a way to write the network, so it needs -o FILE, or -o - for standard output");
        }
        NetworkOutput target =
                NetworkOutput.ifWanted(output, to == null && start == null ? input.format() : to, formats);
        if (target != null && history) {
            formats.requireHistories(target.format());
        } else if (target != null && input.directed()) {
            target.requireArcs();
        }
        return target;
    }

    private void print(String model, Network network, @Nullable MeasureReport measured, Console console)
            throws IOException {
        Document report = new Document()
                .verbatim(model + ", seed " + seed.value() + ", run " + replicate + ": " + network.vertices()
                        + " vertices, " + network.edges() + " edges"
                        + (network.isDirected() ? ", " + network.arcs() + " arcs" : "") + "\n"
                        + (measured == null ? "" : measured.text()))
                .value("model", model)
                .value("seed", seed.value())
                .value("run", replicate)
                .sizeOf(network)
                .values(measured == null ? Map.of() : measured.json());
        if (output == null || !isStandardStream(output)) {
            console.print(report);
        } else if (console.wantsJson() || measure || seed.given().isEmpty()) {
            // Asked for, or needed to grow this network again, so --quiet does not drop it.
            console.printAside(report, report::text);
        } else {
            console.note(report.text().stripTrailing());
        }
    }
}
