package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import foaf.analytics.Theory;
import foaf.cli.paper.Reproduction;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.core.rules.Friend;
import foaf.core.rules.Rules;
import foaf.io.Json;
import foaf.io.format.Formats;
import foaf.stats.Measurements;
import foaf.stats.ensemble.Sweep;
import foaf.stats.inference.TailSample;
import foaf.study.ExactReport;
import foaf.study.FitReport;
import foaf.study.FitRequest;
import foaf.study.MeasureRequest;
import foaf.study.Monitor;
import foaf.study.Paper;
import foaf.study.Reportable;
import foaf.study.Study;
import foaf.study.TailRequest;
import foaf.study.TheoryReport;
import foaf.study.TriangleReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command prints what a few lines of the exported API give. */
class LibraryIT {
    private static final Network NETWORK = Growth.of(new Friend(0.4, 1)).seed(3).grow(200);

    @TempDir
    private Path folder;

    private void assertPrints(Reportable result, String line) throws IOException {
        Formats.builtIn().write(NETWORK, folder.resolve("in.gml"));
        List<String> words = Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toList();
        assertThat(Foaf.run(words.toArray()).succeeded().out())
                .isEqualTo(result instanceof TheoryReport theory ? theory.text("-o FILE or --json") : result.text());
        assertThat(Foaf.run(Stream.concat(words.stream(), Stream.of("--json")).toArray())
                        .succeeded()
                        .out())
                .isEqualTo(Json.write(result.json()));
    }

    @Test
    void measure() throws IOException {
        assertPrints(MeasureRequest.of(NETWORK).withPathLength().run(), "measure @/in.gml --path-length");
        assertPrints(
                MeasureRequest.of(NETWORK)
                        .sampleClustering(99)
                        .withPathLength(5)
                        .seed(2)
                        .run(),
                "measure @/in.gml --sample-clustering 99 --path-sources 5 --seed 2");
    }

    @Test
    void theory() throws IOException {
        Theory theory = Theory.of(new Friend(0.3, Count.ALL));
        assertPrints(TheoryReport.at(theory, 100, 5), "theory friend:q=0.3,nq=all -n 100 --cliques 5");
        assertPrints(
                TheoryReport.stationary(theory.tolerance(1e-4)),
                "theory friend:q=0.3,nq=all --stationary --tolerance 1e-4");
    }

    @Test
    void exact() throws IOException {
        assertPrints(ExactReport.of(Growth.of(new Friend(0.5, 2)), 6), "exact friend:q=0.5,nq=2 -n 6");
    }

    @Test
    void changingAReturnedTableLeavesTheReportAsItWas() {
        ExactReport exact = ExactReport.of(Growth.of(new Friend(0.5, 2)), 5);
        TheoryReport theory = TheoryReport.at(Theory.of(new Friend(0.3, Count.ALL)), 9);
        String before = exact.text() + theory.text();
        exact.degrees().add(99, 1.0, 1.0);
        theory.degrees().add(99, 1.0, 1.0);
        assertThat(exact.text() + theory.text()).isEqualTo(before);
    }

    @Test
    void tailAndTest() throws IOException {
        Measurements measured = Measurements.of(NETWORK);
        assertPrints(
                TailRequest.of(TailSample.of(measured.degreeCounts()))
                        .replicates(50)
                        .seed(4)
                        .run(),
                "tail @/in.gml --degrees --bootstrap 50 --seed 4");
        assertPrints(TriangleReport.of(measured).against(0.4), "test @/in.gml --q 0.4");
    }

    @Test
    void fit() throws IOException {
        FitReport report = FitRequest.of(NETWORK)
                .named("in.gml")
                .seed(5)
                .effort(0.1)
                .run(List.of(Rules.builtIn().split("friend:nq=1")));
        assertPrints(report, "fit @/in.gml friend:nq=1 --seed 5 --effort 0.1 --out @/command");
        assertThat(report.write(folder.resolve("library")))
                .hasSameBinaryContentAs(folder.resolve("command/report.html"));
    }

    @Test
    void simulateAndMerge() throws IOException {
        Study study = Study.of(Sweep.parse(Rules.builtIn().split("friend:q=0.2+0.6,nq=all"), "50"), 4)
                .seed(6);
        assertPrints(study.run(), "simulate friend:q=0.2+0.6,nq=all -n 50 --runs 4 --seed 6");
        study.shard(1, 2).store(folder.resolve("1"));
        study.shard(2, 2).store(folder.resolve("2"));
        assertPrints(study.run(), "merge @/1 @/2 --out @/merged");
    }

    @Test
    void theFrontsInTheCommandLineModuleGiveWhatThePaperGives() throws IOException {
        List<String> names = List.of("figure2");
        Paper.builtIn().only(names).seed(2).write(folder.resolve("paper"), Runner.local(), Monitor.SILENT);
        AtomicInteger done = new AtomicInteger();
        Reproduction.builtIn()
                .only(names)
                .seed(2)
                .write(folder.resolve("front"), Runner.local(), done::incrementAndGet);
        assertThat(done).hasValue(1);
        assertThat(folder.resolve("front/manifest.json")).hasSameBinaryContentAs(folder.resolve("paper/manifest.json"));
    }
}
