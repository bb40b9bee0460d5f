package foaf.io.chart;

import foaf.io.Numbers;
import foaf.io.Table;
import foaf.io.WholeFile;
import foaf.io.chart.canvas.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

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
            <style>
            body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif;
              color: #1a1a1a; background: #fff; overflow-wrap: break-word; }
            h1, h2 { line-height: 1.2; }
            h2 { margin-top: 2.5rem; padding-bottom: .3rem; border-bottom: 1px solid #ccc; }
            figure { margin: 2rem 0; break-inside: avoid; }
            img { display: block; max-width: 100%; height: auto; margin: 0 auto .6rem; }
            figcaption { font-size: .92rem; }
            .table { overflow-x: auto; margin: 1rem 0; }
            table { border-collapse: collapse; font-size: .88rem; }
            th, td { padding: .35rem .6rem; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
            th { border-bottom: 2px solid #888; }
            .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
            </style>
            """;
    private static final double PIXELS_PER_POINT = 1.7;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    /** A page that holds just its title. */
    public Report(String title) {
        this.title = title;
        element("h1", title);
    }

    /** Starts a section. */
    public Report heading(String text) {
        return element("h2", text);
    }

    /** Adds a paragraph. */
    public Report text(String text) {
        return element("p", text);
    }

    /** Adds a table, with numbers rounded to six digits and a dash for NaN. */
    public Report table(Table table) {
        body.append("<div class=\"table\"><table>\n<tr>");
        for (int column = 0; column < table.columns().size(); column++) {
            boolean numbers = !table.rows().isEmpty() && table.rows().get(0).get(column) instanceof Number;
            cell("th", table.columns().get(column), numbers);
        }
        for (List<Object> row : table.rows()) {
            body.append("</tr>\n<tr>");
            row.forEach(value -> cell("td", brief(value), value instanceof Number));
        }
        body.append("</tr>\n</table></div>\n");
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

    /** Writes the page, whole or not at all. */
    public void write(Path file) throws IOException {
        WholeFile.write(
                file, HEAD + "<title>" + escape(title) + "</title>\n</head>\n<body>\n" + body + "</body>\n</html>\n");
    }

    private Report element(String name, String text) {
        body.append("<" + name + ">" + escape(text) + "</" + name + ">\n");
        return this;
    }

    private void cell(String name, String text, boolean number) {
        body.append("<" + name + (number ? " class=\"number\">" : ">") + escape(text) + "</" + name + ">");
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
