package foaf.it;

import static foaf.it.RunFolders.assertSameBytes;
import static foaf.it.RunFolders.contents;
import static foaf.it.RunFolders.simulate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeIT {
    private static final String STUDY = "friend:q=0.2..0.6/0.2,nq=all -n 30+50";

    @TempDir
    Path folder;

    private Path shard(String name, String share, int runs, int seed) {
        Path out = folder.resolve(name);
        simulate(STUDY, "--runs", runs, "--seed", seed, "--shard", share, "--out", out)
                .succeeded();
        return out;
    }

    private Path out() {
        return folder.resolve("merged");
    }

    @Test
    void shardsMergeToTheUnbrokenRunAndGrowWithIt() throws IOException {
        for (int runs : new int[] {1, 8}) {
            Path one = shard("one", "1/3", runs, 5);
            Path two = shard("two", "2/3", runs, 5);
            Path three = shard("three", "3/3", runs, 5);
            Map<String, String> before = contents(two);
            Foaf.Result merged = Foaf.run("merge", three, one, two, "--out", out(), "--json");
            Path whole = folder.resolve("whole" + runs);
            assertThat(merged.succeeded().out())
                    .isEqualTo(simulate(STUDY, "--runs", runs, "--seed", 5, "--json", "--out", whole)
                            .out());
            assertSameBytes(out(), whole);
            assertThat(contents(two)).isEqualTo(before);
        }
        simulate(STUDY, "--runs", 10, "--out", out()).succeeded();
        assertSameBytes(out(), shard("whole10", "1/1", 10, 5));
    }

    @Test
    void aShardMayHaveNoRuns() {
        String study = "friend:q=1,nq=2 -n 100 --runs 1 --seed 1 --shard";
        simulate(study, "1/2", "--out", folder.resolve("a")).succeeded();
        simulate(study, "2/2", "--out", folder.resolve("b")).succeeded();
        assertThat(Foaf.run("merge", folder.resolve("a"), folder.resolve("b"), "--out", out(), "--json")
                        .number("points", 0, "measures", "edges", "mean"))
                .isEqualTo(294);
    }

    @Test
    void everyFaultOfASetIsNamedAtOnce() throws IOException {
        Path one = shard("one", "1/5", 5, 5);
        Path again = shard("again", "1/5", 5, 5);
        Path cut = shard("cut", "2/5", 5, 5);
        byte[] journal = Files.readAllBytes(cut.resolve("journal"));
        Files.write(cut.resolve("journal"), Arrays.copyOf(journal, journal.length - 1));
        Path seed = shard("seed", "3/5", 5, 6);
        Path runs = shard("runs", "4/5", 6, 5);
        Path split = shard("split", "1/2", 5, 5);
        Foaf.run("merge", seed, one, again, cut, runs, split, folder, folder.resolve("none"), "--out", out())
                .wasRefused(
                        "shard 1/5 is repeated: " + one + ", " + again,
                        cut + " (shard 2/5) is unfinished or damaged, with 5 of its 6 runs",
                        seed + " (shard 3/5) does not match " + one + ": it has seed 6, not 5",
                        "6 runs a point, not 5",
                        "a split in 2, not in 5",
                        folder + " is not a run folder",
                        "none does not exist",
                        "shards 3/5, 4/5, 5/5 are missing");
        assertThat(out()).doesNotExist();
    }

    @Test
    void theOutputIsNeverAnInputOrAnotherExperiment() throws IOException {
        Path one = shard("one", "1/2", 2, 5);
        Path two = shard("two", "2/2", 2, 5);
        Path other = shard("other", "1/1", 2, 6);
        Map<String, String> before = contents(one);
        Foaf.run("merge", one, two, "--out", two.resolve("../one")).wasRefused("one of the folders to merge");
        assertThat(contents(one)).isEqualTo(before);
        Foaf.run("merge", one, two, "--out", other).wasRefused("different experiment");
        Foaf.run("merge", one, two, "--out", folder).wasRefused("not a run folder");
    }

    /** A shard grown from a path of three vertices and one that has no friend. */
    private Foaf.Result fromStart(Path out, String share) throws IOException {
        Path start = Files.writeString(folder.resolve("start.net"), "*Vertices 4\n*Edges\n1 2\n2 3\n");
        String study = "friend:q=0.5+1,nq=all -n 5 --runs 4 --seed 1 --json --shard";
        return simulate(study, share, "--start", start, "--out", out).succeeded();
    }

    @Test
    void theTheoryOfAStartingGraphSurvivesAMerge() throws IOException {
        fromStart(folder.resolve("a"), "1/2");
        fromStart(folder.resolve("b"), "2/2");
        Files.writeString(folder.resolve("a/journal.start"), "damaged");
        Foaf.Result merged = Foaf.run("merge", folder.resolve("a"), folder.resolve("b"), "--out", out(), "--json");
        // One newcomer links to its target, and to a share q of the target's friends, of whom there is 1 on average.
        assertThat(merged.number("points", 0, "measures", "edges", "theory")).isEqualTo(2 + 1 + 0.5);
        assertThat(merged.number("points", 1, "measures", "edges", "theory")).isEqualTo(2 + 1 + 1);
        fromStart(folder.resolve("whole"), "1/1");
        assertSameBytes(out(), folder.resolve("whole"));
    }

    @Test
    void shardsWithNoCopyOfTheirStartMergeAndSayHowToAddTheTheory() throws IOException {
        fromStart(folder.resolve("a"), "1/1");
        Files.delete(folder.resolve("a/journal.start"));
        Foaf.Result merged = Foaf.run("merge", folder.resolve("a"), "--out", out(), "--json");
        assertThat(merged.at("points", 0, "measures", "edges", "theory")).isNull();
        assertThat(merged.err())
                .contains("repeat the simulate command with no shard, and with the output folder " + out());
        Foaf.Result repeated = fromStart(out(), "1/1");
        assertThat(repeated.err()).contains("8 of 8 runs are already stored");
        assertThat(repeated.number("points", 0, "measures", "edges", "theory")).isEqualTo(3.5);
    }
}
