package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas that a one-file plug-in brings for its own rule and its own measure. */
class PluginTheoryIT {
    /** The random recursive tree. Its root is the target with probability 1/t, and its limit law is 2^-k. */
    private static final String SOURCE = """
            import foaf.analytics.*;
            import foaf.core.*;
            import foaf.stats.*;
            import java.util.*;

            @Rule(name = "tree", summary = "Link to one uniform vertex.")
            public record Tree() implements AttachmentRule {
                public void attach(Step step) { step.link(step.anyVertex()); }
            }
            record RootDegree(String name) implements Measure {
                public double of(Measurements measured) { return measured.network().degree(0); }
            }
            record TreeFormulas(Tree rule, StartingGraph start) implements Formulas {
                public Map<String, Expected> counts(long n) {
                    double root = start.network().degree(0);
                    for (long t = start.vertices(); t < n; t++) { root += 1.0 / t; }
                    return Map.of(
                            "edges", Expected.deterministic(start.edges() + n - start.vertices()),
                            "root_degree", Expected.exactly(root));
                }
                public Map<String, Bounds> bounds(long n) { return Map.of("max_degree", new Bounds(2, n - 1)); }
                public Map<String, Regime> regimes() { return Map.of("edges", new Regime(1, 0)); }
                public Optional<StationaryLaw> stationary() {
                    return Optional.of(StationaryLaw.of(k -> k < 1 ? 0 : Math.pow(2, -k), 1 / 0.0, 2, true));
                }
            }
            class TreeModule implements com.google.inject.Module {
                public void configure(com.google.inject.Binder binder) {
                    StatsModule.bindMeasure(binder, new RootDegree("root_degree"));
                    AnalyticsModule.bindTheory(binder, Tree.class, TreeFormulas::new);
                }
            }
            """;

    private static final double ROOT_DEGREE_AT_SIX = 2 + 1.0 / 3 + 1.0 / 4 + 1.0 / 5;

    @TempDir
    private Path folder;

    private Path plugin(String source) throws IOException {
        return Files.writeString(folder.resolve("Tree.java"), source);
    }

    @Test
    void theoryShowsThem() throws IOException {
        Foaf.Result result = Foaf.launch(folder, "theory", "tree", "-n", 6, "--json", "--plugins", plugin(SOURCE));
        assertThat(result.number("edges")).isEqualTo(6);
        assertThat(result.number("root_degree")).isCloseTo(ROOT_DEGREE_AT_SIX, within(1e-14));
        assertThat(result.number("max_degree_high")).isEqualTo(5);
        assertThat(result.at("regimes", "edges", "order")).isEqualTo("n");
        assertThat(result.number("degrees", 1, "p")).isEqualTo(0.25);
        assertThat(result.at("approximate")).hasToString("[degrees]");
    }

    @Test
    void theyFollowTheStartingGraph() throws IOException {
        Path star = Files.writeString(folder.resolve("star.txt"), "0 1\n0 2\n0 3\n");
        Foaf.Result result =
                Foaf.run("theory", "tree", "-n", 5, "--start", star, "--json", "--plugins", plugin(SOURCE));
        assertThat(result.number("edges")).isEqualTo(4);
        assertThat(result.number("root_degree")).isEqualTo(3.25);
    }

    @Test
    void theoryShowsTheStationaryLaw() throws IOException {
        Foaf.Result result = Foaf.run("theory", "tree", "--stationary", "--json", "--plugins", plugin(SOURCE));
        assertThat(result.at("exact")).isEqualTo(true);
        assertThat(result.number("mean_degree")).isEqualTo(2);
        assertThat(result.number("degrees", 2, "p")).isEqualTo(0.125);
    }

    @Test
    void simulateShowsThemBesideTheMeasuresOfTheSameName() throws IOException {
        Foaf.Result result = Foaf.run(
                "simulate", "tree", "-n", 6, "--runs", 400, "--seed", 1, "--json", "--plugins", plugin(SOURCE));
        double se = result.number("points", 0, "measures", "root_degree", "se");
        assertThat(result.number("points", 0, "measures", "root_degree", "mean"))
                .isCloseTo(ROOT_DEGREE_AT_SIX, within(4 * se));
        assertThat(result.number("points", 0, "measures", "root_degree", "theory"))
                .isCloseTo(ROOT_DEGREE_AT_SIX, within(1e-14));
        assertThat(result.at("points", 0, "measures", "root_degree", "theory_exact"))
                .isEqualTo(true);
        assertThat(result.number("points", 0, "measures", "mean_degree", "theory"))
                .isEqualTo(2);
        assertThat(result.number("points", 0, "degrees", 0, "theory_p")).isEqualTo(0.5);
    }

    @Test
    void mergeUsesThemOnlyFromThePlugInThatTheShardsRanWith() throws IOException {
        Path shard = folder.resolve("shard");
        Foaf.run("simulate", "tree", "-n", 6, "--runs", 2, "--out", shard, "--plugins", plugin(SOURCE))
                .succeeded();
        Object[] theory = {"points", 0, "measures", "edges", "theory"};
        Path out = folder.resolve("merged");
        assertThat(Foaf.run("merge", shard, "--out", out, "--json", "--plugins", plugin(SOURCE))
                        .number(theory))
                .isEqualTo(6);
        Foaf.Result absent = Foaf.run("merge", shard, "--out", out, "--json", "--plugins", "absent.jar");
        assertThat(absent.at(theory)).isNull();
        assertThat(absent.err()).contains("no theory without the plug-in that has the rule tree");
        Foaf.Result changed = Foaf.run("merge", shard, "--out", out, "--json", "--plugins", plugin(SOURCE + "\n"));
        assertThat(changed.at(theory)).isNull();
        assertThat(changed.err()).contains("not the plug-ins that the shards ran with");
    }

    @Test
    void aFaultyFormulaIsNamedWithItsRule() throws IOException {
        Foaf.run("theory", "tree", "-n", 6, "--plugins", plugin(SOURCE.replace("degree(0);\n", "degree(-1);\n")))
                .wasRefused("rule tree", "counts(6) threw");
        Foaf.run("theory", "tree", "--stationary", "--plugins", plugin(SOURCE.replace("k < 1", "k < 2")))
                .wasRefused("rule tree", "must sum to 1, not 0.5");
    }

    @Test
    void twoBindingsForOneRuleAreRefused() throws IOException {
        String binding = "AnalyticsModule.bindTheory(binder, Tree.class, TreeFormulas::new);";
        Foaf.run("theory", "tree", "-n", 6, "--plugins", plugin(SOURCE.replace(binding, binding + binding)))
                .wasRefused("two theories", "Tree");
    }
}
