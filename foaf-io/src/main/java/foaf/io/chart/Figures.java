package foaf.io.chart;

import com.google.inject.Inject;
import foaf.core.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The installed figures by name. */
public final class Figures {
    private final Map<String, Figure> byName = new LinkedHashMap<>();

    /**
     * A catalogue of these figures, in their order.
     *
     * @throws BadInputException if two share a name, or a name is not up to 64 lower-case letters, digits and hyphens,
     *     with no hyphen first
     */
    @Inject
    public Figures(Set<Figure> figures) {
        for (Figure figure : figures) {
            requireName("figure", figure.name());
            Figure earlier = byName.put(figure.name(), figure);
            if (earlier != null) {
                throw new BadInputException("two figures are named " + figure.name() + ": "
                        + earlier.getClass().getName() + " and "
                        + figure.getClass().getName());
            }
        }
    }

    /** Names become file names, so they must not leave the folder or differ only in case. */
    static void requireName(String kind, String name) {
        if (!name.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw new BadInputException("a " + kind + " cannot be named '" + name
                    + "': use up to 64 lower-case letters, digits and hyphens, with no hyphen first");
        }
    }

    public List<Figure> all() {
        return List.copyOf(byName.values());
    }

    /** The figure of this name, where 2 also stands for figure2. */
    public Figure named(String name) {
        Figure figure = byName.getOrDefault(name, byName.get("figure" + name));
        if (figure == null) {
            throw new BadInputException(
                    "there is no figure '" + name + "'; the figures are " + String.join(", ", byName.keySet()));
        }
        return figure;
    }
}
