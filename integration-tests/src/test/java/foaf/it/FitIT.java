package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitIT {
    @TempDir
    Path folder;

    private static byte[] grown(String model, int vertices) {
        Network network = Growth.of(Rules.builtIn().parse(model)).seed(3).grow(vertices);
        return network.asGraph().edgeSet().stream()
                .map(edge -> edge.older() + " " + edge.younger() + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    private static byte[] ring() {
        return IntStream.range(0, 60)
                .mapToObj(vertex -> vertex + " " + (vertex + 1) % 60 + "\n" + vertex + " " + (vertex + 2) % 60 + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    @Test
    void jsonRanksBothFormsOfFriendAndNamesAModelThatGrows() {
        Foaf.Result result = Foaf.pipe(
                grown("friend:q=0.5,nq=all", 150), "fit", "-", "friend", "--seed", 1, "--effort", 0.05, "--json");

        assertThat((List<?>) result.at("models")).hasSize(2);
        assertThat(result.at("models", 0, "parameters", "nq", "estimate")).isEqualTo("all");
        assertThat(result.number("models", 0, "parameters", "q", "estimate"))
                .isStrictlyBetween(
                        result.number("models", 0, "parameters", "q", "low"),
                        result.number("models", 0, "parameters", "q", "high"));
        assertThat(result.number("models", 1, "p_value")).isPositive();
        assertThat(result.at("models", 0, "statistics", "wedges", "fitted")).isEqualTo(false);
        String model = (String) result.at("models", 0, "model");
        assertThat(Rules.builtIn().parse(model)).isNotNull();
        assertThat((String) result.at("grow")).startsWith("foaf grow " + model + " -n 150");
    }

    @Test
    void whenEveryModelIsRejectedTheVerdictSaysSoAndWhy() {
        String text = Foaf.pipe(ring(), "fit", "-", "--seed", 1, "--effort", 0.01, "--verbose")
                .succeeded()
                .out()
                .replaceAll("\\s+", " ");
        assertThat(text)
                .containsPattern("All \\d+ models.* are rejected")
                .contains("foaf grow ", "sd of ln(1+degree) 0 ", "rough range", "≤0.0", "stopped early")
                .doesNotContain("95% interval", "narrow");
    }

    @Test
    void theUsualTextFitsOneScreenAndBeginsWithTheAnswer() {
        Foaf.Result fit = Foaf.pipe(grown("friend:q=0.5,nq=1", 100), "fit", "-", "--seed", 1, "--effort", 0.05);
        byte[] timed = Foaf.run("grow", "friend:q=0.5,nq=2", "-n", 500, "--seed", 1, "--history", "-o", "-")
                .out()
                .getBytes(UTF_8);
        Foaf.Result history = Foaf.pipe(timed, "history", "-", "--seed", 1);
        for (Foaf.Result result : List.of(fit, history)) {
            assertThat(result.succeeded().out().lines())
                    .hasSizeLessThanOrEqualTo(32)
                    .allMatch(line -> line.length() <= 120);
            assertThat(result.err()).contains("--verbose");
        }
        assertThat(fit.out().lines().skip(2).findFirst().orElseThrow()).contains("is consistent with this network");
        assertThat(history.out().lines().skip(2).findFirst().orElseThrow()).contains("strongest");
    }

    @Test
    void theReportIsSelfContainedAndTheSameOnAnyThreadCount() throws IOException {
        Path file = Files.write(folder.resolve("a&b.txt"), ring());
        for (int threads : List.of(1, 3)) {
            Path out = folder.resolve("out" + threads);
            Foaf.run("fit", file, "friend:nq=2", "--seed", 1, "--effort", 0.01, "--threads", threads, "--out", out)
                    .succeeded();
        }

        assertThat(Files.readString(folder.resolve("out1/report.html")))
                .contains("a&amp;b.txt", "Degrees", "the degrees alone", "Clustering by degree", "held out")
                .doesNotContain("://", "<script")
                .isEqualTo(Files.readString(folder.resolve("out3/report.html")));
    }

    @Test
    void aModelFarDenserThanTheDataIsRuledOutWithNoPValue() {
        Foaf.Result result = Foaf.pipe(ring(), "fit", "-", "friend:q=1,nq=all", "--json");

        assertThat(result.at("models", 0, "rejected")).isEqualTo(true);
        assertThat(result.at("models", 0, "p_value")).isNull();
    }

    /** With nq=8 the starting graph is the whole network, so the model cannot fail. */
    @Test
    void aFitThatRestsOnTheStartingGraphSaysSo() {
        String text = Foaf.pipe(grown("friend:q=1,nq=all", 10), "fit", "-", "friend:nq=8", "--effort", 0.01)
                .succeeded()
                .out();

        assertThat(text).contains("is consistent with", "starting graph of 10 vertices", "cannot tell");
    }

    @Test
    void badInputIsRefusedByName() throws IOException {
        Path file = Files.write(folder.resolve("ring.txt"), ring());

        Foaf.run("fit", file, "freind").wasRefused("no rule 'freind'");
        Foaf.run("fit", file, "friend:q=0.1..0.9").wasRefused("q must be");
        Foaf.run("fit", file, "friend:q=1,nq=all,replace=true").wasRefused("replace=true needs a fixed nq");
        Foaf.run("fit", file, "--effort", 0).wasRefused("effort must be");
        Foaf.run("fit", file, "--out", file).wasRefused("not a folder");
        Foaf.pipe("1 2\n2 3\n".getBytes(UTF_8), "fit", "-").wasRefused("at least 10 vertices");
    }
}
