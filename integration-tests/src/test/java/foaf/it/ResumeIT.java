package foaf.it;

import static foaf.it.RunFolders.assertSameBytes;
import static foaf.it.RunFolders.command;
import static foaf.it.RunFolders.contents;
import static foaf.it.RunFolders.simulate;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.io.runs.Manifest;
import foaf.io.runs.RunReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ResumeIT {
    private static final String STUDY = "friend:q=0.3+0.6,nq=2 -n 200";

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Manifest manifest() throws IOException {
        return Manifest.read(out()).orElseThrow();
    }

    private void assertEndsAsAnUnbrokenRun(long runs) throws IOException {
        assertThat(simulate(STUDY, "--runs", runs, "--out", out()).succeeded().err())
                .contains("already stored");
        Path unbroken = folder.resolve("unbroken");
        simulate(STUDY, "--runs", runs, "--seed", manifest().experiment().seed(), "--out", unbroken);
        assertSameBytes(out(), unbroken);
    }

    @Test
    @Timeout(600)
    @DisabledOnOs(OS.WINDOWS)
    void killedProcessesLeaveNoLockAndNoTrace() throws IOException, InterruptedException {
        Path journal = out().resolve("journal");
        long stored = 0;
        for (int kill = 0; kill < 3; kill++) {
            // So many runs that the kill always finds the process at work.
            Object[] endless = command(STUDY, "--runs", "1e12", "--threads", 1 + kill % 2, "--out", out());
            long awaited = journal.toFile().length() + 1000;
            Process process = Foaf.launcher(folder, endless)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            try {
                while (journal.toFile().length() < awaited) {
                    assertThat(process.isAlive()).isTrue();
                    Thread.sleep(10);
                }
                simulate(STUDY, "--runs", 1, "--out", out()).wasRefused("in use");
            } finally {
                process.destroyForcibly().waitFor();
            }
            assertThat(RunReader.count(out(), manifest())).isGreaterThan(stored);
            stored = RunReader.count(out(), manifest());
        }
        assertEndsAsAnUnbrokenRun(stored / 2 + 20);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatRunsOutOfRoomIsResumed() throws IOException {
        simulate(STUDY, "--runs", 5, "--out", out()).succeeded();
        Map<String, String> before = contents(out());
        ProcessBuilder limited = Foaf.launcher(folder, command(STUDY, "--runs", 300, "--out", out()));
        limited.command().addAll(0, List.of("bash", "-c", "ulimit -f 20 && exec \"$@\"", "bash"));
        Foaf.Result result = Foaf.finish(limited);
        assertThat(result.code()).isOne();
        assertThat(result.err())
                .contains("cannot write", "journal", "same command")
                .doesNotContain("\tat ");
        assertThat(contents(out()).get("runs.csv")).isEqualTo(before.get("runs.csv"));
        assertThat(RunReader.count(out(), manifest())).isBetween(11L, 599L);
        assertEndsAsAnUnbrokenRun(300);
    }

    @Test
    void anEndBetweenTheTablesIsResumed() throws IOException {
        simulate(STUDY, "--runs", 5, "--out", out()).succeeded();
        Path summary = out().resolve("summary.csv");
        Files.delete(summary);
        Files.createDirectory(summary);
        simulate(STUDY, "--runs", 9, "--out", out()).wasRefused("summary.csv");
        assertThat(manifest().finishedRuns()).isEqualTo(5);
        Files.delete(summary);
        Files.writeString(out().resolve(".foaf-1-2.part"), "model,q");
        assertEndsAsAnUnbrokenRun(9);
    }

    @Test
    void theSameGridMayBeSpelledAnotherWay() throws IOException {
        simulate("friend:nq=2,p=1,q=0.3..0.6/0.3 -n 2e2 --runs 3 --out", out()).succeeded();
        assertEndsAsAnUnbrokenRun(7);
    }

    @Test
    void anotherExperimentIsRefusedWithNothingChanged() throws IOException {
        simulate(STUDY, "--runs", 4, "--seed", 1, "--out", out()).succeeded();
        Map<String, String> before = contents(out());
        Map.of(
                        "friend:q=0.3,nq=2 -n 200 --runs 4",
                        "q 0.3+0.6, not 0.3",
                        "friend:q=0.3+0.6,nq=2 -n 201 --runs 4",
                        "n 200, not 201",
                        "hub:nq=2 -n 200 --runs 4",
                        "rule friend, not hub",
                        STUDY + " --runs 4 --seed 2",
                        "seed 1, not 2",
                        STUDY + " --runs 4 --measures edges",
                        "degrees, not edges",
                        STUDY + " --runs 4 --shard 1/2",
                        "not shard 1/2",
                        STUDY + " --runs 3",
                        "already holds 4")
                .forEach((study, words) -> simulate(study, "--out", out()).wasRefused(words));
        assertThat(contents(out())).isEqualTo(before);
        simulate(STUDY, "--runs", 4, "--out", out().resolve("runs.csv")).wasRefused("not a folder");
    }

    @Test
    void aChangedPluginIsRefusedAndMergeNeedsNone() throws IOException {
        String source = """
                import foaf.core.*;
                @Rule(name = "mine", summary = "Parameters named as columns are.")
                public record Mine(@Real(min = -1, max = 1) double run, @Count int n) implements AttachmentRule {
                    public void attach(Step step) { step.link(step.anyVertex()); }
                }
                """;
        Path plugin = Files.writeString(folder.resolve("Mine.java"), source);
        String study = "mine:run=-0.5,n=2 -n 9 --runs 1 --seed 3 --measures edges --plugins";
        simulate(study, plugin, "--out", out()).succeeded();
        assertThat(Files.readAllLines(out().resolve("runs.csv")))
                .containsExactly("model,rule_run,rule_n,n,seed,run,edges", "\"mine:run=-0.5,n=2\",-0.5,2,9,3,0,9");
        Files.writeString(plugin, source.replace("step.anyVertex()", "0"));
        simulate(study, plugin, "--out", out()).wasRefused("plug-in");
        Foaf.run("merge", out(), "--out", folder.resolve("copy")).succeeded();
        assertSameBytes(folder.resolve("copy"), out());
    }
}
