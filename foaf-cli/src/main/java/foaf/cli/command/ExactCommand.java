package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.Growth;
import foaf.stats.Measures;
import foaf.study.ExactReport;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "exact",
        header = "Give the exact distribution of a small network under any rule.",
        description = {
            "Replays the rule down every branch of its choices. Most rules reach n=8 in seconds; a request"
                    + " past 30 million networks or 300 million branches is refused.",
            "Where a rule loops, unlikely branches are cut off. Their probability is reported, as cut_off in JSON,"
                    + " and above 1e-12 the results are called approximate.",
            "A discrete trait is enumerated and measured. A rule with a continuous one has no exact distribution."
        },
        footer = {"  foaf exact friend:q=0.5,nq=2 -n 7", "  foaf exact friend:q=0.5,nq=1 -n 7 --distribution triangles"
        })
final class ExactCommand extends PluginCommand {

    @Parameters(paramLabel = "MODEL", description = "The rule and its values, as in 'foaf rules'.")
    private String model = "";

    @Option(names = "-n", required = true, paramLabel = "N", description = "The number of vertices.")
    private long size;

    @Option(
            names = "--distribution",
            paramLabel = "MEASURE",
            description = "Also give this measure's whole distribution.")
    private @Nullable String shown;

    @Option(names = "--start", paramLabel = "FILE", description = "Start from this network.")
    private @Nullable Path start;

    @Mixin
    private NetworkInput input;

    @Mixin
    private PlotOption plot;

    @Inject
    private ModelInput models;

    @Inject
    private Measures measures;

    @Override
    public int run(Console console) throws IOException {
        plot.check();
        Growth growth = Growth.of(models.parse(model, console));
        growth = input.startOf(growth, start, size, console);
        ExactReport report = ExactReport.of(growth, (int) size, measures, shown);
        report.notes().forEach(console::note);
        console.print(report);
        plot.write(report::picture, console);
        return DONE;
    }
}
