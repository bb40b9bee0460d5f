package foaf.cli.command;

import foaf.cli.study.Results;
import foaf.cli.study.StudyCharts;
import foaf.cli.support.FoafCommand;
import foaf.core.BadInputException;
import foaf.io.runs.Experiment;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --plot} and {@code --plot-measures}, for the results of simulate and merge. */
final class StudyPlot {
    @Mixin
    private PlotOption plot;

    @Option(
            names = "--plot-measures",
            order = 80,
            paramLabel = "A,B",
            description = "Plot only these. Default: every measure of a sweep, and the degrees of a single point.")
    private @Nullable String names;

    /** Refuses a picture that cannot be made. Commands call this before their work. */
    void check(Experiment experiment) {
        plot.check();
        if (plot.wanted()) {
            StudyCharts.require(experiment, shown(experiment));
        } else if (names != null) {
            throw new BadInputException("--plot-measures needs --plot FILE");
        }
    }

    void write(Results results, FoafCommand command) throws IOException {
        plot.write(() -> StudyCharts.of(results, shown(results.experiment())), command);
    }

    private List<String> shown(Experiment experiment) {
        return names == null
                ? StudyCharts.byDefault(experiment)
                : SimulateCommand.names(names).distinct().toList();
    }
}
