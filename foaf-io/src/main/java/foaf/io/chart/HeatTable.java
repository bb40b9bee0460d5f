package foaf.io.chart;

import foaf.io.chart.canvas.Scene;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table as a picture, whose cells are coloured by a signed value: blue below zero, orange above, and darker the
 * larger it is. In grey print the darkness remains, so let the text of a cell give the sign. Immutable. All text is
 * plain text, and is wrapped or cut short to fit.
 *
 * <pre>{@code
 * HeatTable.Key key = new HeatTable.Key(List.of(1.0), List.of("-1", "+1"), "too low", "too high", "", "");
 * HeatTable.of("Errors", List.of(new HeatTable.Columns("statistic", List.of("edges"))), key)
 *         .add("first model", List.of(new HeatTable.Cell("+2.5", 2.5, false)))
 *         .write(Path.of("errors.pdf"));
 * }</pre>
 */
public final class HeatTable extends Picture {
    /** Columns that stand together under a heading, which may be empty. A group with no columns is left out. */
    public record Columns(String heading, List<String> names) {
        public Columns {
            names = List.copyOf(names);
        }
    }

    /** A cell, coloured by its value unless that is NaN, and perhaps with the frame that the key explains. */
    public record Cell(String text, double value, boolean framed) {
        /** A cell with no colour and no frame. */
        public static Cell plain(String text) {
            return new Cell(text, Double.NaN, false);
        }
    }

    /**
     * The classes of colour, and the words under the table. Empty words are left out.
     *
     * @param limits the sizes from which a value takes the next darker colour
     * @param labels the names of the limits from left to right: those below zero, and then those above
     */
    public record Key(
            List<Double> limits, List<String> labels, String below, String above, String framed, String note) {
        /** A key whose limits rise from above 0, with two labels each. */
        public Key {
            limits = List.copyOf(limits);
            labels = List.copyOf(labels);
            boolean rising = !limits.isEmpty();
            for (int i = 0; i < limits.size(); i++) {
                rising &= limits.get(i) > (i == 0 ? 0 : limits.get(i - 1));
            }
            if (!rising || labels.size() != 2 * limits.size()) {
                throw new IllegalArgumentException("a key needs limits that rise from above 0, with two labels each,"
                        + " not " + limits + " and " + labels);
            }
        }
    }

    record HeatRow(String label, List<Cell> cells) {}

    final String title;
    final List<Columns> groups;
    final Key key;
    final List<HeatRow> rows;

    private HeatTable(String title, List<Columns> groups, Key key, List<HeatRow> rows) {
        this.title = title;
        this.groups = groups;
        this.key = key;
        this.rows = rows;
    }

    public static HeatTable of(String title, List<Columns> groups, Key key) {
        return new HeatTable(
                title, groups.stream().filter(group -> !group.names().isEmpty()).toList(), key, List.of());
    }

    public HeatTable add(String label, List<Cell> cells) {
        int columns = columnNames().size();
        if (cells.size() != columns) {
            throw new IllegalArgumentException(cells.size() + " cells do not fit " + columns + " columns");
        }
        HeatRow row = new HeatRow(label, List.copyOf(cells));
        return new HeatTable(
                title, groups, key, Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    List<String> columnNames() {
        return groups.stream().flatMap(group -> group.names().stream()).toList();
    }

    @Override
    List<Map<String, Object>> describePanels() {
        return List.of(Descriptions.of(this));
    }

    @Override
    Scene scene(PictureStyle style) {
        return new HeatTableLayout(this).scene(style);
    }
}
