package foaf.study.support;

import foaf.io.Numbers;
import java.util.List;
import java.util.Locale;

/** Paragraphs, lists, counts and factors, as the reports write them. */
public final class Prose {
    private static final int LINE_WIDTH = 100;

    private Prose() {}

    /** A paragraph in lines for a terminal, with no line break at its end. */
    public static String wrapped(String text, String indent) {
        int width = LINE_WIDTH - indent.length();
        return text.replaceAll("(.{1," + width + "}|\\S+)(?: |$)", indent + "$1\n")
                .stripTrailing();
    }

    /** Such as "a, b and c". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Such as "1 edge" or "1,000 edges". */
    public static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Such as "1,000 vertices, 1 edge". */
    public static String size(int vertices, long edges) {
        return String.format(Locale.ROOT, "%,d vertices, %s", vertices, counted(edges, "edge"));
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
