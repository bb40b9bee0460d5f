package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Runner;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.LearnedModel;
import foaf.stats.history.Terms;
import foaf.study.LearnReport;
import foaf.study.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "learn",
        header = "Learn a model that grows and forecasts from timed edges.",
        description = {
            "Fits who acts and whom the actor chooses, each as a conditional logit: a vertex has the weight"
                    + " exp(sum of coefficient times term). It then forecasts the last fifth of the choices from the rest.",
            "",
            "'foaf rules' lists the terms. Write a product as 'shared*degree', in quotes for the shell, and use a trait"
                    + " as same:TRAIT, value:TRAIT or distance:TRAIT.",
            ""
        },
        footer = {
            "  foaf learn messages.csv --directed -o model.json --out report",
            "  foaf learn contacts.csv --vertices people.csv --choose degree,shared,common,same:class --act degree,idle"
        })
final class LearnCommand extends SeededCommand {
    private static final int NETWORKS = 4;
    private static final int QUICK_TO_GROW = 30_000;

    @Parameters(paramLabel = "FILE", description = "Timed edges, as for 'foaf history'; - is standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--choose",
            paramLabel = "TERM,...",
            description = "The terms by which an actor chooses, or none. Default: a set that suits most data.")
    private @Nullable String choose;

    @Option(names = "--act", paramLabel = "TERM,...", description = "The same for who acts.")
    private @Nullable String act;

    @Option(
            names = "--candidates",
            paramLabel = "N|all",
            description = "Set each choice against N sampled candidates, or all. Default: from 20 to 100, by size.")
    private @Nullable String candidates;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL.json",
            description = "Write the model.")
    private @Nullable Path output;

    @Option(
            names = "--look-alikes",
            paramLabel = "R",
            description =
                    "How many networks to grow and compare with the real one. Default: 4; but none above 30,000 edges without --out or --verbose.")
    private @Nullable Long lookAlikes;

    @Mixin
    private ReportOptions shown;

    @Mixin
    private HistoryInput input;

    @Inject
    private Terms terms;

    @Override
    public int run(Console console) throws IOException {
        shown.check();
        if (shown.out != null) {
            LearnReport.requireWritable(shown.out, file, output == null ? file : output);
        }
        if (output != null) {
            ModelInput.checkOutput(output, /* input= */ file);
        }
        Runner runner = threads.runner();
        LearnedModel learned = fit(console).on(runner).learn();
        if (output != null) {
            ModelInput.write(learned.model(), output, console);
        }
        boolean wanted = shown.out != null || shown.verbose || learned.history().events() <= QUICK_TO_GROW;
        LearnReport report = LearnReport.of(learned, console.shortName(file))
                .withSpeller(new FlagSpeller())
                .withGrown(
                        lookAlikes != null ? (int) Math.min(lookAlikes, Integer.MAX_VALUE) : wanted ? NETWORKS : 0,
                        runner,
                        console);
        shown.show(report, console);
        return DONE;
    }

    private HistoryFit fit(Console console) throws IOException {
        if (candidates != null && !candidates.matches("all|[0-9]{1,9}")) {
            throw new BadInputException("--candidates must be a whole number or all, not '" + candidates + "'");
        }
        HistoryFit fit = input.fit(file, seed.value(), console)
                .terms(terms)
                .onProgress(share -> console.progress(Monitor.PERCENT, Math.round(100 * share), 100));
        fit = choose == null ? fit : fit.choosing(Words.list("--choose", choose));
        fit = act == null ? fit : fit.acting(Words.list("--act", act));
        console.progress(Monitor.PERCENT, 0, 100);
        return candidates == null
                ? fit
                : fit.candidates(candidates.equals("all") ? Count.ALL : Integer.parseInt(candidates));
    }
}
