package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.support.Require;
import foaf.study.Paper;
import foaf.study.report.PaperDocuments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        header = "Write the paper's figures, their data and a report.",
        description = {
            "Writes each figure as PNG, SVG and PDF with its numbers as CSV, report.html with the captions and the"
                    + " tested claims, and manifest.json with parameters and checksums.",
            "The paper's figures are figure1, figure2 and figure3 (or 1, 2 and 3). Beyond the paper are clustering,"
                    + " stationary, exponents, normal, fixed-tail and triangle-limit. Plug-ins can add more."
        },
        footer = {"  foaf reproduce", "  foaf reproduce figure2 --seed 7 --set n=5000 --out second-try"})
final class ReproduceCommand extends PluginCommand {

    @Parameters(paramLabel = "FIGURE", description = "Write only these figures, and test no claims. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "out/paper",
            description = "The folder to write. Default: out/paper.")
    private Path out = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            split = ",",
            description =
                    "Change a size or a parameter of the named figures, such as n=5000. A wrong name lists the right ones.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Mixin
    private SeedOption.Fixed seed;

    @Mixin
    private StyleOptions.SizeOptions size;

    @Mixin
    private ThreadsOption threads;

    @Inject
    private Paper paper;

    @Override
    public int run(Console console) throws IOException {
        Require.not(
                names.isEmpty() && !values.isEmpty(),
                "--set needs the name of a figure, as in 'foaf reproduce figure2 --set n=5000'");
        Paper chosen = (names.isEmpty() ? paper : paper.only(names))
                .with(values)
                .seed(seed.value())
                .styled(size.style());
        if (console.host().nameOf(out).isPresent()) { // The host draws the figure itself.
            chosen.figures().forEach(figure -> console.host().keep(chosen.make(figure, threads.runner())));
            return DONE;
        }
        Paper.Written written = chosen.write(out, threads.runner(), console);

        console.print(PaperDocuments.reproduction(chosen, written, seed.value(), out));
        return DONE;
    }
}
