package foaf.it;

import static foaf.it.Foaf.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import foaf.it.Foaf.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code learn}, {@code predict} and model files. */
class LearnIT {
    @TempDir
    static Path folder;

    private static Path edges;
    private static Path model;

    @BeforeAll
    static void learnAModel() throws IOException {
        edges = folder.resolve("edges.csv");
        model = folder.resolve("model.json");
        Path people = folder.resolve("people.csv");
        run(
                        "grow",
                        "choice:newcomers=0.25,degree=0.5,shared=2,same:side=1.5",
                        "-n",
                        300,
                        "--seed",
                        1,
                        "--history",
                        "-o",
                        edges,
                        "--write-vertices",
                        people)
                .succeeded();
        run(
                        "learn",
                        edges,
                        "--vertices",
                        people,
                        "--choose",
                        "degree,shared,same:side",
                        "--act",
                        "idle",
                        "--seed",
                        1,
                        "-o",
                        model,
                        "--out",
                        folder.resolve("report"))
                .succeeded();
    }

    /** The table is from a plain NumPy program, which takes every candidate. */
    @ParameterizedTest
    @CsvSource({
        "histories,High-School_data_2013.csv.gz,undirected",
        "histories,communication.csv,undirected",
        "histories,communication.csv,directed",
        "networks,CollegeMsg.txt.gz,undirected",
        "networks,CollegeMsg.txt.gz,directed"
    })
    void realHistoriesGiveTheReferenceEstimates(String kind, String file, String reading) throws IOException {
        assumeTrue(Files.isDirectory(Foaf.DATA), "the public data sets are absent");
        Map<String, List<String[]>> parts =
                Files.readAllLines(Foaf.DATA.resolveSibling("reference/choice-models.tsv")).stream()
                        .map(line -> line.split("\t"))
                        .filter(row -> row[0].equals(file) && row[2].equals(reading))
                        .collect(Collectors.groupingBy(row -> row[3]));
        assertThat(parts).containsOnlyKeys("choose", "act");
        List<Object> command = new ArrayList<>(List.of(
                "learn",
                Foaf.DATA.resolve(kind).resolve(file),
                "--columns",
                parts.get("act").get(0)[1]));
        command.addAll(List.of("--ties", "file", "--seed", 1, "--look-alikes", 0, "--json"));
        command.addAll(reading.equals("directed") ? List.of("--directed") : List.of());
        parts.forEach((part, rows) ->
                command.add("--" + part + "=" + rows.stream().map(row -> row[6]).collect(Collectors.joining(","))));
        Result exact = run(command, "--candidates", "all");
        Result sampled = run(command);

        assertThat(sampled.at("notes").toString()).contains("sampled");
        assertThat(exact.at("notes").toString()).doesNotContain("sampled");
        parts.forEach((part, rows) -> {
            assertThat(exact.number(part, "choices")).isEqualTo(Double.parseDouble(rows.get(0)[4]));
            assertThat(exact.number(part, "log_likelihood"))
                    .isCloseTo(Double.parseDouble(rows.get(0)[5]), within(1e-3));
            for (int term = 0; term < rows.size(); term++) {
                double coefficient = Double.parseDouble(rows.get(term)[7]);
                double se = Double.parseDouble(rows.get(term)[8]);
                assertThat(exact.number(part, "terms", term, "coefficient")).isCloseTo(coefficient, within(1e-3));
                assertThat(exact.number(part, "terms", term, "se")).isCloseTo(se, within(1e-3));
                assertThat(sampled.number(part, "terms", term, "coefficient")).isCloseTo(coefficient, within(2 * se));
            }
        });
    }

    @Test
    void aModelFileStandsWhereAModelDoes() {
        Path grown = folder.resolve("grown.graphml");
        assertThat(run("grow", model, "--seed", 1, "-o", grown, "--json").number("vertices"))
                .isEqualTo(300);
        assertThat(run("measure", grown, "--json").number("assortativity_side")).isGreaterThan(0.4);
        assertThat(run("grow", model, "-n", 2000, "--seed", 1, "--json").number("edges"))
                .isCloseTo(8000, within(80.0));
        assertThat(run("kernel", model, "--runs", 2, "--seed", 1, "--json").number("n"))
                .isEqualTo(300);

        Result swept =
                run("simulate", model + ":shared=0+3", "--runs", 5, "--seed", 1, "--measures", "triangles", "--json");
        double error = Math.hypot(
                swept.number("points", 0, "measures", "triangles", "se"),
                swept.number("points", 1, "measures", "triangles", "se"));
        assertThat(swept.number("points", 1, "measures", "triangles", "mean"))
                .isGreaterThan(swept.number("points", 0, "measures", "triangles", "mean") + 4 * error);
        run("exact", model, "-n", 5).wasRefused("no exact law");
        run("check", model).wasRefused("no contract");
        run("grow", "choice:newcomers=1").wasRefused("needs a size");
    }

    @Test
    void aModelWrittenAsTextCanBeFitted() {
        Path network = folder.resolve("network.txt");
        run("grow", "choice:newcomers=0.5,shared=3", "-n", 100, "--seed", 1, "-o", network)
                .succeeded();
        Result fit = run("fit", network, "choice:newcomers=0.5,shared=?", "--seed", 1, "--effort", 0.1, "--json");

        assertThat(3.0)
                .isBetween(
                        fit.number("models", 0, "parameters", "shared", "low"),
                        fit.number("models", 0, "parameters", "shared", "high"));
        run("grow", fit.at("models", 0, "model"), "-n", 50).succeeded();
    }

    @Test
    void aRunFolderNoticesAnotherModelUnderTheSameName() throws IOException {
        Path copy = Files.copy(model, folder.resolve("copy.json"));
        List<Object> study = List.of("simulate", copy, "-n", 30, "--runs", 2, "--out", folder.resolve("runs"));
        run(study).succeeded();
        run(study).succeeded();
        Files.writeString(copy, Files.readString(model).replaceFirst("\"both_old\": \\[ ?", "$01"));
        run(study).wasRefused("checksums");
    }

    @Test
    void historySavesItsMixture() {
        Path mixture = folder.resolve("mixture.json");
        run("history", edges, "uniform", "degree:alpha=?", "walk", "--look-alikes", 0, "--seed", 1, "--model", mixture)
                .succeeded();

        assertThat(mixture).content().contains("\"degree:alpha=", "\"walk\"");
        assertThat(run("grow", mixture + ":walk=0.9", "--seed", 1, "--json").number("vertices"))
                .isEqualTo(300);
        assertThat(run("predict", mixture, edges, "--actor", 5, "--top", 0).err())
                .contains("--top must be 1 or more");
        assertThat(run("predict", mixture, edges, "--actor", 5, "--top", 3, "--json")
                        .at("predictions"))
                .asList()
                .hasSize(3);
    }

    @Test
    void predictAsksForWhatTheModelNeeds() {
        run("predict", model, edges, "--actor", 5).wasRefused("no trait 'side'");
        run("predict", "hub:nq=1", edges, "--actor", 5).wasRefused("is a rule");
        run("predict", model, edges, "--vertices", folder.resolve("people.csv"), "--events", 5, "-o", edges)
                .wasRefused("it is the input");
        run("learn", edges, "--choose", "reciprocal").wasRefused("--directed");
        run("learn", edges, "-o", folder.resolve("model.txt")).wasRefused(".json");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 1|\"format\": 2|newer foaf",
                "\"degree\": |\"degre\": |no term 'degre'",
                "\"degree\": [-0-9.]+|\"degree\": \"high\"|'degree' must be a number",
                "\"degree\": |\"shared\": |twice",
                "\"act\"|\"acts\"|unknown key 'acts'",
                "\"name\": \"side\"|\"name\": \"other\"|same:side",
                "\"both_old\": \\[|\"both_old\": [1,|differ in length",
                "\"new_actor\": \\[ ?[0-9]+|\"new_actor\": [-1|negative",
                "(?s)\"schedule\".*|\"sch|damaged JSON"
            })
    void aDamagedFileIsRefusedWithItsCause(String pattern, String replacement, String cause) throws IOException {
        Path damaged = Files.writeString(
                folder.resolve("damaged.json"), Files.readString(model).replaceFirst(pattern, replacement));
        run("grow", damaged).wasRefused("damaged.json", cause);
    }
}
