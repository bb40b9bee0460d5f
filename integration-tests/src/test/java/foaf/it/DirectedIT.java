package foaf.it;

import static foaf.it.Foaf.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import foaf.it.Foaf.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that analyse directed networks. */
class DirectedIT {
    @TempDir
    Path folder;

    @Test
    void realNetworksMeasureAsInIgraph() throws IOException {
        assumeTrue(Files.isDirectory(Foaf.DATA), "the public data sets are absent");
        List<String> lines = Files.readAllLines(Foaf.DATA.resolve("directed.tsv"));
        String[] keys = lines.get(0).split("\t");
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t");
            Result measured = run("measure", Foaf.DATA.resolve(cells[0]), "--directed", "--json");
            for (int column = 1; column < keys.length; column++) {
                assertThat(measured.number(keys[column]))
                        .as("%s of %s", keys[column], cells[0])
                        .isCloseTo(Double.parseDouble(cells[column]), within(1e-9));
            }
        }
    }

    @Test
    void citationsShowRecencyOnlyWithoutDirection() {
        assumeTrue(Files.isDirectory(Foaf.DATA), "the public data sets are absent");
        Path pubmed = Foaf.DATA.resolve("histories/pubmed-edges.csv.gz");
        Result directed = run("history", pubmed, "--directed", "--seed", 1, "--look-alikes", 0, "--json");

        assertThat(directed.at("mechanisms", 3, "name")).isEqualTo("recent");
        assertThat(directed.number("mechanisms", 3, "weight")).isLessThan(0.05);
        assertThat(directed.at("notes").toString()).doesNotContain("--directed");
        assertThat(run("kernel", pubmed, "--seed", 1, "--json").at("notes").toString())
                .contains("scored backwards", "--directed");
    }

    @Test
    void theDegreesOfAStarHaveTheirOwnTables() throws IOException {
        Path star = Files.writeString(folder.resolve("star.txt"), "1 0\n2 0\n3 0\n0 1\n");
        Result measured = run("measure", star, "--directed", "--json");

        assertThat(measured.at("in_degrees"))
                .isEqualTo(List.of(Map.of("k", 0L, "p", 0.5), Map.of("k", 1L, "p", 0.25), Map.of("k", 3L, "p", 0.25)));
        assertThat(measured.number("out_degrees", 0, "p")).isEqualTo(1);
        assertThat(run("measure", star, "--directed", "--csv", "-")
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly(
                        "k,count,p,triangles,c,in_count,in_p,out_count,out_p",
                        "0,0,0,0,,2,0.5,0,0",
                        "1,3,0.75,0,,1,0.25,4,1",
                        "3,1,0.25,0,0,1,0.25,0,0");
        assertThat(run("measure", star, "--json").json()).doesNotContainKeys("arcs", "in_degrees");
    }

    @Test
    void tailFitsEitherDegree() {
        Path file = folder.resolve("follow.txt");
        run("grow", "follow:q=1,nq=1", "-n", "1e5", "--seed", 1, "-o", file).succeeded();
        Result tail = run("tail", file, "--in-degrees", "--xmin", 40, "--bootstrap", 0, "--json");

        // The exponent tends to 2 + 1/nq.
        assertThat(tail.number("alpha")).isCloseTo(3, within(tail.number("alpha_high") - tail.number("alpha_low")));
        run("tail", file, "--out-degrees", "--bootstrap", 0).wasRefused("different");
    }

    @Test
    void simulationAgreesWithTheExactLaw() {
        for (String model :
                List.of("friend:q=0.5,nq=1", "directed-scale-free:alpha=0.6,gamma=0.3,din=1,dout=2,rho=0.3")) {
            Result exact = run("exact", model, "-n", 5, "--directed", "--json");
            Result simulated = run("simulate", model, "-n", 5, "--runs", 10_000, "--seed", 1, "--directed", "--json");
            for (String measure :
                    List.of("arcs", "reciprocity", "max_in_degree", "transitive_triples", "three_cycles")) {
                assertThat(simulated.number("points", 0, "measures", measure, "mean"))
                        .as("%s of %s", measure, model)
                        .isCloseTo(exact.number(measure), within(1e-9 + 4 * exact.number(measure + "_sd") / 100));
            }
            // A fraction has a standard deviation of at most 1/2.
            assertThat(simulated.number("points", 0, "in_degrees", 0, "p"))
                    .isCloseTo(exact.number("in_degrees", 0, "p"), within(0.02));
        }
    }

    @Test
    void aDirectedStudyMergesAndResumesOnlyAsSuch() throws IOException {
        Path start = Files.writeString(folder.resolve("start.txt"), "0 1\n1 2\n2 0\n0 2\n");
        List<Object> study =
                List.of("simulate", "follow:q=0.5,nq=1", "-n", 50, "--runs", 6, "--seed", 1, "--start", start);
        run(study, "--out", folder.resolve("whole")).succeeded();
        IntStream.of(1, 2)
                .forEach(shard -> run(study, "--shard", shard + "/2", "--out", folder.resolve("" + shard))
                        .succeeded());
        run("merge", folder.resolve("1"), folder.resolve("2"), "--out", folder.resolve("merged"))
                .succeeded();

        assertThat(folder.resolve("merged/degrees.csv"))
                .hasSameBinaryContentAs(folder.resolve("whole/degrees.csv"))
                .content()
                .contains("in_share");
        assertThat(folder.resolve("merged/journal.start"))
                .hasSameBinaryContentAs(folder.resolve("whole/journal.start"));
        Files.writeString(start, "1 0\n1 2\n2 0\n0 2\n");
        run(study, "--out", folder.resolve("whole")).wasRefused("starting graph");

        List<Object> plain = List.of(
                "simulate",
                "hub:nq=1",
                "-n",
                9,
                "--runs",
                2,
                "--measures",
                "degrees",
                "--out",
                folder.resolve("plain"));
        run(plain).succeeded();
        run(plain, "--directed").wasRefused("undirected");
    }

    @Test
    void aMeasureOfArcsAsksForDirection() {
        run("simulate", "hub:nq=1", "-n", 9, "--runs", 2, "--measures", "reciprocity")
                .wasRefused("--directed");
        run("exact", "hub:nq=1", "-n", 5, "--distribution", "arcs").wasRefused("--directed");
    }

    @Test
    void aDirectedFitFindsTheModelAndRejectsItsReverse() {
        Path file = folder.resolve("price.txt");
        run("grow", "price:m=2,a=1.5", "-n", 400, "--seed", 1, "-o", file).succeeded();
        Result fit = run("fit", file, "price", "barabasi-albert", "--directed", "--seed", 1, "--effort", 0.3, "--json");

        assertThat(fit.at("models", 0, "model").toString()).startsWith("price:m=2,");
        assertThat(1.5)
                .isBetween(
                        fit.number("models", 0, "parameters", "a", "low"),
                        fit.number("models", 0, "parameters", "a", "high"));
        assertThat(fit.at("fitted").toString()).contains("reciprocity");
        assertThat(run("fit", file, "price:m=2,a=1.5", "--directed", "--columns", "2,1", "--seed", 1, "--json")
                        .at("models", 0, "rejected"))
                .isEqualTo(true);
    }
}
