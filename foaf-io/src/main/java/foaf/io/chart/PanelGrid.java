package foaf.io.chart;

import foaf.io.chart.canvas.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Charts in a grid, with frames of one size that line up. */
final class PanelGrid extends Picture {
    private static final int MARGIN = 5;
    private static final int GAP = 8;
    private static final int LETTERS = 26;

    /** The size of a frame with one, two and three in a row, such that lettering stays legible on a printed page. */
    private static final int[][] FRAMES = {{290, 200}, {208, 160}, {156, 150}};

    private final List<Chart> charts;

    PanelGrid(List<Chart> charts) {
        if (charts.isEmpty()) {
            throw new IllegalArgumentException("a picture needs at least one chart");
        }
        this.charts = List.copyOf(charts);
    }

    @Override
    Scene scene() {
        int columns = charts.size() == 4 ? 2 : Math.min(charts.size(), FRAMES.length);
        int frameWidth = FRAMES[columns - 1][0];
        int frameHeight = FRAMES[columns - 1][1];
        List<Panel> panels = new ArrayList<>();
        for (Chart chart : charts) {
            String letter =
                    charts.size() == 1 || charts.size() > LETTERS ? "" : Character.toString('A' + panels.size());
            panels.add(new Panel(chart, letter, frameWidth, frameHeight));
        }
        int[] lefts = new int[columns];
        int right = MARGIN - GAP;
        for (int column = 0; column < columns; column++) {
            List<Panel> stack = new ArrayList<>();
            for (int i = column; i < panels.size(); i += columns) {
                stack.add(panels.get(i));
            }
            lefts[column] = right + GAP + largestMargin(stack, Panel::left);
            right = lefts[column] + frameWidth + largestMargin(stack, Panel::right);
        }
        int[] tops = new int[(panels.size() + columns - 1) / columns];
        int bottom = MARGIN - GAP;
        for (int row = 0; row < tops.length; row++) {
            List<Panel> line = panels.subList(row * columns, Math.min(panels.size(), (row + 1) * columns));
            tops[row] = bottom + GAP + largestMargin(line, Panel::top);
            bottom = tops[row] + frameHeight + largestMargin(line, Panel::bottom);
        }
        String description = charts.stream().map(Chart::description).collect(Collectors.joining("; "));
        return new Scene(right + MARGIN, bottom + MARGIN, description, surface -> {
            for (int i = 0; i < panels.size(); i++) {
                int left = lefts[i % columns];
                int top = tops[i / columns];
                surface.translate(left, top);
                panels.get(i).paint(surface);
                surface.translate(-left, -top);
            }
        });
    }

    private static int largestMargin(List<Panel> panels, ToDoubleFunction<Panel> margin) {
        return (int) Math.ceil(panels.stream().mapToDouble(margin).max().orElse(0));
    }
}
