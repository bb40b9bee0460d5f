package foaf.cli.command;

import com.google.inject.Inject;
import foaf.cli.support.Console;
import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.core.support.Require;
import foaf.stats.Measures;
import foaf.stats.PathLength;
import foaf.study.MeasureReport;
import foaf.study.MeasureRequest;
import java.io.IOException;
import java.nio.file.Path;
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
            "--directed adds the arcs, reciprocity, in- and out-degrees, transitive triples, cycles of three and the largest"
                    + " strong component. The other measures still ignore direction.",
            "average_clustering counts a vertex of degree 0 or 1 as 0, as NetworkX does."
                    + " average_clustering_where_defined leaves it out, as igraph does.",
            "Each trait of the vertices adds assortativity_TRAIT, and one with up to 12 groups adds"
                    + " degree_share_TRAIT_GROUP and vertex_share_TRAIT_GROUP."
        },
        footer = {
            "  foaf measure karate.gml",
            "  foaf measure calls.csv.gz --largest-component --path-length --json",
            "  foaf measure web.txt --csv degrees.csv --plot degrees.pdf",
            "  foaf measure huge.txt --sample-clustering 1e6"
        })
final class MeasureCommand extends SeededCommand {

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
            description = "Add the mean shortest-path length from N sampled sources; exact if N is at least the number"
                    + " of vertices.")
    private @Nullable Long pathSources;

    @Option(
            names = "--modularity",
            description = "Add the modularity of the communities that the Leiden algorithm finds.")
    private boolean modularity;

    @Option(names = "--curves", description = "Add the distributions of shared partners, distances and core numbers.")
    private boolean curves;

    @Option(
            names = "--sample-clustering",
            paramLabel = "N",
            description = "Count no triangles, and estimate them and the clustering from N random wedges.")
    private @Nullable Long samples;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Write the count, fraction and clustering of each degree. With - it replaces the report.")
    private @Nullable Path csv;

    @Option(names = "--binned-csv", paramLabel = "FILE", description = "Write the same in logarithmic bins.")
    private @Nullable Path binnedCsv;

    @Mixin
    private PlotOption plot;

    @Mixin
    private NetworkInput input;

    @Inject
    private Measures measures;

    @Override
    public int run(Console console) throws IOException {
        TableFiles tables = TableFiles.checked(console, csv, binnedCsv);
        check(tables);
        Runner runner = threads.runner();
        MeasureRequest request = MeasureRequest.of(input.read(file, console))
                .measuring(measures)
                .seed(seed.value())
                .on(runner)
                .monitor(console);
        request = pathLength ? request.withPathLength() : request;
        request = pathSources == null ? request : request.withPathLength(pathSources);
        request = samples == null ? request : request.sampleClustering(samples);
        request = modularity ? request.withModularity() : request;
        request = curves ? request.withCurves() : request;
        MeasureReport report = request.run();
        console.write(report::degrees, csv);
        console.write(report::binnedDegrees, binnedCsv);
        if (!tables.takeStandardOutput()) {
            console.print(report);
        }
        plot.write(report::picture, console);
        return DONE;
    }

    private void check(TableFiles tables) throws IOException {
        Require.not(pathSources != null && pathSources < 2, "--path-sources must be 2 or more, not " + pathSources);
        Require.not(samples != null && samples < 1, "--sample-clustering must be 1 or more, not " + samples);
        if (samples != null && (plot.wanted() || !tables.files().isEmpty())) {
            throw new BadInputException("--csv, --binned-csv and --plot need the exact count of triangles;"
                    + " leave out --sample-clustering, or take the degrees from --json");
        }
        Require.not(
                tables.takeStandardOutput() && (pathLength || pathSources != null || modularity || curves),
                "a table cannot share standard output with the path length, modularity or curves; name a file for it");
        tables.requireDistinct(file);
        plot.check(file);
    }
}
