package foaf.it;

import static foaf.it.RunFolders.cells;
import static foaf.it.RunFolders.copy;
import static foaf.it.RunFolders.simulate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders written by version 1.0.0, in format 1. Every later version must open them, so never make them again. */
class StoredFormatIT {
    private static final Path STORED = Foaf.ROOT.resolve("integration-tests/src/test/resources/run-folder-format-1");
    private static final Path WHOLE = STORED.resolve("whole");
    private static final String STUDY =
            "friend:q=0.25+0.75,nq=all,p=0.9 -n 12+40 --measures edges,triangles,assortativity,degrees";

    @TempDir
    Path folder;

    /** The tables without their theory, which a later version may know more of. */
    private static void assertSameTables(Path found, Path expected) throws IOException {
        assertThat(found.resolve("runs.csv")).hasSameBinaryContentAs(expected.resolve("runs.csv"));
        assertThat(leading(found.resolve("summary.csv"), 11)).isEqualTo(leading(expected.resolve("summary.csv"), 11));
        assertThat(leading(found.resolve("degrees.csv"), 10)).isEqualTo(leading(expected.resolve("degrees.csv"), 10));
    }

    private static List<List<String>> leading(Path table, int columns) throws IOException {
        return Files.readAllLines(table).stream()
                .map(line -> cells(line).subList(0, columns))
                .toList();
    }

    private String resume(int runs) {
        return simulate(STUDY, "--runs", runs, "--out", folder.resolve("out"))
                .succeeded()
                .err();
    }

    @Test
    void itOpensAndItsTablesFollowFromItsJournal() throws IOException {
        Path out = copy(WHOLE, folder.resolve("out"));
        for (String table : List.of("runs.csv", "summary.csv", "degrees.csv")) {
            Files.delete(out.resolve(table));
        }
        assertThat(resume(5)).contains("20 of 20 runs are already stored");
        assertSameTables(out, WHOLE);
    }

    @Test
    void itResumes() throws IOException {
        Path out = copy(WHOLE, folder.resolve("out"));
        byte[] journal = Files.readAllBytes(out.resolve("journal"));
        Files.write(out.resolve("journal"), Arrays.copyOf(journal, journal.length / 2));
        assertThat(resume(5)).containsPattern(" (8|9|10) of 20 runs are already stored");
        assertThat(out.resolve("journal")).hasBinaryContent(journal);
        assertSameTables(out, WHOLE);
    }

    @Test
    void itExtends() throws IOException {
        Path out = copy(WHOLE, folder.resolve("out"));
        assertThat(resume(8)).contains("20 of 32 runs are already stored");
        simulate(STUDY, "--runs", 8, "--seed", 2026, "--out", folder.resolve("fresh"));
        assertSameTables(out, folder.resolve("fresh"));
    }

    @Test
    void itsShardsMerge() throws IOException {
        Foaf.run("merge", STORED.resolve("shard-1"), STORED.resolve("shard-2"), "--out", folder)
                .succeeded();
        assertSameTables(folder, WHOLE);
    }
}
