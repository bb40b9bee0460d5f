package foaf.study.report;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import foaf.io.CsvRows;
import foaf.io.Table;
import foaf.study.report.Schema.Definition;
import foaf.study.report.Schema.Medium;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table of a report: a {@link Schema}, its rows, and which of them a page highlights. */
public record Rows<R>(Schema<R> schema, Iterable<R> rows, Predicate<R> highlighted) {
    public Rows<R> highlighting(Predicate<R> marked) {
        return new Rows<>(schema, rows, marked);
    }

    /** The CSV file of this table and then of another, whose cells go in the columns of the same names. */
    public Rows<Map<String, @Nullable Object>> followedBy(Rows<?> more) {
        Schema<Map<String, @Nullable Object>> both = new Schema<>();
        for (String name : schema.csvNames()) {
            both = both.csv(name, row -> row.get(name));
        }
        return both.of(Iterables.concat(byName(), more.byName()));
    }

    private List<Map<String, @Nullable Object>> byName() {
        return Streams.stream(rows).map(row -> schema.cells(row, Medium.CSV)).toList();
    }

    /** The columns of the CSV file, in a new table. */
    public Table data() {
        return table(schema.in(Medium.CSV), "");
    }

    /** Writes the CSV file row by row, and leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        List<Definition<R>> columns = schema.in(Medium.CSV);
        CsvRows csv = new CsvRows(out);
        csv.write(names(columns));
        for (R row : rows) {
            csv.write(cells(columns, row, ""));
        }
        csv.flush();
    }

    Table json() {
        return table(schema.in(Medium.JSON), Double.NaN);
    }

    /** The reader's columns, without those that have nothing to show. */
    Table shown() {
        return table(
                schema.in(Medium.READER).stream()
                        .filter(column -> !Streams.stream(rows)
                                .allMatch(row -> isBlank(column.cell().of(row))))
                        .toList(),
                "");
    }

    private static boolean isBlank(@Nullable Object cell) {
        return cell == null || cell.equals("") || cell.equals(Double.NaN);
    }

    /** For each row, whether a page marks it. */
    List<Boolean> highlights() {
        return Streams.stream(rows).map(highlighted::test).toList();
    }

    private Table table(List<Definition<R>> columns, Object missing) {
        Table table = new Table(names(columns));
        rows.forEach(row -> table.add(cells(columns, row, missing).toArray()));
        return table;
    }

    private List<String> names(List<Definition<R>> columns) {
        return columns.stream().map(Definition::name).toList();
    }

    private List<Object> cells(List<Definition<R>> columns, R row, Object missing) {
        List<Object> cells = new ArrayList<>(columns.size());
        columns.forEach(
                column -> cells.add(Objects.requireNonNullElse(column.cell().of(row), missing)));
        return cells;
    }
}
