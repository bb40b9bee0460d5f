package foaf.io.chart;

import foaf.core.Network;
import foaf.core.TraitColumn;
import foaf.io.Numbers;
import foaf.io.chart.canvas.Anchor;
import foaf.io.chart.canvas.Drawing;
import foaf.io.chart.canvas.TextBlock;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The styles that show a trait, and their key: a legend of the groups, or a colour bar. */
final class TraitColouring {
    private static final int MAX_GROUPS = 4 * SeriesStyle.COLOURS;
    private static final int BAR_HEIGHT = 120;
    private static final double LONGEST_LABEL = 130;
    private static final Color BAR_OUTLINE = new Color(0x404040);

    private record LegendRow(VertexStyle style, String label, long count) {}

    private final TraitColumn trait;
    private final Map<Double, VertexStyle> groupStyles = new HashMap<>();
    private final List<LegendRow> rows = new ArrayList<>();
    private final @Nullable ColourBar bar;

    TraitColouring(TraitColumn trait) {
        this.trait = trait;
        double[] values = trait.toArray();
        long missing = Arrays.stream(values).filter(Double::isNaN).count();
        bar = trait.isDiscrete() || missing == values.length
                ? null
                : new ColourBar(Axis.linear(trait.name()), values, BAR_HEIGHT);
        if (bar == null) {
            addGroups();
        }
        if (missing > 0) {
            rows.add(new LegendRow(VertexStyle.MISSING, "no value", missing));
        }
    }

    /** The first trait whose groups can all be shown, or else the first continuous one, or else the first. */
    static Optional<TraitColumn> preferred(Network network) {
        return network.traits().stream().min(Comparator.comparingInt(TraitColouring::rank));
    }

    private static int rank(TraitColumn trait) {
        long values = knownValues(trait).distinct().limit(MAX_GROUPS + 1).count();
        return values < 2 ? 3 : !trait.isDiscrete() ? 1 : values <= MAX_GROUPS ? 0 : 2;
    }

    private static DoubleStream knownValues(TraitColumn trait) {
        return Arrays.stream(trait.toArray()).filter(value -> !Double.isNaN(value));
    }

    /** Groups are listed by value. If there are too many, they are listed by size, and the smallest share a style. */
    private void addGroups() {
        Map<Double, Long> sizes = new TreeMap<>();
        knownValues(trait).forEach(value -> sizes.merge(value, 1L, Long::sum));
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
            rows.add(new LegendRow(VertexStyle.ofGroup(i), label, groups.get(i).getValue()));
        }
        if (shown < groups.size()) {
            rows.add(new LegendRow(
                    VertexStyle.OTHER,
                    String.format(Locale.ROOT, "%,d other groups", groups.size() - shown),
                    groups.stream().skip(shown).mapToLong(Map.Entry::getValue).sum()));
        }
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

    /** The key, no wider than this: in one column, or with its groups in rows. */
    Drawing key(double width, boolean inRows) {
        Legend legend = new Legend(width);
        for (LegendRow row : rows) {
            String label =
                    String.join("", TextBlock.line(row.label(), LONGEST_LABEL).lines());
            legend.add(
                    row.style().draw(new Drawing(), 0, 0, 3.5, 0.5),
                    String.format(Locale.ROOT, "%s (%,d)", label, row.count()));
        }
        Drawing head = bar == null
                ? new Drawing().text(TextBlock.wrapped(trait.name(), width, 2), 0, 0, Anchor.TOP_LEFT)
                : bar.draw();
        return head.addBelow(inRows ? legend.inRows() : legend.inOneColumn(), bar == null ? 1 : 6);
    }

    boolean hasColourBar() {
        return bar != null;
    }
}
