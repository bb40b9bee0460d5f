package foaf.io.chart;

import foaf.io.Numbers;
import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.io.chart.canvas.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A page of HTML in one file, which loads nothing and runs nothing. All text is plain text: markup in it is shown, not
 * obeyed. Each call adds to the end of the page. Not safe for use from several threads.
 */
public final class Report {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            """;
    private static final double PIXELS_PER_POINT = 1.7;
    private static final int LONGEST_SHORT_CELL = 16;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public Report(String title) {
        this.title = title;
        element("h1", title);
    }

    public Report heading(String text) {
        return element("h2", text);
    }

    public Report text(String text) {
        return element("p", text);
    }

    public Report list(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> element("li", item));
        body.append("</ul>\n");
        return this;
    }

    /** Adds a line of code, such as a command to copy. */
    public Report code(String text) {
        return element("pre", text);
    }

    /** Adds a paragraph of links, after a few words, to the files of these names in the page's own folder. */
    public Report links(String text, List<String> fileNames) {
        String links = fileNames.stream()
                .map(name -> "<a href=\""
                        + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20") + "\">" + escape(name)
                        + "</a>")
                .collect(Collectors.joining(", "));
        body.append("<p class=\"links\">" + escape(text) + " " + links + "</p>\n");
        return this;
    }

    /** Adds a table, with numbers rounded to six digits and a dash for NaN. */
    public Report table(Table table) {
        return table(table, row -> false);
    }

    /** As {@link #table(Table)}, with the rows that pass a test highlighted. */
    public Report table(Table table, Predicate<List<Object>> highlighted) {
        List<String> columns = table.columns();
        List<String> classes = IntStream.range(0, columns.size())
                .mapToObj(column -> classOf(table, column))
                .toList();
        body.append("<div class=\"table\"><table>\n<thead><tr>");
        for (int column = 0; column < columns.size(); column++) {
            body.append("<th" + classes.get(column) + ">" + escape(columns.get(column)) + "</th>");
        }
        body.append("</tr></thead>\n");
        for (List<Object> row : table.rows()) {
            body.append(highlighted.test(row) ? "<tr class=\"highlighted\">" : "<tr>");
            for (int column = 0; column < columns.size(); column++) {
                body.append("<td" + classes.get(column) + " data-column=\"" + escape(columns.get(column)) + "\">")
                        .append(escape(brief(row.get(column))) + "</td>");
            }
            body.append("</tr>\n");
        }
        body.append("</table></div>\n");
        return this;
    }

    /** Adds a picture, held in the page as SVG, above its caption. */
    public Report picture(Picture picture, String caption) {
        Scene scene = picture.scene();
        body.append("<figure>\n<img width=\"")
                .append(Math.round(scene.width() * PIXELS_PER_POINT))
                .append("\" alt=\"")
                .append(escape(scene.description()))
                .append("\" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(picture.svg()))
                .append("\">\n");
        element("figcaption", caption);
        body.append("</figure>\n");
        return this;
    }

    public void write(Path file) throws IOException {
        try (InputStream css = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            String head = HEAD + "<style>\n" + new String(css.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n";
            WholeFile.write(
                    file,
                    head + "<title>" + escape(title) + "</title>\n</head>\n<body>\n" + body + "</body>\n</html>\n");
        }
    }

    private Report element(String name, String text) {
        body.append("<" + name + ">" + escape(text) + "</" + name + ">\n");
        return this;
    }

    /** The class attribute of a column's cells: numbers are set right, and long text gets a line of its own. */
    private static String classOf(Table table, int column) {
        List<Object> cells = table.rows().stream().map(row -> row.get(column)).toList();
        if (cells.stream().anyMatch(cell -> brief(cell).length() > LONGEST_SHORT_CELL)) {
            return " class=\"long\"";
        }
        return cells.stream().anyMatch(Number.class::isInstance) ? " class=\"number\"" : "";
    }

    private static String brief(Object cell) {
        if (cell instanceof Double value) {
            return value.isNaN() ? "–" : Numbers.brief(value);
        }
        return cell.toString();
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default ->
                    escaped.appendCodePoint(
                            Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? ' ' : c);
            }
        });
        return escaped.toString();
    }
}
