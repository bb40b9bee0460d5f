package foaf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foaf.core.Growth;
import foaf.core.rules.Rules;
import foaf.stats.Measurements;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Against a table of networks of 8 vertices, enumerated apart from this project in rational arithmetic. */
class SmallNetworksIT {
    private static final int SIZE = 8;
    private static final int RUNS = 20_000;
    // Over the table's 130 comparisons, a sound engine strays this far with probability below 0.001.
    private static final double STANDARD_ERRORS = 4.5;

    static Stream<Arguments> rows() throws IOException {
        List<String> lines =
                Files.readAllLines(Foaf.ROOT.resolve("integration-tests/src/test/resources/small-networks.tsv"));
        String[] columns = lines.get(0).split("\t");
        return lines.stream().skip(1).map(line -> line.split("\t")).map(cells -> {
            Map<String, Double> values = new LinkedHashMap<>();
            IntStream.range(2, cells.length).forEach(i -> values.put(columns[i], Double.parseDouble(cells[i])));
            return Arguments.of(cells[0], values);
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void exactMatchesEveryColumn(String model, Map<String, Double> expected) {
        Map<String, Object> actual = new LinkedHashMap<>(
                Foaf.run("exact", model, "-n", SIZE, "--json").json());
        for (Object row : (List<?>) actual.get("degrees")) {
            actual.put("P" + ((Map<?, ?>) row).get("k"), ((Map<?, ?>) row).get("p"));
        }
        expected.forEach((column, value) -> assertThat(
                        ((Number) actual.getOrDefault(column, column.startsWith("P") ? 0 : null)).doubleValue())
                .as(column)
                .isCloseTo(value, within(1e-12)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void simulatedMeansAgree(String model, Map<String, Double> expected) {
        Map<String, ToDoubleFunction<Measurements>> measures = new LinkedHashMap<>();
        measures.put("edges", Measurements::edges);
        measures.put("triangles", Measurements::triangles);
        measures.put("wedges", Measurements::wedges);
        measures.put("average_clustering", Measurements::averageClustering);
        IntStream.range(0, SIZE)
                .forEach(k -> measures.put(
                        "P" + k, measured -> measured.degrees().row(k).share()));
        Growth growth = Growth.of(Rules.builtIn().parse(model));
        List<Measurements> runs = IntStream.range(0, RUNS)
                .mapToObj(run -> Measurements.of(growth.run(run).grow(SIZE)))
                .toList();
        measures.forEach((name, measure) -> {
            double[] values = runs.stream().mapToDouble(measure).toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            double squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            assertThat(mean)
                    .as(name)
                    .isCloseTo(expected.get(name), within(STANDARD_ERRORS * Math.sqrt(squares) / RUNS + 1e-12));
        });
    }
}
