package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowIT {
    @TempDir
    private Path folder;

    @Test
    void theLauncherWorksFromAnyFolderAndPrintsOnlyTheResult() {
        Foaf.Result result = Foaf.launch(folder, "grow", "friend:q=1,nq=all", "-n", 10, "--measure", "--json");
        assertThat(result.number("edges")).isEqualTo(45);
        assertThat(result.number("triangles")).isEqualTo(120);
        assertThat(result.err()).isEmpty();
    }

    @Test
    void aDrawnSeedIsReportedAndGrowsTheSameNetworkOnAnyThreadCount() {
        Path first = folder.resolve("first.txt");
        Path again = folder.resolve("again.txt");
        Object seed = Foaf.run("grow", "friend:q=0.5,nq=2", "-n", "1e5", "-o", first, "--threads", 1, "--json")
                .at("seed");
        Foaf.run("grow", "friend:q=0.5,nq=2", "-n", "100_000", "-o", again, "--threads", 2, "--seed", seed)
                .succeeded();
        assertThat(again).hasSameBinaryContentAs(first);
    }

    @Test
    void aNetworkOnStandardOutputHasItToItself() {
        Foaf.Result result = Foaf.run("grow", "friend:q=1,nq=2", "-n", 100, "-o", "-");
        assertThat(result.out().lines().filter(line -> !line.startsWith("#"))).hasSize(294);
        assertThat(result.err()).contains("seed");
        assertThat(Foaf.run("grow", "hub:nq=1", "-n", 3, "-o", "-", "--format", "gml")
                        .out())
                .contains("graph", "node");
    }

    @Test
    void aStartingFileKeepsItsNamesAndIsNeverOverwritten() throws IOException {
        Path start = Files.writeString(folder.resolve("start.txt"), "ann bo\nbo cy\n");
        Foaf.Result result = Foaf.run("grow", "friend:q=0,nq=1", "-n", 5, "--start", start, "-o", "-");
        assertThat(result.out()).contains("ann", "cy", "4");
        Foaf.run("grow", "friend:q=0,nq=1", "-n", 5, "--start", start, "-o", start)
                .wasRefused("it is the input");
        assertThat(start).hasContent("ann bo\nbo cy\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    grow friend:q=2,nq=1 -n 10               | q must be a number from 0 to 1
                    grow friend:q=1,nq=2 -n 3                | at least 4
                    grow friend:q=1,nq=2 -n 1.5              | not a whole number
                    grow friend:q=1,nq=2 -n 1e12             | at most 268000000
                    grow friend:q=1,nq=2                     | -n
                    grow friend:q=1,nq=2 -n 9 --threads 0    | threads must be
                    grow friend:q=1,nq=2 -n 9 --start absent | absent
                    grow friend:q=1,nq=2 -n 9 --to gml       | needs -o
                    exact friend:q=0.5,nq=all -n 11          | past the budget
                    --seed 1 grow                            | options go after the command
                    sow                                      | no command
                    """)
    void badRequestsAreRefusedPlainly(String line, String message) {
        Foaf.run((Object[]) line.split(" ")).wasRefused(message);
    }

    @Test
    void whatCannotFitIsRefusedWithItsSizeAndLeavesNoFile() {
        for (String model : new String[] {"friend:q=0.9,nq=all", "friend:q=0.99,nq=30"}) {
            ProcessBuilder small = Foaf.launcher(folder, "grow", model, "-n", "1e6", "-o", "big.txt");
            small.environment().put("JAVA_OPTS", "-Xmx100m");
            Foaf.finish(small).wasRefused(model, "reached", "edges", "-Xmx");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAFailureOfTheMachine() {
        Foaf.Result result = Foaf.run("grow", "hub:nq=1", "-n", 9, "-o", "/dev/full", "--to", "edgelist");
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).contains("/dev/full", "No space");
    }

    @Test
    void withNoOutputItSaysHowToSaveTheSameNetwork() {
        Foaf.Result unsaved = Foaf.run("grow", "friend:q=0.5,nq=2", "-n", 500).succeeded();
        assertThat(unsaved.err()).contains("not saved");
        String[] advice = unsaved.err().split("'", -1)[1].split(" ", -1);
        Path file = folder.resolve(advice[3]);
        Foaf.Result saved = Foaf.run("grow", "friend:q=0.5,nq=2", "-n", 500, advice[0], advice[1], advice[2], file);
        assertThat(saved.out()).isEqualTo(unsaved.out());
        assertThat(saved.err()).isEmpty();
        assertThat(file).isNotEmptyFile();
    }
}
