package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.read;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Small copies of the layouts in which public networks come, each with its true counts. */
class KnownFilesTest {
    /** The files that do not give their counts at once, and the words that must name the cause. */
    private static final Map<String, String> CAUSES = Map.of(
            "networkx-names-with-spaces.edgelist", "names with spaces",
            "edge-number-first.cedge", "withColumns(\"2\", \"3\")",
            "size-line-tree.txt", "numbers of vertices and edges",
            "r-na-isolates.csv", "isolated vertex",
            "empty-target.csv", "isolated vertex",
            "pafit-isolated.txt", "isolated vertex",
            "pd-stack-zero-weights.csv", "weight zero",
            "scipy-print.txt", "SciPy");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/known-files/index.tsv", delimiter = '\t', numLinesToSkip = 1)
    void readsItOrNamesTheCauseAndAnOptionThatReadsIt(String name, int vertices, long edges, String must)
            throws IOException {
        byte[] file;
        try (InputStream in = getClass().getResourceAsStream("/known-files/" + name)) {
            file = in.readAllBytes();
        }
        Predicate<LoadedNetwork> right = loaded ->
                loaded.network().vertices() == vertices && loaded.network().edges() == edges;
        if (!CAUSES.containsKey(name)) {
            assertThat(read(file, name, DETECT)).matches(right);
            return;
        }
        assertThat(must).isEqualTo("read or explain");
        String message;
        try {
            message = read(file, name, DETECT).notes().toString();
        } catch (BadInputException e) {
            message = e.getMessage();
        }
        assertThat(message).contains(CAUSES.get(name));
        if (!AdvisedOptions.in(message, DETECT).isEmpty()) {
            assertThat(AdvisedOptions.leadsTo(right, file, name, message, DETECT, 1))
                    .as(message)
                    .isTrue();
        }
    }
}
