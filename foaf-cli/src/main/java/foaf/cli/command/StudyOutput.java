package foaf.cli.command;

import foaf.cli.study.Predictor;
import foaf.cli.study.Results;
import foaf.cli.study.StudyCharts;
import foaf.cli.support.Dashes;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.FolderKind;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.io.WholeFile;
import foaf.io.runs.Experiment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
    void check(Experiment experiment, @Nullable Path folder, FoafCommand command) {
        plot.check();
        if (plot.wanted()) {
            StudyCharts.require(experiment, shown(experiment), heatMap);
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
        if (!Dashes.isStandardStream(csv)) {
            WholeFile.requireWritable(csv);
        } else if (command.wantsJson()) {
            throw new BadInputException("--json and --csv - both want standard output; give --csv a file");
        }
        if (folder != null && FolderKind.isFileOfRunFolder(csv, folder)) {
            throw new BadInputException(
                    "cannot write " + csv + ": --out " + folder + " needs that name; choose another");
        }
    }

    boolean wantsTheory() {
        return !noTheory;
    }

    /** As much theory as the results will show. */
    Predictor predictor(Experiment experiment, @Nullable Network start, boolean stored, FoafCommand command) {
        boolean degreesShown = stored
                || command.wantsJson()
                || experiment.measures().isEmpty()
                || (plot.wanted() && shown(experiment).contains(StudyCharts.DEGREES));
        return noTheory ? Predictor.NONE : Predictor.of(experiment, start, degreesShown);
    }

    void write(Results results, FoafCommand command) throws IOException {
        if (isPiped()) {
            results.writeSummary(command.terminal().out());
            command.terminal().out().flush();
        } else {
            if (csv != null) {
                WholeFile.write(csv, results::writeSummary);
                command.note("wrote " + csv);
            }
            command.print(results::json, results::text);
        }
        plot.write(() -> StudyCharts.of(results, shown(results.experiment()), heatMap), command);
    }

    /** Whether the table takes standard output, so that nothing there gives the seed. */
    boolean isPiped() {
        return csv != null && Dashes.isStandardStream(csv);
    }

    private List<String> shown(Experiment experiment) {
        return names == null
                ? StudyCharts.byDefault(experiment)
                : SimulateCommand.names(names).distinct().toList();
    }
}
