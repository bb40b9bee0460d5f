package foaf.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Growth that cannot work is refused with its cause. */
class GrowthRefusalsIT {
    @TempDir
    private Path folder;

    private Foaf.Result growIn(String heap, String model, String size) {
        return runIn(heap, "grow", model, "-n", size);
    }

    private Foaf.Result runIn(String heap, Object... arguments) {
        ProcessBuilder launcher = Foaf.launcher(folder, arguments);
        launcher.environment().put("JAVA_OPTS", "-Xmx" + heap);
        return Foaf.finish(launcher);
    }

    @Test
    void aStartThatDoesNotFitIsNamedWithItsSize() {
        growIn("256m", "friend:q=0.5,nq=10000", "20000")
                .wasRefused("friend:q=0.5,nq=10000", "10,002 vertices", "50,015,001 edges", "would need about");
    }

    @Test
    void edgesThatCannotFitAreCountedBeforehand() {
        // 1001 * 1000 / 2 + 1000 * (10^6 - 1001)
        growIn("256m", "barabasi-albert:m=1000", "1e6").wasRefused("at least 999,499,500 edges", "8.0 GB");
    }

    /** The network is complete, so it heads for 10^6 * (10^6 - 1) / 2 edges. */
    @ParameterizedTest
    @ValueSource(strings = {"grow", "simulate --runs 4 --threads 2"})
    void aDenseEvolvingRuleIsRefusedWithItsSize(String command) {
        Object[] words = (command + " duplication-mutation:q=0,p=1 -n 1e6").split(" ");
        runIn("256m", words).wasRefused("duplication-mutation:q=0,p=1", "1,000,000 vertices", "5.0e+11 edges");
    }

    @ParameterizedTest
    @ValueSource(strings = {"barabasi-albert:m=2", "holme-kim:m=2,q=0.5"})
    void choosingByDegreeNeedsAnEdge(String model) throws IOException {
        Path start = Files.writeString(folder.resolve("empty.net"), "*Vertices 4\n");
        for (Foaf.Result result : List.of(
                Foaf.run("grow", model, "-n", 50, "--start", start),
                Foaf.run("exact", model, "-n", 7, "--start", start),
                Foaf.run("simulate", model, "-n", 50, "--runs", 9, "--start", start))) {
            result.wasRefused(model, "chooses by degree", "no edges");
        }
    }
}
