package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code history}: its result, its folder and its look-alike. */
class HistoryReportIT {
    /**
     * A path a, b, c, d, and then a chooses c. By hand, its three choices have the chances 1/2, 1/3 and 1/2 under
     * uniform, 1/2, 1/4 and 2/3 under degree, and 1/2, 1/3 and 1 under walk.
     */
    static final String SMALL =
            "source,target,time\n=a,b,2020-01-01\nb,<i>c,2020-01-02\n<i>c,d,2020-01-03\n=a,<i>c,2020-01-04\n";

    @TempDir
    Path folder;

    private Path small() throws IOException {
        return Files.writeString(folder.resolve("<b>small.csv"), SMALL);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void theJsonHasWhatWasWorkedOutByHand() {
        Foaf.Result result =
                Foaf.pipe(SMALL.getBytes(UTF_8), "history", "-", "degree", "walk", "degree:alpha=0", "--json");

        assertThat(List.of(result.number("vertices"), result.number("edges"), result.number("choices")))
                .containsExactly(4.0, 4.0, 3.0);
        assertThat(result.number("uniform_log_likelihood")).isCloseTo(Math.log(1.0 / 12), within(1e-12));
        assertThat(result.number("log_likelihood")).isCloseTo(Math.log(1.0 / 6), within(1e-6));
        assertThat(result.number("gain")).isCloseTo(Math.cbrt(2), within(1e-6));
        assertThat(result.json())
                .containsEntry("held_out_gain", null)
                .containsEntry("last_time", "2020-01-04T00:00:00Z");
        assertThat(result.number("events", "closing_triangle_share")).isEqualTo(0.25);
        assertThat(result.number("mechanisms", 1, "weight")).isCloseTo(1, within(1e-6));
        assertThat(result.at("mechanisms", 2, "name")).isEqualTo("degree");
        assertThat(result.at("mechanisms", 2, "mechanism")).isEqualTo("degree:alpha=0");
        assertThat(result.number("mechanisms", 0, "parameters", "alpha", "high"))
                .isEqualTo(1);
        assertThat(result.at("mechanisms", 0, "parameters", "alpha", "held")).isEqualTo(true);
    }

    @Test
    void theExamplePlugInIsListedAndAtPowerOneScoresAsCommon() {
        Path plugIn = Foaf.ROOT.resolve("examples/MutualFriends.java");
        Path file = folder.resolve("grown.csv");
        Foaf.run("grow", "friend:q=0.7,nq=3", "-n", 300, "--seed", 1, "--history", "-o", file)
                .succeeded();

        Foaf.Result result = Foaf.run("history", file, "common", "mutual", "--plugins", plugIn, "--json");

        assertThat(result.number("mechanisms", 1, "log_likelihood_alone"))
                .isCloseTo(result.number("mechanisms", 0, "log_likelihood_alone"), within(1e-9))
                .isGreaterThan(result.number("uniform_log_likelihood"));
        assertThat(Foaf.run("rules", "--plugins", plugIn, "--json").at("mechanisms", 7, "name"))
                .isEqualTo("mutual");
    }

    @Test
    void anImpossibleChoiceMakesTheLogLikelihoodNull() {
        Foaf.Result result = Foaf.pipe(
                (SMALL + "d,e,2020-01-05\ne,b,2020-01-06\n").getBytes(UTF_8), "history", "-", "walk", "--json");

        assertThat(result.json()).containsEntry("log_likelihood", null);
        assertThat(result.number("impossible_choices")).isEqualTo(1);
        assertThat(result.number("gain")).isZero();
    }

    @Test
    void theFolderKeepsTextAsTextAndReplacesOnlyItsOwnFiles() throws IOException {
        Path out = folder.resolve("out");
        Foaf.run("history", small(), "degree", "walk", "--seed", 1, "--out", out)
                .succeeded();

        List<String> choices = Files.readAllLines(out.resolve("choices.csv"));
        assertThat(choices).hasSize(4);
        assertThat(choices.get(0)).isEqualTo("event,time,actor,chosen,candidates,p_degree,p_walk,probability");
        assertThat(choices.get(3))
                .startsWith("3,2020-01-04T00:00:00Z,'=a,<i>c,2,0.666666666666666")
                .endsWith(",1,1");
        assertThat(out.resolve("report.html"))
                .content(UTF_8)
                .contains("&lt;b&gt;small.csv")
                .doesNotContain("<b>");
        assertThat(names(out)).contains("look-alikes.png", "weights.pdf", "history.json", "manifest.json");

        Files.writeString(out.resolve("notes.txt"), "mine");
        Foaf.run("history", small(), "--look-alikes", 0, "--out", out).succeeded();
        assertThat(names(out)).contains("notes.txt").doesNotContain("look-alikes.png", ".foaf-history");

        Foaf.run("fit", small(), "--out", out).wasRefused("holds the report of 'foaf history'");
        Foaf.run("kernel", small(), "--csv", out.resolve("periods.csv")).wasRefused("that name belongs to");
        Files.writeString(out.resolve("mechanisms.csv"), "edited");
        Foaf.run("history", small(), "--out", out).wasRefused("mechanisms.csv has changed since 'foaf history'");
        assertThat(out.resolve("mechanisms.csv")).hasContent("edited");
    }

    @Test
    void aSeedGivesTheSameBytesOnAnyNumberOfThreads() throws IOException {
        String edges = Foaf.run(
                        "grow", "friend:q=0.5,nq=2", "-n", 300, "--seed", 1, "--history", "-o", "-", "--to", "csv")
                .out();
        // Dropping the last digit of each time makes ties.
        Path file = Files.writeString(folder.resolve("tied.csv"), edges.replaceAll("(?m)(?<=\\d)\\d$", ""));
        for (int threads : new int[] {1, 3}) {
            Path out = folder.resolve("on" + threads);
            Foaf.run(
                            "history",
                            file,
                            "uniform",
                            "degree:alpha=?",
                            "walk",
                            "--seed",
                            5,
                            "--look-alikes",
                            4,
                            "--threads",
                            threads,
                            "--out",
                            out,
                            "-o",
                            out.resolve("replay.csv"))
                    .succeeded();
        }

        assertThat(names(folder.resolve("on1")))
                .contains("periods.png", "replay.csv")
                .isEqualTo(names(folder.resolve("on3")));
        assertThat(folder.resolve("on1/variants.csv")).content().contains("shuffled", "file_order", "swapped");
        for (String name : names(folder.resolve("on1"))) {
            assertThat(folder.resolve("on1").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("on3").resolve(name));
        }
    }

    @Test
    void aLookAlikeHasTheRealTimesWhereTheFormatHoldsThem() throws IOException {
        Foaf.Result piped = Foaf.run("history", small(), "--seed", 1, "-o", "-", "--to", "csv")
                .succeeded();
        assertThat(piped.out())
                .startsWith("source,target,time\n")
                .contains("2020-01-03")
                .doesNotContain("Caveats");
        assertThat(piped.err()).contains("Caveats");

        Path network = folder.resolve("replay.graphml");
        assertThat(Foaf.run("history", small(), "-o", network).succeeded().err())
                .contains("without its times");
        assertThat(Foaf.run("measure", network, "--json").number("vertices")).isEqualTo(4);
    }

    @Test
    void aPlugInThatTakesTheNameWalkAnswersNothingAboutFriendsOfFriends() throws IOException {
        Path source = Files.writeString(folder.resolve("Oldest.java"), """
                import foaf.core.*;
                import foaf.stats.history.*;

                @Rule(name = "walk", summary = "Choose <early> vertices.")
                public record Oldest(@Real(min = 0, max = 3) double power) implements Mechanism {
                    public double weight(Snapshot now, int candidate) {
                        return Math.pow(1.0 + candidate, -power);
                    }
                }
                """);

        Foaf.Result result = Foaf.run("history", small(), "uniform", "walk", "--plugins", source, "--json");

        assertThat(result.at("mechanisms", 1, "mechanism")).isEqualTo("walk:power=?");
        assertThat(result.at("mechanisms", 1, "parameters", "power", "identified"))
                .isEqualTo(false);
        assertThat((String) result.at("verdict")).doesNotContain("Triadic closure");
    }

    @Test
    void badRequestsAreRefusedAndNothingIsLost() throws IOException {
        Path file = small();
        Path out = folder.resolve("out");
        Foaf.run("history", file, "wlak").wasRefused("no mechanism 'wlak'");
        Foaf.run("history", file, "--ties", "sorted").wasRefused("--ties takes random or file");
        Foaf.run("history", file, "--first-time", "no").wasRefused("--first-time takes auto, start or events");
        Foaf.run("history", file, "--to", "gml").wasRefused("needs -o FILE");
        Foaf.run("history", file, "-o", file).wasRefused("it is the input");
        Foaf.run("history", file, "--out", out, "-o", out.resolve("choices.csv"))
                .wasRefused("needs the name");
        assertThat(out).doesNotExist();
        assertThat(file).hasContent(SMALL);
    }
}
