package foaf.study.triangles;

import foaf.io.Table;
import foaf.stats.inference.TriangleSample;
import foaf.stats.inference.TriangleScaling;
import foaf.stats.inference.TriangleScaling.Extrapolated;
import foaf.stats.inference.TriangleScaling.WithError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results at full precision. An estimate takes several columns: NAME, NAME_se and, for a limit, NAME_bias. */
public final class ScalingTables {
    private ScalingTables() {}

    public static Table limits(List<TriangleScaling> results) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (TriangleScaling result : results) {
            Map<String, Object> row = rowOf(result);
            put(row, "limit", result.limit());
            put(row, "limit_from_counts", result.limitFromCounts());
            put(row, "average_clustering", result.clustering());
            put(row, "variance", result.variance());
            put(row, "variance_exponent", result.varianceExponent());
            row.put("variance_rising", isRising(result));
            rows.add(row);
        }
        return table(rows);
    }

    public static Table sizes(List<TriangleScaling> results) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (TriangleScaling result : results) {
            for (TriangleSample sample : result.samples()) {
                Map<String, Object> row = rowOf(result);
                row.put("n", sample.vertices());
                row.put("first_run", sample.firstRun());
                row.put("runs", sample.runs());
                put(row, "triangles_per_vertex", sample.perVertex());
                put(row, "gain", sample.gain());
                put(row, "average_clustering", sample.clustering());
                put(row, "variance", sample.variance());
                put(row, "skewness", sample.skewness());
                put(row, "kurtosis", sample.kurtosis());
                row.put("normal_p_value", sample.normalPValue());
                rows.add(row);
            }
        }
        return table(rows);
    }

    /** Whether the variance grows faster than n by more than two standard errors. */
    static boolean isRising(TriangleScaling result) {
        WithError exponent = result.varianceExponent();
        return exponent.value() - 1 > 2 * exponent.se();
    }

    private static Map<String, Object> rowOf(TriangleScaling result) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("q", result.rule().q());
        row.put("nq", result.rule().nq());
        return row;
    }

    private static void put(Map<String, Object> row, String name, WithError estimate) {
        row.put(name, estimate.value());
        row.put(name + "_se", estimate.se());
    }

    private static void put(Map<String, Object> row, String name, Extrapolated limit) {
        put(row, name, new WithError(limit.value(), limit.se()));
        row.put(name + "_bias", limit.bias());
    }

    private static Table table(List<Map<String, Object>> rows) {
        Table table =
                new Table(rows.isEmpty() ? List.of() : List.copyOf(rows.get(0).keySet()));
        rows.forEach(row -> table.add(row.values().toArray()));
        return table;
    }
}
