package foaf.cli.command;

import com.google.inject.Inject;
import foaf.analytics.Theory;
import foaf.cli.support.Console;
import foaf.cli.wiring.InstalledPlugins;
import foaf.core.rules.Rules;
import foaf.study.ShardMerge;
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
            required = true,
            paramLabel = "DIR",
            description = "The folder to write: a new one, or an earlier merge of the same experiment.")
    private Path out;

    @Option(
            names = "--plugins",
            order = 93,
            paramLabel = "PATH",
            description = "The plug-ins of the shards, if they bring formulas. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Mixin
    private StudyOutput output;

    @Mixin
    private ThreadsOption threads;

    @Inject
    private Rules rules;

    @Inject
    private Theory.Factory theories;

    @Inject
    private InstalledPlugins installed;

    @Override
    public int run(Console console) throws IOException {
        ShardMerge merge = ShardMerge.of(folders).on(threads.runner()).monitor(console);
        output.check(merge.experiment(), out, console);
        if (!output.wantsTheory()) {
            merge = merge.withoutTheory();
        } else if (installed.checksums().equals(merge.experiment().plugins())) {
            merge = merge.theory(rules, theories);
        } else if (!plugins.isEmpty()) {
            console.note("these are not the plug-ins that the shards ran with, so their formulas are not used");
        }
        output.write(output.closure().map(merge::closure).orElse(merge).store(out), console);
        return DONE;
    }

    /** The merge itself needs none, so one that is absent from this machine is no error. */
    @Override
    public List<Path> plugins() {
        return plugins.stream().filter(Files::exists).toList();
    }
}
