package foaf.cli.command;

import com.google.inject.Inject;
import foaf.analytics.Theory;
import foaf.cli.support.Console;
import foaf.cli.support.Host;
import foaf.cli.wiring.InstalledPlugins;
import foaf.core.BadInputException;
import foaf.core.UndirectedException;
import foaf.core.rules.ModelText;
import foaf.core.support.Require;
import foaf.stats.Measures;
import foaf.stats.ensemble.Sweep;
import foaf.study.Study;
import foaf.study.StudyResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        header = "Run ensembles and sweeps.",
        description = {
            "Grows many networks at each point of a grid, and gives the mean, standard deviation and standard error of"
                    + " each measure, with theory beside it where there is one.",
            "A parameter or n may be a range with both ends included (0.1..0.9/0.1, 1..5, 1e2..1e6/x10) or a list"
                    + " (1+2+all)."
        },
        footer = {
            "  foaf simulate friend:q=0.3,nq=all -n 1000 --runs 200",
            "  foaf simulate friend:q=0.1..0.9/0.1,nq=1+2+all -n 1000 --runs 100 --out study --plot study.png",
            "  foaf simulate friend:q=0..1/0.05,nq=2 -n 100+1000 --runs 100 --csv summary.csv",
            "  foaf simulate friend:q=1,nq=2 -n 1e5 --runs 3000 --seed 7 --shard 1/3 --out shard-1"
        })
final class SimulateCommand extends PluginCommand {

    @Parameters(paramLabel = "MODEL", description = "The rule and its values, such as friend:q=0.1..0.9/0.1,nq=2.")
    private String model;

    @Option(
            names = "-n",
            paramLabel = "N",
            description = "The vertices of each network. Default for a model file: those of its data.")
    private @Nullable String sizes;

    @Option(names = "--runs", required = true, paramLabel = "R", description = "The runs at each point.")
    private long runs;

    @Option(
            names = "--measures",
            paramLabel = "A,B",
            description =
                    "Measure only these: modularity, path_length, or names from 'foaf measure --json'; degrees stands for the pooled"
                            + " degree distribution and C_k, with in- and out-degrees if directed. Default: all, with those of the rule's traits.")
    private @Nullable String measureNames;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "Store the runs and their tables here. The same command resumes the folder, with its seed,"
                    + " and a larger --runs extends it.")
    private @Nullable Path out;

    @Option(
            names = "--shard",
            paramLabel = "I/K",
            description = "Do only part I of K, counted from 1, for 'foaf merge'. Needs --seed and --out.")
    private String shard = "1/1";

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "Grow from this network, not from the rule's own starting graph.")
    private @Nullable Path startFile;

    @Mixin
    private StudyOutput output;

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

    @Inject
    private Theory.Factory theories;

    @Inject
    private InstalledPlugins installed;

    @Override
    public int run(Console console) throws IOException {
        Optional<Long> storedSeed = out == null ? Optional.empty() : Study.storedSeed(out);
        ModelText text = models.split(model, console);
        Sweep sweep = Sweep.parse(
                text,
                sizes != null
                        ? sizes
                        : Long.toString(
                                ModelInput.size(null, Sweep.parse(text, "1").rule(0))));
        Study study = shard(Study.of(sweep, runs), storedSeed.isPresent())
                .seed(seed.given().orElse(storedSeed.orElse(seed.value())))
                .pluginChecksums(Stream.concat(installed.checksums().stream(), console.host().checksums().stream())
                        .toList())
                .on(spark.local())
                .monitor(console);
        study = input.directed() ? study.directed() : study;
        Measures known = measures.withDirection(study.experiment().directed()).withTraitsOf(sweep.rules());
        study = measureNames == null
                ? study.measuring(known.all(), true)
                : measuring(study, known, Words.split(measureNames));
        study = output.wantsTheory() ? study.theory(theories) : study.withoutTheory();
        study = output.closure().map(study::closure).orElse(study);

        study = spark.onCluster(study);
        if (startFile == null && input.format() != null) {
            throw new BadInputException("--format describes the file of --start; for a CSV table give --csv FILE");
        }
        study = input.readStart(startFile, sweep.rules(), console)
                .map(study::from)
                .orElse(study);
        output.check(study.experiment(), out, console);
        study = console.host() == Host.NONE ? study : study.keepingRuns();

        StudyResults results = out == null ? study.run() : study.store(out);
        if (output.isPiped() && seed.given().isEmpty()) {
            // The seed is needed to repeat the runs, so --quiet does not drop it.
            console.terminal().printError(results.heading() + "\n");
        }
        output.write(results, console);
        return DONE;
    }

    private Study shard(Study study, boolean resumed) {
        Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(shard);
        Require.that(parts.matches(), "--shard must be I/K, such as 1/3, not '" + shard + "'");
        int shards = Integer.parseInt(parts.group(2));
        Study part = study.shard(Integer.parseInt(parts.group(1)), shards);
        Require.not(shards > 1 && out == null, "--shard needs --out DIR, so that 'foaf merge' can join the shards");
        if (shards > 1 && seed.given().isEmpty() && !resumed) {
            throw new BadInputException("--shard needs --seed, since all shards must have the same seed");
        }
        return part;
    }

    private static Study measuring(Study study, Measures known, List<String> asked) {
        List<String> names = asked.stream()
                .map(name ->
                        study.experiment().directed() && name.matches("(in|out)_degrees") ? StudyResults.DEGREES : name)
                .toList();
        try {
            return study.measuring(
                    names.stream()
                            .filter(name -> !name.equals(StudyResults.DEGREES))
                            .map(known::named)
                            .toList(),
                    names.contains(StudyResults.DEGREES));
        } catch (UndirectedException e) {
            throw e;
        } catch (BadInputException unknown) {
            // The message ends in the list of measures.
            throw new BadInputException(unknown.getMessage() + ", " + StudyResults.DEGREES, unknown);
        }
    }
}
