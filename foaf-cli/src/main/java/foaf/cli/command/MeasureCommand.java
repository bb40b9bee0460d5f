package foaf.cli.command;

import foaf.cli.support.Dashes;
import foaf.cli.support.FoafCommand;
import foaf.cli.support.SeedOption;
import foaf.cli.support.Sizes;
import foaf.cli.support.ThreadsOption;
import foaf.cli.wiring.Wiring;
import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.io.format.LoadedNetwork;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.PathLength;
import foaf.stats.inference.SampledClustering;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "measure",
        header = "Measure a network file.",
        description = {
            "Counts the degrees, triangles, wedges, clustering, assortativity, components and degeneracy of the simple"
                    + " undirected graph in FILE. Every value is exact unless it is marked as sampled.",
            "average_clustering counts a vertex of degree 0 or 1 as 0, as NetworkX does."
                    + " average_clustering_where_defined leaves it out, as igraph does."
        },
        footer = {
            "  foaf measure karate.gml",
            "  foaf measure calls.csv.gz --largest-component --path-length --json",
            "  foaf measure web.txt --csv degrees.csv --plot degrees.pdf",
            "  foaf measure huge.txt --sample-clustering 1e6"
        })
final class MeasureCommand extends FoafCommand {
    @Parameters(paramLabel = "FILE", description = "The network, or - for standard input.")
    private Path file;

    @Option(
            names = "--path-length",
            description = "Add the mean shortest-path length: exact up to " + PathLength.EXACT_VERTICES
                    + " vertices, and sampled above that.")
    private boolean pathLength;

    @Option(
            names = "--path-sources",
            paramLabel = "N",
            converter = Sizes.class,
            description = "Add the mean shortest-path length from N sampled sources; exact if N is at least the number"
                    + " of vertices.")
    private @Nullable Long pathSources;

    @Option(
            names = "--sample-clustering",
            paramLabel = "N",
            converter = Sizes.class,
            description = "Count no triangles, and estimate them and the clustering from N random wedges.")
    private @Nullable Long samples;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Write the count, share and clustering of each degree. With - it replaces the report.")
    private @Nullable Path csv;

    @Option(names = "--binned-csv", paramLabel = "FILE", description = "Write the same in logarithmic bins.")
    private @Nullable Path binnedCsv;

    @Mixin
    private PlotOption plot;

    @Mixin
    private NetworkInput input;

    @Mixin
    private SeedOption seed;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private Wiring wiring;

    @Override
    protected int run() throws IOException {
        List<Path> tables = Stream.of(csv, binnedCsv).filter(Objects::nonNull).toList();
        checkOptions(tables);
        Runner runner = threads.runner();
        Measures measures = wiring.get(Measures.class);
        LoadedNetwork loaded = input.read(file, wiring, this);
        Measurements measured = Measurements.of(loaded.network(), runner);
        MeasureReport report = report(measured, measures, loaded, runner);
        if (csv != null) {
            write(DegreeViews.byDegree(measured.degrees()), csv);
        }
        if (binnedCsv != null) {
            write(DegreeViews.binned(measured.degrees()), binnedCsv);
        }
        if (tables.stream().noneMatch(Dashes::isStandardStream)) {
            print(report::json, report::text);
        }
        plot.write(() -> DegreeViews.picture(measured.degrees()), this);
        return DONE;
    }

    private void checkOptions(List<Path> tables) throws IOException {
        if (pathSources != null && pathSources < 2) {
            throw new BadInputException("--path-sources must be 2 or more, not " + pathSources);
        }
        if (samples != null && samples < 1) {
            throw new BadInputException("--sample-clustering must be 1 or more, not " + samples);
        }
        if (samples != null && (plot.wanted() || !tables.isEmpty())) {
            throw new BadInputException("--csv, --binned-csv and --plot need the exact count of triangles;"
                    + " leave out --sample-clustering, or take the degrees from --json");
        }
        if (tables.stream()
                        .map(table -> table.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < tables.size()) {
            throw new BadInputException("--csv and --binned-csv cannot both be " + csv);
        }
        for (Path table : tables) {
            if (!Dashes.isStandardStream(table)) {
                WholeFile.requireWritable(table);
                NetworkOutput.requireDistinct(file, table);
            } else if (wantsJson() || pathLength || pathSources != null) {
                throw new BadInputException(
                        "a table cannot share standard output with --json or the path length; name a file for it");
            }
        }
        plot.check(file);
    }

    private MeasureReport report(Measurements measured, Measures measures, LoadedNetwork loaded, Runner runner) {
        Network network = measured.network();
        MeasureReport report = samples == null
                ? MeasureReport.exact(measured, measures, loaded.loopsDropped(), loaded.duplicatesMerged())
                : MeasureReport.sampled(
                        measured,
                        measures,
                        loaded.loopsDropped(),
                        loaded.duplicatesMerged(),
                        SampledClustering.of(network, samples, seed.value(), runner));
        boolean random = samples != null;
        if (pathLength || pathSources != null) {
            Runner shown = new ShownRunner(runner, this, "batches of searches");
            PathLength paths = pathSources == null
                    ? PathLength.of(network, seed.value(), shown)
                    : PathLength.from(network, pathSources, seed.value(), shown);
            report.addPathLength(paths);
            random |= !paths.exact();
        }
        if (random) {
            report.addWhole("seed", seed.value());
        }
        return report;
    }

    private void write(Table table, Path target) throws IOException {
        if (Dashes.isStandardStream(target)) {
            table.writeCsv(terminal().out());
        } else {
            table.writeCsv(target);
            note("wrote " + target);
        }
    }
}
