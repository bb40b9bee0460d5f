package foaf.io;

import java.util.List;

/**
 * Writes the options that errors, notes and reports advise, in the form in which its user would give them. By default
 * they are Java calls. A front end with its own syntax passes a speller to
 * {@link foaf.io.format.ReadOptions#withSpeller}.
 */
public interface OptionSpeller {
    /** What a message can advise. A later release may add to these. */
    enum ReadOption {
        /** Its value is the name of a format. */
        FORMAT,
        /** Its value is a {@link Boolean}: whether the first row is a header. */
        HEADER,
        /** Its values are the columns, each a name or a number as text. */
        COLUMNS,
        ENCODING,
        /** Its value is a path in an archive. */
        MEMBER,
        /** Its value is a {@link Boolean}: whether an entry of weight zero is no edge. */
        ZERO_WEIGHTS_DROPPED,
        MISSING_AS_ISOLATED,
        TWO_MODES,
        /** {@link foaf.io.format.CountColumn.Hint#FREQUENCIES}. */
        FREQUENCIES,
        /** {@link foaf.io.format.CountColumn.Hint#CONTINUOUS}. */
        CONTINUOUS,
        /** Reading the file as a network, and not as a column of values. */
        AS_NETWORK,
        /** Its value is the column of a history's times, a name or a number as text. */
        TIME,
        /** Its value is a {@link foaf.io.format.DateOrder}. */
        DATE_ORDER
    }

    /** An option as a message shows it. Its values, if any, are strings unless the option says otherwise. */
    String spell(ReadOption option, Object... values);

    /**
     * An option that a report advises, as a sentence shows it. By default that is its Java call.
     *
     * @param name such as {@code max-start-share}
     * @param values none if it takes none, or if the sentence only names it
     */
    default String spell(String name, List<String> values, String javaCall) {
        return javaCall;
    }

    /** The values of an option alone, where a message has already named it. */
    String spellValues(Object... values);
}
