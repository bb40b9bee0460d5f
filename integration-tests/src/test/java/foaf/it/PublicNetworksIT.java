package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real files, read with no flags, against what igraph and NetworkX both measure on them. */
class PublicNetworksIT {
    @TestFactory
    Stream<DynamicTest> everyMeasureOfEveryFileMatches() throws IOException {
        Path table = Foaf.DATA.resolve("networks.tsv");
        if (!Files.exists(table)) {
            // A factory that aborts is not reported at all, so the skip needs a test of its own.
            return Stream.of(DynamicTest.dynamicTest(
                    "public networks", () -> abort("the public networks are not beside this checkout")));
        }
        List<String[]> rows = Files.readAllLines(table).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(rows).hasSizeGreaterThan(1);
        return rows.stream().skip(1).map(row -> DynamicTest.dynamicTest(row[0], () -> compare(rows.get(0), row)));
    }

    private static void compare(String[] keys, String[] row) {
        Map<String, Object> measured =
                Foaf.run("measure", Foaf.DATA.resolve(row[0]), "--json").json();
        for (int column = 1; column < keys.length; column++) {
            String key = keys[column];
            assertThat(measured).containsKey(key);
            if (row[column].isEmpty()) {
                assertThat(measured.get(key)).as(key).isNull();
            } else {
                assertThat(((Number) measured.get(key)).doubleValue())
                        .as(key)
                        .isCloseTo(Double.parseDouble(row[column]), within(1e-9));
            }
        }
    }
}
