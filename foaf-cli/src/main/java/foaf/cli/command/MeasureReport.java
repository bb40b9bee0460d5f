package foaf.cli.command;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.Runner;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.DegreeTable;
import foaf.stats.Measure;
import foaf.stats.Measurements;
import foaf.stats.Measures;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every installed measure of one network, as {@code measure} and {@code grow --measure} print them. */
final class MeasureReport {
    private final Map<String, Number> values = new LinkedHashMap<>();
    private final DegreeTable degrees;

    /** Measures a network that was read from a file, with what the reading dropped. */
    MeasureReport(Measurements measurements, Measures measures, long loopsDropped, long duplicatesMerged) {
        degrees = measurements.measureAll().degrees();
        values.put("vertices", measurements.vertices());
        values.put("edges", measurements.edges());
        values.put("self_loops_dropped", loopsDropped);
        values.put("duplicates_merged", duplicatesMerged);
        for (Measure measure : measures.all()) {
            values.putIfAbsent(measure.name(), valueOf(measure, measurements));
        }
        // These two can pass 2^53, where a double would round them.
        values.put("triangles", measurements.triangles());
        values.put("wedges", measurements.wedges());
    }

    /** Measures a grown network. */
    static MeasureReport of(Network network, Measures measures, Runner runner) {
        return new MeasureReport(Measurements.of(network, runner), measures, 0, 0);
    }

    private static double valueOf(Measure measure, Measurements measurements) {
        try {
            return measure.of(measurements);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException("measure " + measure.name() + " threw " + e, e);
        }
    }

    /** The keys of {@code measure --json}, in a new map. */
    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>(values);
        Table table = new Table("k", "p", "c");
        degrees.rows().forEach(row -> table.add(row.degree(), row.share(), row.clustering()));
        json.put("degrees", table);
        return json;
    }

    /** A line for each measure. */
    String text() {
        Map<String, String> lines = new LinkedHashMap<>();
        values.forEach((name, value) ->
                lines.put(name, value instanceof Double real ? Numbers.brief(real) : value.toString()));
        return aligned(lines);
    }

    /** A line for each entry, with the values in one column. */
    static String aligned(Map<String, String> lines) {
        int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        lines.forEach((name, value) -> text.append(name)
                .append(" ".repeat(width - name.length()))
                .append(value)
                .append('\n'));
        return text.toString();
    }
}
