package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import foaf.core.History;
import foaf.io.format.Formats;
import foaf.io.format.LoadedHistory;
import foaf.io.format.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public histories read with no flags, and those that {@code grow} writes. */
class HistoryFilesIT {
    private static final Formats FORMATS = Formats.builtIn();

    @Test
    void everyPublicHistoryHasItsTimesAndItsCounts() throws IOException {
        Path table = Foaf.DATA.resolve("histories.tsv");
        assumeTrue(Files.exists(table), "the public histories are not beside this checkout");
        List<String> lines = Files.readAllLines(table);
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            LoadedHistory loaded = FORMATS.readHistory(Foaf.DATA.resolve(row[0]), ReadOptions.detect());
            assertThat(loaded.notes().get(0)).as(row[0]).startsWith("read column " + row[1].split(",", -1)[2] + " ");
            assertThat(loaded.history().vertices()).as(row[0]).isEqualTo(Integer.parseInt(row[2]));
            assertThat(loaded.history().events()).as(row[0]).isEqualTo(Integer.parseInt(row[3]));
        }
    }

    @Test
    void aGrownHistoryHasTheArcsOfItsNetworkInOrderOfBirth(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("grown.csv.gz");
        Foaf.run("grow", "friend:q=0.5,nq=2", "-n", 50, "--seed", 1, "--history", "-o", file)
                .succeeded();
        History history = FORMATS.readHistory(file, ReadOptions.detect()).history();
        List<String> arcs = IntStream.range(0, history.events())
                .mapToObj(event -> history.name(history.source(event)) + " " + history.name(history.target(event)))
                .toList();
        String network = Foaf.run("grow", "friend:q=0.5,nq=2", "-n", 50, "--seed", 1, "--directed", "-o", "-")
                .succeeded()
                .out();
        assertThat(arcs).containsExactlyInAnyOrderElementsOf(network.lines().toList());
        assertThat(arcs.stream()
                        .map(arc -> Integer.valueOf(arc.split(" ", -1)[0]))
                        .toList())
                .isSorted();
    }

    @Test
    void growSaysWhatAHistoryLeavesOutOrCannotDo(@TempDir Path folder) {
        byte[] start = "*Vertices 3\n*Edges\n1 2\n".getBytes(UTF_8);
        Foaf.Result result = Foaf.pipe(
                        start, "grow", "friend:q=0,nq=1", "-n", 3, "--start", "-", "--history", "-o", "-")
                .succeeded();
        assertThat(result.out()).isEqualTo("# source target time\n2 1 0\n");
        assertThat(result.err()).contains("1 is left out").doesNotContain("removed");
        assertThat(Foaf.run("grow", "duplication-mutation:q=0.6,p=0.3", "-n", 99, "--seed", 1, "--history", "-o", "-")
                        .succeeded()
                        .err())
                .contains("edges that were removed again");
        Foaf.run("grow", "friend:q=0,nq=1", "-n", 9, "--history").wasRefused("needs -o");

        Foaf.run("grow", "friend:q=0,nq=1", "-n", 9, "--history", "-o", folder.resolve("a.gml"))
                .wasRefused("edgelist, csv, tsv");
        assertThat(folder).isEmptyDirectory();
    }
}
