package foaf.io.format.graph;

import java.util.Locale;

/** One attribute of a vertex, as a file spells it. */
public record Attribute(String name, ValueType type, String text) {
    /** What a file says of a value, by a declaration or by its syntax. */
    public enum ValueType {
        INTEGER,
        NUMBER,
        TEXT,
        /** The file does not say, as in DOT, where quotes mean nothing. */
        UNTYPED,
        /** A list or an object, which no trait can hold. */
        COMPOUND;

        /** The type that GraphML or GEXF declares by this name. */
        public static ValueType declared(String name) {
            String lower = name.toLowerCase(Locale.ROOT);
            return switch (lower) {
                case "boolean", "byte", "short", "int", "integer", "long", "biginteger" -> INTEGER;
                case "float", "double", "bigdecimal" -> NUMBER;
                case "" -> UNTYPED;
                default -> lower.startsWith("list") || lower.startsWith("vector") ? COMPOUND : TEXT;
            };
        }
    }

    public static Attribute compound(String name) {
        return new Attribute(name, ValueType.COMPOUND, "");
    }

    public Attribute withText(String value) {
        return new Attribute(name, type, value);
    }
}
