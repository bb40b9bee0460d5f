package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;

import foaf.core.History;
import foaf.io.format.Formats;
import foaf.io.format.ReadOptions;
import foaf.stats.history.HistoryFit;
import foaf.stats.history.Mechanisms;
import foaf.stats.history.Mixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real histories, read with no options, against likelihoods that were computed apart from this project. */
class PublicHistoriesIT {
    @TestFactory
    Stream<DynamicTest> everyFitOfEveryFileMatches() throws IOException {
        Path table = Foaf.DATA.resolve("histories.tsv");
        if (!Files.exists(table)) {
            // A factory that aborts is not reported at all, so the skip needs a test of its own.
            return Stream.of(DynamicTest.dynamicTest(
                    "public histories", () -> abort("the public histories are not beside this checkout")));
        }
        List<String[]> rows = Files.readAllLines(table).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(rows).hasSizeGreaterThan(1);
        return rows.stream().skip(1).map(row -> DynamicTest.dynamicTest(row[0], () -> compare(rows.get(0), row)));
    }

    private static void compare(String[] keys, String[] row) throws IOException {
        Map<String, Double> expected = new HashMap<>();
        for (int column = 2; column < keys.length; column++) {
            expected.put(keys[column], Double.parseDouble(row[column]));
        }
        History history = Formats.builtIn()
                .readHistory(Foaf.DATA.resolve(row[0]), ReadOptions.detect())
                .history();
        assertThat((double) history.vertices()).isEqualTo(expected.get("vertices"));
        assertThat((double) history.events()).isEqualTo(expected.get("edges"));
        for (String name : List.of("uniform", "degree", "recent")) {
            assertThat((double) fit(history, expected.get(name), name).choices())
                    .isEqualTo(expected.get("choices"));
        }
        Mixture power = fit(history, expected.get("power_log_likelihood"), "degree:alpha=?");
        assertThat(power.components().get(0).parameters().get("alpha").value())
                .isCloseTo(expected.get("power"), within(1e-3));
        for (List<String> names :
                List.of(List.of("uniform", "degree", "walk"), List.of("uniform", "degree", "walk", "recent"))) {
            Mixture mixture = fit(history, expected.get("log_likelihood" + names.size()), names.toArray(String[]::new));
            for (int j = 0; j < names.size(); j++) {
                String key = "w" + names.size() + "_" + names.get(j);
                assertThat(mixture.components().get(j).weight().value())
                        .as(key)
                        .isCloseTo(expected.get(key), within(1e-3));
            }
        }
    }

    private static Mixture fit(History history, double logLikelihood, String... mechanisms) {
        Mixture mixture = HistoryFit.of(history)
                .ties(HistoryFit.Ties.FILE)
                .mixture(Stream.of(mechanisms).map(Mechanisms.builtIn()::parse).toList());
        assertThat(mixture.logLikelihood())
                .as(String.join(" ", mechanisms))
                .isCloseTo(logLikelihood, withinPercentage(1e-5));
        return mixture;
    }
}
