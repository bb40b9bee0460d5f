package foaf.io.format.table;

import foaf.core.BadInputException;
import foaf.core.Network;
import foaf.core.NetworkBuilder;
import foaf.core.TraitColumn;
import foaf.io.format.ReadOptions;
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
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins a table of vertices to a network, which gains isolated vertices, names for numbers, and traits. A table that only
 * lies beside the edges in an archive must list every vertex. One that the user has given need not, but has its rows checked.
 */
public final class VertexTable {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,\\d++");
    private static final int EXAMPLES = 3;
    private static final String AS_TEXT = "; ids are text, so 1, 01 and 1.0 differ";

    /** Hands on each row of a table, from the first of its sample. */
    @FunctionalInterface
    public interface VertexRows {
        void forEach(Consumer<SampledRow> each) throws IOException;
    }

    private final TableSample sample;
    private final Network network;
    private final boolean given;
    private final NameTable ids;
    private final VertexLayout layout;
    private final List<String> header;
    private final ParsedGraphBuilder builder = new ParsedGraphBuilder(ReadOptions.detect());
    private final VertexLabels labels = new VertexLabels(() -> 0);
    private final BitSet listed = new BitSet();
    private final int nameColumn;
    private @Nullable VertexTimes times;
    private long rowsSeen;

    /** Finds the layout of a table. The index names those of its columns that are the index of a DataFrame. */
    public VertexTable(TableSample sample, List<String> index, Network network, boolean given) {
        this.sample = sample;
        this.network = network;
        this.given = given;
        ids = NameTable.of(network);
        layout = VertexLayout.of(sample, index, ids, given);
        List<SampledRow> body = sample.from(layout.first());
        header = given && layout.header().isEmpty()
                ? IntStream.rangeClosed(1, TableSample.mode(body, SampledRow::width))
                        .mapToObj(i -> "column" + i)
                        .toList()
                : layout.header();
        // A label that most vertices share with others is their class.
        nameColumn = Stream.of("name", "label", "nodeLabel")
                .mapToInt(word -> HeaderWords.find(header, word))
                .filter(i -> i >= 0
                        && (!given || 10 * SampledRow.column(body, i).distinct().count() > 9L * body.size()))
                .findFirst()
                .orElse(-1);
    }

    public static VertexRows rowsOf(TableSample sample) {
        return each -> {
            for (RowReader rows = sample.reread(comment -> true); rows.next(); ) {
                each.accept(new SampledRow(rows.line(), rows.cells()));
            }
        };
    }

    /** The network with what the table of an archive adds or, with a note, as it was if that does not list its vertices. */
    public static Network joinArchived(byte[] text, Network network, List<String> notes) throws IOException {
        try {
            TableSample sample = TableSample.of(new LineReader(new ByteArrayInputStream(text)), "vertices");
            return new VertexTable(sample, List.of(), network, false).join(rowsOf(sample), true, notes);
        } catch (BadInputException e) {
            notes.add("did not use the table of vertices, so any isolated ones are left out: " + e.getMessage());
            return network;
        }
    }

    /** Finds the column of times, which {@link #join} then reads in place of a trait. */
    public VertexTimes times(ReadOptions options) {
        times = new VertexTimes(sample, layout, network.vertices(), options);
        return times;
    }

    /** The network with the table's traits. Only if {@code whole} does it gain vertices and names too. */
    public Network join(VertexRows rows, boolean whole, List<String> notes) throws IOException {
        builder.note("joined the table of vertices to the edges on its " + layout.shown(layout.id()));
        List<TraitColumn> kept = network.traits().stream()
                .filter(trait -> !given || !header.contains(trait.name()))
                .toList();
        if (kept.size() < network.traits().size()) {
            builder.note("the columns of the table of vertices replace the traits of the same names");
        }
        if (given) {
            HeaderWords.directedPair(header)
                    .ifPresent(ends -> builder.note(
                            "warning: the header of the table of vertices is like that of a list of edges"));
            builder.attributes().keepAll();
            for (String name : header) {
                if (!name.isEmpty() && header.indexOf(name) != header.lastIndexOf(name)) {
                    throw new BadInputException("two columns are named " + ParseErrors.quote(name));
                }
            }
        }
        builder.attributes().putAll(network.withTraits(kept));
        rows.forEach(row -> add(row, whole));
        IntStream.range(0, header.size())
                .filter(i -> given && (i == nameColumn || (times != null && times.takes(i))))
                .forEach(i -> builder.attributes().forget(header.get(i)));
        int vertices = reportMatches(whole);
        if (whole && (!given || nameColumn >= 0 || vertices > network.vertices())) {
            labels.assignNames(builder, vertices, ids.names());
        } else {
            builder.vertices(vertices, network.hasNames() ? ids.names() : null);
        }
        Network described = builder.buildVertices();
        Network joined =
                (vertices == network.vertices() ? network : withVertices(vertices)).withTraits(described.traits());
        notes.addAll(builder.notes());
        return described.hasNames() ? joined.withNames(builder.names().orElseThrow()) : joined;
    }

    private Network withVertices(int vertices) {
        return new NetworkBuilder()
                .directed(network.isDirected())
                .ensureVertices(vertices)
                .addEdges(network.isDirected() ? network.toArcArray() : network.toEdgeArray())
                .build();
    }

    private void add(SampledRow row, boolean whole) {
        String id = row.cell(layout.id());
        if (rowsSeen++ < layout.first() || (id.isEmpty() && !given)) {
            return;
        }
        if (given && (id.isEmpty() || row.size() > header.size())) {
            throw row.error(row.shown()
                    + (id.isEmpty()
                            ? " has no id"
                            : " has " + row.size() + " columns where " + header.size()
                                    + " are expected; put values that hold a space or other separator in quotes"));
        }
        int vertex = ids.add(id);
        if (!whole && vertex >= network.vertices()) {
            return;
        }
        if (times != null) {
            times.add(vertex, row);
        }
        listed.set(vertex);
        if (nameColumn >= 0 && VertexLabels.isSerial(id)) {
            labels.put(vertex, row.cell(nameColumn));
        }
        for (int column = 0; column < header.size(); column++) {
            String cell = row.cell(column);
            if (column == layout.id() || cell.isEmpty() || (column == nameColumn && !given)) {
                continue;
            }
            if (sample.isText()
                    && sample.separator() != ','
                    && DECIMAL_COMMA.matcher(cell).matches()) {
                builder.note("read the commas in the numbers of the table of vertices as decimal points");
                cell = cell.replace(',', '.');
            }
            Attribute attribute = new Attribute(header.get(column), ValueType.UNTYPED, cell);
            if (!given) {
                builder.attributes().put(vertex, attribute);
            } else if (builder.attributes().replace(vertex, attribute)) {
                throw row.error("the id " + ParseErrors.quote(id) + " in " + layout.shown(layout.id())
                        + " has an earlier row with another value in " + layout.shown(column)
                        + "; keep one row for each vertex");
            }
        }
    }

    /** Notes the vertices and the ids that found no match, and returns how many vertices the result has. */
    private int reportMatches(boolean whole) {
        int known = network.vertices();
        int missing = known - listed.get(0, known).cardinality();
        int unknown = ids.size() - known;
        String key = layout.shown(layout.id());
        if (missing > 0 && !given) {
            throw new BadInputException(
                    "its " + key + " has no row for " + ParseErrors.quote(ids.name(listed.nextClearBit(0))));
        }
        String lacking = examples(IntStream.range(0, known).filter(vertex -> !listed.get(vertex)));
        String extra = examples(IntStream.range(known, ids.size()));
        if (missing == known && known > 0) {
            throw new BadInputException(
                    unknown == 0
                            ? "there are no rows of vertices"
                            : "no id is a vertex: " + key + " holds " + extra + ", and the edges have " + lacking
                                    + AS_TEXT + ". If another column holds the ids, call it id");
        }
        if (missing > 0) {
            builder.note("the table of vertices has no row for " + ParseErrors.counted(missing, "vertex", "vertices")
                    + ", such as " + lacking);
        }
        // While some vertices lack a row, the other ids may be those vertices in another spelling.
        boolean adds = whole && missing == 0;
        if (unknown > 0) {
            builder.note(
                    adds
                            ? "added " + ParseErrors.counted(unknown, "isolated vertex", "isolated vertices")
                                    + " from the table of vertices"
                                    + (given ? ", whose ids match no vertex of the edges, such as " + extra : "")
                            : "left out " + ParseErrors.counted(unknown, "id that matches", "ids that match")
                                    + " no vertex, such as " + extra + (missing > 0 ? AS_TEXT : ""));
        }
        return adds ? ids.size() : known;
    }

    private String examples(IntStream vertices) {
        return ParseErrors.listed(vertices.limit(EXAMPLES).mapToObj(ids::name).toList());
    }
}
