package foaf.study;

import foaf.analytics.Closure;
import foaf.analytics.Theory;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.RuleType;
import foaf.core.Runner;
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
import foaf.study.folder.FolderKind;
import foaf.study.support.MonitoredRunner;
import foaf.study.sweep.ClosureFile;
import foaf.study.sweep.Experiments;
import foaf.study.sweep.Predictor;
import foaf.study.sweep.RuleFile;
import foaf.study.sweep.StartFile;
import foaf.study.sweep.StoredStudy;
import foaf.study.sweep.SweepTables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Many runs at each point of a sweep, with theory beside them, as {@code foaf simulate} does them. Immutable.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.parse(Rules.builtIn().split("friend:q=0.1..0.9/0.1,nq=2"), "1000");
 * StudyResults results = Study.of(sweep, 100).seed(7).store(Path.of("study"));
 * }</pre>
 *
 * <p>Run R at every point is the network {@code Growth.of(rule).seed(seed).run(R).grow(n)}. No result depends on the
 * runner, on shards or on interruptions.
 */
public final class Study {
    private static final Measures BUILT_IN = Measures.builtIn();

    private final Sweep sweep;
    private final RuleType type;
    private final Map<String, List<String>> parameters;
    private final long runs;
    private @Nullable Long seed;
    private @Nullable Network start;
    private String startChecksum = "";
    private List<Measure> measures = List.of();
    private boolean degrees = true;
    private int shard = 1;
    private int shards = 1;
    private List<String> checksums = List.of();
    private Theory.@Nullable Factory theories = Theory::of;
    private @Nullable Closure closure;
    private Runner local = Runner.local();
    private @Nullable Supplier<Runner> cluster;
    private Monitor monitor = Monitor.SILENT;

    private Study(Sweep sweep, RuleType type, Map<String, List<String>> parameters, long runs) {
        this.sweep = sweep;
        this.type = type;
        this.parameters = parameters;
        this.runs = runs;
    }

    private Study copy() {
        Study copy = new Study(sweep, type, parameters, runs);
        copy.seed = seed;
        copy.start = start;
        copy.startChecksum = startChecksum;
        copy.measures = measures;
        copy.degrees = degrees;
        copy.shard = shard;
        copy.shards = shards;
        copy.checksums = checksums;
        copy.theories = theories;
        copy.closure = closure;
        copy.local = local;
        copy.cluster = cluster;
        copy.monitor = monitor;
        return copy;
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
        RuleType type = RuleType.of(sweep.rule(0).getClass());
        Study study = new Study(sweep, type, Experiments.parameters(type, sweep), runs);
        study.measures = BUILT_IN.withTraitsOf(sweep.rules()).all();
        return study.shard(1, 1);
    }

    /**
     * The seed of the study in a run folder; empty if there is none.
     *
     * @throws BadInputException if the folder holds another kind of result, or a damaged manifest
     * @throws IOException if it cannot be read
     */
    public static Optional<Long> storedSeed(Path folder) throws IOException {
        FolderKind.RUNS.requireNoOtherIn(folder);
        return Manifest.read(folder).map(manifest -> manifest.experiment().seed());
    }

    /** Without this the seed is that of the folder that is resumed, or else 1. */
    public Study seed(long seed) {
        Study next = copy();
        next.seed = seed;
        return next;
    }

    /** Grows every run from this graph, and works out the theory from it. Only the traits that a rule declares count. */
    public Study from(Network start) {
        Study next = copy();
        next.start = StartFile.withTraitsFor(sweep, start);
        next.startChecksum = StartFile.checksum(next.start);
        return next;
    }

    /**
     * Only these measures, and with or without the pooled degree distribution.
     *
     * @throws BadInputException if a name is malformed, or is that of another measure or column
     */
    public Study measuring(List<? extends Measure> measures, boolean degrees) {
        Study next = copy();
        new Measures(new LinkedHashSet<>(measures)); // Checks the names.
        next.measures = List.copyOf(measures);
        next.degrees = degrees;
        return next;
    }

    /**
     * Only one of several equal parts of the runs, counted from 1, which a {@link ShardMerge} joins.
     *
     * @throws BadInputException if there is no such part, or there are more than 10,000
     */
    public Study shard(int shard, int shards) {
        Study next = copy();
        next.shard = shard;
        next.shards = shards;
        next.schedule(); // Refuses a part that does not exist.
        return next;
    }

    /**
     * Identifies the code of your own rule or measures, by checksums or any other text. A folder that was stored with
     * others is not resumed. Without this, nothing notices that the code has changed.
     */
    public Study pluginChecksums(List<String> checksums) {
        Study next = copy();
        next.checksums = checksums.stream().sorted().toList();
        return next;
    }

    /** Takes the theory from this factory, such as an injected one that knows the formulas of plug-ins. */
    public Study theory(Theory.Factory theories) {
        Study next = copy();
        next.theories = Objects.requireNonNull(theories);
        return next;
    }

    /**
     * The approximation for a fixed nq: by default that which the folder has, or else the mean field. It is no part of the
     * {@link #experiment}, so a folder resumes with either. If the pair approximation does not cover every point, {@link
     * #run} and {@link #store} refuse before any work.
     */
    public Study closure(Closure closure) {
        Study next = copy();
        next.closure = Objects.requireNonNull(closure);
        return next;
    }

    /** Skips the theory, and leaves its cells empty. */
    public Study withoutTheory() {
        Study next = copy();
        next.theories = null;
        return next;
    }

    /** Works on this {@linkplain Runner#local(int) local} runner. */
    public Study on(Runner local) {
        Study next = copy();
        next.local = local;
        return next;
    }

    /** Does the runs on a runner that is opened only if any are missing, and then closed. Theory stays local. */
    public Study onCluster(Supplier<Runner> connect) {
        Study next = copy();
        next.cluster = connect;
        return next;
    }

    public Study monitor(Monitor monitor) {
        Study next = copy();
        next.monitor = monitor;
        return next;
    }

    /** All that decides the results, as a run folder records it. */
    public Experiment experiment() {
        return new Experiment(
                type.name(),
                parameters,
                Experiments.models(sweep),
                sweep.sizes(),
                Objects.requireNonNullElse(seed, 1L),
                measures.stream().map(Measure::name).toList(),
                degrees,
                startChecksum,
                checksums);
    }

    /**
     * Does the runs, and keeps only their summaries.
     *
     * @throws FailedRunException if the rule or a measure fails
     * @throws BadInputException if a size is too small or too large for a rule, a measure is given twice, or a
     *     formula is faulty
     * @throws CancellationException if this thread is interrupted
     */
    public StudyResults run() {
        Experiment experiment = experiment();
        Ensemble ensemble = ensemble(experiment);
        Schedule schedule = schedule();
        List<Summary> summaries = SweepTables.emptySummaries(experiment);
        // Theory comes first, so that a faulty formula costs no runs.
        SweepTables tables = new SweepTables(experiment, summaries, predictor(experiment, List.of()), local);
        long[] position = {0};
        simulate(
                ensemble, 0, run -> summaries.get(schedule.point(position[0]++)).add(run));
        return new StudyResults(tables, monitor);
    }

    /**
     * Stores the runs and their tables in a run folder, which is made if need be. If it holds part of this study, or
     * the same study with fewer runs, only the missing runs are done.
     *
     * @throws BadInputException as {@link #run} does, or, with nothing changed, if the folder holds anything else or is
     *     being written
     * @throws IOException if writing fails; the runs so far are kept
     * @throws CancellationException if this thread is interrupted between runs; the runs so far are kept
     */
    public StudyResults store(Path folder) throws IOException {
        Optional<Long> stored = storedSeed(folder);
        Experiment experiment = (seed == null ? stored.map(this::seed).orElse(this) : this).experiment();
        Ensemble ensemble = ensemble(experiment);
        RuleFile.requireSame(folder, type);
        StoredStudy study = new StoredStudy(folder, new Manifest(experiment, shard, shards, runs, 0), start);
        return new StudyResults(
                study.complete(
                        open -> fill(open, folder, ensemble), predictor(experiment, List.of(folder)), local, monitor),
                monitor);
    }

    private Schedule schedule() {
        return Schedule.of(sweep.points(), runs).shard(shard, shards);
    }

    private Ensemble ensemble(Experiment experiment) {
        return (start == null ? Ensemble.of(sweep) : Ensemble.of(sweep, start))
                .seed(experiment.seed())
                .measuring(measures, degrees);
    }

    private Predictor predictor(Experiment experiment, List<Path> folder) {
        Closure chosen = closure == null ? ClosureFile.read(folder) : closure;
        return theories == null ? Predictor.NONE : Predictor.of(experiment, sweep, start, theories, chosen);
    }

    private void fill(RunFolder folder, Path path, Ensemble ensemble) throws IOException {
        RuleFile.write(path, type);
        simulate(ensemble, folder.stored(), run -> {
            try {
                folder.append(run);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void simulate(Ensemble ensemble, long from, Consumer<Replicate> sink) {
        try (Runner opened = cluster == null ? null : cluster.get()) {
            Runner runner = new MonitoredRunner(opened == null ? local : opened, monitor, "runs");
            ensemble.run(schedule(), from, runner, sink);
        }
    }
}
