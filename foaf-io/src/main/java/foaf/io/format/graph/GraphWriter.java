package foaf.io.format.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.Network;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.Utf8Output;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What all writers share: the edges in order, the escaped names, and warnings of what a format cannot hold. */
public final class GraphWriter {
    /** Writes one vertex. */
    @FunctionalInterface
    public interface VertexWriter {
        Utf8Output write(int vertex) throws IOException;
    }

    /** Writes one edge. */
    @FunctionalInterface
    public interface EdgeWriter {
        void write(int lower, int higher) throws IOException;
    }

    /** The characters that XML cannot hold or line-based formats would change. Every format replaces them. */
    private static final Pattern UNWRITABLE = Pattern.compile("^\\z|[\\x00-\\x08\\x0b-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]");

    private final Network network;
    private final Utf8Output out;
    private final List<String> warnings = new ArrayList<>();

    public GraphWriter(Network network, OutputStream stream) {
        this.network = network;
        out = new Utf8Output(stream);
    }

    public Network network() {
        return network;
    }

    public Utf8Output out() {
        return out;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Writes vertices by name. Each name is escaped once; plain numbers must need no escape. */
    public VertexWriter names(UnaryOperator<String> escape) {
        return names(escape, UNWRITABLE);
    }

    /** The same for a format with no escapes, which also cannot hold what a regular expression finds. */
    public VertexWriter namesWithout(String unwritable) {
        return names(name -> name, Pattern.compile(UNWRITABLE.pattern() + "|" + unwritable));
    }

    private VertexWriter names(UnaryOperator<String> escape, Pattern unwritable) {
        if (!network.hasNames()) {
            return out::number;
        }
        Set<String> taken = new HashSet<>();
        byte[][] encoded = new byte[network.vertices()][];
        long changed = 0;
        String example = "";
        for (int vertex = 0; vertex < encoded.length; vertex++) {
            String name = network.name(vertex);
            if (unwritable.matcher(name).find()) {
                if (changed++ == 0) {
                    IntStream.range(0, encoded.length).mapToObj(network::name).forEach(taken::add);
                    example = name;
                }
                name = unwritable.matcher(name).replaceAll("_");
                while (!taken.add(name)) {
                    name += "_" + vertex;
                }
            }
            encoded[vertex] = escape.apply(name).getBytes(UTF_8);
        }
        if (changed > 0) {
            warn("put _ in " + ParseErrors.counted(changed, "name", "names") + ", such as " + ParseErrors.quote(example)
                    + ", since this format cannot hold them as they are");
        }
        return vertex -> out.put(encoded[vertex]);
    }

    /** Writes vertices by their numbers from 1, for a format that holds no names, and warns if any is lost. */
    public VertexWriter numbersOnly(String format) {
        if (network.hasNames()
                && IntStream.range(0, network.vertices())
                        .anyMatch(v -> !network.name(v).equals(Integer.toString(v + 1)))) {
            warn(format + " holds no names, so the vertices are numbered from 1; GraphML, GML and Pajek keep names");
        }
        return vertex -> out.number(vertex + 1);
    }

    /** Writes each vertex between two texts. */
    public void vertices(String before, VertexWriter names, String after) throws IOException {
        byte[] opening = before.getBytes(UTF_8);
        byte[] closing = after.getBytes(UTF_8);
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            out.put(opening);
            names.write(vertex).put(closing);
        }
    }

    /** Writes each edge once, lower end first, with a text before, between and after its ends. */
    public void edges(String before, VertexWriter ends, String between, String after) throws IOException {
        byte[] opening = before.getBytes(UTF_8);
        byte[] middle = between.getBytes(UTF_8);
        byte[] closing = after.getBytes(UTF_8);
        edges((lower, higher) -> {
            out.put(opening);
            ends.write(lower).put(middle);
            ends.write(higher).put(closing);
        });
    }

    /** Visits each edge once, in order of its higher end, which in a grown network is the order of arrival. */
    public void edges(EdgeWriter edge) throws IOException {
        for (int higher = 0; higher < network.vertices(); higher++) {
            int degree = network.degree(higher);
            int lower;
            for (int i = 0; i < degree && (lower = network.friend(higher, i)) < higher; i++) {
                edge.write(lower, higher);
            }
        }
    }

    /** Flushes the buffer, and returns the warnings. */
    public List<String> finish() throws IOException {
        out.flushBuffer();
        return List.copyOf(warnings);
    }
}
