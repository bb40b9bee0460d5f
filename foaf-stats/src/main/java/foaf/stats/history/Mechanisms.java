package foaf.stats.history;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import foaf.core.Declaration;
import foaf.core.History;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The installed mechanisms by name. Reads text such as {@code degree:alpha=?}. */
public final class Mechanisms {
    private final Map<String, Declaration<Mechanism>> byName = new LinkedHashMap<>();

    /** A catalogue of these mechanisms. One that has the name of a built-in mechanism replaces it. */
    @Inject
    public Mechanisms(Set<Class<? extends Mechanism>> types) {
        for (Class<? extends Mechanism> type : types) {
            Declaration<Mechanism> declaration = Declaration.of(type);
            Declaration<Mechanism> earlier = byName.get(declaration.name());
            if (earlier == null || BuiltInMechanisms.ALL.contains(earlier.recordClass())) {
                byName.put(declaration.name(), declaration);
            } else if (!BuiltInMechanisms.ALL.contains(type)) {
                throw new BadInputException("two mechanisms are named " + declaration.name() + ": "
                        + earlier.recordClass().getName() + " and " + type.getName());
            }
        }
    }

    public static Mechanisms builtIn() {
        return new Mechanisms(new LinkedHashSet<>(BuiltInMechanisms.ALL));
    }

    public List<Declaration<Mechanism>> all() {
        return List.copyOf(byName.values());
    }

    /** The default mixture: {@code uniform}, {@code degree}, {@code walk} and {@code recent}. */
    public List<MechanismFamily> defaults() {
        return Stream.of("uniform", "degree", "walk", "recent").map(this::parse).toList();
    }

    /** The default mixture for a history. A directed one has {@code in-degree} for {@code degree}, and {@code reciprocal}. */
    public List<MechanismFamily> defaults(History history) {
        return history.isDirected()
                ? Stream.of("uniform", "in-degree", "walk", "recent", "reciprocal")
                        .map(this::parse)
                        .toList()
                : defaults();
    }

    /**
     * The mechanism written as {@code name:parameter=value,...}. A parameter is to be estimated if its value is {@code
     * ?}, or if it is left out and has no default.
     */
    public MechanismFamily parse(String text) {
        String[] parts = text.split(":", 2);
        Declaration<Mechanism> declaration = byName.get(parts[0].strip());
        if (declaration == null) {
            throw new BadInputException("there is no mechanism '" + parts[0].strip() + "'; the mechanisms are "
                    + String.join(", ", byName.keySet())
                    + (parts[0].contains(",") || parts[0].contains("+") ? ", each given as a word of its own" : ""));
        }
        return MechanismFamily.of(declaration, declaration.split(parts.length == 1 ? "" : parts[1]));
    }
}
