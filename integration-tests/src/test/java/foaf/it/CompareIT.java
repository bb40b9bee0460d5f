package foaf.it;

import static foaf.it.Foaf.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code compare}, and the measures that came with it. */
class CompareIT {
    private static final String MODEL = "holme-kim:m=2,q=0.9";

    @TempDir
    static Path folder;

    private static Path network;

    @BeforeAll
    static void growANetwork() {
        network = folder.resolve("network.txt");
        run("grow", MODEL, "-n", 200, "--seed", 1, "-o", network).succeeded();
    }

    @Test
    void theVerdictTellsATrueModelFromAWrongOneOnAnyNumberOfThreads() {
        String text = run("compare", network, MODEL, "redirection:r=0.1", "--runs", 39, "--seed", 1, "--threads", 1)
                .succeeded()
                .out();
        assertThat(text.replace('\n', ' '))
                .containsPattern(MODEL + " has an error of 1\\.[01]\\d, better than keeping the degrees")
                .containsPattern("redirection:r=0.1 has an error of [\\d.]+, worse than .* triangles \\(×0\\)");
        assertThat(run("compare", network, MODEL, "redirection:r=0.1", "--runs", 39, "--seed", 1, "--threads", 3)
                        .out())
                .isEqualTo(text);
    }

    @Test
    void oneRunWarnsThatItsBandIsNoBand() {
        assertThat(run("compare", network, MODEL, "--runs", 1).succeeded().out().replaceAll("\\s+", " "))
                .contains("each band is just their range");
    }

    @Test
    void aFolderIsOneModelAndItsNameStaysText() throws IOException {
        Path samples = Files.createDirectories(folder.resolve("=<b>x"));
        Files.writeString(samples.resolve(".hidden"), "no network");
        Files.copy(network, samples.resolve("1.txt"));
        run("convert", network, samples.resolve("2.json")).succeeded();
        Path out = folder.resolve("report");
        run("compare", network, samples, samples.resolve("2.json"), "--runs", 2, "--seed", 1, "--out", out)
                .succeeded();
        assertThat(Files.readString(out.resolve("models.csv"))).contains("'=<b>x,false,2,1,", "2.json,false,1,1,");
        assertThat(Files.readString(out.resolve("report.html"))).doesNotContain("<b>x");
    }

    @Test
    void anOddSizeAndAMissingTraitAreNamed(@TempDir Path own) throws IOException {
        Path groups = folder.resolve("groups.graphml");
        run("grow", "homophily:m=2,f=0.3,h=0.8", "-n", 200, "--seed", 1, "-o", groups)
                .succeeded();
        Files.copy(network, own.resolve("1.txt"));
        Files.copy(network, own.resolve("2.txt"));
        Files.writeString(own.resolve("3.txt"), "1 2\n2 3\n");
        assertThat(run("compare", groups, own, "--runs", 2, "--measures", "assortativity_minority")
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("from 3 to 200 vertices", ": assortativity_minority.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2", "1 2\n2 3\n1 3", "1 2\n1 3\n1 4\n5 6"})
    void theSmallestNetworksHaveAReport(String edges, @TempDir Path own) throws IOException {
        Path file = Files.writeString(own.resolve("small.txt"), edges + "\n");
        run("compare", file, "--runs", 3, "--out", own.resolve("plain")).succeeded();
        run("compare", file, "--runs", 3, "--directed", "--out", own.resolve("directed"))
                .succeeded();
        assertThat(own.resolve("directed/curves.png")).isNotEmptyFile();
    }

    @Test
    void whatCannotBeComparedIsRefusedByName() throws IOException {
        run("compare", network, folder.resolve("missing.txt")).wasRefused("missing.txt");
        run("compare", network, Files.createDirectories(folder.resolve("empty")))
                .wasRefused("holds no network");
        run("compare", network, "holme-kim:m=2").wasRefused("q");
        run("compare", network, "--runs", 0).wasRefused("runs");
        run("fit", network, "holme-kim", "--match", "wedges", "--ignore", "wedges")
                .wasRefused("to be matched");
    }

    @Test
    void theCostlyMeasuresAppearOnlyWhereTheyAreNamed() {
        assertThat(run("measure", network).out()).doesNotContain("modularity", "path_length");
        assertThat(run("simulate", MODEL, "-n", 50, "--runs", 2, "--seed", 1).out())
                .doesNotContain("modularity");
        assertThat(run("simulate", MODEL, "-n", 50, "--runs", 2, "--seed", 1, "--measures", "modularity,path_length")
                        .succeeded()
                        .out())
                .contains("modularity", "path_length");
    }
}
