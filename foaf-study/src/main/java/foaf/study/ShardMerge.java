package foaf.study;

import foaf.analytics.Closure;
import foaf.analytics.Theory;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.RuleType;
import foaf.core.Runner;
import foaf.core.rules.Rules;
import foaf.core.support.Settings;
import foaf.io.runs.Experiment;
import foaf.io.runs.RunFolder;
import foaf.stats.ensemble.Sweep;
import foaf.study.folder.FolderKind;
import foaf.study.sweep.FolderMarks;
import foaf.study.sweep.Predictor;
import foaf.study.sweep.ShardSet;
import foaf.study.sweep.StoredStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins the folders of a sharded {@link Study} into the folder that one unbroken run would have written, as
 * {@code foaf merge} does. Immutable. The shards are only read.
 */
public final class ShardMerge {
    private static final class MergeOptions extends Settings<MergeOptions> {
        @Nullable
        Rules rules;

        Theory.@Nullable Factory theories = Theory::of;
        Closure closure = Closure.MEAN_FIELD;
        Runner local = Runner.local();
        Monitor monitor = Monitor.SILENT;
    }

    private final List<Path> folders;
    private final ShardSet shards;
    private final MergeOptions options;

    private ShardMerge(List<Path> folders, ShardSet shards, MergeOptions options) {
        this.folders = folders;
        this.shards = shards;
        this.options = options;
    }

    private ShardMerge with(Consumer<MergeOptions> change) {
        return new ShardMerge(folders, shards, options.with(change));
    }

    /** Reads and checks the folder of every shard, in any order. The merge has the theory of built-in rules. */
    public static ShardMerge of(List<Path> folders) throws IOException {
        return new ShardMerge(List.copyOf(folders), ShardSet.of(folders), new MergeOptions())
                .closure(FolderMarks.closure(folders));
    }

    /** Takes the theory from this factory, if the study's rule is among these rules. */
    public ShardMerge theory(Rules rules, Theory.Factory theories) {
        return with(copy -> {
            copy.rules = rules;
            copy.theories = theories;
        });
    }

    /** The approximation for a fixed nq, as in {@link Study#closure}. By default it is the pairs if any shard has them. */
    public ShardMerge closure(Closure closure) {
        return with(copy -> copy.closure = closure);
    }

    /** Skips the theory, and leaves its cells empty. */
    public ShardMerge withoutTheory() {
        return with(copy -> copy.theories = null);
    }

    /** Works out the theory on this {@linkplain Runner#local(int) local} runner. */
    public ShardMerge on(Runner local) {
        return with(copy -> copy.local = local);
    }

    public ShardMerge monitor(Monitor monitor) {
        return with(copy -> copy.monitor = monitor);
    }

    public Experiment experiment() {
        return shards.merged().experiment();
    }

    /**
     * Writes the whole study into a new folder, or into an earlier merge of it.
     *
     * @throws BadInputException if that folder is one of the shards, holds anything else or is being written
     */
    public StudyResults store(Path folder) throws IOException {
        for (Path shard : folders) {
            if (Files.exists(folder) && Files.isSameFile(shard, folder)) {
                throw new BadInputException(folder + " is one of the folders to merge; choose another");
            }
        }
        FolderKind.RUNS.requireNoOtherIn(folder);
        Network start = shards.start().orElse(null);
        return new StudyResults(
                new StoredStudy(folder, shards.merged(), start)
                        .complete(open -> fill(open, folder), predictor(start, folder), options.local, options.monitor),
                options.monitor);
    }

    private void fill(RunFolder folder, Path path) throws IOException {
        FolderMarks.copyRule(folders, path);
        shards.copyTo(folder, options.monitor);
    }

    private boolean mayHaveRun(RuleType type) {
        return type.name().equals(experiment().rule())
                && folders.stream().noneMatch(shard -> FolderMarks.excludes(shard, type));
    }

    private Predictor predictor(@Nullable Network start, Path folder) {
        Experiment experiment = experiment();
        if (options.theories == null) {
            return Predictor.NONE;
        }
        Rules known = options.rules == null ? Rules.builtIn() : options.rules;
        if (known.all().stream().noneMatch(this::mayHaveRun)) {
            options.monitor.note(
                    experiment.rule().toLowerCase(Locale.ROOT).endsWith(".json")
                            ? "a model file has no theory"
                            : "there is no theory without the plug-in that has the rule " + experiment.rule()
                                    + "; if that brings formulas, give it to the merge");
            return Predictor.NONE;
        }
        if (options.rules == null && FolderMarks.isAmbiguous(experiment)) {
            options.monitor.note("there is no theory without the plug-ins of the shards, since the rule "
                    + experiment.rule() + " may be one of theirs; if they bring formulas, give them to the merge");
            return Predictor.NONE;
        }
        if (start == null && !experiment.start().isEmpty()) {
            options.monitor.note(
                    "no shard has a copy of the starting graph, so there is no theory; to add it, repeat the simulate"
                            + " command with no shard, and with the output folder "
                            + folder);
            return Predictor.NONE;
        }
        // A manifest holds its rules only as text.
        Sweep sweep = new Sweep(experiment.models().stream().map(known::parse).toList(), experiment.sizes());
        return Predictor.of(experiment, sweep, start, options.theories, options.closure);
    }
}
