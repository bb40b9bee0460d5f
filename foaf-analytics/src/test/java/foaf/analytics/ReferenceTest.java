package foaf.analytics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import foaf.core.Count;
import foaf.core.rules.Friend;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The all-friends rule against tables that were computed apart from this code. */
class ReferenceTest {
    static Theory allFriends(double q) {
        return Theory.of(new Friend(q, Count.ALL));
    }

    private static List<double[]> rows(String table) throws IOException {
        try (InputStream in = ReferenceTest.class.getResourceAsStream("/" + table + ".tsv")) {
            List<double[]> rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.strip().split("\t", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            assertThat(rows).isNotEmpty();
            return rows;
        }
    }

    private static void assertRelative(double actual, double expected, double error, double[] row) {
        assertThat(actual).as(Arrays.toString(row)).isCloseTo(expected, withinPercentage(100 * error));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.8})
    void degreesAndClusteringAtAThousand(double q) throws IOException {
        DegreeLaw law = allFriends(q).degrees(1000);
        List<double[]> rows =
                rows("all-friends-1000").stream().filter(row -> row[0] == q).toList();
        assertThat(rows).hasSizeGreaterThan(100).allSatisfy(row -> {
            assertThat(law.share((int) row[1])).isCloseTo(row[2], within(1e-14));
            assertThat(law.clustering((int) row[1])).isCloseTo(row[3], within(row[2] > 1e-9 ? 1e-12 : 1e-6));
        });
    }

    @Test
    void counts() throws IOException {
        for (double[] row : rows("all-friends-counts")) {
            Theory theory = allFriends(row[0]);
            long n = (long) row[1];
            Map<String, Expected> counts = theory.counts(n);
            assertRelative(counts.get("edges").mean(), row[2], 1e-9, row);
            // The table subtracts two moments in doubles, which costs it 4e-9 here. The closed forms hold this point.
            assertRelative(counts.get("edges").sd(), row[3], row[0] == 0.3 && n > 1000 ? 1e-8 : 1e-9, row);
            assertRelative(counts.get("triangles").mean(), row[4], 1e-9, row);
            assertRelative(theory.cliques(4, n).mean(), row[5], 1e-9, row);
            assertRelative(counts.get("wedges").mean(), row[6], 1e-9, row);
            if (row.length > 7) {
                assertThat(theory.degrees(n).averageClustering()).isCloseTo(row[7], within(1e-12));
            }
        }
    }

    /** The table holds the gamma-function solutions, worked to 200 digits with mpmath at 1e-45 from each q. */
    @Test
    void countsAtAndBesideTheThresholds() throws IOException {
        for (double[] row : rows("closed-forms")) {
            Theory theory = allFriends(row[0]);
            Map<String, Expected> counts = theory.counts((long) row[1]);
            assertRelative(counts.get("edges").mean(), row[2], 1e-14, row);
            assertRelative(counts.get("edges").sd(), row[3], 1e-12, row);
            assertRelative(counts.get("wedges").mean(), row[4], 1e-14, row);
            assertRelative(counts.get("triangles").mean(), row[5], 1e-14, row);
            assertRelative(theory.cliques(4, (long) row[1]).mean(), row[6], 1e-14, row);
        }
    }

    @Test
    void stationaryLaw() throws IOException {
        for (double[] row : rows("stationary")) {
            StationaryLaw law = allFriends(row[0]).stationary();
            assertRelative(law.exponent(), row[1], 1e-12, row);
            for (int k = 1; k <= 3; k++) {
                assertRelative(law.share(k), row[1 + k], row[5], row);
            }
        }
    }
}
