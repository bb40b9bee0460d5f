package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the manual shows, page by page in an empty folder. A {@code sh} block is run by bash. A {@code java} block
 * is saved under its type's name if it declares one, and is otherwise run as the body of a main method.
 */
class ManualIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final Path BUILD = Foaf.ROOT.resolve("foaf-cli/target");

    @TempDir
    private Path folder;

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    /** All pages take two minutes, so only the profile {@code checks} goes beyond the README. */
    static List<Page> pagesToRun() throws IOException {
        return Boolean.getBoolean("foaf.wholeManual") ? pages() : List.of(new Page(Foaf.ROOT.resolve("README.md")));
    }

    static List<String> commands() {
        return Pattern.compile("^  ([a-z]+) +[A-Z]", Pattern.MULTILINE)
                .matcher(Foaf.run("--help").out())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private Foaf.Result run(String... command) {
        ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
        process.environment().merge("PATH", Foaf.ROOT.toString(), (old, root) -> root + File.pathSeparator + old);
        // The examples are short, so the optimising compiler would only take a core from them.
        process.environment().put("JAVA_OPTS", QUICK_START);
        return Foaf.finish(process).succeeded();
    }

    @ParameterizedTest
    @MethodSource("pagesToRun")
    void everyExampleRuns(Page page) throws IOException {
        String classPath = BUILD.resolve("foaf-cli.jar") + File.pathSeparator + BUILD.resolve("lib/*");
        for (Page.Block block : page.blocks()) {
            if (block.language().equals("sh")) {
                run("bash", "-euo", "pipefail", "-c", block.code());
            } else if (block.language().equals("java") && !block.typeName().isEmpty()) {
                Path source = Files.writeString(folder.resolve(block.typeName() + ".java"), block.code());
                run(JAVA + "c", "-d", "classes", "-cp", classPath + File.pathSeparator + "classes", source.toString());
            } else if (block.language().equals("java")) {
                Files.writeString(folder.resolve("Example.java"), block.asProgram("", "Example"));
                run(JAVA, QUICK_START, "-cp", classPath + File.pathSeparator + "classes", "Example.java");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Page page) throws IOException {
        Pattern.compile("]\\((?!https?:)([^)#]+)")
                .matcher(Files.readString(page.file()))
                .results()
                .forEach(link ->
                        assertThat(page.file().resolveSibling(link.group(1))).exists());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasAnExampleInItsHelpAndAPlaceInTheManual(String command) throws IOException {
        String help = Foaf.run(command, "--help").succeeded().out();
        assertThat(help.substring(help.indexOf("Examples:"))).contains("foaf " + command);
        assertThat(Files.readString(Foaf.ROOT.resolve("docs/commands.md"))).contains("`" + command);
    }

    @Test
    void aSeparateMavenProjectRunsTheReadmeExampleOnBothPaths() throws IOException {
        Page.Block example = new Page(Foaf.ROOT.resolve("README.md"))
                .blocks().stream()
                        .filter(block -> block.language().equals("java")
                                && block.typeName().isEmpty())
                        .findFirst()
                        .orElseThrow();
        Path sources = Files.createDirectories(folder.resolve("study/src/main/java/study"));
        Files.writeString(sources.resolve("Study.java"), example.asProgram("package study;\n", "Study"));
        Files.writeString(sources.resolveSibling("module-info.java"), "module study { requires foaf.study; }");
        Files.copy(
                Foaf.ROOT.resolve("integration-tests/src/test/resources/study-pom.xml"),
                folder.resolve("study/pom.xml"));
        Path target = OutsideProject.build(folder.resolve("study"), Files.createDirectory(folder.resolve("scratch")))
                .resolve("target");

        String classes = target.resolve("classes") + File.pathSeparator;
        String onModulePath = run(JAVA, "-p", classes + target.resolve("dependency"), "-m", "study/study.Study")
                .out();
        String onClassPath = run(JAVA, "-cp", classes + target.resolve("dependency/*"), "study.Study")
                .out();
        // The exact expected average clustering at q = 0.3 and n = 1000 is 0.48452.
        assertThat(onModulePath).isEqualTo(onClassPath).contains("0.4845");
    }
}
