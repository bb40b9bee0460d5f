package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginIT {
    private static final Path TWO_STEP = Foaf.ROOT.resolve("examples/TwoStep.java");

    private static Path jar;

    @TempDir
    private Path folder;

    @BeforeAll
    static void buildTheExampleProject() throws IOException {
        Path scratch = Files.createTempDirectory(Foaf.ROOT.resolve("integration-tests/target"), "plugin");
        Path project = OutsideProject.build(Foaf.ROOT.resolve("examples/plugin"), scratch);
        assertThat(project.resolve("target/surefire-reports/example.PopularFriendTest.txt"))
                .content()
                .contains("Tests run: 2, Failures: 0");
        jar = project.resolve("target/popular-friend.jar");
    }

    private Path variant(String name, String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve(name), Files.readString(TWO_STEP).replace(from, to));
    }

    @Test
    void theLauncherLoadsASourceFileAndAJarTogether() throws IOException {
        assertThat(Files.readAllLines(TWO_STEP)).hasSizeLessThan(25);
        Foaf.Result result = Foaf.launch(
                folder, "exact", "two-step:q=0.5", "-n", 4, "--json", "--plugins", TWO_STEP, "--plugins", jar);
        // On a triangle the walk comes home half the time, so there is a second link with probability 1/4.
        assertThat(result.number("edges")).isCloseTo(4.25, within(1e-14));
        assertThat(result.number("founder_degree")).isCloseTo(2 + 1.25 / 3, within(1e-14));
    }

    @Test
    void aSourceFileThatHasChangedIsCompiledAgain() throws IOException {
        for (int chance = 0; chance < 2; chance++) {
            Path source = variant("Mine.java", "step.chance(q)", "step.chance(" + chance + ")");
            assertThat(Foaf.run("exact", "two-step:q=0", "-n", 4, "--json", "--plugins", source)
                            .number("edges"))
                    .isCloseTo(4 + 0.5 * chance, within(1e-14));
        }
    }

    @Test
    void nothingLoadsUnlessNamed() {
        Foaf.launch(TWO_STEP.getParent(), "grow", "two-step:q=1", "-n", 10).wasRefused("no rule 'two-step'");
    }

    @Test
    void aFolderOfJarsAddsARuleAMeasureAFormatAndAFigure() {
        Path plugins = jar.getParent();
        Path file = folder.resolve("grown.dimacs.gz");
        Foaf.Result grown = Foaf.run(
                "grow", "popular-friend:alpha=1", "-n", 100, "-o", file, "--measure", "--json", "--plugins", plugins);
        Foaf.Result read = Foaf.run("measure", file, "--json", "--plugins", plugins);
        assertThat(read.number("edges")).isEqualTo(2 * 100 - 3);
        assertThat(read.number("founder_degree")).isEqualTo(grown.number("founder_degree"));

        Foaf.run("reproduce", "largest-hub", "--out", folder, "--plugins", plugins)
                .succeeded();
        assertThat(folder.resolve("largest-hub.png")).isNotEmptyFile();
    }

    @Test
    void aPluginRuleWorksWhereverAModelDoes() {
        assertThat(Foaf.run("rules", "--plugins", jar).out()).contains("popular-friend", "a number from -3 to 3");
        Foaf.run("check", "popular-friend:alpha=2", "--plugins", jar).succeeded();
        assertThat(Foaf.run("simulate", "popular-friend:alpha=0+1", "-n", 50, "--runs", 3, "--json", "--plugins", jar)
                        .number("points", 1, "measures", "triangles", "mean"))
                .isEqualTo(48);
        Path file = folder.resolve("small.txt");
        Foaf.run("grow", "popular-friend:alpha=1", "-n", 60, "--seed", 1, "-o", file, "--plugins", jar)
                .succeeded();
        assertThat(Foaf.run("fit", file, "popular-friend", "--seed", 1, "--json", "--plugins", jar)
                        .number("models", 0, "parameters", "alpha", "estimate"))
                .isBetween(-3.0, 3.0);
        Foaf.Result theory = Foaf.run("theory", "popular-friend:alpha=1", "-n", 50, "--plugins", jar);
        assertThat(theory.out() + theory.err()).contains("exact", "simulate");
    }

    @Test
    void aCompilerErrorIsShownWithItsLine() throws IOException {
        Foaf.run("rules", "--plugins", variant("Typo.java", "anyVertex", "anyVortex"))
                .wasRefused("Typo.java:11", "cannot find symbol", "anyVortex");
    }

    @Test
    void aBrokenRuleFailsTheCheckAndStopsGrowth() throws IOException {
        Path broken = variant("Loop.java", "step.link(target)", "step.link(step.vertices())");
        Foaf.Result check = Foaf.run("check", "two-step:q=1", "--plugins", broken);
        assertThat(check.code()).isEqualTo(1);
        assertThat(check.out()).contains("a loop", "breaks the contract");
        Foaf.run("grow", "two-step:q=1", "-n", 9, "--plugins", broken).wasRefused("two-step:q=1", "vertex 3");
    }

    @Test
    void aFaultyStartIsNamedByTheoryToo() throws IOException {
        Path broken = variant(
                "NoStart.java", "    @Override", "public foaf.core.Network start() { return null; }\n@Override");
        Foaf.run("theory", "two-step:q=1", "-n", 9, "--plugins", broken).wasRefused("two-step:q=1", "start()");
    }

    @Test
    void aClashNamesBothSources() throws IOException {
        Foaf.run("rules", "--plugins", TWO_STEP, "--plugins", variant("Other.java", "record TwoStep", "record Other"))
                .wasRefused("two rules are named two-step", "TwoStep.java", "Other.java");
        Foaf.run("rules", "--plugins", jar, "--plugins", Files.copy(jar, folder.resolve("copy.jar")))
                .wasRefused("popular-friend.jar", "copy.jar");
    }

    @Test
    void whatIsNoPluginIsNamedAsSuch() throws IOException {
        Foaf.run("rules", "--plugins", folder.resolve("absent.jar")).wasRefused("does not exist");
        Foaf.run("rules", "--plugins", folder).wasRefused("holds no jar");
        Foaf.run("rules", "--plugins", Files.writeString(folder.resolve("cut.jar"), "PK"))
                .wasRefused("not a whole jar");
        new JarOutputStream(Files.newOutputStream(folder.resolve("empty.jar"))).close();
        Foaf.run("rules", "--plugins", folder.resolve("empty.jar")).wasRefused("adds nothing", "META-INF/services");
        Foaf.run("rules", "--plugins", variant("Bare.java", "@Probability double", "double"))
                .wasRefused("Bare.java", "parameter q");
    }

    @Test
    void aStepThatSpinsIsNamedAndNotStopped() throws IOException {
        // The rule spins until standard error has named its step.
        Path released = folder.resolve("released");
        Path slow = variant(
                "Slow.java",
                "step.link(target);",
                "step.link(target); while (step.vertices() == 7 && !new java.io.File(\"" + released
                        + "\").exists()) {}");
        ProcessBuilder growing =
                Foaf.launcher(folder, "simulate", "two-step:q=1", "-n", 9, "--runs", 4, "--plugins", slow);
        Process process =
                growing.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        try {
            assertTimeoutPreemptively(Duration.ofMinutes(10), () -> {
                assertThat(process.errorReader()
                                .lines()
                                .filter(line -> line.startsWith("rule"))
                                .findFirst())
                        .get(STRING)
                        .contains("two-step:q=1", "the step that adds vertex 7");
                Files.createFile(released);
                assertThat(process.waitFor()).isZero();
            });
        } finally {
            process.destroyForcibly();
        }
    }

    private Path withModule(String name, String statement) throws IOException {
        return Files.writeString(folder.resolve(name), Files.readString(TWO_STEP) + """
                record Size(String name) implements foaf.stats.Measure {
                    public double of(foaf.stats.Measurements measured) { return measured.network().vertices(); }
                }
                class Extras implements com.google.inject.Module {
                    public void configure(com.google.inject.Binder binder) {
                        foaf.stats.StatsModule.bindMeasure(binder, new Size("size"));
                        %s
                    }
                }
                """.formatted(statement));
    }

    @Test
    void aFileWithAModuleKeepsItsRulesWhetherOrNotTheModuleBindsThem() throws IOException {
        for (String statement : List.of("", "foaf.core.rules.CoreModule.bindRule(binder, TwoStep.class);")) {
            Path both = withModule("Both.java", statement);
            assertThat(Foaf.run("grow", "two-step:q=1", "-n", 9, "--measure", "--json", "--plugins", both)
                            .number("size"))
                    .isEqualTo(9);
        }
    }

    /** Through the launcher, since Guice logs to the standard error of the process. */
    @Test
    void aFaultyDeclarationGetsOneLineAndNoStackTrace() throws IOException {
        Map<Path, String> faults = Map.of(
                variant("Type.java", "@Probability double", "Float"), "parameter q of TwoStep must be",
                variant("Name.java", "\"two-step\"", "\"Two Step\""), "the rule name 'Two Step'",
                withModule("Throws.java", "throw new IllegalStateException(\"no licence\");"), "no licence");
        faults.forEach((file, cause) -> {
            Foaf.Result result = Foaf.launch(folder, "rules", "--plugins", file);
            result.wasRefused(file.toString(), cause);
            assertThat(result.err()).hasLineCount(1);
        });
    }

    @Test
    void aChanceThatRoundingPutsPastOneIsAccepted() throws IOException {
        Path rounded = variant("Rounded.java", "chance(q)", "chance(q * (0.1 + 0.2) / 0.3)");
        Foaf.run("grow", "two-step:q=1", "-n", 9, "--plugins", rounded).succeeded();
    }
}
