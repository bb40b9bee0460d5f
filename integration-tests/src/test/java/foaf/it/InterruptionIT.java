package foaf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a process leaves behind when it is ended from outside. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptionIT {
    private static final String STALLED_WRITER = """
            public class Stalled {
                public static void main(String[] args) throws Exception {
                    foaf.io.WholeFile.write(java.nio.file.Path.of(args[0]), out -> {
                        out.write("stalled".getBytes());
                        System.out.println();
                        System.in.read();
                    });
                }
            }
            """;

    @TempDir
    Path folder;

    @TempDir
    Path sources;

    /** A process in the middle of writing a file, which goes on when its input is closed. */
    private Process stalledWriter(Path file) throws IOException {
        Path source = Files.writeString(sources.resolve("Stalled.java"), STALLED_WRITER);
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        Foaf.ROOT.resolve("foaf-cli/target/lib/*").toString(),
                        source.toString(),
                        file.toString())
                .start();
        assertThat(process.getInputStream().read()).isNotNegative();
        return process;
    }

    private List<String> names() {
        return Stream.of(folder.toFile().list()).sorted().toList();
    }

    private void convertTo(Path file) {
        Foaf.pipe("1 2\n".getBytes(UTF_8), "convert", "-", file).succeeded();
    }

    @Test
    void thePartFileOfAKilledWriterGoesWhenItsTargetIsWritten() throws IOException, InterruptedException {
        Path file = folder.resolve("out.gml");
        stalledWriter(file).destroyForcibly().waitFor();
        assertThat(names()).singleElement().asString().endsWith(".part");
        convertTo(file);
        assertThat(names()).containsExactly("out.gml");
    }

    @Test
    void aLiveWriterKeepsItsPartFileHoweverOld() throws IOException, InterruptedException {
        Path file = folder.resolve("out.gml");
        Process writer = stalledWriter(file);
        try {
            assertThat(folder.resolve(names().get(0)).toFile().setLastModified(1))
                    .isTrue();
            convertTo(file);
            writer.getOutputStream().close();
            assertThat(writer.waitFor()).isZero();
        } finally {
            writer.destroyForcibly();
        }
        assertThat(file).hasContent("stalled");
        assertThat(names()).containsExactly("out.gml");
    }

    @Test
    void aSignalWipesTheProgressLine() throws IOException {
        ProcessBuilder launcher = Foaf.launcher(folder, "simulate", "hub:nq=1", "-n", 1000, "--runs", "1e9");
        launcher.environment().put("JAVA_OPTS", "-Dfoaf.terminal=true");
        Process process = launcher.start();
        StringBuilder screen = new StringBuilder();
        try (InputStream err = process.getErrorStream()) {
            while (screen.indexOf(" left") < 0) {
                int next = err.read();
                assertThat(next).as("standard error: %s", screen).isNotNegative();
                screen.append((char) next);
            }
            // Unlike Process.destroy, this leaves the streams open.
            process.toHandle().destroy();
            screen.append(new String(err.readAllBytes(), UTF_8));
        } finally {
            process.destroyForcibly();
        }
        List<String> drawn = Stream.of(screen.toString().split("\r"))
                .filter(line -> !line.isEmpty())
                .toList();
        assertThat(drawn.get(drawn.size() - 1))
                .isBlank()
                .hasSizeGreaterThanOrEqualTo(drawn.get(drawn.size() - 2).strip().length());
    }
}
