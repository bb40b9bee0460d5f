package foaf.io.chart;

import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Pen;
import foaf.io.chart.canvas.Scene;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the headings, labels and cells of a {@link HeatTable} go. Fourteen short columns fill the width of a page.
 * Columns that do not fit go on in a block below, which repeats the labels of the rows.
 */
final class HeatTableLayout {
    private static final double GAP = 4;
    private static final double SEAM = 1;
    private static final double NARROWEST_CELL = 27;
    private static final double LONGEST_CELL = 80;
    private static final double LOWEST_ROW = 16;
    private static final double LONGEST_LABEL = 150;
    private static final double NARROWEST_LABELS = 72;
    private static final double LONGEST_NAME = 64;

    /** A column and the width that it needs. The first of a group needs a gap before it too. */
    private record GridColumn(int index, HeatTable.Columns group, boolean first, TextBlock name, double width) {}

    private final HeatTable table;
    private final DivergingKey key;
    private final List<GridColumn> columns = new ArrayList<>();

    HeatTableLayout(HeatTable table) {
        this.table = table;
        key = new DivergingKey(table.key);
        for (HeatTable.Columns group : table.groups) {
            for (int i = 0; i < group.names().size(); i++) {
                TextBlock name = TextBlock.wrapped(group.names().get(i), LONGEST_NAME, 4);
                double width = Math.max(NARROWEST_CELL, name.height() + SEAM);
                for (HeatTable.HeatRow row : table.rows) {
                    width = Math.max(
                            width, text(row.cells().get(columns.size())).width() + GAP + SEAM);
                }
                columns.add(new GridColumn(columns.size(), group, i == 0, name, width));
            }
        }
    }

    private static TextBlock text(HeatTable.Cell cell) {
        return TextBlock.line(cell.text(), LONGEST_CELL);
    }

    private List<TextBlock> labels(double width) {
        return table.rows.stream()
                .map(row -> TextBlock.wrapped(row.label(), width, 6))
                .toList();
    }

    private static double widest(List<TextBlock> texts) {
        return texts.stream().mapToDouble(TextBlock::width).max().orElse(0);
    }

    /** The width of columns side by side, with a gap before each group. */
    private static double width(List<GridColumn> block) {
        return block.stream().mapToDouble(GridColumn::width).sum()
                + GAP * (1 + block.stream().skip(1).filter(GridColumn::first).count());
    }

    Scene scene(PictureStyle style) {
        String description = "a coloured table of " + String.join(", ", table.columnNames());
        double scale = style.scale(7);
        double width = Math.max(widest(labels(LONGEST_LABEL)) + width(columns), key.barWidth());
        double points = Math.ceil((width + 2 * SEAM + 2 * PictureStyle.MARGIN) * scale);
        return style.scene(table.title, description, points, scale, this::draw);
    }

    private Drawing draw(double width) {
        // The labels get as much width as they can without making more blocks.
        double forLabels = Math.min(NARROWEST_LABELS, width / 3);
        int fewest = blocks(width - forLabels).size();
        while (forLabels < Math.min(LONGEST_LABEL, width - LONGEST_CELL / 2)
                && blocks(width - forLabels - 1).size() <= fewest) {
            forLabels++;
        }
        List<TextBlock> labels = labels(forLabels);
        double room = width - widest(labels);
        List<List<GridColumn>> blocks = blocks(room);
        double extra = blocks.stream()
                .mapToDouble(block -> (room - width(block)) / block.size())
                .min()
                .orElse(0);
        Drawing drawing = new Drawing();
        for (List<GridColumn> block : blocks) {
            drawing.addBelow(block(block, labels, Math.max(0, extra)), blocks.indexOf(block) == 0 ? 0 : 3 * GAP);
        }
        boolean coloured = table.rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.framed() || !Double.isNaN(cell.value()));
        return drawing.addBelow(coloured ? key.draw(width) : new Drawing(), 2 * GAP)
                .addBelow(
                        new Drawing().text(TextBlock.wrapped(table.key.note(), width, 16), 0, 0, Anchor.TOP_LEFT), GAP);
    }

    /** Splits the columns into blocks that fit a width, and keeps a group together if one block can hold it. */
    private List<List<GridColumn>> blocks(double room) {
        List<List<GridColumn>> blocks = new ArrayList<>();
        int from = 0;
        for (int i = 1; i < columns.size(); i++) {
            int end =
                    columns.get(i).first() ? i + columns.get(i).group().names().size() : i + 1;
            if (width(columns.subList(from, width(columns.subList(i, end)) <= room ? end : i + 1)) > room) {
                blocks.add(columns.subList(from, i));
                from = i;
            }
        }
        blocks.add(columns.subList(from, columns.size()));
        return blocks;
    }

    /** Draws the rows below y = 0 and the headings above it, with each column widened by some extra. */
    private Drawing block(List<GridColumn> block, List<TextBlock> labels, double extra) {
        Drawing drawing = new Drawing();
        double[] tops = new double[labels.size() + 1];
        for (int row = 0; row < labels.size(); row++) {
            tops[row + 1] = tops[row] + Math.max(LOWEST_ROW, labels.get(row).height() + 3 * SEAM);
            drawing.text(labels.get(row), 0, (tops[row] + tops[row + 1]) / 2, Anchor.LEFT);
        }
        List<TextBlock> names = block.stream().map(GridColumn::name).toList();
        boolean level = block.stream().allMatch(column -> column.name().width() + GAP <= column.width() + extra);
        double namesHeight =
                level ? names.stream().mapToDouble(TextBlock::height).max().orElse(0) : widest(names);
        double x = widest(labels) + GAP;
        double groupLeft = x;
        for (int i = 0; i < block.size(); i++) {
            GridColumn column = block.get(i);
            double width = column.width() + extra;
            if (level) {
                drawing.text(column.name(), x + width / 2, -GAP / 2, Anchor.BOTTOM);
            } else {
                drawing.textUpwards(column.name(), x + width / 2, -GAP / 2, Anchor.LEFT);
            }
            for (int row = 0; row < labels.size(); row++) {
                HeatTable.Cell cell = table.rows.get(row).cells().get(column.index());
                Rectangle2D box = new Rectangle2D.Double(x, tops[row], width - SEAM, tops[row + 1] - tops[row] - SEAM);
                key.drawCell(drawing, cell, text(cell), box);
            }
            x += width;
            if (i == block.size() - 1 || block.get(i + 1).first()) {
                drawHeading(drawing, column.group().heading(), groupLeft, x - SEAM, -namesHeight - GAP - SEAM);
                x += GAP;
                groupLeft = x;
            }
        }
        return drawing;
    }

    private static void drawHeading(Drawing drawing, String heading, double left, double right, double y) {
        if (!heading.isBlank()) {
            drawing.text(TextBlock.wrapped(heading, right - left, 2), (left + right) / 2, y - SEAM, Anchor.BOTTOM);
            drawing.stroke(new Line2D.Double(left, y, right, y), Color.BLACK, Pen.THIN);
        }
    }
}
