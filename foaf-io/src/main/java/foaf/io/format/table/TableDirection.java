package foaf.io.format.table;

import foaf.io.format.cells.HeaderWords;
import foaf.io.format.cells.HeaderWords.EndColumns;
import foaf.io.format.graph.DeclaredDirection;
import foaf.io.format.graph.ParsedGraphBuilder;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** What a table says about direction: by the names of its ends, and by a column such as Gephi's Type. */
public final class TableDirection {
    /** Source and from are not among them, since they also stand above undirected edges. */
    private static final Pattern ACTS = Pattern.compile(".*(citing|follower|sender|caller).*");

    private final ParsedGraphBuilder builder;
    private final int typeColumn;

    /** Tells the builder what the header declares, and notes which way the arcs run unless that is plain. */
    public TableDirection(EdgeColumns columns, EndColumns ends, ParsedGraphBuilder builder) {
        this.builder = builder;
        List<String> names = columns.names();
        String source = HeaderWords.name(names, ends.source());
        String target = HeaderWords.name(names, ends.target());
        int type = Math.max(HeaderWords.find(names, "type"), HeaderWords.find(names, "directed"));
        DeclaredDirection first =
                DeclaredDirection.of(type < 0 ? "" : columns.firstRow().cell(type));
        boolean typed = first != DeclaredDirection.UNSTATED
                && HeaderWords.key(columns.firstRow().cell(type) + names.get(type))
                        .contains("directed");
        typeColumn = typed ? type : -1;
        if (typed) {
            builder.declareOfEdge(first);
        } else if (ACTS.matcher(HeaderWords.key(source + target)).matches()) {
            builder.declareOfEdge(DeclaredDirection.DIRECTED);
        }
        boolean plain = ends.source() < ends.target()
                && (names.isEmpty() || HeaderWords.hasSourceAndTarget(List.of(source, target)));
        if (!plain && builder.options().columns().isEmpty()) {
            builder.noteArcs(
                    new TimeColumn(List.of(ends.source())).shown(names),
                    new TimeColumn(List.of(ends.target())).shown(names));
        }
    }

    /** Whether {@link #isBothWays} can hold for any row. A network needs no second arc if the whole file is undirected. */
    public boolean matters(boolean history) {
        return builder.options().directed()
                && (typeColumn >= 0 || (history && builder.direction() == DeclaredDirection.UNDIRECTED));
    }

    public boolean isBothWays(IntFunction<String> row) {
        DeclaredDirection own = typeColumn < 0 ? builder.direction() : DeclaredDirection.of(row.apply(typeColumn));
        builder.declareOfEdge(own);
        return own == DeclaredDirection.UNDIRECTED;
    }
}
