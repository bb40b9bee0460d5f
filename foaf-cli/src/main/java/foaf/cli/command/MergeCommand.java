package foaf.cli.command;

import foaf.cli.study.Predictor;
import foaf.cli.study.Results;
import foaf.cli.study.ShardSet;
import foaf.cli.study.StoredStudy;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.FolderKind;
import foaf.cli.support.Progress;
import foaf.cli.support.ThreadsOption;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.io.runs.Experiment;
import foaf.io.runs.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        header = "Join shards.",
        description = "Joins the folders of 'foaf simulate --shard' into the folder that one unbroken run would have"
                + " written. It only reads the shards, and needs none of their plug-ins.",
        footer = "  foaf merge shard-1 shard-2 shard-3 --out study")
final class MergeCommand extends FoafCommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folder of every shard, in any order.")
    private List<Path> folders;

    @Option(
            names = {"-o", "--out"},
            order = 1,
            required = true,
            paramLabel = "DIR",
            description = "The folder to write: a new one, or an earlier merge of the same experiment.")
    private Path out;

    // Accepted so that a job script can give simulate and merge the same flags.
    @Option(names = "--plugins", hidden = true)
    List<Path> unneededPlugins = new ArrayList<>();

    @Mixin
    private StudyOutput output;

    @Mixin
    private ThreadsOption threads;

    @Override
    protected int run() throws IOException {
        for (Path folder : folders) {
            if (Files.exists(folder) && Files.exists(out) && Files.isSameFile(folder, out)) {
                throw new BadInputException("--out " + out + " is one of the folders to merge; choose another");
            }
        }
        FolderKind.RUNS.requireNoOtherIn(out);
        ShardSet shards = ShardSet.of(folders);
        Experiment experiment = shards.merged().experiment();
        output.check(experiment, out, this);
        Network start = shards.start().orElse(null);
        if (start == null && !experiment.start().isEmpty() && output.wantsTheory() && Predictor.covers(experiment)) {
            note("no shard has a copy of the starting graph, so there is no theory; to add it, repeat the simulate"
                    + " command with --out " + out + " and no --shard");
        }
        Predictor predictor = output.predictor(experiment, start, true, this);
        Results results = new StoredStudy(out, shards.merged(), start)
                .complete(folder -> copy(shards, folder), predictor, threads.runner(), this);
        output.write(results, this);
        return DONE;
    }

    private void copy(ShardSet shards, RunFolder folder) throws IOException {
        try (Progress progress = progress("runs", shards.length())) {
            shards.copyTo(folder, progress);
        }
    }
}
