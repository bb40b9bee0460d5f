package foaf.io.format;

import foaf.core.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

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

    /** Whether the start of a text shows beyond doubt that it is in this format, whatever the file is called. */
    default boolean recognises(String start) {
        return false;
    }

    /**
     * Reads a network from valid UTF-8 with no byte-order mark. A format that has arcs gives a directed network if
     * {@link ReadOptions#directed}; an undirected one is then read as an arc each way, with a note.
     *
     * @throws foaf.core.BadInputException if the text is not in this format. It gives the line and the cause; the
     *     caller adds the file's name
     */
    LoadedNetwork read(InputStream text, ReadOptions options) throws IOException;

    /** Writes a network as UTF-8, and returns a warning for each thing that the format could not hold. */
    List<String> write(Network network, OutputStream out) throws IOException;

    /** Whether {@link #write} keeps the traits of the vertices. If not, {@link Formats} warns that they are left out. */
    default boolean writesTraits() {
        return false;
    }

    /** Whether {@link #write} keeps the arcs of a directed network. If not, {@link Formats} warns that they are dropped. */
    default boolean writesArcs() {
        return false;
    }

    /**
     * This format, writing each edge of an undirected network as an arc from its higher-numbered end to its lower: in a grown network, from the
     * younger vertex to the older. Empty if the format has no arcs.
     */
    default Optional<NetworkFormat> withArcs() {
        return Optional.empty();
    }
}
