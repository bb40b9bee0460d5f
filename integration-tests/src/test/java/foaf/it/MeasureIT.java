package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureIT {
    /** A triangle with one leaf. */
    private static final String PAW = "a b\nb c\nc a\nc d\n";

    @TempDir
    Path folder;

    private static Foaf.Result measure(String edges, Object... options) {
        return Foaf.pipe(
                edges.getBytes(UTF_8),
                Stream.concat(Stream.of("measure", "-"), Stream.of(options)).toArray());
    }

    @Test
    void bothConventionsOfClusteringAreReported() {
        Foaf.Result result = measure(PAW, "--json");
        assertThat(result.number("average_clustering")).isCloseTo(7.0 / 12, within(1e-15));
        assertThat(result.number("average_clustering_where_defined")).isCloseTo(7.0 / 9, within(1e-15));
        assertThat(result.number("transitivity")).isEqualTo(0.6);
        assertThat(result.at("degrees", 0, "c")).isNull();
        assertThat(result.at("degrees", 1)).isEqualTo(Map.of("k", 2L, "p", 0.5, "c", 1L));
        assertThat(result.json()).doesNotContainKey("seed");
    }

    @Test
    void loopsAndRepeatsAreCounted() {
        assertThat(measure("a b\nb a\nb c\nc a\na a\n", "--json").json())
                .containsAllEntriesOf(
                        Map.of("edges", 3L, "triangles", 1L, "self_loops_dropped", 1L, "duplicates_merged", 1L));
    }

    @Test
    void whatIsUndefinedSaysSoAndStillPlots() {
        Path plot = folder.resolve("empty.svg");
        assertThat(measure("a a\nb b\n", "--path-length", "--plot", plot)
                        .succeeded()
                        .out())
                .containsPattern("triangles +0\n")
                .containsPattern("transitivity +undefined\n")
                .containsPattern("path_length +undefined\n");
        assertThat(plot).isNotEmptyFile();
    }

    @Test
    void pathsAreAveragedOverJoinedPairsOrTheLargestComponent() {
        assertThat(measure(PAW + "x y\n", "--path-length", "--json").number("path_length", "mean"))
                .isEqualTo(9.0 / 7);
        Foaf.Result largest = measure("x y\n" + PAW, "--path-length", "--largest-component", "--json");
        assertThat(largest.number("path_length", "mean")).isEqualTo(8.0 / 6);
        assertThat(largest.json()).containsAllEntriesOf(Map.of("vertices", 4L, "components", 1L));
        assertThat(largest.err()).contains("4 of the 6 vertices");
    }

    @Test
    void sampledValuesAreKeptApartFromExactOnes() {
        Foaf.Result result = measure(PAW, "--sample-clustering", "1e4", "--path-sources", 2, "--seed", 3, "--json");
        assertThat(result.json()).containsEntry("transitivity", null).containsEntry("seed", 3L);
        assertThat(result.number("estimates", "transitivity", "estimate")).isCloseTo(0.6, within(0.02));
        assertThat(result.at("path_length", "exact")).isEqualTo(false);
        assertThat(measure(PAW, "--sample-clustering", 100).out()).containsPattern("transitivity .*sampled");
    }

    @Test
    void tablesGoToAFileOrReplaceTheReport() {
        Path bins = folder.resolve("bins.csv");
        assertThat(measure(PAW, "--csv", "-", "--binned-csv", bins).succeeded().out())
                .isEqualTo("k,count,p,triangles,c\n1,1,0.25,0,\n2,2,0.5,2,1\n3,1,0.25,1,0.3333333333333333\n");
        assertThat(bins).content().startsWith("k_low,k_high,k,count,p,c\n1,1,1,1,0.25,\n");
    }

    @Test
    void noPictureOrReportReplacesTheInput() throws IOException {
        Path picture = Files.writeString(folder.resolve("paw.svg"), PAW);
        Path report = Files.writeString(folder.resolve("report.html"), PAW);
        Foaf.run("measure", picture, "--plot", picture).wasRefused("it is the input");
        Foaf.run("tail", picture, "--degrees", "--plot", picture).wasRefused("it is the input");
        Foaf.run("fit", report, "--out", folder).wasRefused("it is the input");
        assertThat(picture).hasContent(PAW);
        assertThat(report).hasContent(PAW);
    }

    @Test
    void badRequestsAreRefusedAndTheInputSurvives() throws IOException {
        Path file = Files.writeString(folder.resolve("paw.txt"), PAW);
        Foaf.run("measure", file, "--csv", file).wasRefused("it is the input");
        assertThat(file).hasContent(PAW);
        measure(PAW, "--csv", "-", "--json").wasRefused("standard output");
        measure(PAW, "--csv", "-", "--binned-csv", "-").wasRefused("cannot both");
        measure(PAW, "--csv", "-", "--sample-clustering", 9).wasRefused("exact count");
        measure(PAW, "--path-sources", 1).wasRefused("--path-sources");
        measure(PAW, "--plot", folder.resolve("paw.bmp")).wasRefused("paw.bmp");
    }
}
