package foaf.io;

import foaf.core.BadInputException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** JSON to and from maps, lists, text, numbers and booleans. Numbers keep full precision; NaN and infinity are null. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private static final ObjectWriteContext INDENTED = new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
    };

    private Json() {}

    /** One object, in the map's order, ending in a line break. A {@link Table} becomes a list of objects. */
    public static String write(Map<String, ? extends @Nullable Object> object) {
        return text(object);
    }

    static String text(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(INDENTED, text)) {
            writeValue(json, value);
        }
        return text + "\n";
    }

    private static void writeValue(JsonGenerator json, @Nullable Object value) {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((key, item) -> writeValue(json.writeName(String.valueOf(key)), item));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> writeValue(json, item));
            json.writeEndArray();
        } else if (value instanceof Table table) {
            writeValue(json, table.asMaps());
        } else if (value instanceof OptionalDouble optional) {
            writeValue(json, optional.orElse(Double.NaN));
        } else if (value instanceof Long || value instanceof Integer) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Number number) {
            json.writeRawValue(Double.isFinite(number.doubleValue()) ? Numbers.full(number.doubleValue()) : "null");
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    /** Reads one object. Whole numbers become {@link Long} and others {@link Double}. */
    public static Map<String, @Nullable Object> read(String text) {
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException("expected a JSON object");
            }
            Map<String, @Nullable Object> object = readObject(json);
            if (json.nextToken() != null) {
                throw new BadInputException("text follows the JSON object");
            }
            return object;
        } catch (JacksonException e) {
            String cause = e.getOriginalMessage().replaceFirst(": enable `.*", "");
            String place = e.getLocation() == null
                    ? ""
                    : ", in line " + e.getLocation().getLineNr();
            throw new BadInputException("damaged JSON: " + cause + place, e);
        }
    }

    private static Map<String, @Nullable Object> readObject(JsonParser json) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        while (json.nextValue() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            if (object.containsKey(key)) {
                throw new BadInputException("damaged JSON: an object has the key '" + key + "' twice");
            }
            object.put(key, readValue(json));
        }
        return object;
    }

    private static @Nullable Object readValue(JsonParser json) {
        return switch (json.currentToken()) {
            case START_OBJECT -> readObject(json);
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    list.add(readValue(json));
                }
                yield list;
            }
            case VALUE_NUMBER_INT -> Long.valueOf(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(json.getBooleanValue());
            case VALUE_NULL -> null;
            default -> json.getString();
        };
    }
}
