package foaf.io.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import foaf.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
    private static final List<StoredRun> RUNS = List.of(
            new StoredRun(new double[] {300, 0.5}, new long[] {2, 130, 1L << 40}),
            new StoredRun(new double[] {Double.NaN, -0.0}, new long[0]),
            new StoredRun(new double[] {0x1p53, -3}, new long[] {0, 1, 0, 7, 8, 9}),
            new StoredRun(new double[] {0x1p53 - 1, Double.POSITIVE_INFINITY}, new long[0]));
    private static final int HEADER_BYTES = 80;

    @TempDir
    Path folder;

    private static Manifest manifest(long seed, long runs, String... plugins) {
        Map<String, List<String>> parameters = Map.of("m", List.of("2"));
        List<String> measures = List.of("a", "b");
        return new Manifest(
                new Experiment(
                        "ba", parameters, List.of("ba:m=2"), List.of(9), seed, measures, true, "", List.of(plugins)),
                1,
                1,
                runs,
                0);
    }

    private RunFolder open(long runs) throws IOException {
        return RunFolder.open(folder, manifest(1, runs), runs);
    }

    private static void fill(RunFolder open, int runs) throws IOException {
        while (open.stored() < runs) {
            open.append(RUNS.get((int) open.stored()));
        }
    }

    private byte[] complete() throws IOException {
        try (RunFolder open = open(4)) {
            fill(open, 4);
            open.finish();
        }
        return Files.readAllBytes(journal());
    }

    private Path journal() {
        return folder.resolve("journal");
    }

    private void assertRefusedUntouched(Manifest wanted, String... words) throws IOException {
        Map<Path, String> before = contents();
        assertThatThrownBy(() -> RunFolder.open(folder, wanted, wanted.runs()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    @Test
    void runsComeBackBitForBit() throws IOException {
        complete();
        assertThat(Manifest.read(folder)).contains(manifest(1, 4).finishedAt(4));
        try (RunReader reader = RunReader.open(folder, manifest(1, 4))) {
            for (StoredRun run : RUNS) {
                StoredRun read = reader.next();
                assertThat(Arrays.equals(read.values(), run.values())).isTrue();
                assertThat(read.degrees()).isEqualTo(run.degrees());
            }
            assertThatThrownBy(reader::next).hasMessageContaining("after 4 runs");
        }
    }

    @Test
    void aJournalCutAtAnyByteKeepsItsWholeRuns() throws IOException {
        byte[] whole = complete();
        for (int length = 0; length <= whole.length; length++) {
            Files.write(journal(), Arrays.copyOf(whole, length));
            assertThat(RunReader.count(folder, manifest(1, 4))).isEqualTo(wholeRunsIn(length));
        }
        // Inside the header, a length, a payload and a checksum, and between two records.
        for (int length : new int[] {0, 30, 83, 95, 110, 112}) {
            Files.write(journal(), Arrays.copyOf(whole, length));
            try (RunFolder open = open(4)) {
                assertThat(open.setAside()).isEmpty();
                fill(open, 4);
            }
            assertThat(journal()).hasBinaryContent(whole);
        }
    }

    private static int wholeRunsIn(int length) {
        // Twelve bytes of frame and the payload: 2 + 9 + 1 + 2 + 6, then 9 + 9, then 9 + 9 + 6, then 8 + 9.
        return (int) Stream.of(32, 62, 98, 127)
                .filter(end -> HEADER_BYTES + end <= length)
                .count();
    }

    @Test
    void damageToAnyByteIsFoundAndWhatFollowsItIsKept() throws IOException {
        byte[] whole = complete();
        for (int at = HEADER_BYTES; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            Files.write(journal(), damaged);
            assertThat(RunReader.count(folder, manifest(1, 4))).isEqualTo(wholeRunsIn(at));
            if (at % 16 == 0) {
                try (RunFolder open = open(4)) {
                    assertThat(open.setAside().orElseThrow())
                            .hasBinaryContent(Arrays.copyOfRange(damaged, (int) Files.size(journal()), damaged.length));
                    fill(open, 4);
                }
                assertThat(journal()).hasBinaryContent(whole);
            }
        }
        assertThat(folder.resolve("journal.damaged-8")).exists();
    }

    @Test
    void aLostRecordDoesNotShiftTheRest() throws IOException {
        byte[] whole = complete();
        System.arraycopy(whole, HEADER_BYTES + 32, whole, HEADER_BYTES, 95);
        Files.write(journal(), Arrays.copyOf(whole, HEADER_BYTES + 95));
        assertThat(RunReader.count(folder, manifest(1, 4))).isZero();
    }

    @Test
    void aRunReachesTheDiskWithoutWaitingForTheNext() throws IOException, InterruptedException {
        try (RunFolder open = open(4)) {
            fill(open, 1);
            for (int look = 0; look < 1200 && Files.size(journal()) == HEADER_BYTES; look++) {
                Thread.sleep(50);
            }
            assertThat(RunReader.count(folder, manifest(1, 4))).isOne();
        }
    }

    @Test
    void aFullDiskIsReportedByEveryLaterCall() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "needs /dev/full");
        JournalWriter writer = new JournalWriter(full);
        writer.append(new byte[10]);
        assertThatThrownBy(writer::save).isInstanceOf(IOException.class).hasMessageContaining("cannot write /dev/full");
        assertThatThrownBy(() -> writer.append(new byte[10])).isInstanceOf(IOException.class);
        assertThatThrownBy(writer::close).isInstanceOf(IOException.class);
    }

    @Test
    void anotherExperimentOrShardOrFewerRunsIsRefused() throws IOException {
        complete();
        assertRefusedUntouched(manifest(2, 4), "different experiment", "seed 1, not 2");
        assertRefusedUntouched(manifest(1, 4, "abc"), "plug-in checksums none, not abc");
        assertRefusedUntouched(new Manifest(manifest(1, 4).experiment(), 2, 3, 4, 0), "not shard 2/3");
        assertRefusedUntouched(manifest(1, 3), "already holds 4 runs");
    }

    @Test
    void anUnfinishedAimCanBeLoweredToWhatIsStored() throws IOException {
        try (RunFolder open = open(1000)) {
            fill(open, 3);
        }
        assertRefusedUntouched(manifest(1, 2), "at least 3");
        try (RunFolder open = open(3)) {
            assertThat(open.stored()).isEqualTo(3);
        }
    }

    @Test
    void aManifestThatIsNewerDamagedOrEditedIsRefused() throws IOException {
        complete();
        Path file = folder.resolve("manifest.json");
        String text = Files.readString(file);
        Files.writeString(file, "{\"format\": 3}");
        assertRefusedUntouched(manifest(1, 4), "format 3", "newer foaf");
        Files.writeString(file, text.substring(0, text.length() / 2));
        assertRefusedUntouched(manifest(1, 4), "manifest.json", "damaged JSON");
        Files.writeString(file, text.replace("\"ba:m=2\"", ""));
        assertRefusedUntouched(manifest(1, 4), "do not make a grid");
        Files.writeString(file, text.replace("\"seed\": 1", "\"seed\": 2"));
        assertRefusedUntouched(manifest(2, 4), "does not belong");
    }

    @Test
    void aFolderOfOtherFilesIsRefused() throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "mine");
        assertRefusedUntouched(manifest(1, 4), "not a run folder", "runs.csv");
        Files.writeString(folder.resolve("manifest.json"), "{\"figures\": []}");
        assertRefusedUntouched(manifest(1, 4), "manifest of a run folder");
    }

    @Test
    void aSecondWriterIsRefusedUntilTheFirstCloses() throws IOException {
        try (RunFolder first = open(4)) {
            assertThatThrownBy(() -> open(4)).hasMessageContaining("in use");
            fill(first, 2);
        }
        try (RunFolder second = open(4)) {
            assertThat(second.stored()).isEqualTo(2);
        }
    }

    @Test
    void aFolderThatGotNoRunIsFreeAgainAndDraftsAreCleared() throws IOException {
        Files.writeString(folder.resolve(".foaf-12-345.part"), "half a manifest");
        RunFolder.open(folder, manifest(7, 4), 4).close();
        assertThat(contents()).containsOnlyKeys(folder.resolve(".lock"));
    }
}
