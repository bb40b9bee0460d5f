package foaf.io.chart;

import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.Scene;
import foaf.io.chart.canvas.TextBlock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Charts in a grid, with frames of one size that line up. */
final class PanelGrid extends Picture {
    private static final double GAP = 9;
    private static final int LETTERS = 26;
    private static final double NARROWEST_PANEL = 165;
    private static final int NARROWEST_FRAME = 40;

    /** The widths in points of pictures with one, two and three charts in a row. */
    private static final int[] WIDTHS = {340, 510, 600};

    private final List<Chart> charts;

    PanelGrid(List<Chart> charts) {
        if (charts.isEmpty()) {
            throw new IllegalArgumentException("a picture needs at least one chart");
        }
        this.charts = List.copyOf(charts);
    }

    @Override
    List<Map<String, Object>> describePanels() {
        return charts.stream().map(Descriptions::of).toList();
    }

    @Override
    Scene scene(PictureStyle style) {
        boolean oneTitle = charts.stream().skip(1).allMatch(chart -> chart.title.isEmpty());
        List<Chart> shown = oneTitle || style.removesTitles()
                ? charts.stream().map(chart -> chart.title("")).toList()
                : charts;
        int columns = charts.size() == 4 ? 2 : Math.min(charts.size(), WIDTHS.length);
        return style.scene(
                oneTitle ? charts.get(0).title : "",
                shown.stream().map(Chart::description).collect(Collectors.joining("; ")),
                WIDTHS[columns - 1],
                style.scale(8),
                width -> fit(shown, Math.max(1, Math.min(columns, (int) (width / NARROWEST_PANEL))), width));
    }

    /** The labels around a frame depend on its size, so the frames start too wide and shrink until all fits. */
    private static Drawing fit(List<Chart> charts, int columns, double width) {
        int frameWidth = (int) (width / columns) - 15;
        while (true) {
            Drawing grid = grid(charts, columns, frameWidth);
            double excess = grid.bounds().getWidth() - width;
            if (excess <= 0 || frameWidth == NARROWEST_FRAME) {
                return grid;
            }
            frameWidth = Math.max(NARROWEST_FRAME, frameWidth - (int) Math.ceil(excess / columns));
        }
    }

    private static Drawing grid(List<Chart> charts, int columns, int frameWidth) {
        // A narrow frame is nearly square, which keeps room for ticks and a legend.
        int frameHeight = (int) Math.max(0.68 * frameWidth, Math.min(0.95 * frameWidth, 150));
        List<Drawing> panels = charts.stream()
                .map(chart -> new Panel(chart, frameWidth, frameHeight).draw())
                .toList();
        double[] before = new double[columns];
        double[] after = new double[columns];
        for (int i = 0; i < panels.size(); i++) {
            before[i % columns] =
                    Math.max(before[i % columns], -panels.get(i).bounds().getMinX());
            after[i % columns] =
                    Math.max(after[i % columns], panels.get(i).bounds().getMaxX());
        }
        Drawing grid = new Drawing();
        for (int first = 0; first < panels.size(); first += columns) {
            Drawing row = new Drawing();
            double left = 0;
            for (int i = first; i < Math.min(panels.size(), first + columns); i++) {
                String letter = charts.size() == 1 || charts.size() > LETTERS ? "" : Character.toString('A' + i);
                row.text(TextBlock.line(letter, frameWidth).bold(), left, -frameHeight - Panel.GAP, Anchor.BOTTOM_LEFT);
                row.add(panels.get(i), left + before[i - first], 0);
                left += before[i - first] + after[i - first] + GAP;
            }
            grid.addBelow(row, first == 0 ? 0 : GAP);
        }
        return grid;
    }
}
