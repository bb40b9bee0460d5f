package foaf.io;

import foaf.io.format.text.Compression;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Named columns, filled row by row with numbers and text. NaN stands for an undefined number. */
public final class Table {
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    public Table(String... columns) {
        this(List.of(columns));
    }

    public Table(List<String> columns) {
        this.columns = List.copyOf(columns);
    }

    public Table add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells do not fit the columns " + columns);
        }
        rows.add(List.of(cells));
        return this;
    }

    public List<String> columns() {
        return columns;
    }

    public List<List<Object>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public double[] numbers(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("there is no column " + column + " among " + columns);
        }
        return rows.stream()
                .mapToDouble(row -> ((Number) row.get(index)).doubleValue())
                .toArray();
    }

    /**
     * Writes a {@link WholeFile}, as its name says: with tabs for .tsv or .tab, as a list of objects for .json,
     * and otherwise as CSV. A further .gz, .bz2, .xz or .zip compresses it.
     */
    public void write(Path file) throws IOException {
        String name = Compression.plainName(String.valueOf(file.getFileName())).toLowerCase(Locale.ROOT);
        if (name.endsWith(".json")) {
            Compression.write(file, out -> out.write(Json.text(this).getBytes(StandardCharsets.UTF_8)));
        } else {
            char separator = name.endsWith(".tsv") || name.endsWith(".tab") ? '\t' : ',';
            Compression.write(file, out -> write(new CsvRows(out, separator)));
        }
    }

    /** Writes a {@link WholeFile}, in the form of {@link CsvRows}. */
    public void writeCsv(Path file) throws IOException {
        WholeFile.write(file, this::writeCsv);
    }

    /** Writes to a stream in the form of {@link CsvRows}, and leaves it open. */
    public void writeCsv(OutputStream out) throws IOException {
        write(new CsvRows(out));
    }

    private void write(CsvRows csv) throws IOException {
        csv.write(columns);
        for (List<Object> row : rows) {
            csv.write(row);
        }
        csv.flush();
    }

    List<Map<String, Object>> asMaps() {
        List<Map<String, Object>> maps = new ArrayList<>();
        for (List<Object> row : rows) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                map.put(columns.get(i), row.get(i));
            }
            maps.add(map);
        }
        return maps;
    }

    /** Aligned columns with rounded numbers, for a terminal. */
    @Override
    public String toString() {
        List<List<String>> lines = new ArrayList<>(List.of(columns));
        rows.forEach(row -> lines.add(row.stream().map(Table::brief).toList()));
        int[] widths = new int[columns.size()];
        for (List<String> line : lines) {
            Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length()));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder padded = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                padded.append(line.get(i))
                        .append(" ".repeat(widths[i] + 2 - line.get(i).length()));
            }
            text.append(padded.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String brief(Object cell) {
        if (cell instanceof Double value) {
            return value.isNaN() ? "-" : Numbers.brief(value);
        }
        return cell.toString();
    }
}
