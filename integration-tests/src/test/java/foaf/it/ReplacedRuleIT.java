package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in rule that has the name, and the parameter, of a built-in rule. It grows a star. */
class ReplacedRuleIT {
    private static final String MODEL = "barabasi-albert:m=2";

    @TempDir
    private Path folder;

    private Path plugin(String rule) throws IOException {
        return Files.writeString(folder.resolve("Star.java"), """
                import foaf.core.*;
                @Rule(name = "NAME", summary = "Links to the first vertex.")
                public record Star(@Count int m) implements AttachmentRule {
                    public void attach(Step step) { step.link(0); }
                }
                """.replace("NAME", rule));
    }

    private Path shard(String model, Path plugin) {
        Path shard = folder.resolve("shard");
        Foaf.run("simulate", model, "-n", 20, "--runs", 2, "--seed", 1, "--out", shard, "--plugins", plugin)
                .succeeded();
        return shard;
    }

    @Test
    void theReplacementIsListedAndGetsNoBuiltInTheory() throws IOException {
        Path plugin = plugin("barabasi-albert");
        assertThat(Foaf.run("rules", "--plugins", plugin).out())
                .containsOnlyOnce("in place of the built-in")
                .contains("barabasi-albert (from a plug-in");
        Foaf.Result study = Foaf.run("simulate", MODEL, "-n", 20, "--runs", 2, "--json", "--plugins", plugin);
        assertThat(study.number("points", 0, "measures", "edges", "mean")).isEqualTo(20);
        assertThat(study.at("points", 0, "measures", "edges", "theory")).isNull();
    }

    @Test
    void neitherRuleResumesTheRunsOfTheOther() throws IOException {
        Path plugin = plugin("barabasi-albert");
        Foaf.run("simulate", MODEL, "-n", 20, "--runs", 4, "--out", shard(MODEL, plugin))
                .wasRefused("plug-in rule Star", "built-in barabasi-albert");
        Path builtIn = folder.resolve("built-in");
        Foaf.run("simulate", MODEL, "-n", 20, "--runs", 2, "--out", builtIn).succeeded();
        Foaf.run("simulate", MODEL, "-n", 20, "--runs", 4, "--out", builtIn, "--plugins", plugin)
                .wasRefused("plug-in checksums");
    }

    @Test
    void aMergeWithoutThePluginGivesNoBuiltInTheory() throws IOException {
        Path from = shard(MODEL, plugin("barabasi-albert"));
        for (String name : new String[] {"merged", "merged-again"}) {
            Foaf.Result merged = Foaf.run("merge", from, "--out", folder.resolve(name), "--json");
            assertThat(merged.at("points", 0, "measures", "edges", "theory")).isNull();
            assertThat(merged.err()).contains("no theory without the plug-in");
            from = folder.resolve(name);
        }
    }

    @Test
    void aBuiltInRuleBesideAnotherPluginKeepsItsTheory() throws IOException {
        Foaf.Result merged = Foaf.run("merge", shard(MODEL, plugin("star")), "--out", folder.resolve("all"), "--json");
        // Three edges to start from, and two for each of 17 newcomers.
        assertThat(merged.number("points", 0, "measures", "edges", "theory")).isEqualTo(37);
    }
}
