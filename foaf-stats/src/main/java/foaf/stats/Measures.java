package foaf.stats;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The installed measures by name, in the order in which they are reported. */
public final class Measures {
    /** The keys and columns that stand beside the measures in reports. */
    private static final Set<String> RESERVED = Set.of(
            "model",
            "seed",
            "run",
            "n",
            "degrees",
            "self_loops_dropped",
            "duplicates_merged",
            "path_length",
            "estimates");

    private final Map<String, Measure> byName = new LinkedHashMap<>();

    /**
     * A catalogue of these measures.
     *
     * @throws BadInputException if a {@linkplain Measure#name name} is malformed, repeated, or one that reports use for
     *     another value, such as {@code seed}
     */
    @Inject
    public Measures(Set<Measure> measures) {
        for (Measure measure : measures) {
            String name = measure.name();
            String source = measure.getClass().getName();
            if (name == null || !name.matches("[A-Za-z][A-Za-z0-9_-]*")) {
                throw new BadInputException("the measure " + source + " cannot be named '" + name
                        + "'; use a letter, then letters, digits, _ or -");
            }
            if (RESERVED.contains(name)) {
                throw new BadInputException(
                        "the measure " + source + " cannot be named " + name + ", which reports use for another value");
            }
            Measure earlier = byName.put(name, measure);
            if (earlier != null) {
                throw new BadInputException("two measures are named " + name + ": "
                        + earlier.getClass().getName() + " and " + source);
            }
        }
    }

    /** The measures that ship with foaf. */
    public static Measures builtIn() {
        Set<Measure> measures = new LinkedHashSet<>();
        for (String name : BuiltInMeasure.NAMES) {
            measures.add(new BuiltInMeasure(name));
        }
        return new Measures(measures);
    }

    public List<Measure> all() {
        return List.copyOf(byName.values());
    }

    /**
     * The measure of this name.
     *
     * @throws BadInputException if there is none; the message lists those there are
     */
    public Measure named(String name) {
        Measure measure = byName.get(name);
        if (measure == null) {
            throw new BadInputException(
                    "there is no measure '" + name + "'; the measures are " + String.join(", ", byName.keySet()));
        }
        return measure;
    }
}
