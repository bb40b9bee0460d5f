package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job, once, through the real launcher on a machine made to look as if it had no fonts. */
class ReproduceIT {
    private static final List<String> FIGURES = List.of(
            "figure1",
            "figure2",
            "figure3",
            "clustering",
            "stationary",
            "exponents",
            "normal",
            "fixed-tail",
            "triangle-limit");

    @TempDir
    static Path home;

    private static Path paper;
    private static Foaf.Result result;

    @BeforeAll
    static void reproduce() throws IOException {
        ProcessBuilder launcher = Foaf.launcher(home, "reproduce", "--threads", 2);
        Path noFonts = Files.writeString(home.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        launcher.environment().put("FONTCONFIG_FILE", noFonts.toString());
        // A JDK keeps a list of fonts in the home folder, and could get by on that.
        launcher.environment()
                .merge(
                        "JAVA_OPTS",
                        "-Duser.home=. -Xlog:class+load:file=classes.log",
                        (given, own) -> given + " " + own);
        result = Foaf.finish(launcher).succeeded();
        paper = home.resolve("out/paper");
    }

    /** The rows of a table of numbers that start with this text, less any leading cell of words. */
    private static List<double[]> rows(String table, String start) throws IOException {
        List<double[]> rows = Files.readAllLines(paper.resolve(table + ".csv")).stream()
                .skip(1)
                .filter(line -> line.startsWith(start))
                .map(line -> Arrays.stream(line.replaceFirst("^[a-z]+,", "").split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static double[] row(String table, String start) throws IOException {
        return rows(table, start).get(0);
    }

    private static Map<String, Object> manifest(Path folder) throws IOException {
        return Json.read(Files.readString(folder.resolve("manifest.json")));
    }

    @Test
    void writesEveryFigureInThreeFormatsWithoutAWarning() throws IOException {
        assertThat(result.err().lines().filter(line -> !line.startsWith("foaf: building")))
                .isEmpty();
        assertThat(result.out())
                .contains(
                        "out/paper/report.html",
                        "beyond the paper: " + String.join(", ", FIGURES.subList(3, FIGURES.size())));
        for (String figure : FIGURES) {
            assertThat(ImageIO.read(paper.resolve(figure + ".png").toFile()).getWidth())
                    .isGreaterThan(1300);
            assertThat(paper.resolve(figure + ".svg")).content().startsWith("<svg");
            assertThat(Files.readAllBytes(paper.resolve(figure + ".pdf"))).startsWith('%', 'P', 'D', 'F');
        }
        String report = Files.readString(paper.resolve("report.html")).replaceAll("base64,[^\"]+", "");
        assertThat(report.split("<img ", -1)).hasSize(FIGURES.size() + 1);
        assertThat(report).contains("Figure 1.", "Beyond the paper", "not in the paper", ">holds</td>");
    }

    private static List<String> inReport(String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(paper.resolve("report.html")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theReportLinksToEveryOtherFile() throws IOException {
        assertThat(inReport("<a href=\"(.*?)\""))
                .containsExactlyInAnyOrder(paper.toFile().list((folder, name) -> !name.equals("report.html")));
    }

    @Test
    void theReportNamesAndHighlightsTheCorrections() throws IOException {
        List<String> corrected = Files.readAllLines(paper.resolve("claims.csv")).stream()
                .filter(line -> line.contains(",corrected,"))
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList();
        assertThat(corrected).contains("newcomer-degree");
        assertThat(inReport("<tr class=\"highlighted\"><td[^>]*>(.*?)<")).isEqualTo(corrected);
        assertThat(inReport("<p>(Corrections.*)</p>"))
                .singleElement()
                .asString()
                .contains(corrected);
    }

    @Test
    void neverAsksTheMachineForAFont() throws IOException {
        String loaded = Files.readString(home.resolve("classes.log"));
        assertThat(Stream.of("fontbox.ttf.TTFSubsetter", "sun.font.SunFontManager", "FileSystemFontProvider")
                        .filter(loaded::contains))
                .containsExactly("fontbox.ttf.TTFSubsetter");
    }

    @Test
    void theManifestHasTheChecksumOfEveryOtherFile() throws IOException, NoSuchAlgorithmException {
        Map<String, String> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.list(paper)) {
            for (Path file :
                    files.filter(path -> !path.endsWith("manifest.json")).toList()) {
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                checksums.put(file.getFileName().toString(), HexFormat.of().formatHex(digest));
            }
        }
        assertThat(manifest(paper))
                .containsEntry("format", 1L)
                .containsEntry("seed", 1L)
                .containsEntry("sha256", checksums);
    }

    // Exact values below come from the recursions, computed apart from this project.
    @Test
    void figure1HasTheExactLawsAndSimulationsThatAgree() throws IOException {
        assertThat(row("figure1-a", "2,")[3]).isCloseTo(0.19850360040912, within(1e-12));
        assertThat(row("figure1-b", "100,")[3]).isCloseTo(0.00595007187443821, within(1e-12));
        for (String panel : List.of("figure1-a", "figure1-b")) {
            assertThat(rows(panel, "").stream().filter(row -> row[3] > 1e-3))
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(row[1]).isCloseTo(row[3], within(5 * row[2])));
        }
        // At nq = 2 and q = 1 the printed law is 3 * 9^3 / (k + 3)^4, and a network has 3n - 6 edges.
        assertThat(row("figure1-c", "7,")[2]).isCloseTo(0.2187, within(1e-12));
        assertThat(rows("figure1-c", "").stream()
                        .mapToDouble(row -> row[0] * row[1])
                        .sum())
                .isCloseTo(6 - 12e-6, within(1e-9));
    }

    @Test
    void figure2HasTheBinomialLaw() throws IOException {
        assertThat(rows("figure2", "")).hasSize(50).allSatisfy(row -> {
            double sd = Math.sqrt(997 * row[0] * (1 - row[0]));
            assertThat(row[2]).isCloseTo(997 * row[0] + 1, within(1e-9));
            assertThat(row[4] - row[3]).isCloseTo(2 * 1.96 * sd, within(1e-9));
            assertThat(row[1]).isCloseTo(row[2], within(5 * sd + 1e-9));
        });
    }

    @Test
    void figure3CountsEveryStepAndKeepsItsBounds() throws IOException {
        List<double[]> rows = rows("figure3", "");
        assertThat(rows.stream().mapToDouble(row -> row[1]).sum()).isEqualTo(100_000 - 4);
        // After the step no target could have degree 3.
        assertThat(rows.get(0)[0]).isEqualTo(3);
        assertThat(rows).allSatisfy(row -> {
            assertThat(row[3]).isEqualTo(2 * row[0] - 3);
            assertThat(row[2]).isBetween(row[0] - 1, row[3]);
        });
    }

    @Test
    void theFiguresBeyondThePaperHaveTheKnownValues() throws IOException {
        assertThat(row("clustering-a", "0.8,100,")[4]).isCloseTo(0.383294758643165, within(1e-9));
        assertThat(rows("clustering-b", ""))
                .allSatisfy(row -> assertThat(row[3]).isLessThanOrEqualTo(row[4] + 1e-12));
        assertThat(row("exponents-limit", "edges,0.8,")[1]).isCloseTo(1.6, within(1e-12));
        assertThat(row("exponents-limit", "triangles,0.8,")[1]).isCloseTo(1.92, within(1e-12));
        // At q = 1 the network is complete.
        assertThat(row("exponents-exact", "edges,1,")[1])
                .isCloseTo(Math.log(44850 / 4950.0) / Math.log(3), within(1e-9));
        double[] slope = row("exponents-simulated", "triangles,0.6,");
        assertThat(slope[1]).isCloseTo(row("exponents-exact", "triangles,0.6,")[1], within(5 * slope[2]));
        double[] leaves = row("stationary-a", "1,");
        assertThat(leaves[1]).isGreaterThan(leaves[2]);
        assertThat(leaves[3]).isBetween(leaves[4], leaves[2]).isCloseTo(leaves[4], withinPercentage(15));
        assertThat(rows("normal", "").stream()
                        .mapToDouble(row -> row[0] * row[1])
                        .sum())
                .isCloseTo(300.1, within(5 * Math.sqrt(997 * 0.21 / 1000)));
    }

    // The rates, shares and limits are from a separate program, with networks of 10^7 vertices.
    @Test
    void theFiguresOnAFixedNqHaveTheKnownValues() throws IOException {
        double[] rate = row("fixed-tail-rates", "1,32,63,");
        assertThat(rate[4]).isCloseTo(0.2232, within(5 * rate[5]));
        assertThat(rate[6]).isEqualTo(0.25);
        assertThat(rate[7]).isCloseTo(0.2232, withinPercentage(3));
        double[] share = row("fixed-tail-degrees", "2,3,3,");
        assertThat(share[4]).isCloseTo(0.359073, within(5 * share[5]));
        assertThat(share[6]).isCloseTo(1 / 3.0, within(1e-9));
        assertThat(share[7]).isCloseTo(0.359073, withinPercentage(1));
        assertThat(row("triangle-limit-a", "2,")[1]).isCloseTo(2.65896, withinPercentage(0.3));
        assertThat(row("triangle-limit-a", "5,")[1]).isCloseTo(10.545, withinPercentage(0.5));
        double[] variance = row("triangle-limit-c", "2,1000,");
        assertThat(variance[3]).isCloseTo(0.4, within(5 * variance[4]));
        // The normal quantile of 0.5 / 256, from SciPy.
        assertThat(row("triangle-limit-d", "2,")[1]).isCloseTo(-2.885635, within(1e-5));
    }

    @Test
    void oneFigureAloneOnOneThreadHasTheSameBytes(@TempDir Path folder) {
        Foaf.run("reproduce", "2", "figure2", "--out", folder, "--threads", 1).succeeded();
        List<String> files = List.of("figure2.png", "figure2.svg", "figure2.pdf", "figure2.csv");
        files.forEach(file -> assertThat(folder.resolve(file)).hasSameBinaryContentAs(paper.resolve(file)));
        assertThat(folder.toFile().list()).hasSize(files.size() + 2).contains("report.html", "manifest.json");
    }

    @Test
    void growGivesAnyNetworkThatTheManifestLists() throws IOException {
        Foaf.Result manifest = new Foaf.Result(0, Files.readString(paper.resolve("manifest.json")), "");
        Map<?, ?> grown = (Map<?, ?>) manifest.at("figures", 1, "parameters", "simulations", 24);
        Foaf.Result again = Foaf.run(
                "grow",
                grown.get("model"),
                "-n",
                grown.get("n"),
                "--seed",
                1,
                "--run",
                grown.get("first_run"),
                "--measure",
                "--json");
        assertThat(again.number("triangles")).isEqualTo(row("figure2", "0.5,")[1]);
    }

    @Test
    void aFigureTakesOtherSizesAndParameters(@TempDir Path folder) {
        Foaf.run("reproduce", "2", "--set", "n=103", "--set", "points=4", "--out", folder)
                .succeeded();
        // The expectation is q(n - 3) + 1.
        assertThat(folder.resolve("figure2.csv")).content().hasLineCount(5).containsPattern("\n0.25,\\d+,26,");
        assertThat(folder.resolve("manifest.json")).content().contains("nq = 1 and n = 103", "\"n\": 103");
        assertThat(paper.resolve("manifest.json")).content().doesNotContainPattern("\\{[a-z_]+}");
        Foaf.run("reproduce", "3", "--set", "q=1").wasRefused("figure3 has no parameter 'q'", "n, nq");
        Foaf.run("reproduce", "normal", "--set", "q=2").wasRefused("q must be");
        Foaf.run("reproduce", "--set", "n=100").wasRefused("needs the name of a figure");
    }

    @Test
    void badRequestsAreRefusedAndNothingIsLost(@TempDir Path folder) throws IOException {
        Foaf.run("reproduce", "2", "figure9", "--out", folder).wasRefused("'figure9'", "figure1, figure2");
        Path other = Files.writeString(folder.resolve("manifest.json"), "{\"kind\": \"foaf run folder\"}");
        Foaf.run("reproduce", "--out", other).wasRefused("is not a folder");
        Foaf.run("reproduce", "--out", folder).wasRefused("not a manifest of figures");
        assertThat(folder.toFile().list()).containsExactly("manifest.json");
        assertThat(other).content().contains("run folder");
    }
}
