package foaf.io.runs;

import foaf.core.BadInputException;
import foaf.io.Json;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link Manifest} to and from JSON. Only a directed experiment has format 2, so that older releases open the others. */
final class ManifestJson {
    private static final String KIND = "foaf run folder";
    private static final long UNDIRECTED_FORMAT = 1;
    private static final long FORMAT = 2;

    static String text(Manifest manifest) {
        Experiment experiment = manifest.experiment();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", KIND);
        json.put("format", experiment.directed() ? FORMAT : UNDIRECTED_FORMAT);
        json.put("runs", manifest.runs());
        json.put("finished_runs", manifest.finishedRuns());
        json.put("shard", manifest.shard());
        json.put("shards", manifest.shards());
        json.put("rule", experiment.rule());
        json.put("parameters", experiment.parameters());
        json.put("models", experiment.models());
        json.put("n", experiment.sizes());
        json.put("seed", experiment.seed());
        json.put("measures", experiment.measures());
        json.put("degrees", experiment.degrees());
        json.put("start", experiment.start());
        json.put("plugins", experiment.plugins());
        if (experiment.directed()) {
            json.put("directed", true);
        }
        return Json.write(json);
    }

    static Manifest parse(Path file, String text) {
        try {
            Map<String, @Nullable Object> json = Json.read(text);
            long format = field(json, "format", Long.class);
            if (format > FORMAT) {
                throw new BadInputException("it has format " + format + ", and this version reads up to format "
                        + FORMAT + "; use a newer foaf");
            }
            if (format < UNDIRECTED_FORMAT || !KIND.equals(json.get("kind"))) {
                throw new BadInputException("it has another kind or format");
            }
            return new Manifest(
                    experiment(json, format == FORMAT && field(json, "directed", Boolean.class)),
                    Math.toIntExact(field(json, "shard", Long.class)),
                    Math.toIntExact(field(json, "shards", Long.class)),
                    field(json, "runs", Long.class),
                    field(json, "finished_runs", Long.class));
        } catch (BadInputException | ArithmeticException e) {
            throw new BadInputException(
                    "cannot read " + file + " as the manifest of a run folder: " + e.getMessage(), e);
        }
    }

    private static Experiment experiment(Map<?, ?> json, boolean directed) {
        Map<?, ?> stored = field(json, "parameters", Map.class);
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        long combinations = 1;
        for (Object name : stored.keySet()) {
            List<String> values = list(stored, String.valueOf(name), String.class);
            parameters.put(String.valueOf(name), values);
            combinations = Math.multiplyExact(combinations, values.size());
        }
        Experiment experiment = new Experiment(
                field(json, "rule", String.class),
                parameters,
                list(json, "models", String.class),
                list(json, "n", Long.class).stream().map(Math::toIntExact).toList(),
                field(json, "seed", Long.class),
                list(json, "measures", String.class),
                field(json, "degrees", Boolean.class),
                field(json, "start", String.class),
                list(json, "plugins", String.class),
                directed);
        if (experiment.points() == 0 || combinations != experiment.models().size()) {
            throw new BadInputException("its parameters, models and sizes do not make a grid");
        }
        return experiment;
    }

    private static <T> List<T> list(Map<?, ?> json, String name, Class<T> type) {
        List<?> items = field(json, name, List.class);
        return items.stream().map(item -> cast(item, name, type)).toList();
    }

    private static <T> T field(Map<?, ?> json, String name, Class<T> type) {
        return cast(json.get(name), name, type);
    }

    private static <T> T cast(@Nullable Object value, String name, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new BadInputException("'" + name + "' is missing or has the wrong type");
        }
        return type.cast(value);
    }
}
