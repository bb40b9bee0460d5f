package foaf.io.chart;

import foaf.io.chart.canvas.Scene;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the headings, labels and cells of a {@link HeatTable} go. Fourteen short columns fill the width of a page. */
final class HeatTableLayout {
    private static final double SIZE = DivergingKey.SIZE;
    private static final double CELL_SIZE = 6.5;
    private static final double MARGIN = 5;
    private static final double GAP = 4;
    private static final double SEAM = 1;
    private static final double NARROWEST_CELL = 24;
    private static final double LONGEST_CELL = 70;
    private static final double LOWEST_ROW = 14;
    private static final double LONGEST_LABEL = 135;
    private static final double NARROWEST_LABELS = 70;
    private static final double LONGEST_NAME = 54;
    private static final int LABEL_LINES = 5;
    private static final int NAME_LINES = 4;

    private record PlacedColumn(TextBlock name, double left, double width) {}

    private record PlacedHeading(TextBlock text, double left, double right) {}

    private final HeatTable table;
    private final TextBlock title;
    private final List<TextBlock> labels;
    private final List<PlacedColumn> columns = new ArrayList<>();
    private final List<PlacedHeading> headings = new ArrayList<>();
    private final double right;
    private final double namesBottom;
    private final DivergingKey key;

    HeatTableLayout(HeatTable table) {
        this.table = table;
        labels = table.rows.stream()
                .map(row -> TextBlock.wrapped(row.label(), SIZE, LONGEST_LABEL, LABEL_LINES))
                .toList();
        double labelsWidth = Math.max(NARROWEST_LABELS, widest(labels.stream()));
        title = TextBlock.wrapped(table.title, SIZE + 1, labelsWidth, LABEL_LINES);
        double x = MARGIN + labelsWidth;
        for (HeatTable.Columns group : table.groups) {
            x = place(group, x + GAP);
        }
        right = x;
        double headingsHeight = headings.stream()
                .mapToDouble(heading -> heading.text().height())
                .max()
                .orElse(0);
        double namesHeight = widest(columns.stream().map(PlacedColumn::name));
        namesBottom = MARGIN + Math.max(headingsHeight + GAP + namesHeight, title.height());
        key = new DivergingKey(table.key, right - MARGIN);
    }

    /** Returns where the group ends. */
    private double place(HeatTable.Columns group, double left) {
        double x = left;
        for (String name : group.names()) {
            int column = columns.size();
            TextBlock text = TextBlock.wrapped(name, SIZE, LONGEST_NAME, NAME_LINES);
            double cells =
                    widest(table.rows.stream().map(row -> text(row.cells().get(column))));
            double width = Math.max(Math.max(NARROWEST_CELL, cells + GAP + SEAM), text.height() + SEAM);
            columns.add(new PlacedColumn(text, x, width));
            x += width;
        }
        headings.add(new PlacedHeading(TextBlock.wrapped(group.heading(), SIZE, x - left, 2), left, x));
        return x;
    }

    private static TextBlock text(HeatTable.Cell cell) {
        return TextBlock.line(cell.text(), CELL_SIZE, LONGEST_CELL);
    }

    private static double widest(Stream<TextBlock> texts) {
        return texts.mapToDouble(TextBlock::width).max().orElse(0);
    }

    private static double rowHeight(TextBlock label) {
        return Math.max(LOWEST_ROW, label.height() + 2 * SEAM);
    }

    Scene scene() {
        double rowsTop = namesBottom + GAP;
        double keyTop = rowsTop
                + labels.stream().mapToDouble(HeatTableLayout::rowHeight).sum()
                + 2 * GAP;
        String description = table.groups.stream()
                .flatMap(group -> group.names().stream())
                .collect(Collectors.joining(", ", table.title + ": a coloured table of ", ""));
        return new Scene(
                (int) Math.ceil(Math.max(right, MARGIN + key.width()) + MARGIN),
                (int) Math.ceil(keyTop + key.height() + MARGIN),
                description,
                surface -> {
                    paintHeadings(surface);
                    paintRows(surface, rowsTop);
                    key.paint(surface, MARGIN, keyTop);
                });
    }

    private void paintHeadings(Graphics2D surface) {
        title.draw(surface, MARGIN, MARGIN, TextBlock.START, TextBlock.START);
        double rule = namesBottom - widest(columns.stream().map(PlacedColumn::name)) - GAP + SEAM;
        for (PlacedHeading heading : headings) {
            if (!heading.text().lines().isEmpty()) {
                double middle = (heading.left() + heading.right()) / 2;
                heading.text().draw(surface, middle, rule - SEAM, TextBlock.MIDDLE, TextBlock.END);
                surface.setPaint(Color.BLACK);
                surface.setStroke(SeriesStyle.THIN);
                surface.draw(new Line2D.Double(heading.left(), rule, heading.right(), rule));
            }
        }
        for (PlacedColumn column : columns) {
            double middle = column.left() + column.width() / 2;
            column.name().drawUpwards(surface, middle, namesBottom, TextBlock.START, TextBlock.MIDDLE);
        }
    }

    private void paintRows(Graphics2D surface, double rowsTop) {
        double top = rowsTop;
        for (int row = 0; row < labels.size(); row++) {
            double height = rowHeight(labels.get(row));
            labels.get(row).draw(surface, MARGIN, top + height / 2, TextBlock.START, TextBlock.MIDDLE);
            for (int i = 0; i < columns.size(); i++) {
                HeatTable.Cell cell = table.rows.get(row).cells().get(i);
                PlacedColumn column = columns.get(i);
                Rectangle2D box = new Rectangle2D.Double(
                        column.left() + SEAM / 2, top + SEAM / 2, column.width() - SEAM, height - SEAM);
                key.paintCell(surface, cell, text(cell), box);
            }
            top += height;
        }
    }
}
