package foaf.study.report;

import foaf.core.Network;
import foaf.io.Numbers;
import foaf.stats.inference.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Sentences, lists, counts and factors, as the reports write them. */
public final class Prose {
    /** Those of the sentences that are not empty, with spaces between them. */
    public static String joined(List<String> sentences) {
        return sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Such as "2.5 (95% interval 2 to 3)", or the value alone if it has no interval. */
    public static String withInterval(Estimate estimate, String kind) {
        String value = Numbers.brief(estimate.value());
        return Double.isNaN(estimate.low()) ? value : value + " (" + kind + " " + range(estimate) + ")";
    }

    /** The same to three decimals or so, with a 95% interval. */
    public static String estimate(Estimate estimate) {
        DoubleFunction<String> number = value -> Numbers.rounded(value, Math.abs(value) < 1 ? 3 : 4);
        return number.apply(estimate.value()) + " (95% interval " + number.apply(estimate.low()) + " to "
                + number.apply(estimate.high()) + ")";
    }

    public static String range(Estimate estimate) {
        return Numbers.brief(estimate.low()) + " to " + Numbers.brief(estimate.high());
    }

    /** This many significant digits, or a dash for a number that is not finite. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? Numbers.rounded(value, digits) : "-";
    }

    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Such as "a, b and c". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The same with at most so many items. If there are others, the last stands for them, given their number. */
    public static String listed(List<String> items, int most, IntFunction<String> others) {
        List<String> named = new ArrayList<>(items.subList(0, Math.min(most, items.size())));
        if (items.size() > most) {
            named.add(others.apply(items.size() - most));
        }
        return listed(named);
    }

    /** At most so many items with commas between them, and then words for the number of any others. */
    public static String firstOf(List<String> items, int most, IntFunction<String> others) {
        return items.size() <= most
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, most)) + others.apply(items.size() - most);
    }

    /** Such as "1 edge" or "1,000 edges". */
    public static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Such as "1,000 vertices, 1 edge". */
    public static String size(int vertices, long edges) {
        return String.format(Locale.ROOT, "%,d vertices, %s", vertices, counted(edges, "edge"));
    }

    public static String size(Network network) {
        return size(network.vertices(), network.edges())
                + (network.isDirected() ? ", " + counted(network.arcs(), "arc") : "");
    }

    /** Two decimals, or fewer from 10 up, with their zeros so that a column lines up. */
    public static String factor(double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        return value < 99.95
                ? String.format(Locale.ROOT, value < 9.995 ? "%.2f" : "%.1f", value)
                : Numbers.rounded(value, 2);
    }

    /** As {@link #factor}, unless its decimals would hide a number that is not 0. */
    public static String decimals(double size) {
        return size < 0.01 ? Numbers.rounded(size, 1) : factor(size);
    }
}
