package foaf.cli.command;

import static foaf.cli.support.PathNames.isStandardStream;

import foaf.analytics.Closure;
import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.io.runs.Experiment;
import foaf.study.StudyResults;
import foaf.study.folder.FolderKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how simulate and merge show their results. */
final class StudyOutput {
    @Option(
            names = "--csv",
            order = 70,
            paramLabel = "FILE",
            description = "Write the summary table as CSV. With - it replaces the printed table.")
    private @Nullable Path csv;

    @Option(names = "--no-theory", order = 71, description = "Skip the theory, and leave its columns empty.")
    private boolean noTheory;

    @Mixin
    private ClosureOption closure;

    @Mixin
    private PlotOption plot;

    @Option(
            names = "--plot-measures",
            order = 80,
            paramLabel = "A,B",
            description = "Plot only these. Default: every measure of a sweep, and the degrees of a single point.")
    private @Nullable String names;

    @Option(
            names = "--heat-map",
            order = 80,
            description =
                    "Plot two swept parameters as a heat map, even if one has few enough values for a curve each.")
    private boolean heatMap;

    /** Refuses a table or a picture that cannot be made. Commands call this before their work. */
    void check(Experiment experiment, @Nullable Path folder, Console console) {
        if (noTheory && closure().isPresent()) {
            throw new BadInputException("--closure chooses a theory, and --no-theory skips it; give only one");
        }
        plot.check();
        if (plot.wanted()) {
            StudyResults.requirePlottable(experiment, plotted(), heatMap);
        } else if (names != null || heatMap) {
            throw new BadInputException((heatMap ? "--heat-map" : "--plot-measures") + " needs --plot FILE");
        }
        if (csv == null) {
            return;
        }
        if (experiment.measures().isEmpty()) {
            throw new BadInputException("--csv writes the summary of the measures, and there are none but degrees;"
                    + " --out DIR writes those to DIR/degrees.csv");
        }
        TableFiles.checked(console, csv);
        if (folder != null && FolderKind.isFileOfRunFolder(csv, folder)) {
            throw new BadInputException(
                    "cannot write " + csv + ": --out " + folder + " needs that name; choose another");
        }
    }

    Optional<Closure> closure() {
        return closure.given();
    }

    boolean wantsTheory() {
        return !noTheory;
    }

    void write(StudyResults results, Console console) throws IOException {
        if (csv != null && OutputKind.isConverted(csv)) {
            console.write(results::summary, csv);
        } else if (csv != null) {
            // Row by row, since the table of a large sweep need not fit in memory.
            console.stream(results::writeSummary, csv);
        }
        if (!isPiped()) {
            console.print(results);
        }
        plot.write(() -> results.picture(plotted(), heatMap), console);
    }

    /** Whether the table takes standard output, so that nothing there gives the seed. */
    boolean isPiped() {
        return csv != null && isStandardStream(csv);
    }

    private List<String> plotted() {
        return names == null ? List.of() : Words.split(names);
    }
}
