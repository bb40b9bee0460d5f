package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule with an enum parameter, in each command. */
class ChoiceIT {
    private static final String SOURCE = """
            import foaf.core.*;
            @Rule(name = "shaped", summary = "Grows a path, a star or a strip of triangles.")
            public record Shaped(Shape shape) implements AttachmentRule {
                public enum Shape { PATH_1E, STAR, TRIANGLE_STRIP }
                public void attach(Step step) {
                    step.link(shape == Shape.STAR ? 0 : step.vertices() - 1);
                    if (shape == Shape.TRIANGLE_STRIP) step.link(step.vertices() - 2);
                }
            }
            """;

    @TempDir
    private Path folder;

    private Path plugin;

    @BeforeEach
    void writeThePlugin() throws IOException {
        plugin = Files.writeString(folder.resolve("Shaped.java"), SOURCE);
    }

    private Foaf.Result foaf(Object... args) {
        return Foaf.run(
                Stream.concat(Stream.of(args), Stream.of("--plugins", plugin)).toArray());
    }

    @Test
    void theChoicesAreListedAndChecked() {
        assertThat(foaf("rules").out()).contains("one of path-1e, star, triangle-strip");
        assertThat((List<?>) foaf("check", "shaped", "--json").at("models")).hasSize(3);
        assertThat(foaf("exact", "shaped:shape=Triangle_Strip", "-n", 6, "--json")
                        .number("triangles"))
                .isCloseTo(4, within(1e-12));
        foaf("simulate", "shaped:shape=star..triangle-strip", "-n", 9, "--runs", 2)
                .wasRefused("no order", "path-1e+star");
    }

    @Test
    void aSweepKeepsTheNamesThroughShards() throws IOException {
        for (int shard = 1; shard <= 2; shard++) {
            foaf(
                            "simulate",
                            "shaped:shape=PATH_1E+triangle-strip",
                            "-n",
                            10,
                            "--runs",
                            2,
                            "--seed",
                            1,
                            "--shard",
                            shard + "/2",
                            "--out",
                            folder.resolve("s" + shard))
                    .succeeded();
        }
        Foaf.Result merged =
                foaf("merge", folder.resolve("s1"), folder.resolve("s2"), "--out", folder.resolve("all"), "--json");

        assertThat(merged.at("points", 1, "parameters", "shape")).isEqualTo("triangle-strip");
        assertThat(merged.number("points", 1, "measures", "triangles", "mean")).isEqualTo(8);
        assertThat(Files.readString(folder.resolve("all/runs.csv"))).contains("shaped:shape=path-1e,path-1e,10,");
    }

    @Test
    void aFitTriesEveryChoice() {
        Path file = folder.resolve("star.txt");
        foaf("grow", "shaped:shape=star", "-n", 30, "-o", file).succeeded();
        Foaf.Result fit = foaf("fit", file, "shaped", "--seed", 1, "--json");

        assertThat((List<?>) fit.at("models")).hasSize(3);
        assertThat(fit.at("models", 0, "parameters", "shape", "estimate")).isEqualTo("star");
        assertThat(fit.at("models", 0, "parameters", "shape", "low")).isNull();
        assertThat(foaf("fit", file, "shaped", "--seed", 1).out())
                .contains("shape = star")
                .doesNotContain("interval", "boundary");
    }
}
