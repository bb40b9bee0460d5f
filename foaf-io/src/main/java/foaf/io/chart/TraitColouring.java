package foaf.io.chart;

import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.io.Numbers;
import foaf.io.chart.canvas.TextBlock;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The styles that show a trait, and their key: a legend of the groups, or a colour bar. */
final class TraitColouring {
    private static final int MAX_GROUPS = 4 * SeriesStyle.COLOURS;
    private static final int BAR_HEIGHT = 150;
    private static final double SIZE = 8;
    private static final double ROW = 11;
    private static final double SWATCH = 7;
    private static final double INDENT = 7;
    private static final double TEXT_LEFT = INDENT + SWATCH + 4;
    private static final double LONGEST_LABEL = 130;
    private static final Color BAR_OUTLINE = new Color(0x404040);

    private record LegendRow(VertexStyle style, TextBlock label, TextBlock count) {
        double width() {
            return TEXT_LEFT + label.width() + SIZE / 3 + count.width();
        }
    }

    private final TraitColumn trait;
    private final Map<Double, VertexStyle> groupStyles = new HashMap<>();
    private final List<LegendRow> rows = new ArrayList<>();
    private final TextBlock title;
    private final @Nullable ColourBar bar;

    TraitColouring(TraitColumn trait) {
        this.trait = trait;
        double[] values = trait.toArray();
        long missing = Arrays.stream(values).filter(Double::isNaN).count();
        bar = trait.isDiscrete() || missing == values.length
                ? null
                : new ColourBar(Axis.linear(trait.name()), values, BAR_HEIGHT);
        title = TextBlock.wrapped(bar == null ? trait.name() : "", SIZE + 1, LONGEST_LABEL, 2);
        if (bar == null) {
            addGroups(groupSizes(trait));
        }
        if (missing > 0) {
            addRow(VertexStyle.MISSING, "no value", missing);
        }
    }

    /** The first trait whose groups can all be shown, or else the first continuous one, or else the first. */
    static Optional<TraitColumn> preferred(Network network) {
        return network.traits().stream().min(Comparator.comparingInt(TraitColouring::rank));
    }

    private static int rank(TraitColumn trait) {
        long values = Arrays.stream(trait.toArray())
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(MAX_GROUPS + 1)
                .count();
        return values < 2 ? 3 : !trait.isDiscrete() ? 1 : values <= MAX_GROUPS ? 0 : 2;
    }

    private static Map<Double, Long> groupSizes(TraitColumn trait) {
        Map<Double, Long> sizes = new TreeMap<>();
        Arrays.stream(trait.toArray())
                .filter(value -> !Double.isNaN(value))
                .forEach(value -> sizes.merge(value, 1L, Long::sum));
        return sizes;
    }

    /** Groups are listed by value. If there are too many, they are listed by size, and the smallest share a style. */
    private void addGroups(Map<Double, Long> sizes) {
        List<Map.Entry<Double, Long>> groups = new ArrayList<>(sizes.entrySet());
        int shown = groups.size() <= MAX_GROUPS ? groups.size() : 2 * SeriesStyle.COLOURS;
        if (shown < groups.size()) {
            groups.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        }
        for (int i = 0; i < shown; i++) {
            double value = groups.get(i).getKey();
            groupStyles.put(value, VertexStyle.ofGroup(i));
            String label = trait.labels().isEmpty()
                    ? Numbers.full(value)
                    : trait.labels().get((int) value);
            addRow(VertexStyle.ofGroup(i), label, groups.get(i).getValue());
        }
        if (shown < groups.size()) {
            addRow(
                    VertexStyle.OTHER,
                    String.format(Locale.ROOT, "%,d other groups", groups.size() - shown),
                    groups.stream().skip(shown).mapToLong(Map.Entry::getValue).sum());
        }
    }

    private void addRow(VertexStyle style, String label, long count) {
        rows.add(new LegendRow(
                style,
                TextBlock.line(label, SIZE, LONGEST_LABEL),
                TextBlock.line(String.format(Locale.ROOT, "(%,d)", count), SIZE, LONGEST_LABEL)));
    }

    String traitName() {
        return trait.name();
    }

    VertexStyle style(int vertex) {
        double value = trait.value(vertex);
        if (Double.isNaN(value)) {
            return VertexStyle.MISSING;
        }
        // The light end of the bar needs a dark outline to show on white.
        return bar == null
                ? groupStyles.getOrDefault(value, VertexStyle.OTHER)
                : new VertexStyle(bar.colour(value), BAR_OUTLINE, 0);
    }

    double keyWidth() {
        double head = bar == null ? INDENT + title.width() : bar.width();
        return Math.max(head, rows.stream().mapToDouble(LegendRow::width).max().orElse(0));
    }

    double keyHeight() {
        return headHeight() + ROW * rows.size();
    }

    /** The labels at the ends of a bar reach past it. */
    private double headHeight() {
        return bar == null ? title.height() + 2 : BAR_HEIGHT + 2 * SIZE;
    }

    /** Paints the key below and to the right of the origin. */
    void paintKey(Graphics2D surface) {
        title.draw(surface, INDENT, 0, TextBlock.START, TextBlock.START);
        surface.setStroke(new BasicStroke(0.5f));
        double y = headHeight() + ROW / 2;
        for (LegendRow row : rows) {
            row.style().paint(surface, new Ellipse2D.Double(INDENT, y - SWATCH / 2, SWATCH, SWATCH));
            row.label().draw(surface, TEXT_LEFT, y, TextBlock.START, TextBlock.MIDDLE);
            row.count().draw(surface, row.width(), y, TextBlock.END, TextBlock.MIDDLE);
            y += ROW;
        }
        if (bar != null) {
            surface.translate(0, SIZE);
            bar.paint(surface, 0);
        }
    }
}
