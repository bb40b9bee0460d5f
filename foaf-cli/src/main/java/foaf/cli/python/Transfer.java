package foaf.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import foaf.core.History;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TraitColumn;
import foaf.io.Json;
import foaf.io.Table;
import foaf.io.chart.Picture;
import foaf.io.format.LoadedNetwork;
import foaf.study.HistoryReport;
import foaf.study.StudyResults;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves networks and tables between Java and Python. Each call costs microseconds, so lists of text cross as JSON. */
public final class Transfer {
    private static final String KEY = "texts";

    /** The network of these edges or arcs, two native longs each. */
    public static LoadedNetwork network(ByteBuffer edges, long vertices, boolean directed) {
        NetworkBuilder builder = new NetworkBuilder().directed(directed).ensureVertices(vertices);
        LongBuffer ends = edges.order(ByteOrder.nativeOrder()).asLongBuffer();
        for (int at = 0; at < ends.limit(); at += 2) {
            builder.addEdge(vertex(ends.get(at)), vertex(ends.get(at + 1)));
        }
        Network network = builder.build();
        return new LoadedNetwork(network, builder.loopsDropped(), builder.duplicatesMerged(), List.of());
    }

    /** The same network with traits, and with the names in {@code {"texts": [...]}} if there are any. */
    public static LoadedNetwork with(LoadedNetwork loaded, @Nullable String names, List<TraitColumn> traits) {
        Network network = loaded.network().withTraits(traits);
        return new LoadedNetwork(
                names == null ? network : network.withNames(texts(names)::get),
                loaded.loopsDropped(),
                loaded.duplicatesMerged(),
                List.of());
    }

    public static LoadedNetwork loaded(Network network) {
        return new LoadedNetwork(network, 0, 0, List.of());
    }

    public static LoadedNetwork noted(LoadedNetwork loaded, String notes) {
        return new LoadedNetwork(loaded.network(), loaded.loopsDropped(), loaded.duplicatesMerged(), texts(notes));
    }

    private static int vertex(long number) {
        if (number < 0 || number >= Network.MAX_VERTICES) {
            throw new BadInputException("vertices are numbered from 0 to at most " + (Network.MAX_VERTICES - 1)
                    + ", so there is no " + number + "; for other names, give a DataFrame of edges");
        }
        return (int) number;
    }

    public static TraitColumn labelled(String name, String labelOfEach) {
        return TraitColumn.labelled(name, texts(labelOfEach));
    }

    @SuppressWarnings("unchecked") // The Python package writes it.
    public static List<String> texts(String json) {
        return (List<String>) Objects.requireNonNull(Json.read(json).get(KEY));
    }

    public static byte[] names(Network network) {
        return json(
                IntStream.range(0, network.vertices()).mapToObj(network::name).toList());
    }

    public static byte[] json(List<String> texts) {
        return Json.write(Map.of(KEY, texts)).getBytes(UTF_8);
    }

    public static byte[] choices(HistoryReport report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeChoices(out);
        return out.toByteArray();
    }

    public static byte[] picture(Picture picture) {
        return Json.write(Map.of("panels", picture.describe())).getBytes(UTF_8);
    }

    /** The file runs.csv, or nothing if the runs were not kept. */
    public static byte[] runs(StudyResults results) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        results.writeRuns(out);
        return out.toByteArray();
    }

    public static byte[] csv(History history) throws IOException {
        Table table = new Table("source", "target", "time");
        for (int event = 0; event < history.events(); event++) {
            table.add(history.name(history.source(event)), history.name(history.target(event)), history.time(event));
        }
        return csv(table);
    }

    public static byte[] csv(Table table) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.writeCsv(out);
        return out.toByteArray();
    }
}
