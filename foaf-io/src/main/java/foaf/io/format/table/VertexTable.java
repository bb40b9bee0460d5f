package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.io.OptionSpeller;
import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.RowReader;
import foaf.io.format.cells.SampledRow;
import foaf.io.format.cells.TableSample;
import foaf.io.format.graph.Attribute;
import foaf.io.format.graph.Attribute.ValueType;
import foaf.io.format.graph.NameTable;
import foaf.io.format.graph.ParsedGraphBuilder;
import foaf.io.format.graph.VertexLabels;
import foaf.io.format.text.LineReader;
import foaf.io.format.text.ParseErrors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table such as nodes.csv beside the edges of an archive. It adds the isolated vertices, names for numbers, and traits. */
public final class VertexTable {
    private VertexTable() {}

    /**
     * The network with what the table adds to it or, with a note, as it was if the table does not list its vertices.
     */
    public static Network join(byte[] text, Network network, List<String> notes, OptionSpeller speller)
            throws IOException {
        ParsedGraphBuilder builder = new ParsedGraphBuilder(Optional.empty());
        try {
            read(new LineReader(new ByteArrayInputStream(text)), network, builder);
        } catch (BadInputException e) {
            notes.add("did not use the table of vertices, so any isolated ones are left out: " + e.getMessage());
            return network;
        }
        Network joined = builder.build(speller);
        notes.addAll(builder.notes());
        return joined;
    }

    private static void read(LineReader lines, Network network, ParsedGraphBuilder builder) throws IOException {
        NameTable ids = new NameTable(lines::number);
        IntStream.range(0, network.vertices()).forEach(vertex -> ids.add(network.name(vertex)));
        TableSample sample = TableSample.of(lines, "vertices");
        SampledRow first = sample.rows().get(0);
        int id = IntStream.range(0, Math.min(first.width(), TableSample.PREAMBLE_ROWS))
                .boxed()
                .max(Comparator.comparingLong(i -> sample.rows().stream()
                        .map(row -> row.cell(i))
                        .distinct()
                        .filter(name -> ids.find(name) >= 0)
                        .count()))
                .orElse(0);
        boolean headed = ids.find(first.cell(id)) < 0
                && !first.isNumber(id)
                && sample.comments().isEmpty();
        List<String> header = headed || sample.comments().isEmpty()
                ? first.cells()
                : List.of(sample.comments()
                        .get(sample.comments().size() - 1)
                        .text()
                        .substring(1)
                        .split("[,;\t]", -1));
        int name = Stream.of("name", "label", "nodeLabel")
                .mapToInt(word -> HeaderWords.find(header, word))
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
        VertexLabels labels = new VertexLabels(lines::number);
        BitSet listed = new BitSet();
        builder.attributes().putAll(network);
        int namedColumns =
                (headed || !sample.comments().isEmpty()) && header.size() == first.width() ? header.size() : 0;
        for (RowReader rows = sample.reread(comment -> true); rows.next(); ) {
            if (!rows.isEmpty(id) && !(headed && rows.line() == first.line())) {
                int vertex = ids.add(rows.cell(id));
                listed.set(vertex);
                labels.put(vertex, name >= 0 && VertexLabels.isSerial(rows.cell(id)) ? rows.cell(name) : "");
                for (int column = 0; column < namedColumns; column++) {
                    if (column != id && column != name && !rows.isEmpty(column)) {
                        builder.attributes()
                                .put(
                                        vertex,
                                        new Attribute(
                                                header.get(column).strip(), ValueType.UNTYPED, rows.cell(column)));
                    }
                }
            }
        }
        if (listed.nextClearBit(0) < network.vertices()) {
            throw new BadInputException("it has no row for " + ParseErrors.quote(ids.name(listed.nextClearBit(0))));
        }
        if (ids.size() > network.vertices()) {
            builder.note("added "
                    + ParseErrors.counted(ids.size() - network.vertices(), "isolated vertex", "isolated vertices")
                    + " from the table of vertices");
        }
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            for (int i = 0; i < network.degree(vertex) && network.friend(vertex, i) < vertex; i++) {
                builder.edge(network.friend(vertex, i), vertex);
            }
        }
        labels.assignNames(builder, ids.size(), ids.names());
    }
}
