package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code tail} and {@code test}. */
class InferenceIT {
    private static final byte[] COUNTS = "0\n1\n1\n1\n1\n2\n2\n3\n5\n0\n".getBytes(UTF_8);
    /** Two triangles on one edge, and a leaf: one of two newcomers closed a triangle. */
    private static final byte[] KITE = "a b\nb c\nc a\nd a\nd b\ne d\n".getBytes(UTF_8);

    private static Path data(String name) {
        Path file = Foaf.DATA.resolve("tails").resolve(name);
        assumeTrue(Files.exists(file), "the public data sets are absent");
        return file;
    }

    // From plfit 0.9.4.
    @ParameterizedTest
    @CsvSource({
        "words.txt, 18855, 7, 1.952728, 2958, 0.00825295",
        "discrete_data.txt, 10000, 2, 2.583301, 5457, 0.0043295",
        "celegans-totaldegree.dat, 297, 18, 3.29266, 91, 0.0475996"
    })
    void tailsAgreeWithPlfit(String name, long values, long xmin, double alpha, long size, double distance) {
        Foaf.Result result = Foaf.run("tail", data(name), "--bootstrap", 0, "--json");
        assertThat(result.json())
                .containsAllEntriesOf(Map.of("values", values, "xmin", xmin, "tail_size", size))
                .containsEntry("p_value", null);
        assertThat(result.number("alpha")).isCloseTo(alpha, within(1e-6));
        assertThat(result.number("ks_distance")).isCloseTo(distance, within(1e-7));
    }

    @Test
    void theWordsOfMobyDickPassTheBootstrap() {
        assertThat(Foaf.run("tail", data("words.txt"), "--bootstrap", 2500, "--seed", 1, "--json")
                        .number("p_value"))
                .isBetween(0.6, 0.75);
    }

    @Test
    void aSmallTailIsFittedAndPlottedWithAWarning(@TempDir Path folder) {
        Path plot = folder.resolve("tail.svg");
        Foaf.Result result = Foaf.pipe(COUNTS, "tail", "-", "--xmin", 1, "--seed", 1, "--plot", plot)
                .succeeded();
        assertThat(result.out()).containsPattern("alpha +2.07094").contains("seed 1", "not ruled out");
        assertThat(result.err()).contains("zeros left out: 2", "only 8 values");
        assertThat(plot).isNotEmptyFile();
    }

    @Test
    void aTailOverAShortRangeGetsAWarning() {
        assertThat(Foaf.pipe("11\n11\n12\n".repeat(40).getBytes(UTF_8), "tail", "-", "--bootstrap", 0)
                        .succeeded()
                        .err())
                .contains("only from 11 to 12");
    }

    @Test
    void degreesAreFittedAsTheirColumnWouldBe() {
        assertThat(Foaf.pipe(KITE, "tail", "-", "--degrees", "--seed", 1)
                        .succeeded()
                        .out())
                .isEqualTo(Foaf.pipe("3\n3\n2\n3\n1\n".getBytes(UTF_8), "tail", "-", "--seed", 1)
                        .out());
    }

    @Test
    void aTableOfValuesAndCountsIsFittedAsItsListWouldBe() {
        String rows = "1,284 2,56 3,26 4,12 5,3 6,2 7,3 8,1 11,2 12,1 13,2 15,2 16,1 18,1 23,1 27,1 71,1 207,1";
        StringBuilder list = new StringBuilder();
        for (String row : rows.split(" ", -1)) {
            String[] cells = row.split(",", -1);
            list.append((cells[0] + "\n").repeat(Integer.parseInt(cells[1])));
        }
        String table = rows.replace(' ', '\n');
        Foaf.Result named = Foaf.pipe(("value,count\n" + table).getBytes(UTF_8), "tail", "-", "--seed", 1, "--json");
        assertThat(named.json()).containsAllEntriesOf(Map.of("values", 400L, "xmin", 1L, "continuous", false));
        assertThat(named.number("alpha")).isCloseTo(2.34696, within(5e-6));
        assertThat(named.err()).contains("how often each occurs in 'count'");
        assertThat(named.out())
                .isEqualTo(Foaf.pipe(list.toString().getBytes(UTF_8), "tail", "-", "--seed", 1, "--json")
                        .out())
                .isEqualTo(Foaf.pipe(table.getBytes(UTF_8), "tail", "-", "--frequencies", "--seed", 1, "--json")
                        .out());
        Foaf.pipe(table.getBytes(UTF_8), "tail", "-").wasRefused("--frequencies", "--columns", "--degrees");
    }

    // From igraph: power_law_fit(values, method="continuous").
    @Test
    void realValuesAgreeWithIgraph(@TempDir Path folder) {
        Path file = Foaf.ROOT.resolve("integration-tests/src/test/resources/tail-continuous.txt");
        Path plot = folder.resolve("tail.svg");
        Foaf.Result result = Foaf.run("tail", file, "--seed", 1, "--json", "--plot", plot);
        assertThat(result.json()).containsAllEntriesOf(Map.of("continuous", true, "xmin", 1.0045, "tail_size", 199L));
        assertThat(result.number("alpha")).isCloseTo(2.5036815983736864, within(1e-12));
        assertThat(result.number("ks_distance")).isCloseTo(0.028823902443408017, within(1e-12));
        assertThat(plot).isNotEmptyFile();
        assertThat(Foaf.run("tail", file, "--xmin", 1.0045, "--bootstrap", 0)
                        .succeeded()
                        .out())
                .containsPattern("alpha +2.50368")
                .contains("(continuous)");
    }

    @Test
    void wholeNumbersCanBeFittedAsContinuousWithAWarningOfTies() {
        Foaf.Result result = Foaf.pipe(
                "1\n2\n4\n".repeat(20).getBytes(UTF_8),
                "tail",
                "-",
                "--continuous",
                "--xmin",
                0.5,
                "--bootstrap",
                0,
                "--json");
        assertThat(result.number("alpha")).isCloseTo(1 + 1 / Math.log(4), within(1e-12));
        assertThat(result.err()).contains("only 3 of the tail's 60 values differ");
    }

    @Test
    void theOptionsOfATableReachItsReader() {
        byte[] table = "2020,2021\n1,5\n2,6\n".getBytes(UTF_16LE);
        assertThat(Foaf.pipe(table, "tail", "-", "--header", "--column", 2, "--encoding", "UTF-16LE", "--json")
                        .json())
                .containsAllEntriesOf(Map.of("values", 2L, "xmin", 5L));
    }

    @Test
    void badTailsAreRefused() {
        Foaf.pipe("count\n\"\"\n1\n2\n".getBytes(UTF_8), "tail", "-").wasRefused("line 2", "empty cell");
        Foaf.pipe(COUNTS, "tail", "-", "--xmin", 1.5).wasRefused("whole", "continuous");
        Foaf.pipe(KITE, "tail", "-", "--degrees", "--frequencies").wasRefused("not both");
        Foaf.pipe("4\n4\n4\n".getBytes(UTF_8), "tail", "-").wasRefused("the only one is 4");
        Foaf.pipe(COUNTS, "tail", "-", "--xmin", 6).wasRefused("lower xmin");
        Foaf.pipe(COUNTS, "tail", "-", "--xmin", 0).wasRefused("--xmin");
        Foaf.pipe(COUNTS, "tail", "-", "--bootstrap", "1e12").wasRefused("--bootstrap");
    }

    @Test
    void withNoQThereIsNoPValue() {
        Foaf.Result result = Foaf.pipe(KITE, "test", "-", "--json");
        assertThat(result.json())
                .containsAllEntriesOf(Map.of("triangles", 2L, "possible", true, "q_estimate", 0.5))
                .containsEntry("z", null)
                .containsEntry("p_value", null);
        assertThat(result.number("q_high")).isCloseTo(Math.sqrt(0.975), within(1e-12));
    }

    @Test
    void aGivenQIsTested() {
        Foaf.Result result = Foaf.pipe(KITE, "test", "-", "--q", 0.1, "--json");
        assertThat(result.number("p_value")).isCloseTo(1 - 0.9 * 0.9, within(1e-12));
        assertThat(result.number("z")).isCloseTo((2 - 0.5) / Math.sqrt(0.45), within(1e-12));
        assertThat(Foaf.pipe(KITE, "test", "-", "--q", 1).succeeded().out()).contains("rejects", "too few");
    }

    @Test
    void anImpossibleNetworkIsExplainedAndIsNoError() {
        byte[] square = "1 2\n2 3\n3 4\n4 1\n".getBytes(UTF_8);
        assertThat(Foaf.pipe(square, "test", "-").succeeded().out())
                .contains("cannot grow", "no triangle", "edges - vertices + 1 = 1");
        assertThat(Foaf.pipe(square, "test", "-", "--q", 0.5, "--json").json())
                .containsAllEntriesOf(Map.of("possible", false, "p_value", 0L));
        for (String q : List.of("-0.1", "1.5", "NaN", "half")) {
            Foaf.pipe(square, "test", "-", "--q", q).wasRefused("--q");
        }
    }
}
