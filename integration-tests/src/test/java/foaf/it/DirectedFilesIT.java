package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectedFilesIT {
    @TempDir
    Path folder;

    /** The table was made with igraph and SciPy. */
    @Test
    void publicNetworksHaveTheirKnownSizes() throws IOException {
        Path table = Foaf.DATA.resolve("directed.tsv");
        assumeTrue(Files.exists(table));
        for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
            String[] cells = line.split("\t", -1);
            Foaf.Result read =
                    Foaf.run("convert", Foaf.DATA.resolve(cells[0]), folder.resolve("a.mtx"), "--directed", "--json");
            assertThat(Stream.of("vertices", "arcs", "edges").map(key -> Long.toString((long) read.number(key))))
                    .as(cells[0])
                    .containsExactly(cells[1], cells[2], cells[3]);
        }
    }

    @Test
    void citationsTakeTheDatesOfTheirPapers() {
        Path data = Foaf.DATA.resolve("citations");
        assumeTrue(Files.exists(data));
        assertThat(Foaf.run(
                                "kernel",
                                data.resolve("hep-th-citations.csv.gz"),
                                "--vertices",
                                data.resolve("hep-th-papers.csv.gz"),
                                "--directed")
                        .succeeded()
                        .err())
                .contains("('paper')", "('day')", "1,044 arcs", "39 self-loops");
    }

    @Test
    void aDirectedModelNeedsNoFlag() {
        assertThat(Foaf.run("grow", "follow:q=1,nq=1", "-n", 3, "--json").number("arcs"))
                .isEqualTo(6);
        assertThat(Foaf.run("grow", "friend:q=0,nq=1", "-n", 9, "--json").json())
                .doesNotContainKey("arcs");
        assertThat(Foaf.run("grow", "friend:q=0,nq=1", "-n", 9, "--directed", "--json")
                        .json())
                .containsKey("arcs");
        Path metis = folder.resolve("a.graph");
        assertThat(Foaf.run("grow", "follow:q=1,nq=1", "-n", 9, "-o", metis)
                        .succeeded()
                        .err())
                .contains("direction is dropped");
        Foaf.run("convert", metis, folder.resolve("b.lgl"), "--directed").wasRefused("lgl cannot write arcs");
    }

    @Test
    void onlyADirectedRuleKeepsTheArcsOfItsStart() throws IOException {
        Path start = Files.writeString(folder.resolve("start.dot"), "digraph { 0 -> 1 -> 2 -> 0 }");
        Foaf.Result own = Foaf.run("grow", "follow:q=1,nq=1", "-n", 3, "--start", start, "-o", "-")
                .succeeded();
        assertThat(own.out().lines()).contains("0 1", "1 2", "2 0");
        Foaf.Result plain = Foaf.run("grow", "friend:q=0,nq=1", "-n", 3, "--start", start, "--directed", "-o", "-")
                .succeeded();
        assertThat(plain.out().lines()).contains("1 0", "2 1", "2 0");
        assertThat(plain.err()).contains("from young to old");
        assertThat(own.err()
                        + plain.err()
                        + Foaf.run("grow", "friend:q=0,nq=1", "-n", 3, "--start", start)
                                .err())
                .doesNotContain("--directed");
    }

    @Test
    void theTraitsOfAHistoryGoInATableBesideIt() throws IOException {
        Path edges = folder.resolve("edges.csv");
        Path vertices = folder.resolve("vertices.csv");
        Path whole = folder.resolve("whole.gml");
        Foaf.run("grow", "fitness:m=2", "-n", 50, "--seed", 1, "--directed", "-o", whole)
                .succeeded();
        assertThat(Foaf.run("grow", "fitness:m=2", "-n", 50, "--history", "-o", edges)
                        .err())
                .contains("--write-vertices");
        Foaf.run(
                        "grow",
                        "fitness:m=2",
                        "-n",
                        50,
                        "--seed",
                        1,
                        "--history",
                        "--directed",
                        "-o",
                        edges,
                        "--vertices",
                        vertices)
                .succeeded();
        assertThat(Foaf.run("convert", edges, "-", "--to", "gml", "--directed", "--vertices", vertices)
                        .succeeded()
                        .out())
                .isEqualTo(Files.readString(whole));
        Foaf.run("convert", edges, vertices, "--vertices", vertices).wasRefused("it is the input");
        Foaf.run(
                        "grow",
                        "fitness:m=2",
                        "-n",
                        60,
                        "--start",
                        edges,
                        "--vertices",
                        vertices,
                        "--write-vertices",
                        vertices)
                .wasRefused("it is the input");
        Foaf.run("grow", "fitness:m=2", "-n", 60, "-o", edges, "--write-vertices", edges)
                .wasRefused("a file of its own");
        Foaf.run("exact", "friend:q=0,nq=1", "-n", 4, "--vertices", vertices).wasRefused("--vertices", "--start");
    }

    @Test
    void theTableOfVerticesIsNeverReplaced() throws IOException {
        Path table = Files.writeString(folder.resolve("v.csv"), "mine");
        Path edges = folder.resolve("e.csv");
        Foaf.run("grow", "fitness:m=2", "-n", 9, "--vertices", table).wasRefused("--start", "--write-vertices");
        Foaf.run("grow", "fitness:m=2", "-n", 9, "--history", "-o", edges, "--vertices", table)
                .wasRefused("exists", "--write-vertices");
        assertThat(table).hasContent("mine");
        assertThat(edges).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "1 2, true",
        "2 1, false",
        "graph { 1 -- 2 }, false",
        "digraph { 1; 2 -> 1 }, false",
        "digraph { 1 -> 2 -> 1 }, true"
    })
    void aTurnedArcGetsANote(String text, boolean turned) throws IOException {
        Path start = Files.writeString(folder.resolve("start"), text);
        Foaf.Result grown = Foaf.run("grow", "friend:q=0.5,nq=1", "-n", 2, "--start", start, "--directed", "-o", "-")
                .succeeded();
        assertThat(grown.out().lines()).contains("2 1");
        assertThat(grown.err().contains("from young to old")).isEqualTo(turned);
    }

    @Test
    void testAndTheorySayThatTheyIgnoreDirection() {
        Path file = folder.resolve("a.gml");
        Foaf.run("grow", "follow:q=0.5,nq=1", "-n", 50, "--seed", 1, "-o", file).succeeded();
        Foaf.Result test = Foaf.run("test", file, "--directed").succeeded();
        assertThat(test.out()).isEqualTo(Foaf.run("test", file).out());
        assertThat(test.err()).contains("skeleton").doesNotContain("--directed");
        assertThat(Foaf.run("theory", "friend:q=0.5,nq=1", "-n", 60, "--start", file, "--directed")
                        .succeeded()
                        .err())
                .contains("skeleton")
                .doesNotContain("young");
    }

    @Test
    void aPlotGivesTheFractionAtDegreeZeroAndWholeTicks() throws IOException {
        Path edges = Files.writeString(folder.resolve("a.txt"), "2 1\n3 1\n3 2\n4 1\n4 2\n5 1\n5 4\n");
        Path picture = folder.resolve("a.svg");
        Foaf.run("measure", edges, "--directed", "--plot", picture).succeeded();
        assertThat(Files.readString(picture))
                .contains("in-degree k (fraction at 0: 0.4", "out-degree k (fraction at 0: 0.2")
                .doesNotContain(">1.2<");
    }

    @Test
    void eachArcIsDrawnWithAHead() throws IOException {
        Path edges = Files.writeString(folder.resolve("a.dot"), "digraph { a -> b -> a -> c }");
        Path picture = folder.resolve("a.svg");
        Pattern triangle = Pattern.compile("d=\"M[^A-Z]+L[^A-Z]+L[^A-Z]+Z");
        Foaf.run("draw", edges, "-o", picture, "--directed").succeeded();
        assertThat(triangle.matcher(Files.readString(picture)).results()).hasSize(3);
        Foaf.run("draw", edges, "-o", picture).succeeded();
        assertThat(Files.readString(picture)).doesNotContainPattern(triangle);
    }
}
