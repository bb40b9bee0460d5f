package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code kernel}, for a model and for a history. */
class KernelReportIT {
    @TempDir
    Path folder;

    /** With one link a step, a vertex of degree k is chosen with chance k/2t. */
    @Test
    void barabasiAlbertHasTheRateHalfTheDegreeOnAnyNumberOfThreads() {
        Foaf.Result result =
                Foaf.run("kernel", "barabasi-albert:m=1", "-n", 2000, "--seed", 1, "--threads", 1, "--json");

        for (int k = 1; k <= 5; k++) {
            assertThat(result.number("bins", k - 1, "k_low")).isEqualTo(k);
            assertThat(result.number("bins", k - 1, "rate"))
                    .isCloseTo(k / 2.0, within(4 * result.number("bins", k - 1, "se")));
        }
        assertThat(result.number("bins", 15, "k_high")).isEqualTo(31);
        assertThat(result.number("alpha", "estimate"))
                .isCloseTo(1, within(result.number("alpha", "high") - result.number("alpha", "low")));
        assertThat(Foaf.run("kernel", "barabasi-albert:m=1", "-n", 2000, "--seed", 1, "--threads", 3, "--json"))
                .isEqualTo(result);
    }

    /** The likelihood of the small history is 2^a / ((2 + 2^a)(1 + 2^a)), which peaks at a = 1/2. */
    @Test
    void aHistoryGivesItsBestPower() throws IOException {
        Path file = Files.writeString(folder.resolve("small.csv"), HistoryReportIT.SMALL);

        assertThat(Foaf.run("kernel", file, "--json").number("alpha", "estimate"))
                .isCloseTo(0.5, within(1e-3));
        assertThat(Foaf.run("kernel", file).out().replace('\n', ' ')).contains("too few degrees to test");
        assertThat(Foaf.run("kernel", file, "--csv", "-").out())
                .startsWith("k_low,k_high,mean_k,rate,se,gains,power_rate\n1,1,1,");
    }

    @Test
    void aPictureSaysThatItLeavesOutDegreeZeroAndRateZero() throws IOException {
        Path start = Files.writeString(folder.resolve("start.txt"), "from to\na b\n");
        Path picture = folder.resolve("kernel.svg");

        Foaf.Result result = Foaf.run(
                "kernel", "friend:q=0,nq=1,p=0", "-n", 10, "--start", start, "--header", "--plot", picture, "--json");

        assertThat(result.number("bins", 0, "k_low")).isZero();
        assertThat(result.number("bins", 1, "rate")).isZero();
        assertThat(result.at("alpha", "estimate")).isNull();
        assertThat(picture).content().contains("not shown: 2 bins");
    }

    @Test
    void theTwoFormsCannotBeMixed() throws IOException {
        Path file = Files.writeString(folder.resolve("small.csv"), HistoryReportIT.SMALL);
        String model = "friend:q=0.5,nq=2";

        Foaf.run("kernel", model).wasRefused("needs a size");
        Foaf.run("kernel", model, "-n", 100, "--ties", "file").wasRefused("--ties applies to a history");
        Foaf.run("kernel", model, "-n", 100, "--header").wasRefused("--header applies to");
        Foaf.run("kernel", "frend:q=0.5", "-n", 100).wasRefused("no rule 'frend'");
        Foaf.run("kernel", file, "-n", 100).wasRefused("-n applies to a model");
        Foaf.run("kernel", file, "--runs", 2).wasRefused("--runs applies to a model");
        Foaf.run("kernel", file, "--csv", file).wasRefused("it is the input");
        Foaf.run("kernel", file, "--csv", "-", "--json").wasRefused("both want standard output");
        Foaf.run("kernel", folder.resolve("absent.csv")).wasRefused("no such file");
        Foaf.run("kernel", "absent").wasRefused("neither a file nor a model");
    }
}
