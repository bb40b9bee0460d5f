package foaf.io.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * All that decides the result of a run, as plain text and numbers, so that a folder can be read without its plug-ins.
 * The number of runs is no part of it. Its points are each model at each size, the size changing fastest.
 *
 * @param parameters the values of every parameter, as a user would type them
 * @param models each combination of those values written as a model, the last parameter changing fastest
 * @param measures the names of the numbers that a run stores, in their order
 * @param degrees whether a run also stores its degree table
 * @param start a checksum of the starting graph and the traits that the rule takes from it, or empty for the rule's own
 * @param plugins a checksum of each plug-in
 */
public record Experiment(
        String rule,
        Map<String, List<String>> parameters,
        List<String> models,
        List<Integer> sizes,
        long seed,
        List<String> measures,
        boolean degrees,
        String start,
        List<String> plugins,
        boolean directed) {
    private static final int LONGEST_SHOWN = 160;

    public Experiment {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        parameters.forEach((name, values) -> copy.put(name, List.copyOf(values)));
        parameters = Collections.unmodifiableMap(copy);
        models = List.copyOf(models);
        sizes = List.copyOf(sizes);
        measures = List.copyOf(measures);
        plugins = List.copyOf(plugins);
    }

    public Experiment(
            String rule,
            Map<String, List<String>> parameters,
            List<String> models,
            List<Integer> sizes,
            long seed,
            List<String> measures,
            boolean degrees,
            String start,
            List<String> plugins) {
        this(rule, parameters, models, sizes, seed, measures, degrees, start, plugins, false);
    }

    public int points() {
        return Math.multiplyExact(models.size(), sizes.size());
    }

    /** What this experiment has in place of another's, such as "seed 7, not 8". Empty if they are equal. */
    public List<String> differencesFrom(Experiment other) {
        List<String> found = new ArrayList<>();
        compare(found, "rule", rule, other.rule);
        if (found.isEmpty()) {
            parameters.forEach((name, values) ->
                    compare(found, name, join(values), join(other.parameters.getOrDefault(name, List.of()))));
        }
        compare(found, "n", join(sizes), join(other.sizes));
        compare(found, "seed", Long.toString(seed), Long.toString(other.seed));
        compare(found, "networks", directed ? "directed" : "undirected", other.directed ? "directed" : "undirected");
        compare(found, "measures", measured(), other.measured());
        String graph = start.isEmpty() || other.start.isEmpty() ? "starting graph" : "starting graph and traits";
        compare(found, graph, startInWords(), other.startInWords());
        compare(found, "model file or plug-in checksums", join(plugins), join(other.plugins));
        if (found.isEmpty() && !equals(other)) {
            found.add("other parameters or defaults of " + rule);
        }
        return found;
    }

    private String measured() {
        List<String> names = new ArrayList<>(measures);
        if (degrees) {
            names.add("degrees");
        }
        return String.join(",", names);
    }

    private String startInWords() {
        return start.isEmpty() ? "the rule's own" : start;
    }

    private static String join(List<?> values) {
        return values.isEmpty() ? "none" : values.stream().map(String::valueOf).collect(Collectors.joining("+"));
    }

    private static void compare(List<String> found, String what, String mine, String theirs) {
        if (!mine.equals(theirs)) {
            found.add(what + " " + shorten(mine) + ", not " + shorten(theirs));
        }
    }

    private static String shorten(String text) {
        int half = LONGEST_SHOWN / 2;
        return text.length() <= LONGEST_SHOWN
                ? text
                : text.substring(0, half) + " ... " + text.substring(text.length() - half);
    }
}
