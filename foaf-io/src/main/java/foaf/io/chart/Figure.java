package foaf.io.chart;

import foaf.core.BadInputException;
import foaf.core.Runner;
import foaf.io.Table;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A figure that {@code foaf reproduce} makes. A plug-in adds one with {@link ChartModule#bindFigure}. */
public interface Figure {
    /** The name by which it is asked for and its files are named: lower-case letters, digits and hyphens. */
    String name();

    /** Computes the figure. The result must depend on the seed alone. Other figures may be made at the same time. */
    Content make(long seed, Runner runner);

    /** The same figure at other sizes or parameters, given by name as a user would type them. */
    default Figure with(Map<String, String> values) {
        throw new BadInputException("the figure " + name() + " has no parameters to set");
    }

    /**
     * A picture with all that explains it.
     *
     * @param caption what is drawn, and what in it is approximate
     * @param tables the numbers in the picture, each written as {@code FIGURE-KEY.csv}, or as {@code FIGURE.csv} if its
     *     key is empty
     * @param parameters the models and sizes, for the manifest
     */
    record Content(Picture picture, String caption, Map<String, Table> tables, Map<String, Object> parameters) {
        /**
         * Copies the maps, keeping their order.
         *
         * @throws BadInputException unless each table's key is empty or is up to 64 lower-case letters,
         *     digits and hyphens, with no hyphen first
         */
        public Content {
            tables.keySet().stream().filter(key -> !key.isEmpty()).forEach(key -> Figures.requireName("table", key));
            tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
            parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        }

        public static Content of(Picture picture, String caption) {
            return new Content(picture, caption, Map.of(), Map.of());
        }

        /** The same content with one more table, whose key is checked as by the constructor. */
        public Content table(String key, Table table) {
            return new Content(picture, caption, with(tables, key, table), parameters);
        }

        /** The same content with one more parameter: a number, a text, or a list or map of these. */
        public Content parameter(String name, Object value) {
            return new Content(picture, caption, tables, with(parameters, name, value));
        }

        private static <T> Map<String, T> with(Map<String, T> map, String key, T value) {
            Map<String, T> more = new LinkedHashMap<>(map);
            more.put(key, value);
            return more;
        }
    }
}
