package foaf.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import foaf.core.BadInputException;
import foaf.core.Count;
import foaf.core.Growth;
import foaf.core.Network;
import foaf.core.Rule;
import foaf.core.Step;
import foaf.core.Trait;
import foaf.core.TraitColumn;
import foaf.core.TraitRule;
import foaf.core.rules.Hub;
import foaf.stats.Accumulator;
import foaf.stats.Measures;
import foaf.stats.ensemble.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraitStudyTest {
    private static final Network EDGE = Network.complete(2);

    @TempDir
    Path folder;

    /** A star, so that vertex 0 has half of all degree. With no groups it has no trait. */
    @Rule(name = "coloured-star", summary = "Link to vertex 0.")
    public record ColouredStar(@Count(min = 0) int groups) implements TraitRule {
        @Override
        public List<Trait> traits() {
            double[] weights = new double[groups];
            Arrays.fill(weights, 1);
            return groups == 0 ? List.of() : List.of(Trait.discrete("colour", weights));
        }

        @Override
        public Network start() {
            return EDGE;
        }

        @Override
        public void attach(Step step) {
            step.link(0);
        }
    }

    private static Sweep stars(int size, int... groups) {
        return new Sweep(Arrays.stream(groups).mapToObj(ColouredStar::new).toList(), List.of(size));
    }

    private static Network edge(TraitColumn... traits) {
        return EDGE.withTraits(List.of(traits));
    }

    private static Monitor keeping(List<String> notes) {
        return new Monitor() {
            @Override
            public void note(String text) {
                notes.add(text);
            }
        };
    }

    @Test
    void traitsAndGroupsMayDependOnASweptParameter() {
        StudyResults results = Study.of(stars(20, 0, 1, 3), 400).run();
        assertThat(results.at(0).measure("degree_share_colour_0").count()).isZero();
        assertThat(results.at(1).measure("degree_share_colour_0").mean()).isOne();
        assertThat(results.at(1).measure("degree_share_colour_2").mean()).isZero();
        Accumulator third = results.at(2).measure("degree_share_colour_2");
        assertThat(third.mean()).isCloseTo(1 / 3.0, within(4 * third.se()));
    }

    @Test
    void aGroupIsFoundByNameIfTheRuleCanMakeIt() {
        Measures measures = Measures.builtIn().withTraitsOf(stars(9, 40).rules());
        assertThat(measures.all()).hasSize(Measures.builtIn().all().size() + 2);
        Study study = Study.of(stars(2, 40), 1)
                .from(edge(TraitColumn.discrete("colour", 39, 5)))
                .measuring(List.of(measures.named("degree_share_colour_39")), false);
        assertThat(study.run().at(0).measure("degree_share_colour_39").mean()).isEqualTo(0.5);
        for (String name : List.of("degree_share_colour_40", "degree_share_colour_07", "degree_share_color_1")) {
            assertThatThrownBy(() -> measures.named(name)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aNamedStartKeepsItsTraits() {
        Network start = edge(TraitColumn.discrete("colour", 1, 1)).withNames(vertex -> "v" + vertex);
        Study study = Study.of(stars(2, 2), 20);
        assertThat(study.from(start)
                        .run()
                        .at(0)
                        .measure("vertex_share_colour_1")
                        .min())
                .isOne();
        Network unusable = start.withTraits(List.of(TraitColumn.discrete("colour", 1, 2)));
        assertThatThrownBy(() -> study.from(unusable).run()).hasMessageContaining("vertex v1");
    }

    @Rule(name = "founded", summary = "Start from two vertices of one colour.")
    public record Founded(@Count(min = 0) int colour) implements TraitRule {
        @Override
        public List<Trait> traits() {
            return List.of(Trait.binary("colour", 0.5));
        }

        @Override
        public Network start() {
            return edge(TraitColumn.discrete("colour", colour, colour));
        }

        @Override
        public void attach(Step step) {}
    }

    @Test
    void startsThatDifferOnlyInTraitsAreNotShared() {
        StudyResults results = Study.of(new Sweep(List.of(new Founded(0), new Founded(1)), List.of(5)), 2)
                .run();
        assertThat(results.at(0).measure("degree_share_colour_1").mean()).isZero();
        assertThat(results.at(1).measure("degree_share_colour_1").mean()).isOne();
    }

    @Test
    void aFolderComparesJustTheStartingTraitsThatItsRuleTakes() throws IOException {
        Study study = Study.of(stars(9, 2), 2);
        study.from(edge(TraitColumn.discrete("colour", 0, 1))).store(folder);
        study.from(edge(TraitColumn.discrete("age", 3, 4), TraitColumn.continuous("colour", 0, 1)))
                .store(folder);
        for (Network other : List.of(EDGE, edge(TraitColumn.discrete("colour", 1, 0)))) {
            assertThatThrownBy(() -> study.from(other).store(folder)).hasMessageContaining("starting graph and traits");
        }
    }

    /** The SHA-256 of the integers 1, 1, 1 and 0, from sha256sum, is what format 1 gives one edge. */
    @Test
    void attributesThatARuleIgnoresLeaveTheChecksumOfFormatOne() {
        Study study = Study.of(new Sweep(List.of(new Hub(1)), List.of(9)), 1);
        assertThat(study.from(edge(TraitColumn.discrete("colour", 0, 1)))
                        .experiment()
                        .start())
                .isEqualTo("78874663880c813782ce92e1b00d7516228282b002555f6b3554c243133bbeec");
    }

    @Test
    void aMergeKeepsTheStartingTraits() throws IOException {
        Study study = Study.of(stars(9, 2), 4).from(edge(TraitColumn.discrete("colour", 0, 1)));
        study.shard(1, 2).store(folder.resolve("1"));
        study.shard(2, 2).store(folder.resolve("2"));
        ShardMerge.of(List.of(folder.resolve("1"), folder.resolve("2"))).store(folder.resolve("merged"));
        study.store(folder.resolve("whole"));
        for (String file : List.of("journal.start", "runs.csv", "summary.csv")) {
            assertThat(folder.resolve("merged").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
        }
    }

    @Test
    void aStudySaysWhenItFindsNoTheory() {
        List<String> notes = new ArrayList<>();
        Study.of(new Sweep(List.of(new Hub(1)), List.of(9)), 1)
                .monitor(keeping(notes))
                .run();
        Study.of(stars(9, 2), 1).withoutTheory().monitor(keeping(notes)).run();
        assertThat(notes).isEmpty();
        Study.of(stars(9, 2), 1).monitor(keeping(notes)).run();
        assertThat(notes).singleElement().asString().contains("no theory for coloured-star");
    }

    @Test
    void aReportOfManyTraitsIsShortInTextAndWholeInJson() {
        Network network = Growth.of(new Hub(1))
                .grow(3)
                .withTraits(IntStream.range(0, 100)
                        .mapToObj(index -> TraitColumn.discrete("t" + index, 0, 1, index < 7 ? Double.NaN : 1))
                        .toList());
        List<String> notes = new ArrayList<>();
        MeasureReport report =
                MeasureRequest.of(network).monitor(keeping(notes)).run();
        assertThat(report.json()).containsEntry("degree_share_t99_1", 4 / 6.0);
        assertThat(report.text()).contains("assortativity_t0 ", "and 475 more").hasLineCount(15 + 1 + 26);
        assertThat(notes).singleElement().asString().contains("1 without t0,", "and 2 more");
    }
}
