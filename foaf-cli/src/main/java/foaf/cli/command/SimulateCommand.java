package foaf.cli.command;

import static foaf.cli.study.StudyCharts.DEGREES;

import foaf.cli.study.Experiments;
import foaf.cli.study.Predictor;
import foaf.cli.study.Results;
import foaf.cli.study.StartFile;
import foaf.cli.study.StoredStudy;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.FolderKind;
import foaf.cli.support.Progress;
import foaf.cli.support.SeedOption;
import foaf.cli.support.Sizes;
import foaf.cli.wiring.SparkOption;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.ModelText;
import foaf.io.runs.Experiment;
import foaf.io.runs.Manifest;
import foaf.io.runs.RunFolder;
import foaf.io.runs.StoredRun;
import foaf.stats.Measure;
import foaf.stats.Measures;
import foaf.stats.ensemble.Ensemble;
import foaf.stats.ensemble.Replicate;
import foaf.stats.ensemble.Schedule;
import foaf.stats.ensemble.Summary;
import foaf.stats.ensemble.Sweep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
final class SimulateCommand extends FoafCommand {
    @Parameters(paramLabel = "MODEL", description = "The rule and its values, such as friend:q=0.1..0.9/0.1,nq=2.")
    private String model;

    @Option(names = "-n", order = 1, required = true, paramLabel = "N", description = "The vertices of each network.")
    private String sizes;

    @Option(
            names = "--runs",
            order = 2,
            required = true,
            paramLabel = "R",
            converter = Sizes.class,
            description = "The runs at each point.")
    private long runs;

    @Option(
            names = "--measures",
            order = 3,
            paramLabel = "A,B",
            description = "Measure only these, by their names in 'foaf measure --json'; degrees stands for the pooled"
                    + " degree distribution and C_k. Default: all.")
    private @Nullable String measureNames;

    @Option(
            names = {"-o", "--out"},
            order = 4,
            paramLabel = "DIR",
            description = "Store the runs and their tables here. The same command resumes the folder, with its seed,"
                    + " and a larger --runs extends it.")
    private @Nullable Path out;

    @Option(
            names = "--shard",
            order = 5,
            paramLabel = "I/K",
            description = "Do only share I of K, counted from 1, for 'foaf merge'. Needs --seed and --out.")
    private String shard = "1/1";

    @Option(
            names = "--start",
            order = 6,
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

    @Mixin
    private Wiring wiring;

    @Spec
    private CommandSpec spec;

    @Override
    protected int run() throws IOException {
        if (out != null) {
            FolderKind.RUNS.requireNoOtherIn(out);
        }
        ModelText text = wiring.rules().split(model);
        Sweep sweep = Sweep.parse(text, sizes);
        Matcher share = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(shard);
        if (!share.matches()) {
            throw new BadInputException("--shard must be I/K, such as 1/3, not '" + shard + "'");
        }
        int number = Integer.parseInt(share.group(1));
        int shards = Integer.parseInt(share.group(2));
        Schedule schedule = Schedule.of(sweep.points(), runs).shard(number, shards);
        List<Measure> measures = measures();
        Network start = start();
        Experiment experiment = new Experiment(
                text.type().name(),
                Experiments.parameters(text.type(), sweep),
                Experiments.models(sweep),
                sweep.sizes(),
                seed(shards),
                measures.stream().map(Measure::name).toList(),
                measureNames == null || names(measureNames).anyMatch(DEGREES::equals),
                start == null ? "" : StartFile.checksum(start),
                wiring.pluginChecksums());
        Ensemble ensemble = (start == null ? Ensemble.of(sweep) : Ensemble.of(sweep, start))
                .seed(experiment.seed())
                .measuring(measures, experiment.degrees());
        output.check(experiment, out, this);
        Predictor predictor = output.predictor(experiment, start, out != null, this);
        Runner local = spark.local();
        Results results = out == null
                ? new Results(experiment, summarise(ensemble, schedule, experiment), predictor, local)
                : new StoredStudy(out, new Manifest(experiment, number, shards, runs, 0), start)
                        .complete(folder -> store(ensemble, schedule, folder), predictor, local, this);
        if (output.isPiped() && seed.given().isEmpty()) {
            // The seed is needed to repeat the runs, so --quiet does not drop it.
            terminal().printError(results.heading() + "\n");
        }
        output.write(results, this);
        return DONE;
    }

    private @Nullable Network start() throws IOException {
        if (startFile == null && spec.findOption("--format").getValue() != null) {
            throw new BadInputException("--format describes the --start file; for a CSV table give --csv FILE");
        }
        return input.readStart(startFile, wiring, this).orElse(null);
    }

    private List<Measure> measures() {
        Measures installed = wiring.get(Measures.class);
        if (measureNames == null) {
            return installed.all();
        }
        try {
            return names(measureNames)
                    .filter(name -> !name.equals(DEGREES))
                    .map(installed::named)
                    .toList();
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ", " + DEGREES, e);
        }
    }

    static Stream<String> names(String commaSeparated) {
        return Stream.of(commaSeparated.split(",", -1)).map(String::strip);
    }

    private long seed(int shards) throws IOException {
        if (out == null && shards > 1) {
            throw new BadInputException("--shard needs --out DIR, so that 'foaf merge' can join the shards");
        }
        if (seed.given().isPresent()) {
            return seed.value();
        }
        Optional<Manifest> stored = out == null ? Optional.empty() : Manifest.read(out);
        if (stored.isEmpty() && shards > 1) {
            throw new BadInputException("--shard needs --seed, since all shards must have the same seed");
        }
        return stored.map(manifest -> manifest.experiment().seed()).orElse(seed.value());
    }

    private List<Summary> summarise(Ensemble ensemble, Schedule schedule, Experiment experiment) {
        List<Summary> summaries = Results.emptySummaries(experiment);
        long[] place = {0};
        simulate(
                ensemble,
                schedule,
                0,
                run -> summaries.get(schedule.point(place[0]++)).add(run));
        return summaries;
    }

    private void store(Ensemble ensemble, Schedule schedule, RunFolder folder) {
        simulate(ensemble, schedule, folder.stored(), run -> {
            try {
                folder.append(new StoredRun(run.values(), run.degrees()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void simulate(Ensemble ensemble, Schedule schedule, long from, Consumer<Replicate> sink) {
        try (Runner runner = spark.open(wiring);
                Progress progress = progress("runs", schedule.length() - from)) {
            ensemble.run(schedule, from, runner, sink.andThen(run -> progress.advance(1)));
        }
    }
}
