package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.io.format.Formats;
import foaf.io.format.LoadedNetwork;
import foaf.study.report.Document;
import foaf.study.report.Prose;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        header = "Change the format of a network file.",
        description = {
            "Writes the simple graph of IN, with its vertex names and traits, to OUT. The weights and attributes of edges,"
                    + " self-loops and repeated edges are dropped, and so is direction without --directed. GraphML, GML, GEXF, DOT and"
                    + " JSON keep traits.",
            "The ending of OUT picks the format, and a further .gz, .bz2, .xz or .zip compresses it:",
            "  .txt .csv .tsv .gml .graphml .gexf .net .mtx .graph .dot .adjlist .matrix",
            "  .json .cyjs .graphology .dl .sif .lgl .tgf"
        },
        footer = {
            "  foaf convert karate.gml karate.graphml",
            "  foaf convert calls.csv calls.net.gz --columns caller,callee",
            "  foaf convert yeast.net - --to dot | neato -Tsvg > yeast.svg"
        })
final class ConvertCommand extends PluginCommand {

    @Parameters(index = "0", paramLabel = "IN", description = "The file to read, or - for standard input.")
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write, or - for standard output.")
    private Path out;

    @Option(
            names = "--to",
            paramLabel = "F",
            description = "Write this format, named as for --format. Default: by the ending of OUT; edgelist for -.")
    private @Nullable String to;

    @Mixin
    private NetworkInput input;

    @Inject
    private Formats formats;

    @Override
    public int run(Console console) throws IOException {
        if (console.host().provided(out, Object.class).isPresent()) {
            console.host().keep(input.read(in, console));
            return DONE;
        }
        boolean piped = isStandardStream(out);
        if (piped && console.wantsJson()) {
            throw new BadInputException("--json and the network cannot share standard output; name a file for OUT");
        }
        NetworkOutput target = NetworkOutput.checked(out, to, formats);
        if (input.directed()) {
            target.requireArcs();
        }
        NetworkOutput.requireDistinct(in, out);
        LoadedNetwork loaded = input.read(in, console);
        Network network = loaded.network();
        target.write(network, console);
        if (!piped) {
            console.print(new Document()
                    .verbatim(out + ": " + Prose.size(network))
                    .sizeOf(network)
                    .value("self_loops_dropped", loaded.loopsDropped())
                    .value("duplicates_merged", loaded.duplicatesMerged()));
        }
        return DONE;
    }
}
