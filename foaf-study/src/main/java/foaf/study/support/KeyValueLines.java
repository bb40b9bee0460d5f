package foaf.study.support;

import foaf.io.Numbers;
import foaf.stats.inference.Estimate;
import java.util.LinkedHashMap;
import java.util.Map;

/** Named values for a terminal, one to a line, with the values in one column. */
public final class KeyValueLines {
    private final Map<String, String> values = new LinkedHashMap<>();

    /** Adds a line, or replaces that of the same name. */
    public KeyValueLines add(String name, String value) {
        values.put(name, value);
        return this;
    }

    public static String withInterval(Estimate estimate, String kind) {
        String value = Numbers.brief(estimate.value());
        return Double.isNaN(estimate.low()) ? value : value + " (" + kind + " " + range(estimate) + ")";
    }

    public static String range(Estimate estimate) {
        return Numbers.brief(estimate.low()) + " to " + Numbers.brief(estimate.high());
    }

    @Override
    public String toString() {
        int width = values.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        values.forEach((name, value) -> text.append(name)
                .append(" ".repeat(width - name.length()))
                .append(value)
                .append('\n'));
        return text.toString();
    }
}
