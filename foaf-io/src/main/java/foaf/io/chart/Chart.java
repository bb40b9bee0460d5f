package foaf.io.chart;

import foaf.io.chart.canvas.Scene;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Series on two axes, or a heat map. Immutable. Labels are plain text, and are wrapped or cut short to fit. The legend
 * takes a corner that holds no data, or else goes below the chart.
 *
 * <pre>{@code
 * Chart.of(Axis.log("degree k"), Axis.log("share of vertices"))
 *         .add(Series.points("simulated", k, simulated))
 *         .add(Series.line("exact", k, exact))
 *         .write(Path.of("degrees.pdf"));
 * }</pre>
 */
public final class Chart extends Picture {
    /** The values of a heat map by column and row, and the axis that gives them colours. */
    record HeatMapCells(Axis colours, double[][] values) {}

    final Axis x;
    final Axis y;
    final String title;
    final List<Series> series;
    final @Nullable HeatMapCells cells;

    private Chart(Axis x, Axis y, String title, List<Series> series, @Nullable HeatMapCells cells) {
        this.x = x;
        this.y = y;
        this.title = title;
        this.series = series;
        this.cells = cells;
    }

    public static Chart of(Axis x, Axis y) {
        return new Chart(x, y, "", List.of(), null);
    }

    /**
     * A grid of coloured cells with a colour bar.
     *
     * @param x the columns, from {@link Axis#categories}
     * @param y the rows from the bottom up, from {@link Axis#categories}
     * @param colours the label and the kind of the colour bar
     * @param values {@code values[column][row]}; a cell whose value the colour bar cannot show is grey
     */
    public static Chart heatMap(Axis x, Axis y, Axis colours, double[][] values) {
        if (values.length != x.categories.size()
                || Arrays.stream(values).anyMatch(column -> column.length != y.categories.size())) {
            throw new IllegalArgumentException("a heat map over these categories needs " + x.categories.size()
                    + " columns of " + y.categories.size() + " values");
        }
        double[][] copy = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
        return new Chart(x, y, "", List.of(), new HeatMapCells(colours, copy));
    }

    public Chart title(String title) {
        return new Chart(x, y, title, series, cells);
    }

    /** The same chart with one more series, drawn over the earlier ones. */
    public Chart add(Series more) {
        return new Chart(
                x, y, title, Stream.concat(series.stream(), Stream.of(more)).toList(), cells);
    }

    /** Whether the axes have a place for values at more than one x. */
    boolean hasSeveralPoints() {
        DoubleStream shown = series.stream()
                .flatMapToDouble(one -> IntStream.range(0, one.x.length)
                        .filter(i -> !Double.isNaN(x.place(one.x[i]) + y.place(one.y[i])))
                        .mapToDouble(i -> one.x[i]));
        return cells != null || shown.distinct().limit(2).count() == 2;
    }

    /** The first series alone, as bars on linear axes. */
    Chart asBar() {
        List<Series> first = series.stream()
                .limit(1)
                .map(one -> Series.bars(one.label, one.x, one.y))
                .toList();
        return new Chart(Axis.categories(x.label, x.categories), Axis.linear(y.label), title, first, null);
    }

    String description() {
        String shown = cells == null ? y.label + " against " : cells.colours().label + " against " + y.label + " and ";
        return (title.isEmpty() ? "" : title + ": ") + shown + x.label;
    }

    @Override
    List<Map<String, Object>> describePanels() {
        return List.of(Descriptions.of(this));
    }

    @Override
    Scene scene(PictureStyle style) {
        return new PanelGrid(List.of(this)).scene(style);
    }
}
