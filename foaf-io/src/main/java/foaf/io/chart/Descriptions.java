package foaf.io.chart;

import foaf.core.Network;
import foaf.io.chart.layout.Placement;
import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The panels of {@link Picture#describe}. */
final class Descriptions {
    static Map<String, Object> of(Chart chart) {
        Map<String, Object> panel = panel(chart.cells == null ? "chart" : "heat-map", chart.title);
        List<SeriesStyle> styles = SeriesStyle.of(chart.series);
        panel.put("x", of(chart.x));
        panel.put("y", of(chart.y));
        panel.put("series", each(styles.size(), i -> of(chart.series.get(i), styles.get(i))));
        if (chart.cells != null) {
            panel.put("colours", of(chart.cells.colours()));
            panel.put("values", each(List.of(chart.cells.values()), Descriptions::list));
        }
        return panel;
    }

    private static Map<String, Object> of(Axis axis) {
        Map<String, Object> all = new HashMap<>(Map.of("from", axis.from, "to", axis.to));
        all.putAll(Map.of("label", axis.label, "log", axis.logarithmic, "categories", axis.categories));
        return all;
    }

    private static Map<String, Object> of(Series series, SeriesStyle style) {
        Map<String, Object> all = new HashMap<>(Map.of("x", list(series.x), "y", list(series.y)));
        all.putAll(Map.of("low", list(series.range.low()), "high", list(series.range.high())));
        all.putAll(Map.of("label", series.label, "mark", name(series.mark), "shaded", series.range.shaded()));
        all.putAll(Map.of("colour", hex(style.colour()), "dash", name(style.shownDash()), "number", style.number()));
        return all;
    }

    static Map<String, Object> of(HeatTable table) {
        HeatTable.Key key = table.key;
        DivergingKey colours = new DivergingKey(key);
        Map<String, Object> panel = panel("table", table.title);
        panel.put("columns", table.columnNames());
        panel.put("rows", each(table.rows, HeatTable.HeatRow::label));
        panel.put("cells", each(table.rows, row -> each(row.cells(), cell -> of(cell, colours))));
        panel.put(
                "key", Map.of("below", key.below(), "above", key.above(), "framed", key.framed(), "note", key.note()));
        return panel;
    }

    private static Map<String, Object> of(HeatTable.Cell cell, DivergingKey key) {
        return Map.of(
                "text", cell.text(), "framed", cell.framed(), "colour", hex(key.fill(cell)), "ink", hex(key.ink(cell)));
    }

    static Map<String, Object> of(Network network, Placement placement, IntFunction<VertexStyle> styles) {
        Map<String, Object> panel = panel("network", "");
        int[] links = network.isDirected() ? network.toArcArray() : network.toEdgeArray();
        panel.putAll(Map.of("x", list(placement.x()), "y", list(placement.y()), "directed", network.isDirected()));
        panel.put("links", each(links.length, i -> links[i]));
        panel.put(
                "fills",
                each(network.vertices(), vertex -> hex(styles.apply(vertex).fill())));
        return panel;
    }

    private static Map<String, Object> panel(String kind, String title) {
        return new HashMap<>(Map.of("kind", kind, "title", title));
    }

    private static List<Object> each(int count, IntFunction<Object> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private static <T> List<Object> each(List<T> items, Function<T, Object> item) {
        return items.stream().map(item).toList();
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String hex(Color colour) {
        return String.format("#%06x", colour.getRGB() & 0xFFFFFF);
    }
}
