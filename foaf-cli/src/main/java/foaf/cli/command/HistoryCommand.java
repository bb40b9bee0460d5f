package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Runner;
import foaf.io.format.Formats;
import foaf.io.format.NetworkFormat;
import foaf.stats.Measures;
import foaf.stats.history.HistoryAnalysis;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.MechanismFamily;
import foaf.stats.history.Mechanisms;
import foaf.study.HistoryReport;
import foaf.study.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "history",
        header = "Find which mechanisms explain a network with timed edges.",
        description = {
            "Scores each edge as a choice. Its new end, or else its source, is the actor, and chooses among the"
                    + " earlier vertices that are not yet its neighbours. Finds the likeliest mixture of mechanisms, with"
                    + " 95%% intervals, and checks it on held-out choices, over time, and against networks"
                    + " simulated from it.",
            "",
            "A mechanism chooses a candidate in proportion to a weight, or uniformly if all weights are 0:",
            "  uniform   the same for all",
            "  degree    its degree to the power alpha, which is 1 unless given",
            "  walk      the chance of reaching it as a random neighbour of a random neighbour",
            "  common    the number of neighbours that it shares with the actor",
            "  recent    1 over the number of edges since its last one",
            "With --directed the source always acts, and there are two more:",
            "  in-degree   its in-degree plus a, to the power alpha; both are 1 unless given",
            "  reciprocal  1 if it points to the actor",
            "",
            "Write degree:alpha=0.5 to hold a value, or 'degree:alpha=?', in quotes for the shell, to estimate it.",
            ""
        },
        footer = {
            "  foaf history messages.csv",
            "  foaf history messages.csv uniform 'degree:alpha=?' walk --seed 1 --out report",
            "  foaf history ratings.txt --time 4 --ties file --look-alikes 0 --json",
            "  foaf history messages.csv -o simulated.csv"
        })
final class HistoryCommand extends SeededCommand {

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "A table of source, target and time, or a graph file whose edges have times; - is standard input.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "MECHANISM",
            description =
                    "A mechanism to mix, as in 'foaf rules'. Default: uniform degree walk recent, or if directed uniform in-degree walk recent reciprocal.")
    private List<String> mechanisms = new ArrayList<>();

    @Mixin
    private ReportOptions shown;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the first simulated network, with its times if the format is an edge list, CSV or TSV."
                    + " With -o - it takes standard output, and the result goes to standard error.")
    private @Nullable Path output;

    @Option(
            names = "--model",
            paramLabel = "MODEL.json",
            description = "Write the mixture as a model, with a schedule and actors as in 'foaf learn'.")
    private @Nullable Path model;

    @Option(names = "--to", paramLabel = "F", description = "Write this format, whatever the name.")
    private @Nullable String to;

    @Option(
            names = "--look-alikes",
            paramLabel = "R",
            description = "How many networks to simulate from the fit, with the real actors. Default: 20.")
    private @Nullable Integer lookAlikes;

    @Mixin
    private HistoryInput input;

    @Inject
    private Mechanisms catalogue;

    @Inject
    private Measures measures;

    @Inject
    private Formats formats;

    @Override
    public int run(Console console) throws IOException {
        List<MechanismFamily> families =
                mechanisms.stream().map(catalogue::parse).toList();
        NetworkOutput target = checkOutputs();
        HistoryAnalysis analysis = analyse(families, console);
        HistoryReport report =
                HistoryReport.of(analysis, console.shortName(file)).withSpeller(new FlagSpeller());
        if (output != null && isStandardStream(output)) {
            console.printAside(report, shown.verbose ? report::details : report::text);
            shown.write(report, console);
        } else {
            shown.show(report, console);
        }
        console.host().keep(analysis);
        if (target != null) {
            write(analysis.lookAlike(0), target, console);
        }
        return DONE;
    }

    /** Refuses what cannot be written, and returns the output for the look-alike if one is wanted. */
    private @Nullable NetworkOutput checkOutputs() throws IOException {
        shown.check();
        if (model != null) {
            ModelInput.checkOutput(model, file);
        }
        if (shown.out != null) {
            HistoryReport.requireWritable(
                    shown.out,
                    Stream.of(file, output, model).filter(Objects::nonNull).toArray(Path[]::new));
        }
        if (output != null) {
            NetworkOutput.requireDistinct(file, output);
        }
        return NetworkOutput.ifWanted(output, to, formats);
    }

    private HistoryAnalysis analyse(List<MechanismFamily> families, Console console) throws IOException {
        try (Runner runner = threads.runner()) {
            HistoryFit fit = input.fit(file, seed.value(), console)
                    .measuring(measures)
                    .on(runner)
                    .onProgress(share -> console.progress(Monitor.PERCENT, Math.max(1, Math.round(100 * share)), 100));
            if (lookAlikes != null) {
                fit = fit.lookAlikes(lookAlikes);
            }
            console.progress(Monitor.PERCENT, 0, 100);
            HistoryAnalysis analysis = fit.analyse(families.isEmpty() ? catalogue.defaults(fit.history()) : families);
            if (model != null) {
                ModelInput.write(fit.model(analysis.mixture()), model, console);
            }
            return analysis;
        }
    }

    private void write(History lookAlike, NetworkOutput target, Console console) throws IOException {
        boolean timed = holdsHistories(target.format());
        if (timed) {
            target.write(lookAlike, console);
        } else {
            target.write(lookAlike.network(), console);
        }
        if (!timed || !isStandardStream(target.file())) {
            console.note("wrote a simulated network" + (isStandardStream(target.file()) ? "" : " to " + target.file())
                    + (timed ? "" : ", without its times; an edge list, CSV or TSV would hold them"));
        }
    }

    private boolean holdsHistories(NetworkFormat format) {
        try {
            formats.requireHistories(format);
            return true;
        } catch (BadInputException noTable) {
            return false;
        }
    }
}
