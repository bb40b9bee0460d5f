package foaf.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import foaf.core.Network;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Reads and writes in memory. In the texts of these tests | is a line break and ~ a tab. */
final class InMemoryFiles {
    static final Formats FORMATS = Formats.builtIn();
    static final ReadOptions DETECT = ReadOptions.detect();

    private InMemoryFiles() {}

    static byte[] bytes(String text) {
        return text.replace('|', '\n').replace('~', '\t').getBytes(UTF_8);
    }

    static LoadedNetwork read(String text) {
        return read(text, DETECT);
    }

    static LoadedNetwork read(String text, ReadOptions options) {
        return read(bytes(text), "input", options);
    }

    static LoadedNetwork read(byte[] bytes, String name, ReadOptions options) {
        try {
            return FORMATS.read(new ByteArrayInputStream(bytes), name, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] write(Network network, NetworkFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(network, out);
        return out.toByteArray();
    }

    /** The edges as "a=b" and the isolated vertices by name, sorted and joined by slashes. */
    static String graph(LoadedNetwork loaded) {
        return String.join("/", parts(loaded.network()));
    }

    static Set<String> parts(Network network) {
        Set<String> parts = new TreeSet<>();
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            String name = network.name(vertex);
            if (network.degree(vertex) == 0) {
                parts.add(name);
            }
            for (int friend : network.friends(vertex)) {
                if (name.compareTo(network.name(friend)) < 0) {
                    parts.add(name + "=" + network.name(friend));
                }
            }
        }
        return parts;
    }

    static List<String> names(Network network) {
        return IntStream.range(0, network.vertices()).mapToObj(network::name).toList();
    }

    static void refused(ThrowingCallable reading, String... words) {
        assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }
}
