package foaf.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.AttachmentRule;
import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Job;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Runner;
import foaf.core.Step;
import foaf.core.rules.Friend;
import foaf.core.rules.Hub;
import foaf.core.rules.Rules;
import foaf.io.Table;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import foaf.stats.ensemble.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path folder;

    private static Sweep sweep(String model, String sizes) {
        return Sweep.parse(Rules.builtIn().split(model), sizes);
    }

    private static Object cell(Table table, String measure, String column) {
        return table.rows().stream()
                .filter(row -> row.get(table.columns().indexOf("measure")).equals(measure))
                .findFirst()
                .orElseThrow()
                .get(table.columns().indexOf(column));
    }

    private void assertSameFiles(String one, String other) {
        for (String file : List.of("manifest.json", "journal", "runs.csv", "summary.csv", "degrees.csv")) {
            assertThat(folder.resolve(one).resolve(file))
                    .hasSameBinaryContentAs(folder.resolve(other).resolve(file));
        }
    }

    /** With q = 1 and nq = 1 each of the 47 newcomers adds two edges and one triangle to the starting triangle. */
    @Test
    void theoryStandsBesideEachMeasureThatItKnows() {
        Table summary = Study.of(sweep("friend:q=1,nq=1", "50"), 3).run().summary();
        Map.of("edges", 97.0, "mean_degree", 2 * 97.0 / 50, "triangles", 48.0).forEach((measure, value) -> {
            assertThat((Double) cell(summary, measure, "theory")).as(measure).isCloseTo(value, within(1e-12));
            assertThat((Double) cell(summary, measure, "mean")).as(measure).isCloseTo(value, within(1e-12));
            assertThat(cell(summary, measure, "theory_exact")).isEqualTo(true);
        });
        assertThat(cell(summary, "average_clustering", "theory_exact")).isEqualTo(false);
        assertThat((Double) cell(summary, "degeneracy", "theory")).isNaN();
    }

    @Test
    void theoryStartsFromTheGivenGraph() {
        Study study = Study.of(sweep("friend:q=1,nq=1", "50"), 1).from(Network.complete(10));
        assertThat(cell(study.run().summary(), "edges", "theory")).isEqualTo(45.0 + 2 * 40);
        assertThat((Double) cell(study.withoutTheory().run().summary(), "edges", "theory"))
                .isNaN();
    }

    @Test
    void storingAgainResumesWithTheFoldersSeedAndDoesOnlyTheMissingRuns() throws IOException {
        Sweep sweep = sweep("friend:q=0.2+0.7,nq=all", "40");
        Study.of(sweep, 3).seed(7).store(folder.resolve("resumed"));
        List<Long> done = new ArrayList<>();
        Monitor counting = new Monitor() {
            @Override
            public void progress(String unit, long count, long total) {
                done.add(count);
            }
        };
        StudyResults results = Study.of(sweep, 5).monitor(counting).store(folder.resolve("resumed"));

        assertThat(done).containsExactly(0L, 1L, 2L, 3L, 4L);
        assertThat(results.json()).isEqualTo(Study.of(sweep, 5).seed(7).run().json());
        Study.of(sweep, 5).seed(7).store(folder.resolve("unbroken"));
        assertSameFiles("resumed", "unbroken");
        assertThatThrownBy(() -> Study.of(sweep, 5).seed(8).store(folder.resolve("resumed")))
                .hasMessageContaining("seed 7, not 8");
    }

    @Test
    void theTablesAreThoseOfTheFolder() throws IOException {
        StudyResults results =
                Study.of(sweep("friend:q=0.2+0.7,nq=all", "30+40"), 4).store(folder.resolve("study"));
        results.summary().writeCsv(folder.resolve("summary.csv"));
        results.degrees().writeCsv(folder.resolve("degrees.csv"));
        assertThat(folder.resolve("summary.csv")).hasSameBinaryContentAs(folder.resolve("study/summary.csv"));
        assertThat(folder.resolve("degrees.csv")).hasSameBinaryContentAs(folder.resolve("study/degrees.csv"));
    }

    @Test
    void mergedShardsAreTheUnbrokenStudy() throws IOException {
        Study study = Study.of(sweep("friend:q=0.5,nq=1+all", "30"), 5).from(Network.complete(5));
        study.shard(1, 2).store(folder.resolve("1"));
        study.shard(2, 2).store(folder.resolve("2"));
        ShardMerge.of(List.of(folder.resolve("2"), folder.resolve("1"))).store(folder.resolve("merged"));
        study.store(folder.resolve("unbroken"));
        assertSameFiles("merged", "unbroken");
    }

    @Test
    void aClusterIsOpenedOnlyForMissingRunsAndIsClosed() throws IOException {
        List<String> events = new ArrayList<>();
        Study study = Study.of(sweep("hub:nq=1", "9"), 2).onCluster(() -> new Runner() {
            @Override
            public <T> void run(long count, long bytesEach, Job<T> job, Consumer<? super T> sink) {
                events.add(count + " runs");
                Runner.local(1).run(count, bytesEach, job, sink);
            }

            @Override
            public void close() {
                events.add("closed");
            }
        });
        study.store(folder);
        study.store(folder);
        assertThat(events).containsExactly("2 runs", "closed");
    }

    @Rule(name = "uniform-links", summary = "Link to m vertices.")
    public record UniformLinks(@Count(min = 1) int m) implements AttachmentRule {
        @Override
        public void attach(Step step) {
            Arrays.stream(step.distinctVertices(m)).forEach(step::link);
        }
    }

    @Test
    void aRuleThatNoCatalogueKnowsIsStoredAndItsChangedCodeIsNoticed() throws IOException {
        Study study = Study.of(new Sweep(List.of(new UniformLinks(1), new UniformLinks(2)), List.of(13)), 2);
        StudyResults results = study.pluginChecksums(List.of("first")).store(folder);
        assertThat(results.at(1).measure("edges").mean()).isEqualTo(3 + 2 * 10);
        assertThatThrownBy(() -> study.pluginChecksums(List.of("second")).store(folder))
                .hasMessageContaining("first, not second");
    }

    @Test
    void parametersAndSizesAreNumbersInTheTables() {
        Table summary = Study.of(sweep("friend:q=0+1e-7+0.25,nq=1", "1000"), 1)
                .measuring(List.of(Measures.builtIn().named("edges")), false)
                .run()
                .summary();
        assertThat(summary.numbers("q")).containsExactly(0, 1e-7, 0.25);
        assertThat(summary.numbers("n")).containsOnly(1000);
    }

    private record NamedMeasure(String name) implements Measure {
        @Override
        public double of(Measurements measured) {
            return 0;
        }
    }

    @Test
    void whatWouldMakeAnAmbiguousTableIsRefused() {
        assertThatThrownBy(
                        () -> Study.of(sweep("hub:nq=1", "9"), 1).measuring(List.of(new NamedMeasure("seed")), false))
                .hasMessageContaining("cannot be named seed");
        assertThatThrownBy(() -> Study.of(new Sweep(List.of(new Hub(1)), List.of(9, 9)), 1))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> ShardMerge.of(List.of())).hasMessageContaining("no folders");
    }

    /** The tables work out a point's parameters from its number, so any other order would mislabel rows. */
    @Test
    void rulesThatAreNoGridAreRefused() {
        for (List<Friend> rules : List.of(
                List.of(new Friend(0.3, 1), new Friend(0.5, 2)),
                List.of(new Friend(0.3, 1), new Friend(0.3, 1)),
                List.of(new Friend(0.3, 1), new Friend(0.5, 1), new Friend(0.3, 2), new Friend(0.5, 2)),
                List.of(new Friend(0.3, 1), new Friend(0.3, 2), new Friend(0.5, 2), new Friend(0.5, 1)))) {
            assertThatThrownBy(() -> Study.of(new Sweep(rules, List.of(9)), 1))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("each combination");
        }
        assertThatThrownBy(() -> Study.of(new Sweep(List.of(new Friend(1, 1), new Hub(1)), List.of(9)), 1))
                .hasMessageContaining("must all be friend");
    }
}
