package foaf.cli.command;

import foaf.cli.claims.Claim;
import foaf.cli.claims.Verdict;
import foaf.cli.paper.Reproduction;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.Progress;
import foaf.cli.support.ThreadsOption;
import foaf.cli.wiring.Wiring;
import foaf.io.chart.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
                    + " stationary, exponents and normal. Plug-ins can add more."
        },
        footer = {"  foaf reproduce", "  foaf reproduce figure2 --seed 7 --out second-try"})
final class ReproduceCommand extends FoafCommand {
    @Parameters(paramLabel = "FIGURE", description = "Write only these figures, and test no claims. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write. Default: out/paper.")
    private Path out = Path.of("out", "paper");

    @Option(names = "--seed", order = 90, paramLabel = "S", description = "The seed. Default: 1.")
    private long seed = 1;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private Wiring wiring;

    @Override
    protected int run() throws IOException {
        Reproduction all = wiring.get(Reproduction.class).seed(seed);
        Reproduction chosen = names.isEmpty() ? all : all.only(names);
        List<String> figures = chosen.figures().stream().map(Figure::name).toList();
        Reproduction.Result result;
        try (Progress progress = progress("figures", figures.size())) {
            result = chosen.write(out, threads.runner(), () -> progress.advance(1));
        }
        Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
        for (Claim claim : result.claims()) {
            verdicts.merge(claim.verdict(), 1, Integer::sum);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("out", out.toString());
        json.put("seed", seed);
        json.put("figures", figures);
        json.put("verdicts", verdicts);
        json.put("files", result.files());
        print(() -> json, () -> text(figures, verdicts, result.files().size()));
        return DONE;
    }

    private String text(List<String> figures, Map<Verdict, Integer> verdicts, int files) {
        String tally = verdicts.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
        return "figures  " + String.join(", ", figures) + "\n"
                + (tally.isEmpty() ? "" : "claims   " + tally + "\n")
                + "seed     " + seed + "\n"
                + "files    " + files + " in " + out + "\n"
                + "report   " + out.resolve("report.html") + "\n";
    }
}
