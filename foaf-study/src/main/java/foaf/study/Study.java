package foaf.study;

import foaf.analytics.Closure;
import foaf.analytics.Theory;
import foaf.core.BadInputException;
import foaf.core.DirectedRule;
import foaf.core.EventModel;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.support.Settings;
import foaf.io.runs.Experiment;
import foaf.io.runs.Manifest;
import foaf.io.runs.RunFolder;
import foaf.stats.Measure;
import foaf.stats.Measures;
import foaf.stats.ensemble.Ensemble;
import foaf.stats.ensemble.FailedRunException;
import foaf.stats.ensemble.Replicate;
import foaf.stats.ensemble.Schedule;
import foaf.stats.ensemble.Summary;
import foaf.stats.ensemble.Sweep;
import foaf.stats.history.ChoiceModel;
import foaf.study.folder.FolderKind;
import foaf.study.support.MonitoredRunner;
import foaf.study.sweep.FolderMarks;
import foaf.study.sweep.ParameterGrid;
import foaf.study.sweep.Predictor;
import foaf.study.sweep.RunRows;
import foaf.study.sweep.StartFile;
import foaf.study.sweep.StoredStudy;
import foaf.study.sweep.SweepTables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Many runs at each point of a sweep, with theory beside them, as {@code foaf simulate} does them. Immutable.
 *
 * <p>Run R at every point is the network {@code Growth.of(rule).seed(seed).run(R).grow(n)}. No result depends on the
 * runner, on shards or on interruptions.
 */
public final class Study {
    private static final Measures BUILT_IN = Measures.builtIn();
    private static final long MOST_KEPT_VALUES = 20_000_000;

    private static final class StudyOptions extends Settings<StudyOptions> {
        @Nullable
        Long seed;

        @Nullable
        Network start;

        String startChecksum = "";
        /** Null for all the built-in ones. */
        @Nullable
        List<Measure> measures;

        boolean directed;
        boolean keepsRuns;
        boolean degrees = true;
        int shard = 1;
        int shards = 1;
        List<String> checksums = List.of();
        Theory.@Nullable Factory theories = Theory::of;

        @Nullable
        Closure closure;

        Runner local = Runner.local();

        @Nullable
        Supplier<Runner> cluster;

        Monitor monitor = Monitor.SILENT;
    }

    private final Sweep sweep;
    private final RuleType type;
    private final Map<String, List<String>> parameters;
    private final long runs;
    private final StudyOptions options;

    private Study(Sweep sweep, RuleType type, Map<String, List<String>> parameters, long runs, StudyOptions options) {
        this.sweep = sweep;
        this.type = type;
        this.parameters = parameters;
        this.runs = runs;
        this.options = options;
    }

    private Study with(Consumer<StudyOptions> change) {
        return new Study(sweep, type, parameters, runs, options.with(change));
    }

    /**
     * This many runs at each point, with every built-in measure, those of the rules' traits included, pooled degrees and
     * the built-in theory, on all cores.
     *
     * @throws BadInputException if there are no runs, a size is repeated, or the rules are not a grid of one type under
     *     {@link Rule}, as {@link Sweep#parse} gives
     */
    public static Study of(Sweep sweep, long runs) {
        if (Set.copyOf(sweep.sizes()).size() < sweep.sizes().size()) {
            throw new BadInputException("a size is given twice in " + sweep.sizes());
        }
        RuleType type = RuleType.of(sweep.rule(0));
        return new Study(sweep, type, ParameterGrid.valuesOf(type, sweep), runs, new StudyOptions())
                .with(copy -> copy.directed = sweep.rule(0) instanceof DirectedRule
                        || (sweep.rule(0) instanceof ChoiceModel model && model.isDirected()))
                .shard(1, 1);
    }

    /** The seed of the study in a run folder; empty if there is none. */
    public static Optional<Long> storedSeed(Path folder) throws IOException {
        FolderKind.RUNS.requireNoOtherIn(folder);
        return Manifest.read(folder).map(manifest -> manifest.experiment().seed());
    }

    /** Without this the seed is that of the folder that is resumed, or else 1. */
    public Study seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Grows every run from this graph, and works out the theory from it. Only the traits that a rule declares count. */
    public Study from(Network start) {
        return with(copy -> {
            copy.start = StartFile.asSeenBy(sweep, start);
            copy.startChecksum = StartFile.checksum(copy.start);
        });
    }

    /** Makes the networks directed, as those of a {@link DirectedRule} are anyway. */
    public Study directed() {
        return with(copy -> copy.directed = true);
    }

    /** Has {@link #run} keep each run for {@link StudyResults#writeRuns}, unless they hold more than 20 million numbers. */
    public Study keepingRuns() {
        return with(copy -> copy.keepsRuns = true);
    }

    private List<Measure> measures() {
        return options.measures != null
                ? options.measures
                : BUILT_IN.withDirection(options.directed)
                        .withTraitsOf(sweep.rules())
                        .all();
    }

    /** Only these measures, and with or without the pooled degree distribution. */
    public Study measuring(List<? extends Measure> measures, boolean degrees) {
        new Measures(new LinkedHashSet<>(measures)); // Checks the names.
        return with(copy -> {
            copy.measures = List.copyOf(measures);
            copy.degrees = degrees;
        });
    }

    /** Only one of up to 10,000 equal parts of the runs, counted from 1, which a {@link ShardMerge} joins. */
    public Study shard(int shard, int shards) {
        Schedule.of(sweep.points(), runs).shard(shard, shards); // Refuses a part that does not exist.
        return with(copy -> {
            copy.shard = shard;
            copy.shards = shards;
        });
    }

    /**
     * Identifies the code of your own rule or measures, by checksums or any other text. A folder that was stored with
     * others is not resumed. Without this, nothing notices that the code has changed.
     */
    public Study pluginChecksums(List<String> checksums) {
        return with(copy -> copy.checksums = checksums.stream().sorted().toList());
    }

    /** Takes the theory from this factory, such as an injected one that knows the formulas of plug-ins. */
    public Study theory(Theory.Factory theories) {
        return with(copy -> copy.theories = Objects.requireNonNull(theories));
    }

    /**
     * The approximation for a fixed nq: by default that which the folder has, or else the mean field. It is no part of the
     * {@link #experiment}, so a folder resumes with either. If the pair approximation does not cover every point, {@link
     * #run} and {@link #store} refuse before any work.
     */
    public Study closure(Closure closure) {
        return with(copy -> copy.closure = Objects.requireNonNull(closure));
    }

    /** Skips the theory, and leaves its cells empty. */
    public Study withoutTheory() {
        return with(copy -> copy.theories = null);
    }

    /** Works on this {@linkplain Runner#local(int) local} runner. */
    public Study on(Runner local) {
        return with(copy -> copy.local = local);
    }

    /** Does the runs on a runner that is opened only if any are missing, and then closed. Theory stays local. */
    public Study onCluster(Supplier<Runner> connect) {
        return with(copy -> copy.cluster = connect);
    }

    public Study monitor(Monitor monitor) {
        return with(copy -> copy.monitor = monitor);
    }

    /** All that decides the results, as a run folder records it. */
    public Experiment experiment() {
        return new Experiment(
                type.name(),
                parameters,
                sweep.rules().stream().map(RuleType::describe).toList(),
                sweep.sizes(),
                Objects.requireNonNullElse(options.seed, 1L),
                measures().stream().map(Measure::name).toList(),
                options.degrees,
                options.startChecksum,
                sweep.rule(0) instanceof EventModel model
                        ? Stream.concat(options.checksums.stream(), Stream.of(model.checksum()))
                                .toList()
                        : options.checksums,
                options.directed);
    }

    /**
     * Does the runs, and keeps only their summaries.
     *
     * @throws FailedRunException if the rule or a measure fails
     * @throws BadInputException if a size is too small or too large for a rule, a measure is given twice, or a
     *     formula is faulty
     */
    public StudyResults run() {
        Experiment experiment = experiment();
        Ensemble ensemble = ensemble(experiment);
        Schedule schedule = schedule();
        List<Summary> summaries = SweepTables.emptySummaries(experiment);
        // Theory comes first, so that a faulty formula costs no runs.
        SweepTables tables = new SweepTables(experiment, summaries, predictor(experiment, List.of()), options.local);
        List<double[]> kept = new ArrayList<>();
        // An array costs as much memory as three numbers.
        boolean keeps = options.keepsRuns
                && (double) runs * sweep.points() * (3 + measures().size()) <= MOST_KEPT_VALUES;
        long[] position = {0};
        simulate(ensemble, 0, run -> {
            summaries.get(schedule.point(position[0]++)).add(run);
            if (keeps) {
                kept.add(run.values());
            }
        });
        return new StudyResults(tables, options.monitor, out -> RunRows.write(experiment, schedule, kept, out));
    }

    /**
     * Stores the runs and their tables in a run folder, which is made if need be. If it holds part of this study, or
     * the same study with fewer runs, only the missing runs are done.
     *
     * @throws BadInputException as {@link #run} does, or, with nothing changed, if the folder holds anything else or is
     *     being written
     * @throws IOException if writing fails; the runs so far are kept
     */
    public StudyResults store(Path folder) throws IOException {
        Optional<Long> stored = storedSeed(folder);
        Experiment experiment = (options.seed == null ? stored.map(this::seed).orElse(this) : this).experiment();
        Ensemble ensemble = ensemble(experiment);
        FolderMarks.requireSameRule(folder, type);
        StoredStudy study = new StoredStudy(
                folder, new Manifest(experiment, options.shard, options.shards, runs, 0), options.start);
        return new StudyResults(
                study.complete(
                        open -> fill(open, folder, ensemble),
                        predictor(experiment, List.of(folder)),
                        options.local,
                        options.monitor),
                options.monitor);
    }

    private Schedule schedule() {
        return Schedule.of(sweep.points(), runs).shard(options.shard, options.shards);
    }

    private Ensemble ensemble(Experiment experiment) {
        Ensemble ensemble = options.start == null ? Ensemble.of(sweep) : Ensemble.of(sweep, options.start);
        return (options.directed ? ensemble.directed() : ensemble)
                .seed(experiment.seed())
                .measuring(measures(), options.degrees);
    }

    private Predictor predictor(Experiment experiment, List<Path> folder) {
        Closure chosen = options.closure == null ? FolderMarks.closure(folder) : options.closure;
        return options.theories == null
                ? Predictor.NONE
                : Predictor.of(experiment, sweep, options.start, options.theories, chosen);
    }

    private void fill(RunFolder folder, Path path, Ensemble ensemble) throws IOException {
        FolderMarks.writeRule(path, type);
        simulate(ensemble, folder.stored(), run -> {
            try {
                folder.append(run);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void simulate(Ensemble ensemble, long from, Consumer<Replicate> sink) {
        try (Runner opened = options.cluster == null ? null : options.cluster.get()) {
            Runner runner = new MonitoredRunner(opened == null ? options.local : opened, options.monitor, "runs");
            ensemble.run(schedule(), from, runner, sink);
        }
    }
}
