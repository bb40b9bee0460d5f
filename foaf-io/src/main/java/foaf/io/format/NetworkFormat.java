package foaf.io.format;

import foaf.core.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * A text format for networks. {@link Formats} does the unpacking, decoding and packing, so a format sees only UTF-8.
 * Add one with {@link FormatModule#bindFormat}.
 */
public interface NetworkFormat {
    /** The name that {@link ReadOptions#withFormat} takes, in lower case. */
    String name();

    /** The endings of file names in this format, in lower case and without the dot. */
    default List<String> extensions() {
        return List.of(name());
    }

    /** Whether a text that starts like this is surely in this format, whatever the file is called. */
    default boolean recognises(String start) {
        return false;
    }

    /**
     * Reads a network from valid UTF-8 with no byte-order mark. A fault is a {@link foaf.core.BadInputException} that
     * gives the line and the cause; the caller adds the file's name.
     */
    LoadedNetwork read(InputStream text, ReadOptions options) throws IOException;

    /** Writes a network as UTF-8, and returns a warning for each thing that the format could not hold. */
    List<String> write(Network network, OutputStream out) throws IOException;
}
