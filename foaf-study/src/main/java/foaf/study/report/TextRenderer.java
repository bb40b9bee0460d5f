package foaf.study.report;

import foaf.io.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a document for a terminal, with a blank line between its blocks. Pictures and links are left out. */
final class TextRenderer {
    private static final int LINE_WIDTH = 100;

    static String render(List<Block> blocks) {
        List<String> parts = new ArrayList<>();
        Map<String, String> values = new LinkedHashMap<>();
        for (Block block : blocks) {
            // Named values that follow each other are aligned as one list.
            if (block instanceof Block.NamedValues named) {
                values.putAll(named.values());
            } else {
                parts.add(aligned(values));
                values.clear();
                parts.add(text(block));
            }
        }
        parts.add(aligned(values));
        parts.removeIf(String::isEmpty);
        // Names come from users' files, and must not control the terminal.
        return String.join("\n", parts).replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    private static String text(Block block) {
        if (block instanceof Block.Heading heading) {
            return heading.text() + "\n" + "-".repeat(Math.min(heading.text().length(), LINE_WIDTH)) + "\n";
        } else if (block instanceof Block.Paragraph paragraph) {
            return wrapped("", paragraph.text());
        } else if (block instanceof Block.Items list) {
            StringBuilder text = new StringBuilder(wrapped("", list.lead()));
            list.items().forEach(item -> text.append(wrapped("- ", item)));
            return text.toString();
        } else if (block instanceof Block.Verbatim verbatim) {
            return verbatim.text() + "\n";
        } else if (block instanceof Block.Tabular tabular) {
            Table table = tabular.rows().shown();
            return table.columns().isEmpty() ? "" : table.toString();
        }
        return "";
    }

    private static String aligned(Map<String, String> values) {
        int width = values.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        values.forEach((name, value) -> text.append(name + " ".repeat(width - name.length()) + value + "\n"));
        return text.toString();
    }

    /** Lines that break at spaces. The first begins with the marker, and the others are indented by as much. */
    private static String wrapped(String marker, String text) {
        String indent = " ".repeat(marker.length());
        String lines = text.replaceAll("(.{1," + (LINE_WIDTH - marker.length()) + "}|\\S+)(?: |$)", indent + "$1\n");
        return marker + lines.substring(marker.length());
    }
}
