package foaf.study.support;

import foaf.io.Table;

/** Copies of a table or of its first cells, which a caller may change without changing the original. */
public final class TableSlices {
    private TableSlices() {}

    public static Table copy(Table table) {
        return topLeft(table, Integer.MAX_VALUE, table.columns().size());
    }

    public static Table topLeft(Table table, int rows, int columns) {
        Table part = new Table(table.columns().subList(0, columns));
        table.rows().stream()
                .limit(rows)
                .forEach(row -> part.add(row.subList(0, columns).toArray()));
        return part;
    }
}
