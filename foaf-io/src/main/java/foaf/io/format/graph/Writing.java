package foaf.io.format.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.Network;
import foaf.io.format.text.Faults;
import foaf.io.format.text.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A network on its way to a file: its edges in order, its escaped names, and warnings of what is lost. */
public final class Writing {
    /** Writes one vertex. */
    @FunctionalInterface
    public interface Vertex {
        Output write(int vertex) throws IOException;
    }

    /** Writes one edge. */
    @FunctionalInterface
    public interface Edge {
        void write(int lower, int higher) throws IOException;
    }

    /** What XML cannot hold or line-based formats would change. Every format leaves out the same, to stay simple. */
    private static final Pattern UNFIT = Pattern.compile("^\\z|[\\x00-\\x08\\x0b-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]");

    private final Network network;
    private final Output out;
    private final List<String> warnings = new ArrayList<>();

    public Writing(Network network, OutputStream stream) {
        this.network = network;
        out = new Output(stream);
    }

    public Network network() {
        return network;
    }

    public Output out() {
        return out;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Writes vertices by name. Each name is escaped once; plain numbers must need no escape. */
    public Vertex names(UnaryOperator<String> escape) {
        return names(escape, UNFIT);
    }

    /** The same for a format with no escapes, which also cannot hold what a regular expression finds. */
    public Vertex namesWithout(String unfit) {
        return names(name -> name, Pattern.compile(UNFIT.pattern() + "|" + unfit));
    }

    private Vertex names(UnaryOperator<String> escape, Pattern unfit) {
        if (!network.hasNames()) {
            return out::number;
        }
        Set<String> taken = new HashSet<>();
        byte[][] spelled = new byte[network.vertices()][];
        long changed = 0;
        String example = "";
        for (int vertex = 0; vertex < spelled.length; vertex++) {
            String name = network.name(vertex);
            if (unfit.matcher(name).find()) {
                if (changed++ == 0) {
                    IntStream.range(0, spelled.length).mapToObj(network::name).forEach(taken::add);
                    example = name;
                }
                name = unfit.matcher(name).replaceAll("_");
                while (!taken.add(name)) {
                    name += "_" + vertex;
                }
            }
            spelled[vertex] = escape.apply(name).getBytes(UTF_8);
        }
        if (changed > 0) {
            warn("put _ in " + Faults.counted(changed, "name", "names") + ", such as " + Faults.quote(example)
                    + ", since this format cannot hold them as they are");
        }
        return vertex -> out.put(spelled[vertex]);
    }

    /** Writes vertices by their numbers from 1, for a format that holds no names, and warns if any is lost. */
    public Vertex numbersOnly(String format) {
        if (network.hasNames()
                && IntStream.range(0, network.vertices())
                        .anyMatch(v -> !network.name(v).equals(Integer.toString(v + 1)))) {
            warn(format + " holds no names, so the vertices are numbered from 1; GraphML, GML and Pajek keep names");
        }
        return vertex -> out.number(vertex + 1);
    }

    /** Writes each vertex between two texts. */
    public void vertices(String before, Vertex names, String after) throws IOException {
        byte[] opening = before.getBytes(UTF_8);
        byte[] closing = after.getBytes(UTF_8);
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            out.put(opening);
            names.write(vertex).put(closing);
        }
    }

    /** Writes each edge once, lower end first, among three texts. */
    public void edges(String before, Vertex ends, String between, String after) throws IOException {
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
    public void edges(Edge edge) throws IOException {
        for (int higher = 0; higher < network.vertices(); higher++) {
            int degree = network.degree(higher);
            int lower;
            for (int i = 0; i < degree && (lower = network.friend(higher, i)) < higher; i++) {
                edge.write(lower, higher);
            }
        }
    }

    /** Hands the rest to the stream, and returns the warnings. */
    public List<String> finish() throws IOException {
        out.drain();
        return List.copyOf(warnings);
    }
}
