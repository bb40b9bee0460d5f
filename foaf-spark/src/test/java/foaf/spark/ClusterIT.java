package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The real program against a real master and worker, each a process of its own. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final String PATIENT = "spark.foaf.executorWait=10m";
    private static final String SWEEP =
            "simulate two-step:q=0.2+0.8 -n 100+300 --runs 400 --seed 7 --measures edges,triangles,held --json";

    @TempDir
    static Path folder;

    private static Installation spark;
    private static String url;
    private static Program worker;
    private static Program onThreads;

    @BeforeAll
    static void startTheMaster() throws IOException {
        spark = Installation.in(folder);
        Program master = spark.master();
        // A compressed start needs the libraries that Spark has its own versions of.
        foaf("", Program.words("grow friend:q=0.7,nq=1 -n 60 --seed 3 -o start.txt.gz"))
                .exitsWith(0);
        onThreads = foaf("", sweep("threads")).exitsWith(0);
        assertThat(Files.readAllLines(folder.resolve("threads/runs.csv"))).hasSize(1 + 4 * 400);
        url = Installation.urlOf(master);
    }

    @AfterAll
    static void stopEverything() throws IOException {
        spark.close();
    }

    @Test
    @Order(1)
    void aMasterWithNoWorkersIsAnError() {
        Program run = foaf("-Dspark.foaf.executorWait=2s", sweep("idle", "--spark", url));
        assertThat(run.exitsWith(2).err())
                .contains(url, "gave no executor for 2 s", "workers")
                .doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aSweepSurvivesTheLossOfAnExecutor() throws IOException {
        Program worker = worker();
        Path hold = Files.createDirectory(folder.resolve("hold"));
        Path closed = Files.createFile(hold.resolve("closed"));
        String options = "-D" + PATIENT + " -Dspark.executorEnv.FOAF_HOLD=" + hold;
        try (Program run = foaf(options, sweep("cluster", "--spark", url))) {
            ProcessHandle executor = run.await("an executor in mid-task", () -> heldExecutor(worker, hold));
            run.await(
                    "the first runs on disk",
                    () -> Optional.of(stored("cluster")).filter(bytes -> bytes > 100));
            assertThat(executor.destroyForcibly()).isTrue();
            executor.onExit().join();
            assertThat(stored("cluster")).isLessThan(stored("threads"));
            assertThat(run.process().isAlive()).isTrue();

            Files.delete(closed);
            assertSameAsOnThreads(run, "cluster");
            assertThat(worker.err()).containsPattern("Executor \\S+ finished with state EXITED .* exitStatus 137");
        }
    }

    @Test
    void aLocalMasterOnTheNewestJdkGivesTheSameBytes() throws IOException {
        List<Object> command = new ArrayList<>(List.of(Program.ROOT.resolve("foaf")));
        command.addAll(sweep("local", "--spark", "local[2]"));
        String jdk = System.getProperty("foaf.newest.jdk", "");
        Map<String, String> environment = Map.of(
                "JAVA_OPTS",
                Installation.QUICK_START,
                "JAVA_HOME",
                jdk.isEmpty() ? System.getProperty("java.home") : jdk);
        assertSameAsOnThreads(Program.start(folder, environment, command), "local");
    }

    @Test
    void sparkSubmitRunsTheJarOnItsOwnMaster() {
        Program worker = worker();
        List<Object> arguments = new ArrayList<>(List.of("--master", url, "--name", "submitted", "--conf", PATIENT));
        arguments.add(Installation.JAR);
        arguments.addAll(sweep("submitted", "--spark", "submit"));
        Program run = spark.submit(arguments);
        assertSameResults(run, "submitted");
        assertThat(run.err()).doesNotContain(" INFO ");
        assertThat(worker.err()).containsPattern("Asked to launch executor \\S+ for submitted");
    }

    @Test
    void anEvolvingRuleWithTraitsGivesTheSameBytesEverywhere() throws IOException {
        worker();
        List<Object> study =
                new ArrayList<>(Program.words("simulate converts:u=0.3+0.6 -n 40+120 --runs 30 --seed 7 --plugins"));
        study.add(Program.ROOT.resolve("integration-tests/src/test/resources/Converts.java"));
        Set<String> tables = new HashSet<>();
        for (String where : List.of("--threads 1", "--spark local[2]", "--spark " + url)) {
            Path out = Files.createTempDirectory(folder, "converts");
            List<Object> arguments = new ArrayList<>(study);
            arguments.addAll(Program.words(where + " --out " + out.getFileName()));
            foaf("-D" + PATIENT, arguments).exitsWith(0);
            tables.add(Files.readString(out.resolve("runs.csv")) + Files.readString(out.resolve("summary.csv")));
        }
        assertThat(tables).singleElement().asString().contains("assortativity_zeal", "degree_share_faith_1");
    }

    @Test
    void aFitOnTheClusterIsTheFitOnThreads() {
        Program worker = worker();
        String fit = "fit start.txt.gz friend:nq=1 --effort 0.1 --seed 5 --json";
        String expected = foaf("", Program.words(fit)).exitsWith(0).out();
        Program run = foaf("-Dspark.app.name=fitting -D" + PATIENT, Program.words(fit + " --spark " + url));
        assertThat(run.exitsWith(0).out()).contains("estimate").isEqualTo(expected);
        assertThat(worker.err()).containsPattern("Asked to launch executor \\S+ for fitting");
    }

    @Test
    void aComparisonWithAChoiceModelOnTheClusterIsThatOnThreads() {
        worker();
        String compare = "compare start.txt.gz choice:newcomers=0.5,degree=1,shared=2 --runs 4 --seed 5 --json";
        String expected = foaf("", Program.words(compare)).exitsWith(0).out();
        Program run = foaf("-D" + PATIENT, Program.words(compare + " --spark " + url));
        assertThat(run.exitsWith(0).out()).contains("same-communities").isEqualTo(expected);
    }

    @Test
    void aNetworkTooLargeForAnExecutorNamesTheExecutorsSetting() {
        worker();
        String request = "simulate friend:q=1,nq=2 -n 1e8 --runs 1 --measures edges --spark " + url;
        Program run = foaf("-Xmx16g -D" + PATIENT, Program.words(request));
        assertThat(run.exitsWith(2).err()).contains("spark.executor.memory").doesNotContain("-Xmx", "JAVA_OPTS");
    }

    private static Program worker() {
        if (worker == null) {
            worker = spark.worker(url);
        }
        return worker;
    }

    private static Optional<ProcessHandle> heldExecutor(Program worker, Path hold) {
        return worker.process()
                .descendants()
                .filter(child -> Files.exists(hold.resolve(child.pid() + ".pid")))
                .findFirst();
    }

    private static void assertSameAsOnThreads(Program run, String out) {
        assertSameResults(run, out);
        assertThat(run.err())
                .as("Spark adds no notes")
                .isEqualTo(onThreads.err().replace("threads", out));
    }

    private static void assertSameResults(Program run, String out) {
        assertThat(run.exitsWith(0).out()).contains("two-step").isEqualTo(onThreads.out());
        for (String file : List.of("runs.csv", "summary.csv")) {
            assertThat(folder.resolve(out).resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("threads").resolve(file));
        }
    }

    /** The size of a run folder's journal. */
    private static long stored(String out) {
        return folder.resolve(out).resolve("journal").toFile().length();
    }

    private static List<Object> sweep(String out, String... more) {
        List<Object> arguments = new ArrayList<>(Program.words(SWEEP + " --start start.txt.gz --out " + out));
        for (String plugin : List.of("examples/TwoStep.java", "foaf-spark/src/test/resources/Held.java")) {
            arguments.addAll(List.of("--plugins", Program.ROOT.resolve(plugin)));
        }
        arguments.addAll(List.of(more));
        return arguments;
    }

    private static Program foaf(String javaOptions, List<?> arguments) {
        return Program.start(
                folder,
                Map.of("JAVA_OPTS", Installation.QUICK_START + " " + javaOptions),
                Stream.concat(Stream.of(Program.ROOT.resolve("foaf")), arguments.stream())
                        .toList());
    }
}
