package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.cli.support.CountConverter;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.PluginArguments;
import foaf.core.AttachmentRule;
import foaf.core.Growth;
import foaf.core.rules.Rules;
import foaf.io.format.Formats;
import foaf.stats.Measures;
import foaf.study.ExactReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

final class ExactCommand implements FoafCommand<ExactCommand.ExactArguments> {
    @Command(
            name = "exact",
            header = "Give the exact law of a small network under any rule.",
            description = {
                "Replays the rule down every branch of its choices. Most rules reach n=8 in seconds; a request"
                        + " past 30 million networks or 300 million branches is refused.",
                "Where a rule loops, unlikely branches are cut off. Their probability is reported, as cut_off in JSON,"
                        + " and above 1e-12 the results are called approximate.",
                "A discrete trait is enumerated and measured. A rule with a continuous one has no exact law."
            },
            footer = {
                "  foaf exact friend:q=0.5,nq=2 -n 7",
                "  foaf exact friend:q=0.5,nq=1 -n 7 --distribution triangles"
            })
    static final class ExactArguments extends PluginArguments {
        @Parameters(paramLabel = "MODEL", description = "The rule and its values, as in 'foaf rules'.")
        private String model = "";

        @Option(
                names = "-n",
                required = true,
                paramLabel = "N",
                converter = CountConverter.class,
                description = "The number of vertices.")
        private long size;

        @Option(names = "--distribution", paramLabel = "MEASURE", description = "Also give this measure's whole law.")
        private @Nullable String shown;

        @Option(names = "--start", paramLabel = "FILE", description = "Start from this network.")
        private @Nullable Path start;

        @Mixin
        private NetworkInput input;
    }

    private final Rules rules;
    private final Measures measures;
    private final Formats formats;

    @Inject
    ExactCommand(Rules rules, Measures measures, Formats formats) {
        this.rules = rules;
        this.measures = measures;
        this.formats = formats;
    }

    @Override
    public int run(ExactArguments args, Console console) throws IOException {
        Growth growth = Growth.of(
                console.host().provided(args.model, AttachmentRule.class).orElseGet(() -> rules.parse(args.model)));
        growth = args.input
                .readStart(args.start, List.of(growth.rule()), formats, console)
                .map(growth::from)
                .orElse(growth);
        growth.requireSize(args.size);
        ExactReport report = ExactReport.of(growth, (int) args.size, measures, args.shown);
        report.notes().forEach(console::note);
        console.print(report);
        return DONE;
    }
}
