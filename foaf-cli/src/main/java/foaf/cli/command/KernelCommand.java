package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.Growth;
import foaf.core.Runner;
import foaf.core.rules.Rules;
import foaf.core.support.Require;
import foaf.stats.history.ChoiceModels;
import foaf.stats.history.HistoryFit;
import foaf.study.KernelReport;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "kernel",
        header = "How fast vertices of each degree gain links.",
        description = {
            "For a MODEL with -n, measures the rate while networks grow: the links gained at degree k, over the sum of"
                    + " N_k/t, where N_k of the t vertices have that degree. For a FILE of timed edges, read as in 'foaf"
                    + " history', estimates the weight of each degree by maximum likelihood. Both come with standard"
                    + " errors and the best power k^alpha. Degrees from 16 up are in bins that double in width."
                    + " With --directed, or a directed model, it goes by in-degree, and the power is (k+1)^alpha.",
            ""
        },
        footer = {
            "  foaf kernel friend:q=1,nq=2 -n 1e5 --plot kernel.png",
            "  foaf kernel messages.csv --seed 1 --csv kernel.csv"
        })
final class KernelCommand extends SeededCommand {

    @Parameters(
            paramLabel = "MODEL|FILE",
            description = "A rule and its values, or a model file; or a file of timed edges, or - for standard input.")
    private String subject = "";

    @Option(
            names = "-n",
            paramLabel = "N",
            description = "Grow the model to this many vertices, those of the starting graph included.")
    private @Nullable Long size;

    @Option(names = "--runs", paramLabel = "R", description = "How many networks to grow. Default: 10.")
    private long runs = 10;

    @Option(names = "--start", paramLabel = "FILE", description = "Grow from this network.")
    private @Nullable Path start;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the table as CSV; - is standard output.")
    private @Nullable Path csv;

    @Mixin
    private PlotOption plot;

    @Mixin
    private HistoryInput input;

    @Spec
    private CommandSpec spec;

    @Inject
    private Rules rules;

    @Inject
    private ModelInput models;

    @Override
    public int run(Console console) throws IOException {
        TableFiles tables = TableFiles.checked(console, csv);
        plot.check();
        String word = subject.split(":", 2)[0].strip();
        boolean namesRule = ChoiceModels.NAMES.contains(word)
                || rules.all().stream().anyMatch(rule -> rule.name().equals(word));
        boolean isModel = (namesRule && !isFile())
                || console.host().provided(subject, String.class).isPresent()
                || isModelFile(console);
        // Text that names neither a rule nor a file is taken for what it looks like, whose error is the more useful.
        boolean looksLikeFile =
                isFile() || console.host().provided(subject, Object.class).isPresent() || word.matches(".*[./\\\\].*");
        KernelReport report = isModel || (size != null && (namesRule || !looksLikeFile))
                ? ofModel(console)
                : ofFile(looksLikeFile, tables, console);
        if (!tables.takeStandardOutput()) {
            console.print(report);
        } else if (seed.given().isEmpty()) {
            console.terminal().printError("seed " + seed.value() + "\n");
        }
        console.write(report::bins, csv);
        plot.write(report::picture, console);
        return DONE;
    }

    private KernelReport ofModel(Console console) throws IOException {
        Growth growth = Growth.of(models.parse(subject, console));
        long vertices = ModelInput.size(size, growth.rule());
        refuse(
                "a history that is read from a file, not to a model",
                "--ties",
                "--first-time",
                "--time",
                "--date-order");
        if (start == null) {
            input.refuseFlags("a model reads none");
        }
        growth = input.network().startOf(growth, start, vertices, console);
        Require.that(runs <= Integer.MAX_VALUE, "--runs must be at most " + Integer.MAX_VALUE + ", not " + runs);
        try (Runner runner = threads.runner()) {
            return KernelReport.of(growth, (int) vertices, (int) runs, seed.value(), runner, console);
        }
    }

    private KernelReport ofFile(boolean looksLikeFile, TableFiles tables, Console console) throws IOException {
        Require.that(looksLikeFile, "'" + subject + "' is neither a file nor a model; 'foaf rules' lists the models");
        refuse("a model, and " + subject + " is read as a history", "-n", "--runs", "--start");
        Path file = console.host().resolve(subject);
        plot.check(file);
        tables.requireDistinct(file);
        HistoryFit.Ties ties = input.ties();
        HistoryFit.FirstTime firstTime = input.firstTime();
        return KernelReport.of(
                input.read(file, console), console.shortName(file), seed.value(), ties, firstTime, new FlagSpeller());
    }

    /** A history can be in JSON too, so the start of the file decides. */
    private boolean isModelFile(Console console) throws IOException {
        if (!ModelInput.namesFile(subject)) {
            return false;
        }
        Path file = console.host().resolve(subject);
        if (!Files.isRegularFile(file)) {
            return size != null || subject.contains(":");
        }
        return ModelInput.isModelFile(file);
    }

    private boolean isFile() {
        return subject.equals("-") || new File(subject).exists();
    }

    /** Refuses the flags of the command's other form. */
    private void refuse(String reason, String... flags) {
        for (String flag : flags) {
            Require.not(spec.commandLine().getParseResult().hasMatchedOption(flag), flag + " applies to " + reason);
        }
    }
}
