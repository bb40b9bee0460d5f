package foaf.io.format.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.Utf8Output;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What all writers share: the edges in order, the escaped names, and warnings of what a format cannot hold. */
public final class GraphWriter {
    /** Writes one vertex. */
    @FunctionalInterface
    public interface VertexWriter {
        Utf8Output write(int vertex) throws IOException;

        /** Writes this, then a text, and then more of the same vertex. */
        default VertexWriter then(String text, VertexWriter more) {
            byte[] between = text.getBytes(UTF_8);
            return vertex -> {
                write(vertex).put(between);
                return more.write(vertex);
            };
        }
    }

    /** Writes one edge. */
    @FunctionalInterface
    public interface EdgeWriter {
        void write(int source, int target) throws IOException;
    }

    /** The characters that XML cannot hold or line-based formats would change. Every format replaces them. */
    private static final Pattern UNWRITABLE = Pattern.compile("^\\z|[\\x00-\\x08\\x0b-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]");

    private final Network network;
    private final boolean directed;
    private final Utf8Output out;
    private final List<String> warnings = new ArrayList<>();

    public GraphWriter(Network network, OutputStream stream) {
        directed = network.isDirected();
        this.network = network;
        out = new Utf8Output(stream);
    }

    public Network network() {
        return network;
    }

    public boolean isDirected() {
        return directed;
    }

    public long size() {
        return directed ? network.arcs() : network.edges();
    }

    /** Whether every arc runs from its higher end to its lower. */
    public static boolean runsByAge(Network network) {
        Network byAge = network.directedByAge();
        return network.arcs() == network.edges()
                && IntStream.range(0, network.vertices()).allMatch(v -> network.outDegree(v) == byAge.outDegree(v));
    }

    public Utf8Output out() {
        return out;
    }

    public Utf8Output put(String text) throws IOException {
        return out.put(text);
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
        byte[][] encoded = new byte[network.vertices()][];
        ObjIntConsumer<String> keep =
                (name, v) -> encoded[v] = escape.apply(name).getBytes(UTF_8);
        respell(encoded.length, network::name, unwritable, "name", keep);
        return vertex -> out.put(encoded[vertex]);
    }

    List<String> labels(TraitColumn column, UnaryOperator<String> escape) {
        List<String> labels = column.labels();
        List<String> escaped = new ArrayList<>();
        respell(labels.size(), labels::get, UNWRITABLE, "group label", (label, i) -> escaped.add(escape.apply(label)));
        return escaped;
    }

    static String writable(String text) {
        return UNWRITABLE.matcher(text).replaceAll("_");
    }

    /** Passes on distinct texts with _ for what cannot be written, still distinct, and warns if any has changed. */
    private void respell(
            int count, IntFunction<String> texts, Pattern unwritable, String noun, ObjIntConsumer<String> each) {
        Set<String> taken = new HashSet<>();
        long changed = 0;
        String example = "";
        for (int i = 0; i < count; i++) {
            String text = texts.apply(i);
            if (unwritable.matcher(text).find()) {
                if (changed++ == 0) {
                    IntStream.range(0, count).mapToObj(texts).forEach(taken::add);
                    example = text;
                }
                text = unwritable.matcher(text).replaceAll("_");
                while (!taken.add(text)) {
                    text += "_" + i;
                }
            }
            each.accept(text, i);
        }
        if (changed > 0) {
            warn("put _ in " + ParseErrors.counted(changed, noun, noun + "s") + ", such as "
                    + ParseErrors.quote(example) + ", since this format cannot hold them as they are");
        }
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

    /** Writes each edge once, with a text before, between and after its ends. */
    public void edges(String before, VertexWriter ends, String between, String after) throws IOException {
        byte[] opening = before.getBytes(UTF_8);
        byte[] middle = between.getBytes(UTF_8);
        byte[] closing = after.getBytes(UTF_8);
        edges((source, target) -> {
            out.put(opening);
            ends.write(source).put(middle);
            ends.write(target).put(closing);
        });
    }

    /** Visits each edge or arc once, in order of its higher end, which is the target of an undirected edge. */
    public void edges(EdgeWriter edge) throws IOException {
        for (int higher = 0; higher < network.vertices(); higher++) {
            int degree = network.degree(higher);
            int lower;
            for (int i = 0; i < degree && (lower = network.friend(higher, i)) < higher; i++) {
                if (directed && network.hasArcToFriend(higher, i)) {
                    edge.write(higher, lower);
                }
                if (!directed || network.hasArcFromFriend(higher, i)) {
                    edge.write(lower, higher);
                }
            }
        }
    }

    public List<String> finish() throws IOException {
        out.flushBuffer();
        return List.copyOf(warnings);
    }
}
